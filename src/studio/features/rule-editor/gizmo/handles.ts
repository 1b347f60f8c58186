/** What can be grabbed on a selection, for each tool. */
import { isDrawn, specsOf } from '../../../../geometry/element.ts';
import { ELEMENT_TYPES, solidTypeOf } from '../../../../geometry/element-types.ts';
import {
  cosDegrees,
  type Frame,
  frameOf,
  originOf,
  sinDegrees,
  transformPoint,
  type Vector,
} from '../../../../geometry/frame.ts';
import { ANGLE_KEYS } from '../../../model/edits/motion.ts';
import type { Selection } from '../../../model/edits/selection.ts';
import type { Subject } from '../../../model/edits/subject.ts';
import type { Tool } from '../../../model/workspace/settings.ts';

export type Handle = { name: string; at: Vector } & (
  | { kind: 'move' /** One for an arrow, two for a plane, three for the free knob. */; axes: number[] }
  | {
      kind: 'turn';
      /** The ring's axis is the cross product of these. */
      plane: [Vector, Vector];
      axis: number;
      /** The one value that it changes; without one, all of the selection goes round. */
      key?: string;
      /** A sweep has a knob at its end, in place of a ring. */
      knob?: Vector;
    }
  | { kind: 'size'; key: string; direction: Vector /** Whether the origin goes with the handle. */; behind: boolean }
);

export const AXES: Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const axisOf = (frame: Frame, axis: number, sign = 1): Vector =>
  [0, 4, 8].map((row) => sign * frame[row + axis]) as Vector;

const planeOf = (frame: Frame, axis: number): [Vector, Vector] => [
  axisOf(frame, (axis + 1) % 3),
  axisOf(frame, (axis + 2) % 3),
];

function sizeHandles(subject: Subject, { side, indexes }: Selection): Handle[] {
  const element = subject.elementOf({ side, index: indexes[0] });
  const { type, sizes, frame } = element;
  const handles = (solidTypeOf(type)?.handles(element) ?? []).map(
    ({ key, at, axis, behind = false }): Handle => ({
      kind: 'size',
      name: `${key}${behind ? ' from behind' : ''}`,
      key,
      at: transformPoint(frame, at),
      direction: axisOf(frame, axis, behind ? -1 : 1),
      behind,
    }),
  );
  const sweep = sizes[specsOf(element).findIndex(({ key }) => key === 'sweep')];
  if (sweep === undefined) return handles;
  const { max } = ELEMENT_TYPES[type].bounds(element);
  const reach = Math.max(max[0], max[1]);
  const knob = transformPoint(frame, [reach * cosDegrees(sweep), reach * sinDegrees(sweep), 0]);
  const at = originOf(frame);
  return [...handles, { kind: 'turn', name: 'sweep', key: 'sweep', at, plane: planeOf(frame, 2), axis: 2, knob }];
}

/** One element has a ring for each of its angles, nested like a gimbal, so that a turn changes that angle alone. */
function turnHandles(subject: Subject, { side, indexes }: Selection, at: Vector): Handle[] {
  const place = { side, index: indexes[0] };
  const alone = indexes.length === 1 && !isDrawn(subject.at(place).type);
  const { yaw, pitch } = subject.poseOf(place);
  const gimbals = [frameOf({}), frameOf({ yaw }), frameOf({ yaw, pitch })];
  return ANGLE_KEYS.slice(0, subject.grammar.dimensions === 2 ? 1 : 3).map((key, k) => ({
    kind: 'turn',
    name: alone ? key : `turn about ${'zyx'[k]}`,
    key: alone ? key : undefined,
    at,
    axis: 2 - k,
    plane: planeOf(gimbals[alone ? k : 0], 2 - k),
  }));
}

export function handlesOf(subject: Subject, selection: Selection, tool: Tool): Handle[] {
  const at = originOf(subject.elementOf({ side: selection.side, index: selection.indexes[0] }).frame);
  if (!at.every(Number.isFinite)) return [];
  if (tool === 'resize') return sizeHandles(subject, selection);
  if (tool === 'turn') return turnHandles(subject, selection, at);
  return [[0, 1], [0, 2], [1, 2], [0], [1], [2], [0, 1, 2]].map((axes) => ({
    kind: 'move',
    name: axes.length === 3 ? 'origin' : axes.map((axis) => 'xyz'[axis]).join(''),
    at,
    axes,
  }));
}
