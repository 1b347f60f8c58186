import type { Imported } from '../../../exchange/format.ts';
import { IMPORTERS } from '../../../exchange/importers.ts';
import type { Element } from '../../../geometry/element.ts';
import type { WrittenElement } from '../../../grammar/document.ts';
import { countText, LIMITS } from '../../../grammar/limits.ts';
import { elementIdOf, RULE_SIDES } from '../../../grammar/places.ts';
import { InputError } from '../../../grammar/problem.ts';
import { freshName } from '../../../grammar/rename.ts';
import { writeElement } from '../../../grammar/write.ts';
import { chooseFile } from '../../services/files.ts';
import { notify } from '../../services/notices.ts';
import { Store } from '../../services/state/store.ts';
import { Cancelled, messageOf } from '../../services/workers/errors.ts';
import { LatestJob } from '../../services/workers/latest.ts';
import { currentChecked, editDocument, showRule } from '../commands/editing.ts';
import type { Side } from '../edits/selection.ts';
import { exchanging } from '../part/workers.ts';
import { perWorkspace, showView } from '../workspace/studio.ts';
import { legibleFile } from './legible-file.ts';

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

export const importing = perWorkspace(({ lifetime }) => ({
  pending: new Store<PendingImport | null>(null),
  job: new LatestJob(exchanging, { lifetime }),
}));

export async function chooseAndImport(destination = INITIAL_DESIGN): Promise<void> {
  const extensions = Object.values(IMPORTERS).flatMap((importer) => importer.extensions);
  // Some file dialogs mind the letter case.
  const file = await chooseFile([...extensions, 'FCStd'].map((extension) => `.${extension}`).join());
  if (file) await importFile(file, destination);
}

/** Reads the file and shows what it holds. The grammar changes only when the user agrees. */
export async function importFile(file: File, destination = INITIAL_DESIGN): Promise<void> {
  const { pending, job } = importing();
  const { units } = currentChecked().grammar;
  const unread = { fileName: file.name, destination, imported: null };
  try {
    const legible = await legibleFile(file);
    pending.setState(unread, true);
    pending.setState({ ...unread, imported: await job.run((api) => api.read(legible, units)) }, true);
  } catch (error) {
    if (pending.getState() === unread) pending.setState(null, true);
    if (!(error instanceof Cancelled)) notify(`${file.name}: ${messageOf(error)}`, { tone: 'danger' });
  }
}

export function closeImport(): void {
  const { pending, job } = importing();
  job.cancel();
  pending.setState(null, true);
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
