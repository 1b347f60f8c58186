/** Keeps every edit in the browser: the first at once, and those that follow at short intervals. */

import { type Project, writeArchive } from '../../../grammar/archive.ts';
import { Store } from '../../services/state/store.ts';
import { type Address, showAddress } from '../../services/storage/address.ts';
import {
  deleteStored,
  fingerprintOf,
  randomId,
  type StoredGrammar,
  storeGrammar,
} from '../../services/storage/database.ts';
import { forgetRescued, rescue } from '../../services/storage/rescue.ts';
import { messageOf } from '../../services/workers/errors.ts';
import { editDocument } from '../commands/editing.ts';
import { currentWorkspace, openWorkspace } from '../workspace/studio.ts';
import type { Workspace } from '../workspace/workspace.ts';

const INTERVAL_MS = 250;
const RETRY_MS = 3000;

/** Where an open project is stored. Revision 0 is one that has not been stored yet. */
export type Slot = Pick<StoredGrammar, 'id' | 'revision' | 'writer'>;

interface SavingState {
  slot: Slot;
  /** What waits to be stored. A project stays here after another is opened, until it is. */
  unsaved: ReadonlyMap<Slot, Project>;
  failure: string | null;
  /** `changed`: another tab has saved the open grammar. `copied`: this tab then edited it, and now has a copy. */
  otherTab: { kind: 'changed' | 'copied'; id: string } | null;
  /** Counts the changes to the list of stored grammars. */
  changes: number;
  /** An autosave that could not be opened. It stays in storage as it is. */
  unreadable: { stored: StoredGrammar; cause: string } | null;
}

export const newSlot = (id = randomId(), revision = 0): Slot => ({ id, revision, writer: randomId() });

export const saving = new Store<SavingState>({
  slot: newSlot(),
  unsaved: new Map(),
  failure: null,
  otherTab: null,
  changes: 0,
  unreadable: null,
});

const { getState, setState } = saving;
let otherTabs: BroadcastChannel | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let writing = false;

export const nameOf = ({ document }: Project): string => String(document.name ?? '').trim() || 'Untitled grammar';

function recordOf({ id, revision, writer }: Slot, project: Project): StoredGrammar {
  const fingerprint = fingerprintOf(project);
  return {
    id,
    revision,
    writer,
    name: nameOf(project),
    modified: Date.now(),
    fingerprint,
    archive: writeArchive(project),
  };
}

function announce(id: string): void {
  setState(({ changes }) => ({ changes: changes + 1 }));
  otherTabs?.postMessage(id);
}

async function save(slot: Slot, project: Project): Promise<void> {
  const { id, revision } = await storeGrammar(recordOf(slot, project));
  const before = slot.id;
  forgetRescued(before);
  Object.assign(slot, { id, revision });
  const unsaved = new Map(getState().unsaved);
  if (unsaved.get(slot) === project) unsaved.delete(slot);
  setState({ unsaved });
  announce(id);
  if (id === before || slot !== getState().slot) return;
  showAddress({ kind: 'grammar', value: id });
  setState({ otherTab: { kind: 'copied', id: before } });
  editDocument((document) => {
    document.name = `${nameOf(project)} (copy)`;
  });
}

function describeFailure(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'This browser’s storage is full';
  if (name === 'VersionError') return 'This browser’s storage belongs to a newer Shapewright';
  return name === 'InputError' ? messageOf(error) : 'This browser does not let Shapewright store anything';
}

export async function saveNow(): Promise<void> {
  if (writing) return;
  clearTimeout(timer);
  timer = undefined;
  if (!getState().unsaved.size) return;
  writing = true;
  let failure: string | null = null;
  for (const [slot, project] of getState().unsaved) {
    await save(slot, project).catch((error) => {
      failure = describeFailure(error);
    });
  }
  writing = false;
  setState({ failure });
  timer = setTimeout(saveNow, failure ? RETRY_MS : INTERVAL_MS);
}

function queue(project: Project): void {
  const { slot, unsaved } = getState();
  if (!slot.revision && !unsaved.has(slot)) showAddress({ kind: 'grammar', value: slot.id });
  setState({ unsaved: new Map(unsaved).set(slot, project) });
  if (timer === undefined) queueMicrotask(saveNow);
}

function storeEdits({ document, lifetime }: Workspace, slot: Slot): void {
  setState({ slot, otherTab: null });
  document.subscribeUntil(lifetime, ({ project }, before) => project !== before.project && queue(project));
}

/** Opens a project as a new one in the user's list. */
export function openProject(project: Project): void {
  storeEdits(openWorkspace(project), newSlot());
  queue(project);
}

/** Opens a project that is already stored, or that `address` will find again. */
export function openUnedited(project: Project, address: Address | null, slot: Slot = newSlot()): void {
  storeEdits(openWorkspace(project), slot);
  showAddress(address);
}

export async function deleteGrammar(id: string): Promise<void> {
  await deleteStored(id);
  const unsaved = new Map([...getState().unsaved].filter(([slot]) => slot.id !== id));
  setState({ unsaved });
  if (id === getState().slot.id) {
    setState({ slot: newSlot() });
    showAddress(null);
  }
  announce(id);
}

export function startAutosave(): void {
  storeEdits(currentWorkspace(), newSlot());

  otherTabs = new BroadcastChannel('shapewright');
  otherTabs.addEventListener('message', ({ data: id }) => {
    setState(({ changes, slot }) => ({
      changes: changes + 1,
      ...(id === slot.id && { otherTab: { kind: 'changed', id } }),
    }));
  });

  window.addEventListener('blur', saveNow);
  document.addEventListener('visibilitychange', saveNow);
  window.addEventListener('pagehide', () => {
    for (const [slot, project] of getState().unsaved) rescue(recordOf(slot, project));
  });
  window.addEventListener('beforeunload', (event) => getState().failure && event.preventDefault());
}
