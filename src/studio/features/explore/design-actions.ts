/** What can be done with a design of the gallery. */
import type { Candidate } from '../../../explore/candidate.ts';
import type { KeptDesign } from '../../../grammar/archive.ts';
import type { GrammarDocument } from '../../../grammar/document.ts';
import { currentProject } from '../../model/commands/editing.ts';
import { discardKept, keepDesign, openKept } from '../../model/files/kept.ts';
import { currentWorkspace, showView } from '../../model/workspace/studio.ts';
import { renderThumbnail } from '../../widgets/viewport/thumbnail.ts';
import { useDocument } from '../shared/hooks.ts';
import { exploreStore } from './explore-store.ts';
import { cardPicture, sceneOf } from './pictures.ts';
import { titleOf } from './wording.ts';

const texts = new WeakMap<object, string>();

function textOf(thing: object, essence: object = thing): string {
  if (!texts.has(thing)) texts.set(thing, JSON.stringify(essence));
  return texts.get(thing) as string;
}

/** Whether the same moves give the same design under both. */
export function derivesAlike(a: GrammarDocument, b: GrammarDocument): boolean {
  const [first, second] = [a, b].map((document) => {
    const { name: _name, description: _description, goals: _goals, nonterminals: _labels, ...rest } = document;
    const { studies: _studies, ...essence } = rest;
    return textOf(document, essence);
  });
  return first === second;
}

const exploredDocument = (): GrammarDocument =>
  exploreStore().getState().exploration?.document ?? currentProject().document;

export function openInDesignView(design: Omit<KeptDesign, 'id'>): void {
  const { document } = currentProject();
  // Other goals do not make another grammar.
  openKept({ ...design, id: '', document: derivesAlike(design.document, document) ? document : design.document });
  showView('design');
}

export const openInDesign = (candidate: Candidate): void =>
  openInDesignView({ name: titleOf(candidate), document: exploredDocument(), moves: candidate.moves });

const placeAmong = (kept: readonly KeptDesign[], candidate: Candidate): number =>
  kept.findIndex(
    ({ document, moves }) => textOf(moves) === textOf(candidate.moves) && derivesAlike(document, exploredDocument()),
  );

export const useIsKept = (candidate: Candidate): boolean =>
  useDocument((state) => placeAmong(state.project.kept, candidate) >= 0);

export async function toggleKept(candidate: Candidate): Promise<void> {
  const place = (): number => placeAmong(currentProject().kept, candidate);
  if (place() >= 0) return discardKept(place());
  const [document, { lifetime }] = [exploredDocument(), currentWorkspace()];
  const { layers, ...options } = sceneOf(candidate, cardPicture(exploreStore().getState()));
  const thumbnail = await renderThumbnail(layers, { ...options, width: 160, height: 120 });
  if (lifetime.aborted || place() >= 0) return;
  keepDesign({ name: titleOf(candidate), document, moves: candidate.moves, ...(thumbnail && { thumbnail }) });
}
