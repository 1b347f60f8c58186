/** What the working shape's viewport draws over the design. */
import type { NearMiss, Outcome } from '../../engine/results.ts';
import type { Element } from '../../geometry/element.ts';
import { type PackedDesign, pack } from '../../geometry/packed.ts';
import type { Layer, Look } from '../viewport/layer.ts';
import { indexesOf } from './packed-index.ts';
import type { Application } from './proposal.ts';
import type { Lit } from './session.ts';

export interface Marks {
  lit?: Lit;
  application?: Pick<Application, 'match' | 'outcome'> | null;
  miss?: NearMiss | null;
  picked?: readonly string[];
}

/** An application that would change nothing, as one that was just made. It is refused, but nothing is wrong. */
export const isIdle = ({ refusal }: Outcome): boolean => refusal?.reason === 'unchanged';

export function layersOf(design: PackedDesign, { lit, application, miss, picked = [] }: Marks): Layer[] {
  const looks = new Map<number, Look>();
  const layers: Layer[] = [{ name: 'design', design, looks, pickable: true }];
  const mark = (ids: readonly string[], look: Look): void => {
    for (const index of indexesOf(design, ids)) looks.set(index, look);
  };
  const draw = (name: string, elements: readonly Element[], look: Look): void => {
    if (elements.length) layers.push({ name, design: pack(elements), look });
  };

  if (lit) {
    mark(lit.ids, 'matched');
    draw('matches', lit.embedded, 'matched');
  }
  if (application) {
    const { match, outcome } = application;
    // An element that only changes its label is both removed and added, and is drawn as neither.
    const removed = new Set(outcome.removed);
    const added = outcome.added.filter(({ id }) => !removed.delete(id));
    if (!match.embedded) mark(Object.values(match.elements), 'selected');
    if (!outcome.refusal) {
      mark([...removed], 'removed');
      draw('added', added, 'added');
    } else if (!isIdle(outcome)) {
      mark(outcome.refusal.blockers, 'wrong');
      draw('added', added, 'ghost');
    }
    draw('match', match.embedded ?? [], 'selected');
  }
  if (miss) {
    mark(miss.fitting, 'matched');
    mark(miss.offending, 'wrong');
    draw('wanted', miss.wanted, 'ghost');
  }
  mark(picked, 'selected');
  return layers;
}
