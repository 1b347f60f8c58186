/** What the searches for a rigid left side and for a schema have in common. */
import type { Frame, Vector } from '../geometry/frame.ts';
import { dot } from '../geometry/vector.ts';
import type { Sheet } from './sheet.ts';
import type { Stroke } from './stroke.ts';

/** Which transformations a rule allows. */
export interface Freedom {
  /** It turns only about z. */
  planar: boolean;
  reflect: boolean;
  scale: boolean;
  tolerance: number;
}

/** A left side laid on the design, before `when` and `unless` have their say. */
export interface Embedding {
  key: string;
  /** What each left-side element lies in; in a lenient search, null for those that lie in nothing. */
  hosts: (Stroke | null)[];
  frame: Frame;
  scale: number;
  /** A schema's values. */
  values?: Float64Array;
  /** In a lenient search, the value that does not fit, in words. */
  fault?: string;
}

export interface Search {
  readonly sheet: Sheet;
  readonly freedom: Freedom;
  /** Whether to report near misses too. */
  readonly lenient: boolean;
  /** A condition on a schema's values, by which the search may pass over an embedding early. */
  readonly when: ((values: Float64Array) => number) | null;
  /** Counts down as candidates are tried. The search ends at 0, so `visit` can end it. */
  tries: number;
  /** Set if the left side can slide, grow or spin on the design, so that only some placements are found. */
  open: boolean;
  visit(embedding: Embedding): void;
}

export type Finder = (search: Search) => void;

/** A quick test that lets through every pair of hosts that can hold `a` and `b` at their angle. */
export function angleTest(a: Stroke, b: Stroke, tolerance: number): (hostA: Stroke, hostB: Stroke) => boolean {
  const cosine = Math.abs(dot(a.direction, b.direction));
  const sine = Math.sqrt(Math.max(0, 1 - cosine * cosine));
  const leeway = 1e-5 + 4 * tolerance * (1 / a.length + 1 / b.length);
  return (hostA, hostB) => {
    const hostCosine = Math.abs(dot(hostA.direction, hostB.direction));
    const difference = sine * hostCosine - cosine * Math.sqrt(Math.max(0, 1 - hostCosine * hostCosine));
    return Math.abs(difference) <= leeway + 4 * tolerance * (1 / hostA.length + 1 / hostB.length);
  };
}

/** The ways to lay one basis on another. `reversible` says which of its vectors can be read either way. */
export function signsFor(reversible: readonly boolean[], { planar, reflect }: Freedom): Vector[] {
  const [first, second] = (planar ? [false, reversible[0]] : [reversible[0], reversible[1]]).map((either) =>
    either ? [1, -1] : [1],
  );
  const hands = reflect ? [1, -1] : [1];
  return hands.flatMap((hand) => first.flatMap((a) => second.map((b): Vector => [a, b, a * b * hand])));
}
