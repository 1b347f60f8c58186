/** The top three rows of a 4x4 matrix, row by row: a rotation, mirrored or not, and a translation. */
export type Frame = Float64Array;
export type Vector = [x: number, y: number, z: number];

export interface Pose {
  x: number;
  y: number;
  z: number;
  yaw: number;
  pitch: number;
  roll: number;
  mirrored: boolean;
}

export const FRAME_LENGTH = 12;
export const POSE_KEYS = ['x', 'y', 'z', 'yaw', 'pitch', 'roll'] as const;
export type PoseKey = (typeof POSE_KEYS)[number];
export const RADIANS_PER_DEGREE = Math.PI / 180;

/** Exact at multiples of 30° that have a rational sine, so that quarter turns never drift. */
export function sinDegrees(degrees: number): number {
  let angle = degrees % 360;
  if (angle > 180) angle -= 360;
  if (angle < -180) angle += 360;
  if (angle > 90) angle = 180 - angle;
  if (angle < -90) angle = -180 - angle;
  return Math.abs(angle) === 30 ? angle / 60 : Math.sin(angle * RADIANS_PER_DEGREE) + 0;
}

export const cosDegrees = (degrees: number): number => sinDegrees(90 - (degrees % 360));
export const atan2Degrees = (y: number, x: number): number => Math.atan2(y, x) / RADIANS_PER_DEGREE;

/** The spelling of `angle`, modulo 360, that lies nearest to `near`. */
export const nearestTurn = (angle: number, near: number): number => angle - 360 * Math.round((angle - near) / 360);

export const identity = (): Frame => Float64Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0);

const FRAMES_PER_SLAB = 32;
let slab = new Float64Array(0);
let slabUsed = 0;

/** A frame of zeros, for when they are made by the million: it is cut from a shared buffer, which is much quicker. */
export function slabFrame(): Frame {
  if (slabUsed === slab.length) [slab, slabUsed] = [new Float64Array(FRAMES_PER_SLAB * FRAME_LENGTH), 0];
  slabUsed += FRAME_LENGTH;
  return slab.subarray(slabUsed - FRAME_LENGTH, slabUsed);
}

/** `Translate * Rz(yaw) * Ry(pitch) * Rx(roll)` of the six numbers at `values[at]`, in the order of POSE_KEYS. */
export function writeFrame(out: Frame, values: ArrayLike<number>, at: number, mirrored: boolean): Frame {
  const cy = cosDegrees(values[at + 3]);
  const sy = sinDegrees(values[at + 3]);
  const cp = cosDegrees(values[at + 4]);
  const sp = sinDegrees(values[at + 4]);
  const cr = cosDegrees(values[at + 5]);
  const sr = sinDegrees(values[at + 5]);
  const hand = mirrored ? -1 : 1;
  out[0] = cy * cp;
  out[1] = (cy * sp * sr - sy * cr) * hand;
  out[2] = cy * sp * cr + sy * sr;
  out[3] = values[at];
  out[4] = sy * cp;
  out[5] = (sy * sp * sr + cy * cr) * hand;
  out[6] = sy * sp * cr - cy * sr;
  out[7] = values[at + 1];
  out[8] = -sp;
  out[9] = cp * sr * hand;
  out[10] = cp * cr;
  out[11] = values[at + 2];
  return out;
}

export function frameOf(pose: Partial<Pose>): Frame {
  const values = POSE_KEYS.map((key) => pose[key] ?? 0);
  return writeFrame(new Float64Array(FRAME_LENGTH), values, 0, pose.mirrored ?? false);
}

export function isMirrored(f: Frame): boolean {
  return (
    f[0] * (f[5] * f[10] - f[6] * f[9]) - f[1] * (f[4] * f[10] - f[6] * f[8]) + f[2] * (f[4] * f[9] - f[5] * f[8]) < 0
  );
}

/** At a pitch of ±90° yaw and roll turn about one axis; the whole turn is then given as yaw. */
export function poseOf(f: Frame): Pose {
  const mirrored = isMirrored(f);
  const hand = mirrored ? -1 : 1;
  const level = Math.hypot(f[0], f[4]);
  const upright = level < 1e-8;
  return {
    x: f[3],
    y: f[7],
    z: f[11],
    yaw: (upright ? atan2Degrees(-f[1] * hand + 0, f[5] * hand) : atan2Degrees(f[4] + 0, f[0])) + 0,
    pitch: atan2Degrees(-f[8], level) + 0,
    roll: upright ? 0 : atan2Degrees(f[9] * hand + 0, f[10]) + 0,
    mirrored,
  };
}

/** `a * b`, with b's translation stretched by `scale`. `out` may be `a`, but not `b`. */
export function multiply(a: Frame, b: Frame, out: Frame = new Float64Array(FRAME_LENGTH), scale = 1): Frame {
  for (let row = 0; row < FRAME_LENGTH; row += 4) {
    const x = a[row];
    const y = a[row + 1];
    const z = a[row + 2];
    out[row] = x * b[0] + y * b[4] + z * b[8];
    out[row + 1] = x * b[1] + y * b[5] + z * b[9];
    out[row + 2] = x * b[2] + y * b[6] + z * b[10];
    out[row + 3] = (x * b[3] + y * b[7] + z * b[11]) * scale + a[row + 3];
  }
  return out;
}

/** `out` may not be `f`. */
export function invert(f: Frame, out: Frame = new Float64Array(FRAME_LENGTH)): Frame {
  for (let axis = 0; axis < 3; axis++) {
    out[4 * axis] = f[axis];
    out[4 * axis + 1] = f[4 + axis];
    out[4 * axis + 2] = f[8 + axis];
    out[4 * axis + 3] = -(f[axis] * f[3] + f[4 + axis] * f[7] + f[8 + axis] * f[11]);
  }
  return out;
}

export function transformPoint(f: Frame, point: ArrayLike<number>, scale = 1): Vector {
  const x = point[0] * scale;
  const y = point[1] * scale;
  const z = point[2] * scale;
  return [
    f[0] * x + f[1] * y + f[2] * z + f[3],
    f[4] * x + f[5] * y + f[6] * z + f[7],
    f[8] * x + f[9] * y + f[10] * z + f[11],
  ];
}

/** A direction, which a frame turns but does not move. */
export const turned = (f: Frame, [x, y, z]: Vector): Vector => [
  f[0] * x + f[1] * y + f[2] * z,
  f[4] * x + f[5] * y + f[6] * z,
  f[8] * x + f[9] * y + f[10] * z,
];

export const originOf = (f: Frame): Vector => [f[3], f[7], f[11]];

/** Takes out the rounding error that a long chain of products gathers. Exact frames stay exact. */
export function orthonormalize(f: Frame): void {
  for (let row = 0; row < FRAME_LENGTH; row += 4) {
    for (let other = 0; other <= row; other += 4) {
      const dot = f[row] * f[other] + f[row + 1] * f[other + 1] + f[row + 2] * f[other + 2];
      const error = other === row ? (dot - 1) / 2 : dot;
      if (Math.abs(error) > 1e-15) for (let k = 0; k < 3; k++) f[row + k] -= error * f[other + k];
    }
  }
}

/** The 16 numbers, row by row, of the frame with a uniform scale. */
export function matrixOf(f: Frame, scale = 1): number[] {
  return [...Array.from(f, (value, k) => (k % 4 === 3 ? value : value * scale) + 0), 0, 0, 0, 1];
}
