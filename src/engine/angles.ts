/** Reads a frame's yaw, pitch and roll in the spelling that a left side asks for. */
import type { OpenTurn } from '../geometry/element-type.ts';
import { atan2Degrees, type Frame, frameOf, nearestTurn, poseOf, type Vector } from '../geometry/frame.ts';
import { cross, distance, dot } from '../geometry/vector.ts';

/** An angle that is known has `min` and `max` equal to `value`. */
export interface WantedAngle {
  value: number;
  min: number;
  max: number;
}

const SETTLING_ROUNDS = 60;

/** The spelling of `angle` that lies in the range and nearest to the drawn value, or else nearest to the range. */
function spell(angle: number, { value, min, max }: WantedAngle, slack: number): number {
  const near = nearestTurn(angle, Math.min(max, Math.max(min, value)));
  return [near, near + 360, near - 360].find((each) => each >= min - slack && each <= max + slack) ?? near;
}

const excess = (angle: number, { min, max }: WantedAngle): number => Math.max(0, min - angle, angle - max);

function spellings(frame: Frame, wanted: WantedAngle[], slack: number): Vector[] {
  const { yaw, pitch, roll, mirrored } = poseOf(frame);
  if (90 - Math.abs(pitch) > slack)
    return [
      [yaw, pitch, roll],
      [yaw + 180, 180 - pitch, roll + 180],
    ];
  // Upright, yaw and roll turn about one axis, so either may be chosen and the other takes the rest.
  const hand = mirrored ? -1 : 1;
  const whole = atan2Degrees(-frame[1] * hand, frame[5] * hand);
  const way = Math.sign(pitch);
  const choices = ({ value, min, max }: WantedAngle): number[] => [value, min, max].filter(Number.isFinite);
  return [
    ...choices(wanted[2]).map((chosen): Vector => [whole + way * chosen, pitch, chosen]),
    ...choices(wanted[0]).map((chosen): Vector => [chosen, pitch, way * (chosen - whole)]),
  ];
}

const column = (frame: Frame, axis: number): Vector => [frame[axis], frame[4 + axis], frame[8 + axis]];

/** Angles in their ranges that point a round solid's axis as `frame` does, found by turning one after another. */
function aimAxis(frame: Frame, axis: number, wanted: WantedAngle[], mirrored: boolean, slack: number): Vector | null {
  const target = column(frame, axis);
  const angles: Vector = [wanted[0].value, wanted[1].value, wanted[2].value];
  const aimed = (): Vector => column(frameOf({ yaw: angles[0], pitch: angles[1], roll: angles[2], mirrored }), axis);
  const hinge = (k: number): Vector => column(frameOf({ yaw: angles[0], pitch: k === 2 ? angles[1] : 0 }), 2 - k);
  const open = [0, 1, 2].filter((k) => wanted[k].min < wanted[k].max);
  for (let round = 0; round <= (open.length > 1 ? SETTLING_ROUNDS : open.length); round++) {
    if (atan2Degrees(distance(aimed(), target), 1) <= slack + 1e-10) return angles;
    for (const k of open) {
      const [about, from] = [hinge(k), aimed()];
      const turn = atan2Degrees(
        dot(about, cross(from, target)),
        dot(from, target) - dot(about, from) * dot(about, target),
      );
      angles[k] = Math.min(wanted[k].max, Math.max(wanted[k].min, spell(angles[k] + turn, wanted[k], slack)));
    }
  }
  return null;
}

/** The angles that fit, or else those that come nearest. A solid's `open` turn may be any that fits. */
export function readAngles(
  frame: Frame,
  wanted: WantedAngle[],
  open: OpenTurn,
  mirrored: boolean,
  slack: number,
): Vector {
  if (open === 'any') return [wanted[0].value, wanted[1].value, wanted[2].value];
  const miss = (angles: Vector): number => Math.max(...angles.map((angle, k) => excess(angle, wanted[k])));
  const best = spellings(frame, wanted, slack)
    .map((angles) => angles.map((angle, k) => spell(angle, wanted[k], slack)) as Vector)
    .reduce((first, other) => (miss(first) <= slack || miss(first) <= miss(other) ? first : other));
  if (miss(best) <= slack || open === 'none') return best;
  return aimAxis(frame, 'xyz'.indexOf(open), wanted, mirrored, slack) ?? best;
}
