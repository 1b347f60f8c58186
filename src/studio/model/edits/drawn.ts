/** The sides of the open rule as they are drawn, and what the rule does to each element. */
import { type Sketched, sketchDesign, sketchRule } from '../../../engine/sketch.ts';
import { sameShape } from '../../../geometry/element.ts';
import { type PackedDesign, pack } from '../../../geometry/packed.ts';
import { sameFrame } from '../../../geometry/tolerance.ts';
import type { Side } from './selection.ts';
import type { Subject } from './subject.ts';

/** What a rule does to an element. Those of the initial design are `plain`. */
export type Fate = 'plain' | 'kept' | 'added' | 'removed' | 'forbidden';

export interface DrawnSide {
  side: Side;
  copies: Sketched[];
  design: PackedDesign;
  /** For each copy. */
  fates: Fate[];
}

/** Past this many pairs, only a `like` counts as keeping an element. */
const MOST_PAIRS = 250_000;

const EXACTLY = { length: 0, angle: 0 };
const lastDrawn = new Map<Side, DrawnSide>();

const isUnchanged = (a: Sketched, b: Sketched): boolean =>
  a.index === b.index &&
  a.element.color === b.element.color &&
  sameShape(a.element, b.element, EXACTLY) &&
  sameFrame(a.element.frame, b.element.frame, EXACTLY);

/** A side that an edit left alone stays the same object, so its pane is not drawn again. */
function drawn(side: Side, copies: Sketched[], fate: (copy: Sketched, place: number) => Fate): DrawnSide {
  const fates = copies.map(fate);
  const last = lastDrawn.get(side);
  const isSame = last?.copies.length === copies.length;
  if (isSame && copies.every((copy, k) => fates[k] === last.fates[k] && isUnchanged(copy, last.copies[k]))) return last;
  const next = { side, copies, fates, design: pack(copies.map(({ element }) => element)) };
  lastDrawn.set(side, next);
  return next;
}

function draw(subject: Subject): Record<Side, DrawnSide> {
  const { grammar, rule } = subject;
  const design = rule ? [] : sketchDesign(grammar);
  const { lhs, rhs, unless } = rule ? sketchRule(grammar, rule) : { lhs: [], rhs: [], unless: [] };
  const { tolerance } = rule ?? grammar;
  const comparable = lhs.length * rhs.length <= MOST_PAIRS ? lhs : [];
  const sources = rhs.map(({ element, index }) => {
    const { keeps, like } = subject.checked('rhs')[index];
    const isSame = ({ element: other }: Sketched): boolean =>
      sameShape(element, other, tolerance) && sameFrame(element.frame, other.frame, tolerance);
    return keeps ? like : (comparable.find(isSame)?.index ?? null);
  });
  const kept = new Set(sources);
  return {
    design: drawn('design', design, () => 'plain'),
    lhs: drawn('lhs', lhs, ({ index }) => (kept.has(index) ? 'kept' : 'removed')),
    rhs: drawn('rhs', rhs, (_, place) => (sources[place] === null ? 'added' : 'kept')),
    unless: drawn('unless', unless, () => 'forbidden'),
  };
}

const drawings = new WeakMap<Subject, Record<Side, DrawnSide>>();

export function drawnSides(subject: Subject): Record<Side, DrawnSide> {
  if (!drawings.has(subject)) drawings.set(subject, draw(subject));
  return drawings.get(subject) as Record<Side, DrawnSide>;
}
