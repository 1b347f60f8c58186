/** Designs that the user keeps with the grammar. */
import type { KeptDesign } from '../../../grammar/archive.ts';
import { needsFusing } from '../../features/shared/finished.ts';
import { pictureOf } from '../../features/shared/pictures.ts';
import { randomId } from '../../services/storage/database.ts';
import { notify } from '../../widgets/controls/index.ts';
import { sameJson } from '../engine/same-json.ts';
import { openDocument } from '../files/open.ts';
import { useChoice } from '../workspace/choice.ts';
import { derived, useDerivation } from '../workspace/derivation.ts';
import { editProject, useDocument } from '../workspace/document.ts';
import { usePart } from '../workspace/part.ts';
import { addBranch, movesOnShow, switchBranch, unusedName } from './moves.ts';

export function keepDesign(design: Omit<KeptDesign, 'id'>): void {
  editProject((project) => void project.kept.push({ ...design, id: randomId() }));
}

export async function keepDesignOnShow(): Promise<void> {
  await derived();
  if (!useDerivation.getState().size) return void notify('There is no design to keep yet.');
  const { project, opened } = useDocument.getState();
  const { document } = project;
  const moves = movesOnShow();
  const { design } = useDerivation.getState();
  const { measured, of } = usePart.getState();
  const part = of === design && needsFusing(design) ? measured?.mesh : undefined;
  const thumbnail = await pictureOf(design, document, part);
  const { project: now, opened: openedNow } = useDocument.getState();
  if (opened !== openedNow) return;
  useChoice.setState({ strip: 'kept' });
  const duplicate = now.kept.find((kept) => sameJson(kept.moves, moves) && sameJson(kept.document, document));
  if (duplicate) notify(`This design is already kept, as “${duplicate.name}”.`);
  else keepDesign({ name: unusedName('Design', now.kept), document, moves, ...(thumbnail && { thumbnail }) });
}

/** A design kept from the grammar as it once was opens as a grammar of its own, so that neither is changed. */
export function openKept({ name, document, moves }: KeptDesign): void {
  const { project } = useDocument.getState();
  if (!sameJson(document, project.document)) {
    openDocument({ ...document, name: `${document.name ?? 'Untitled grammar'} (${name})` }, moves);
    notify(`The grammar has changed since “${name}” was kept, so it opens as a grammar of its own.`);
    return;
  }
  const place = project.branches.findIndex((branch) => sameJson(branch.moves, moves));
  if (place < 0) addBranch(name, moves);
  else switchBranch(place);
}

export function renameKept(place: number, name: string): void {
  editProject((project) => {
    project.kept[place].name = name;
  });
}

export const discardKept = (place: number): void => editProject((project) => void project.kept.splice(place, 1));
