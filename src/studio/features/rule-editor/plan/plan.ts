/** One side of a rule, or the initial design, as the plan editor sees it: from above, with its values at `value`. */
import { useMemo } from 'react';
import { type Sketched, sketchDesign, sketchRule } from '../../../../engine/sketch.ts';
import { type Bounds, boundsOfAll } from '../../../../geometry/bounds.ts';
import { endsOf, isDrawn } from '../../../../geometry/element.ts';
import type { Vector } from '../../../../geometry/frame.ts';
import { distance } from '../../../../geometry/vector.ts';
import type { RuleElement } from '../../../../grammar/grammar.ts';
import { covers, type Stroke, strokeBetween, strokeOf } from '../../../../lines/stroke.ts';
import { StrokeIndex } from '../../../../lines/stroke-index.ts';
import type { Side } from '../../../model/edits/selection.ts';
import { endsOfStroke, placeOfEnd, type StrokeEnd } from '../../../widgets/editor-2d/snap.ts';
import { useChecked, useEditor } from '../../shared/hooks.ts';

export interface PlanStroke extends Stroke {
  side: Side;
  /** Its place in the written side. */
  index: number;
  /** Which copy of a repeated element it is. */
  copy: number;
  checked: RuleElement;
  /** Whether any of its coordinates is free or related. */
  varies: boolean;
}

export type End = StrokeEnd<PlanStroke>;

export interface Plan {
  side: Side;
  rule: number | null;
  own: PlanStroke[];
  /** The left side, shown behind the others. */
  ghosts: PlanStroke[];
  /** Of both. */
  index: StrokeIndex;
  /** Solids and markers, which are shown but edited in 3D. */
  solids: Sketched[];
  /** Of all sides, so that they are seen at one scale. */
  bounds: Bounds;
  tolerance: number;
  /** Whether a stroke is part of the left side. */
  keeps(stroke: PlanStroke): boolean;
  /** The ends of the right side and of `unless` that are at a point. */
  followers(at: Vector): End[];
}

export const strokesAround = (plan: Plan, at: Vector, reach: number): PlanStroke[] =>
  (plan.index.around(at, at, reach) as PlanStroke[]).sort((a, b) => a.rank - b.rank);

/** The ends that meet at a point, those of the left side first. */
export const endsAt = (plan: Plan, at: Vector): End[] =>
  strokesAround(plan, at, plan.tolerance)
    .flatMap(endsOfStroke)
    .filter((end) => distance(placeOfEnd(end), at) <= plan.tolerance);

function strokesOf(sketched: readonly Sketched[], side: Side, checked: readonly RuleElement[]): PlanStroke[] {
  return sketched.flatMap(({ element, index, copy }, place) => {
    const [start, end] = endsOf(element).map(([x, y]): Vector => [x, y, 0]);
    if (!isDrawn(element.type) || ![...start, ...end].every(Number.isFinite)) return [];
    const { sizes, pose, id } = checked[index];
    const varies = side !== 'design' && [...sizes, ...pose].some(({ kind }) => kind !== 'fixed');
    const rank = side === 'lhs' ? place - sketched.length : place;
    return {
      ...strokeBetween(start, end, { ...strokeOf(element, rank), id }),
      side,
      index,
      copy,
      checked: checked[index],
      varies,
    };
  });
}

export function usePlan(side: Side): Plan {
  const { grammar } = useChecked();
  const open = useEditor((state) => state.rule);
  return useMemo(() => {
    const rule = side === 'design' || open === null ? undefined : grammar.rules[open];
    const sketch = rule && sketchRule(grammar, rule);
    const shown = side === 'design' ? sketchDesign(grammar) : (sketch?.[side] ?? []);
    const own = strokesOf(shown, side, side === 'design' ? grammar.design : (rule?.[side] ?? []));
    const ghosts = rule && sketch && side !== 'lhs' ? strokesOf(sketch.lhs, 'lhs', rule.lhs) : [];
    const everything = sketch ? [...sketch.lhs, ...sketch.rhs, ...sketch.unless] : shown;
    return {
      side,
      rule: rule ? open : null,
      own,
      ghosts,
      index: new StrokeIndex([...ghosts, ...own]),
      solids: shown.filter(({ element, valid }) => valid && !isDrawn(element.type)),
      bounds: boundsOfAll(everything.filter(({ valid }) => valid).map(({ element }) => element)),
      tolerance: grammar.tolerance.length,
      keeps: ({ type, label, start, end }) =>
        ghosts.some(
          (ghost) =>
            ghost.type === type && ghost.label === label && covers(ghost, start, end, grammar.tolerance.length),
        ),
      followers: (at) =>
        (['rhs', 'unless'] as const)
          .flatMap((other) => strokesOf(sketch?.[other] ?? [], other, rule?.[other] ?? []))
          .flatMap(endsOfStroke)
          .filter((end) => distance(placeOfEnd(end), at) <= grammar.tolerance.length),
    };
  }, [grammar, open, side]);
}
