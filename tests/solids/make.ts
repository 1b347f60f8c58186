import { frameOf, multiply } from '../../src/geometry/frame.ts';

let made = 0;

export function solid(type, sizes, { id = `C${made++}`, label = null, role = 'add', color = null, ...pose } = {}) {
  return { id, type, sizes: sizes.flat(2), label, role, color, frame: frameOf(pose) };
}

export const box = (length, width, height, more = {}) => solid('box', [length, width, height], more);
export const cylinder = (radius, height, more = {}) => solid('cylinder', [radius, height, 360], more);

export const moved = (elements, pose) =>
  elements.map((element) => ({ ...element, frame: multiply(frameOf(pose), element.frame) }));

const { PI, sin } = Math;
const radians = (degrees) => (degrees * PI) / 180;
const zone = (from, to) => {
  const [a, b] = [sin(radians(from)), sin(radians(to))];
  return PI * (b - a - (b ** 3 - a ** 3) / 3);
};
/** Pappus's theorem, for a pie slice turned about the axis. */
const tube = (major, minor, from, to) =>
  2 * PI * ((major * minor ** 2 * radians(to - from)) / 2 + (minor ** 3 * (sin(radians(to)) - sin(radians(from)))) / 3);
// biome-ignore format: a table of corners
const ELL = [[0, 0], [10, 0], [10, 4], [4, 4], [4, 9], [0, 9]];

/** Every solid type, whole and partial, with its volume in closed form. */
export const SAMPLES = [
  ['box', [3, 4, 5], 60],
  ['cylinder', [4, 9, 360], PI * 144],
  ['cylinder', [4, 9, 180], PI * 72],
  ['cylinder', [4, 9, 250], (PI * 144 * 250) / 360],
  ['cone', [6, 0, 9, 360], PI * 108],
  ['cone', [0, 6, 9, 90], PI * 27],
  ['cone', [6, 3, 9, 200], (PI * 189 * 200) / 360],
  ['sphere', [6, -90, 90, 360], 288 * PI],
  ['sphere', [6, -20, 50, 120], (216 * zone(-20, 50)) / 3],
  ['sphere', [60, 80, 90, 360], 216_000 * zone(80, 90)],
  ['ellipsoid', [3, 5, 8, -90, 90, 360], 160 * PI],
  ['ellipsoid', [3, 5, 8, -90, 90, 180], 80 * PI],
  ['ellipsoid', [3, 5, 8, -30, 90, 360], 120 * zone(-30, 90)],
  ['ellipsoid', [3, 5, 8, -55, 67, 246], (120 * zone(-55, 67) * 246) / 360],
  ['torus', [9, 3, -180, 180, 360], tube(9, 3, -180, 180)],
  ['torus', [9, 3, 0, 180, 360], tube(9, 3, 0, 180)],
  ['torus', [9, 3, -40, 200, 72], tube(9, 3, -40, 200) / 5],
  ['prism', [7, ELL], 420],
  ['prism', [7, ELL.toReversed()], 420],
  ['revolve', [360, ELL], PI * (400 + 80)],
  ['revolve', [90, ELL.toReversed()], (PI * (400 + 80)) / 4],
];
