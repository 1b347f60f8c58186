/** What the plan editor writes into the grammar. What is drawn on a free corner or edge is written to follow it. */
import type { Vector } from '../../../../geometry/frame.ts';
import { distance } from '../../../../geometry/vector.ts';
import type { GrammarDocument, WrittenElement, WrittenValue } from '../../../../grammar/document.ts';
import { ID_PREFIXES } from '../../../../grammar/places.ts';
import type { Schema } from '../../../../lines/schemata.ts';
import { along, distanceToStroke } from '../../../../lines/stroke.ts';
import { adjust, type TargetValue } from '../../../model/edits/adjust.ts';
import { firstFree, setKey } from '../../../model/edits/keys-and-names.ts';
import type { Side } from '../../../model/edits/selection.ts';
import { pointKeysOf, type Subject, valuesOf } from '../../../model/edits/subject.ts';
import { neat } from '../../../model/edits/sum.ts';
import { freshId, listIn, ruleIn, setValue } from '../../../model/edits/written.ts';
import { placeOfEnd } from '../../../widgets/editor-2d/snap.ts';
import { type End, endsAt, type Plan, type PlanStroke, strokesAround } from './plan.ts';
import type { SnapPoint } from './snap.ts';

const AXES = [0, 1];

const keyOf = ({ stroke, end }: End, axis: number): string => pointKeysOf(stroke.type)[end][axis];
const nameOf = (end: End, axis: number): string => `${end.stroke.id}.${keyOf(end, axis)}`;
const valueAt = (end: End, axis: number) => valuesOf(end.stroke.checked).get(keyOf(end, axis));

/** A coordinate's name if it can vary, and its number if it cannot. */
function termOf(subject: Subject, end: End, axis: number): string | number {
  const value = valueAt(end, axis);
  const follows = end.stroke.varies && !end.stroke.checked.repeat && value && subject.varies(value);
  return follows ? nameOf(end, axis) : neat(placeOfEnd(end)[axis]);
}

/** A coordinate of the point that is `share` of the way along a line. */
function termAlong(subject: Subject, stroke: PlanStroke, share: number | string, axis: number): WrittenValue {
  const [from, to] = ([0, 1] as const).map((end) => termOf(subject, { stroke, end }, axis));
  if (from === to) return from;
  if (typeof from === 'number' && typeof to === 'number' && typeof share === 'number')
    return neat(from + share * (to - from));
  if (from === 0) return `${share} * ${to}`;
  return share === 0.5 ? `(${from} + ${to}) / 2` : `${from} + ${share} * (${to} - ${from})`;
}

function writtenPoint(subject: Subject, { at, corner, edge }: SnapPoint): WrittenValue[] {
  return AXES.map((axis) => {
    if (corner) return termOf(subject, corner, axis);
    return edge?.stroke.varies ? termAlong(subject, edge.stroke, neat(edge.share), axis) : neat(at[axis]);
  });
}

function append(document: GrammarDocument, subject: Subject, side: Side, elements: WrittenElement[]): void {
  // A grammar that starts with a plan is a grammar of plans: its rules should not turn shapes over.
  const written = [document.design, ...(document.rules ?? []).flatMap(({ lhs, rhs }) => [lhs, rhs])];
  if (written.every((list) => !list?.length)) document.dimensions ??= 2;
  const list = listIn(document, subject, side);
  const given: string[] = [];
  for (const element of elements) {
    const implied = side === 'design' ? undefined : `${ID_PREFIXES[side]}${list.length}`;
    const id =
      implied && (subject.byId.has(implied) || given.includes(implied)) ? freshId(subject, side, given) : implied;
    if (id) given.push(id);
    list.push(id === implied ? element : { id, ...element });
  }
}

export function addLines(document: GrammarDocument, subject: Subject, plan: Plan, corners: readonly SnapPoint[]): void {
  const lines = corners.slice(1).flatMap((to, k): WrittenElement[] => {
    if (distance(corners[k].at, to.at) <= plan.tolerance) return [];
    return [{ type: 'line', start: writtenPoint(subject, corners[k]), end: writtenPoint(subject, to) }];
  });
  if (lines.length) append(document, subject, plan.side, lines);
}

