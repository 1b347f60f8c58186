/** Designs that the user keeps with the grammar. */
import type { KeptDesign } from '../../../grammar/archive.ts';
import { notify } from '../../services/notices.ts';
import { randomId } from '../../services/storage/database.ts';
import { currentProject, editProject } from '../commands/editing.ts';
import { addBranch, switchBranch } from '../commands/moves.ts';
import { sameJson } from '../engine/same-json.ts';
import { openDocument } from './open.ts';

export function keepDesign(design: Omit<KeptDesign, 'id'>): void {
  editProject((project) => void project.kept.push({ ...design, id: randomId() }));
}

/** A design kept from the grammar as it once was opens as a grammar of its own, so that neither is changed. */
export function openKept({ name, document, moves }: KeptDesign): void {
  const project = currentProject();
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
