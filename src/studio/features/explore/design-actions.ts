/** What can be done with a design of the gallery. */
import type { Candidate } from '../../../explore/candidate.ts';
import type { KeptDesign } from '../../../grammar/archive.ts';
import type { GrammarDocument } from '../../../grammar/document.ts';
import { discardKept, keepDesign, openKept } from '../../model/commands/kept.ts';
import { useDocument } from '../../model/workspace/document.ts';
import { showView } from '../../model/workspace/editor.ts';
import { renderThumbnail } from '../../widgets/viewport/thumbnail.ts';
import { useExplore } from './explore-store.ts';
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
    const { name: _name, description: _description, goals: _goals, nonterminals: _labels, ...essence } = document;
    return textOf(document, essence);
  });
  return first === second;
}

const exploredDocument = (): GrammarDocument =>
  useExplore.getState().exploration?.document ?? useDocument.getState().project.document;

export function openInDesignView(design: Omit<KeptDesign, 'id'>): void {
  const { document } = useDocument.getState().project;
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
  const place = (): number => placeAmong(useDocument.getState().project.kept, candidate);
  if (place() >= 0) return discardKept(place());
  const [document, { opened }] = [exploredDocument(), useDocument.getState()];
  const { layers, ...options } = sceneOf(candidate, cardPicture(useExplore.getState()));
  const thumbnail = await renderThumbnail(layers, { ...options, width: 160, height: 120 });
  if (place() >= 0 || useDocument.getState().opened !== opened) return;
  keepDesign({ name: titleOf(candidate), document, moves: candidate.moves, ...(thumbnail && { thumbnail }) });
}
