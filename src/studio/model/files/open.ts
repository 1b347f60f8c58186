/** Every way to open a grammar. Each reads its input aside, so a bad one leaves the open grammar as it was. */

import { formatOf } from '../../../exchange/format.ts';
import { IMPORTERS } from '../../../exchange/importers.ts';
import { type Project, projectOf, readProject } from '../../../grammar/archive.ts';
import type { GrammarDocument, Move } from '../../../grammar/document.ts';
import { InputError } from '../../../grammar/problem.ts';
import { isZip } from '../../../grammar/zip.ts';
import { chooseFile } from '../../services/files.ts';
import { reportError } from '../../services/notices.ts';
import { type Address, lastAddress, readAddress } from '../../services/storage/address.ts';
import { database, fingerprintOf, storedGrammars } from '../../services/storage/database.ts';
import { storeRescued } from '../../services/storage/rescue.ts';
import { readShare } from '../../services/storage/share.ts';
import { Cancelled, messageOf } from '../../services/workers/errors.ts';
import { emptyDocument } from '../workspace/document.ts';
import { showView, studio } from '../workspace/studio.ts';
import { newSlot, openProject, openUnedited, saving } from './autosave.ts';
import { EXAMPLES, FIRST_EXAMPLE, loadExample } from './examples.ts';
import { importFile } from './importing.ts';
import { legibleFile } from './legible-file.ts';

/** What `shapewright run` does. */
export const firstRun = (document: GrammarDocument): Move[] =>
  document.rules?.length ? [{ kind: 'run', seed: 1 }] : [];

/** Opens a grammar as a new one in the user's list, and shows it. */
export function openDocument(document: GrammarDocument, moves: Move[] = firstRun(document)): void {
  openProject(projectOf(document, moves));
  showView('design');
}

/** Whoever is simulating stays there, if the grammar comes with a study. */
function showOpened({ document }: Project): void {
  if (studio.getState().view !== 'simulate' || !document.studies?.length) showView('design');
}

function show(project: Project, address: Address): void {
  openUnedited(project, address);
  showOpened(project);
}

export const openNew = (): void => show(projectOf(emptyDocument()), { kind: 'new', value: '' });

async function exampleProject(stem: string): Promise<Project> {
  const example = EXAMPLES.find((each) => each.stem === stem);
  if (!example) throw new InputError(`There is no example called “${stem}”.`);
  const document = await loadExample(example);
  return projectOf(document, firstRun(document));
}

export const openExample = async (stem: string): Promise<void> =>
  show(await exampleProject(stem), { kind: 'example', value: stem });

/** False if it is not there or cannot be read. */
async function tryStored(id: string): Promise<boolean> {
  const address: Address = { kind: 'grammar', value: id };
  const { unsaved } = saving.getState();
  const [slot, waiting] = [...unsaved].find(([each]) => each.id === id && each !== saving.getState().slot) ?? [];
  const stored = waiting ? undefined : await (await database()).get('grammars', id);
  if (!waiting && !stored)
    throw new InputError('That grammar is not stored in this browser. Open its saved file instead.');
  try {
    if (stored) openUnedited(readProject(stored.archive), address, newSlot(id, stored.revision));
    else if (waiting) openUnedited(waiting, address, slot);
  } catch (error) {
    const cause = error instanceof InputError ? error.message : '';
    saving.setState({ unreadable: stored ? { stored, cause } : null });
    return false;
  }
  showView('design');
  return true;
}

export const openStored = async (id: string): Promise<void> => void (await tryStored(id));

export async function openFile(file: File): Promise<void> {
  if (formatOf(IMPORTERS, file.name)) return importFile(file);
  let project: Project;
  try {
    const bytes = new Uint8Array(await (await legibleFile(file)).arrayBuffer());
    project = readProject(bytes);
    if (!isZip(bytes)) project = projectOf(project.document, firstRun(project.document));
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    throw new InputError(`“${file.name}” was not opened.\n${messageOf(error)}`);
  }
  const fingerprint = fingerprintOf(project);
  const duplicate = (await storedGrammars().catch(() => [])).find((stored) => stored.fingerprint === fingerprint);
  if (duplicate)
    openUnedited(project, { kind: 'grammar', value: duplicate.id }, newSlot(duplicate.id, duplicate.revision));
  else openProject(project);
  showOpened(project);
}

export async function chooseAndOpen(): Promise<void> {
  const file = await chooseFile('.json,.zip');
  if (file) await openFile(file);
}

async function openAddress(address: Address): Promise<boolean> {
  if (address.kind === 'grammar') return tryStored(address.value);
  if (address.kind === 'example') await openExample(address.value);
  else if (address.kind === 'share') show(readShare(address.value), address);
  else openNew();
  return true;
}

/** Opens what the address names, or else what was open last, or else the gallery with a finished example. */
export async function openFirstGrammar(): Promise<void> {
  await storeRescued().catch(() => {});
  const named = readAddress(location.hash);
  const address = named ?? lastAddress();
  window.addEventListener('hashchange', () => {
    const changed = readAddress(location.hash);
    if (changed) openAddress(changed).catch(reportError);
  });
  if (address && (await openAddress(address).catch((error) => named && reportError(error)))) return;
  showView('gallery');
  if (FIRST_EXAMPLE) openUnedited(await exampleProject(FIRST_EXAMPLE.stem), null);
}
