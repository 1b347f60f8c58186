/** Moves and turns elements. */
import { endsOf, isDrawn } from '../../../geometry/element.ts';
import {
  atan2Degrees,
  type Frame,
  frameOf,
  invert,
  multiply,
  nearestTurn,
  type Pose,
  poseOf,
  transformPoint,
  type Vector,
} from '../../../geometry/frame.ts';
import { sameAxes } from '../../../geometry/tolerance.ts';
import type { Value } from '../../../grammar/grammar.ts';
import type { TargetValue } from './adjust.ts';
import type { Selection } from './selection.ts';
import { pointKeysOf, type Subject, valuesOf } from './subject.ts';
import { neat } from './sum.ts';

export const ANGLE_KEYS = ['yaw', 'pitch', 'roll'] as const;
export type AngleKey = (typeof ANGLE_KEYS)[number];

const EXACT = { length: 1e-9, angle: 1e-7 };

export const translation = ([x, y, z]: Vector): Frame => frameOf({ x, y, z });

/** About x (0), y (1) or z (2), through a point. */
export function rotation(axis: number, degrees: number, through: Vector): Frame {
  const turn = frameOf({ [ANGLE_KEYS[2 - axis]]: degrees });
  return multiply(multiply(translation(through), turn), invert(translation(through)));
}

/** The value of one angle that gives `frame` with the other two as they are, if there is one. */
function byOneAngle(pose: Pose, key: AngleKey, frame: Frame): Pose | null {
  const k = ANGLE_KEYS.indexOf(key);
  const part = (keys: readonly AngleKey[], mirrored: boolean): Frame =>
    invert(frameOf({ ...Object.fromEntries(keys.map((each) => [each, pose[each]])), mirrored }));
  const before = part(ANGLE_KEYS.slice(0, k), false);
  const rest = multiply(multiply(before, frame), part(ANGLE_KEYS.slice(k + 1), pose.mirrored));
  const [u, v] = [(3 - k) % 3, (4 - k) % 3];
  const candidate = { ...pose, [key]: nearestTurn(atan2Degrees(rest[4 * v + u], rest[4 * u + u]), pose[key]) };
  return sameAxes(frameOf(candidate), frame, EXACT) ? candidate : null;
}

/** The angles of `frame` in the spelling that changes the fewest of `pose`'s, and those the least. */
export function nearestAngles(pose: Pose, frame: Frame): Pose {
  const { yaw, pitch, roll } = poseOf(frame);
  const spelling = (...angles: number[]): Pose => ({
    ...pose,
    ...Object.fromEntries(ANGLE_KEYS.map((key, k) => [key, nearestTurn(angles[k], pose[key])])),
  });
  const usual = [spelling(yaw, pitch, roll), spelling(yaw + 180, 180 - pitch, roll + 180)];
  // Standing upright, yaw and roll share an axis, and either can stay as it is.
  const starts = [pose, { ...pose, pitch: usual[0].pitch }];
  const simple = starts.flatMap((start) => ANGLE_KEYS.flatMap((key) => byOneAngle(start, key, frame) ?? []));
  const cost = (other: Pose): number =>
    ANGLE_KEYS.map((key) => Math.abs(neat(other[key] - pose[key]))).reduce((sum, off) => sum + (off && 1000 + off), 0);
  return [...simple, ...usual].reduce((best, other) => (cost(other) < cost(best) - 1e-6 ? other : best));
}

/** The values that the elements have after a rigid motion. */
export function targetsOfMotion(subject: Subject, { side, indexes }: Selection, motion: Frame): TargetValue[] {
  return indexes.flatMap((index) => {
    const element = subject.elementOf({ side, index });
    const ends = endsOf(element).map((end) => transformPoint(motion, end));
    const targets = pointKeysOf(element.type).flatMap((keys, end) =>
      keys.map((key, k): TargetValue => ({ side, index, key, value: ends[end][k] })),
    );
    if (isDrawn(element.type)) return targets;
    const angles = nearestAngles(subject.poseOf({ side, index }), multiply(motion, element.frame));
    return [...targets, ...ANGLE_KEYS.map((key) => ({ side, index, key, value: angles[key] }))];
  });
}

/** Leaves out the values that stay, so that they go on following their relations. */
export function changesAmong(subject: Subject, targets: TargetValue[]): TargetValue[] {
  const read = subject.reader();
  return targets.filter((target) => neat(target.value - read(valuesOf(subject.at(target)).get(target.key) as Value)));
}
