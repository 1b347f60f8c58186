import { SCALE_SLOT, type Scope, WORLD_SLOT } from '../engine/scope.ts';
import { isCurve } from '../geometry/element.ts';
import type { RuleElement } from '../grammar/grammar.ts';
import type { Coordinate, End, Part } from './parts.ts';
import type { ConditionedSide } from './pattern.ts';

/** A rule's lines and points, in terms of the slots of its scope. */
export function leftSideOf(scope: Scope): ConditionedSide {
  function partOf(element: RuleElement, rank: number): Part {
    const coordinates = scope.quantitiesOf(element).map(({ name, slot, value }): Coordinate => {
      const range = value.kind === 'free' ? { min: value.min ?? -Infinity, max: value.max ?? Infinity } : null;
      return { name, slot, range };
    });
    const type = isCurve(element.type) ? 'line' : 'point';
    const ends = (isCurve(type) ? [0, 3] : [0]).map((first) => coordinates.slice(first, first + 3) as End);
    return { type, ends, rank, id: element.id, label: element.label ?? null, color: null };
  }

  function relator(elements: readonly RuleElement[]): (values: Float64Array) => void {
    const owners = new Set<RuleElement | null>(elements);
    const relations = scope.quantities
      .filter(({ owner, value }) => owners.has(owner) && value.kind === 'relation')
      .map(({ slot, value }) => ({ slot, compute: scope.leftEvaluator(value) }));
    return (values) => {
      for (const { slot, compute } of relations) values[slot] = compute(values);
    };
  }

  const { lhs, unless } = scope.rule;
  return {
    parts: lhs.map(partOf),
    unless: unless.map(partOf),
    drawn: scope.drawn,
    relate: relator(lhs),
    relateUnless: relator(unless),
    when: scope.when,
    place(values, frame, scale) {
      values[SCALE_SLOT] = scale;
      for (let axis = 0; axis < 3; axis++) values[WORLD_SLOT + axis] = frame[4 * axis + 3];
    },
  };
}
