/** From a vocabulary: the chosen shapes, their relations, and those that are ticked. */
import { proxy } from 'comlink';
import type { Catalogue, NamedShape } from '../../../compose/relations/catalogue.ts';
import { usualDirection, usualGrowth } from '../../../compose/relations/marked-grammar.ts';
import type { Element } from '../../../geometry/element.ts';
import { createJob, type Family, RELATIONS_AT_ONCE, useCompose, type VocabularyState } from './compose-store.ts';

const { getState, setState } = useCompose;

export const listing = createJob<Catalogue>();
/** For each relation, what it grows into. */
export const growingEach = createJob<Element[][]>();
export const growingChosen = createJob<Element[]>();

function growEach(catalogue: Catalogue): void {
  const designs = [...(growingEach.getState().result ?? [])];
  void growingEach.start(
    'Growing each relation',
    async (api, onProgress, show) => {
      const onGrown = (index: number, design: Element[]): void => {
        designs[index] ??= design;
        show([...designs]);
      };
      const all = await api.growEach(catalogue, getState().shown, onProgress, proxy(onGrown));
      return all.map((design, index) => designs[index] ?? design);
    },
    true,
  );
}

export async function pickShapes(picked: NamedShape[]): Promise<void> {
  setState({ picked, choices: [], shown: RELATIONS_AT_ONCE });
  growingEach.clear();
  growingChosen.clear();
  if (!picked.length) return listing.clear();
  const catalogue = await listing.start('Listing relations', (api) => api.listRelations(picked, 'all'));
  if (!catalogue) return;
  setState({ growth: usualGrowth(catalogue) });
  growEach(catalogue);
}

export function showFamily(family: Family): void {
  setState({ family });
  void pickShapes(getState().offered[family].slice(0, 1));
}

/** Offers the user's own shapes, and picks them in place of the others. */
export function addShapes(family: Family, shapes: NamedShape[]): void {
  setState(({ offered }) => ({ family, offered: { ...offered, [family]: [...offered[family], ...shapes] } }));
  void pickShapes(shapes);
}

export function showMore(catalogue: Catalogue): void {
  setState(({ shown }) => ({ shown: shown + RELATIONS_AT_ONCE }));
  growEach(catalogue);
}

export function changeGrammar(
  catalogue: Catalogue,
  changes: Partial<Pick<VocabularyState, 'choices' | 'growth'>>,
): void {
  setState(changes);
  const { choices, growth } = getState();
  if (choices.length) void growingChosen.start('Growing', (api) => api.growChosen(catalogue, choices, growth), true);
  else growingChosen.clear();
}

export function tick(catalogue: Catalogue, relation: number, ticked: boolean): void {
  const choices = getState().choices.filter((choice) => choice.relation !== relation);
  if (ticked) choices.push({ relation, direction: usualDirection(catalogue.relations[relation]) });
  changeGrammar(catalogue, { choices });
}
