import { create } from 'zustand';
import type { Imported } from '../../../exchange/format.ts';
import { IMPORTERS } from '../../../exchange/importers.ts';
import type { Element } from '../../../geometry/element.ts';
import type { WrittenElement } from '../../../grammar/document.ts';
import { countText, LIMITS } from '../../../grammar/limits.ts';
import { elementIdOf, RULE_SIDES } from '../../../grammar/places.ts';
import { InputError } from '../../../grammar/problem.ts';
import { freshName } from '../../../grammar/rename.ts';
import { writeElement } from '../../../grammar/write.ts';
import { legibleFile } from '../../features/part/CodePageDialog.tsx';
import { Cancelled } from '../../services/workers/background.ts';
import { chooseFile, messageOf, notify } from '../../widgets/controls/index.ts';
import { exchanging } from '../part/workers.ts';
import { currentChecked } from '../workspace/checked.ts';
import { editDocument } from '../workspace/document.ts';
import { type Side, showRule, showView } from '../workspace/editor.ts';

export interface Destination {
  /** Null for the initial design. */
  rule: number | null;
  side: Side;
}

export interface PendingImport {
  fileName: string;
  destination: Destination;
  /** Null while the file is being read. */
  imported: Imported | null;
}

export const INITIAL_DESIGN: Destination = { rule: null, side: 'design' };

export const useImport = create<{ pendingImport: PendingImport | null }>(() => ({ pendingImport: null }));

export async function chooseAndImport(destination = INITIAL_DESIGN): Promise<void> {
  const extensions = Object.values(IMPORTERS).flatMap((importer) => importer.extensions);
  // Some file dialogs mind the letter case.
  const file = await chooseFile([...extensions, 'FCStd'].map((extension) => `.${extension}`).join());
  if (file) await importFile(file, destination);
}

/** Reads the file and shows what it holds. The grammar changes only when the user agrees. */
export async function importFile(file: File, destination = INITIAL_DESIGN): Promise<void> {
  const pendingImport = { fileName: file.name, destination, imported: null };
  try {
    const legible = await legibleFile(file);
    useImport.setState({ pendingImport });
    const imported = await exchanging.run((api) => api.read(legible, currentChecked().grammar.units));
    if (useImport.getState().pendingImport === pendingImport)
      useImport.setState({ pendingImport: { ...pendingImport, imported } });
  } catch (error) {
    useImport.setState({ pendingImport: null });
    if (!(error instanceof Cancelled)) notify(`${file.name}: ${messageOf(error)}`, { tone: 'danger' });
  }
}

export function closeImport(): void {
  if (useImport.getState().pendingImport?.imported === null) exchanging.cancel();
  useImport.setState({ pendingImport: null });
}

export function addImported(elements: readonly Element[], { rule, side }: Destination, replace: boolean): void {
  if (rule !== null && elements.length > LIMITS.sideElements)
    throw new InputError(`A rule's side holds at most ${countText(LIMITS.sideElements)} elements.`);
  editDocument((document) => {
    const written = document.rules?.[rule ?? -1];
    const owner: Partial<Record<Side, WrittenElement[]>> = written ?? document;
    if (replace) owner[side] = [];
    const taken = new Set(
      written
        ? RULE_SIDES.flatMap((each) => (written[each] ?? []).map((element, index) => elementIdOf(element, each, index)))
        : document.design?.map(({ id }) => id ?? ''),
    );
    const added = elements.map((element) => {
      const id = element.id && taken.has(element.id) ? freshName(element.id, taken, '_') : element.id;
      taken.add(id);
      return writeElement({ ...element, id });
    });
    owner[side] = [...(owner[side] ?? []), ...added];
  });
  showView('design');
  showRule(rule);
}
