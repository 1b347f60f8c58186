import { boundsOfAll } from '../../../geometry/bounds.ts';
import type { Vector } from '../../../geometry/frame.ts';
import { readCircle } from './circle.ts';
import type { Pattern } from './pattern.ts';
import type { Selection } from './selection.ts';
import { pointKeysOf, type Subject } from './subject.ts';
import { sumAt } from './written.ts';

/** A step along x that sets copies of the selection down clear of each other. */
export function clearance(subject: Subject, { side, indexes }: Selection): number {
  const { min, max } = boundsOfAll(indexes.map((index) => subject.elementOf({ side, index })));
  return Number((1.25 * (max[0] - min[0] || max[1] - min[1]) || 10).toPrecision(2));
}

/** The pattern that the first selected element has, or else one to start from. */
export function patternFor(subject: Subject, selection: Selection): Pattern {
  const place = { side: selection.side, index: selection.indexes[0] };
  const { repeat, type } = subject.at(place);
  const circle = readCircle(subject.written(place.side)[place.index]);
  const step = pointKeysOf(type)[0].map((key) => sumAt(subject, place, key).terms.get('i') ?? 0) as Vector;
  const centre: Vector = [0, 0, 0];
  circle?.centre.forEach(({ constant }, k) => {
    centre[(circle.axis + 1 + k) % 3] = constant;
  });
  const counter = repeat?.kind === 'relation' ? repeat.expression.text.trim() : '';
  return {
    kind: circle ? 'circular' : 'linear',
    count: repeat ? Math.max(1, Math.round(subject.reader()(repeat))) : 4,
    parameter: subject.grammar.parameters.has(counter) ? counter : undefined,
    step: step.some(Boolean) ? step : [clearance(subject, selection), 0, 0],
    axis: circle?.axis ?? 2,
    centre,
    sweep: Number(circle?.turn.split(' ')[2]) || 360,
  };
}