export function addPoint(
  document: GrammarDocument,
  subject: Subject,
  plan: Plan,
  snapped: SnapPoint,
  label: string,
): void {
  const [x, y] = writtenPoint(subject, snapped);
  append(document, subject, plan.side, [{ type: 'point', x, y, ...(label && { label }) }]);
}

export function moveEnds(document: GrammarDocument, subject: Subject, ends: readonly End[], shift: Vector): void {
  const targets = ends.flatMap((end) =>
    AXES.map((axis): TargetValue => {
      const { side, index } = end.stroke;
      return { side, index, key: keyOf(end, axis), value: placeOfEnd(end)[axis] + shift[axis] };
    }),
  );
  adjust(
    document,
    subject,
    targets.filter((_, k) => neat(shift[k % 2])),
  );
}

/** The ends that make one corner of the side. */
export const cornerAt = (plan: Plan, at: Vector): End[] =>
  endsAt(plan, at).filter(({ stroke }) => stroke.side === plan.side && stroke.copy === 0);

export type CornerFreedom = 'fixed' | 'x' | 'y' | 'free';

/** Null for a corner that follows something else. */
export function freedomOfCorner(subject: Subject, corner: readonly End[]): CornerFreedom | null {
  const [x, y] = AXES.map((axis) => corner.some((end) => valueAt(end, axis)?.kind === 'free'));
  if (x || y) return x && y ? 'free' : x ? 'x' : 'y';
  return AXES.every((axis) => typeof termOf(subject, corner[0], axis) === 'number') ? 'fixed' : null;
}

/** One end at the corner gets the values, and the other ends there follow it: on the left side, those of every side. */
export function setFreedom(
  document: GrammarDocument,
  subject: Subject,
  plan: Plan,
  corner: readonly End[],
  to: CornerFreedom,
): void {
  const at = placeOfEnd(corner[0]);
  const others = plan.side === 'lhs' ? plan.followers(at) : [];
  for (const axis of AXES) {
    const put = (end: End, value: WrittenValue): void =>
      setValue(document, subject, end.stroke, keyOf(end, axis), value);
    const owner = corner.find((end) => valueAt(end, axis)?.kind === 'free') ?? corner[0];
    const free = to === 'free' || to === 'xy'[axis];
    if (!free) put(owner, neat(at[axis]));
    else if (valueAt(owner, axis)?.kind !== 'free') put(owner, { value: neat(at[axis]) });
    for (const end of corner) if (end !== owner) put(end, free ? nameOf(owner, axis) : neat(at[axis]));
    for (const end of others) if (free && valueAt(end, axis)?.kind === 'fixed') put(end, nameOf(owner, axis));
  }
}

/** The left-side line that a right-side corner lies on, between its ends. */
export function edgeUnder(plan: Plan, at: Vector): PlanStroke | undefined {
  return strokesAround(plan, at, plan.tolerance).find(
    (stroke) =>
      stroke.side === 'lhs' &&
      distanceToStroke(stroke, at) <= plan.tolerance &&
      Math.min(distance(stroke.start, at), distance(stroke.end, at)) > plan.tolerance,
  );
}

/** Makes the corner a point drawn at random along the edge, through a new variable whose name is returned. */
export function slideAlong(
  document: GrammarDocument,
  subject: Subject,
  corner: readonly End[],
  edge: PlanStroke,
): string {
  const rule = ruleIn(document, subject);
  const taken = [...subject.grammar.parameters.keys(), ...(subject.rule?.variables.keys() ?? [])];
  const name = firstFree((count) => `t${count}`, taken);
  const value = Number((along(edge, placeOfEnd(corner[0])) / edge.length).toFixed(4));
  if (rule)
    rule.variables = { ...rule.variables, [name]: { value, min: Math.min(value, 0.2), max: Math.max(value, 0.8) } };
  for (const end of corner)
    for (const axis of AXES)
      setValue(document, subject, end.stroke, keyOf(end, axis), termAlong(subject, edge, name, axis));
  return name;
}

/** The rule starts again: this left side, and a right side that keeps it. */
export function startFromSchema(document: GrammarDocument, subject: Subject, { lhs, when }: Schema): void {
  const rule = ruleIn(document, subject);
  if (!rule) return;
  rule.lhs = lhs;
  rule.rhs = lhs.map((_, index) => ({ like: `L${index}` }));
  setKey(rule, 'when', when);
  delete rule.unless;
  delete rule.variables;
}
