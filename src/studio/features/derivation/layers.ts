/** What the working shape's viewport draws over the design. */
import type { NearMiss, Outcome } from '../../../engine/results.ts';
import { type Element, isDrawn } from '../../../geometry/element.ts';
import { elementAt, type PackedDesign, pack } from '../../../geometry/packed.ts';
import { difference } from '../../../lines/algebra.ts';
import { indexesOf } from '../../model/engine/packed-index.ts';
import type { Application } from '../../model/engine/proposal.ts';
import type { Highlights } from '../../model/engine/session.ts';
import type { Appearance, Layer } from '../../widgets/viewport/layer.ts';

export interface Marks {
  highlights?: Highlights;
  application?: Pick<Application, 'match' | 'outcome'> | null;
  miss?: NearMiss | null;
  picked?: readonly string[];
}

/** An application that would change nothing, as one that was just made. It is refused, but nothing is wrong. */
export const isIdle = ({ refusal }: Outcome): boolean => refusal?.reason === 'unchanged';

/** What an application changes to the eye. Maximal lines are replaced whole, so only the stretches that differ count. */
function changesOf(design: PackedDesign, outcome: Outcome): { added: Element[]; removed: string[]; erased: Element[] } {
  // An element that only changes its label is both removed and added, and is drawn as neither.
  const ids = new Set(outcome.removed);
  const arriving = outcome.added.filter(({ id }) => !ids.delete(id));
  const leaving = indexesOf(design, [...ids]).map((index) => elementAt(design, index));
  const hasFrame = ({ type }: Element): boolean => !isDrawn(type);
  return {
    added: [...arriving.filter(hasFrame), ...difference(arriving, leaving)],
    removed: leaving.filter(hasFrame).map(({ id }) => id),
    erased: outcome.refusal ? [] : difference(leaving, arriving),
  };
}

export function layersOf(design: PackedDesign, { highlights, application, miss, picked = [] }: Marks): Layer[] {
  const appearances = new Map<number, Appearance>();
  const layers: Layer[] = [{ name: 'design', design, appearances, pickable: true }];
  const mark = (ids: readonly string[], appearance: Appearance): void => {
    for (const index of indexesOf(design, ids)) appearances.set(index, appearance);
  };
  const draw = (name: string, elements: readonly Element[], appearance: Appearance): void => {
    if (elements.length) layers.push({ name, design: pack(elements), appearance });
  };

  if (highlights) {
    mark(highlights.ids, 'matched');
    draw('matches', highlights.embedded, 'matched');
  }
  if (application) {
    const { match, outcome } = application;
    const { added, removed, erased } = changesOf(design, outcome);
    if (!match.embedded) mark(Object.values(match.elements), 'selected');
    draw('match', difference(match.embedded ?? [], erased), 'selected');
    if (!outcome.refusal) {
      mark(removed, 'removed');
      draw('erased', erased, 'removed');
      draw('added', added, 'added');
    } else if (!isIdle(outcome)) {
      mark(outcome.refusal.blockers, 'wrong');
      draw('added', added, 'ghost');
    }
  }
  if (miss) {
    mark(miss.fitting, 'matched');
    mark(miss.offending, 'wrong');
    draw('wanted', miss.wanted, 'ghost');
  }
  mark(picked, 'selected');
  return layers;
}

/** The design's layer while its part is drawn: what adds material can still be picked, and shows when it is marked. */
export function behindPart(layer: Layer): Layer {
  const { shapes, shapeIndexes } = layer.design;
  return { ...layer, unseen: true, pickable: (index) => shapes[shapeIndexes[index]].role === 'add' };
}
