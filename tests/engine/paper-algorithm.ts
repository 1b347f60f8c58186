/**
 * Section 4.2.1 of Hoisl and Shea (2011), plainly: count the types, find the reference by its sizes, scan the whole
 * design for every other element, and compare relative transformations. It shares no code with the engine.
 * An element is { id, type, label, sizes, matrix }; a wanted size is a number, [min, max], or a function of the sizes.
 */
const TOLERANCE = 1e-4;

export const times = (a, b) =>
  a.map((row) => [0, 1, 2, 3].map((j) => row.reduce((sum, value, k) => sum + value * b[k][j], 0)));

export function inverse(m) {
  const rows = [0, 1, 2].map((i) => [
    m[0][i],
    m[1][i],
    m[2][i],
    -(m[0][i] * m[0][3] + m[1][i] * m[1][3] + m[2][i] * m[2][3]),
  ]);
  return [...rows, [0, 0, 0, 1]];
}

function turn(from, to, degrees) {
  const m = [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => Number(i === j)));
  m[from][from] = m[to][to] = Math.cos((degrees * Math.PI) / 180);
  m[to][from] = Math.sin((degrees * Math.PI) / 180);
  m[from][to] = -m[to][from];
  return m;
}

export function matrixOfPose({ x = 0, y = 0, z = 0, yaw = 0, pitch = 0, roll = 0 }) {
  const m = times(times(turn(0, 1, yaw), turn(2, 0, pitch)), turn(1, 2, roll));
  [m[0][3], m[1][3], m[2][3]] = [x, y, z];
  return m;
}

export const matrixOfFrame = (frame) => [...[0, 4, 8].map((at) => [...frame.slice(at, at + 4)]), [0, 0, 0, 1]];

function fits(wanted, element) {
  if (wanted.type !== element.type || (wanted.label ?? null) !== (element.label ?? null)) return false;
  for (let k = 0; k < wanted.sizes.length; k++) {
    const size = typeof wanted.sizes[k] === 'function' ? wanted.sizes[k](element.sizes) : wanted.sizes[k];
    const min = typeof size === 'number' ? size : size[0];
    const max = typeof size === 'number' ? size : size[1];
    if (element.sizes[k] < min - TOLERANCE || element.sizes[k] > max + TOLERANCE) return false;
  }
  return true;
}

/** Whether `a * b` is `wanted`. It gives up at the first difference, so that the benchmark does not flatter the engine. */
function productIs(a, b, wanted) {
  for (let j = 3; j >= 0; j--) {
    for (let i = 0; i < 3; i++) {
      const value = a[i][0] * b[0][j] + a[i][1] * b[1][j] + a[i][2] * b[2][j] + a[i][3] * b[3][j];
      if (Math.abs(value - wanted[i][j]) > TOLERANCE) return false;
    }
  }
  return true;
}

/** Each match as the design's elements, in the order of the left side. */
export function paperMatches(lhs, design) {
  const count = (elements, type) => elements.filter((element) => element.type === type).length;
  if (lhs.some(({ type }) => count(lhs, type) > count(design, type))) return [];
  const [reference, ...others] = lhs;
  const relatives = others.map((other) => times(inverse(reference.matrix), other.matrix));
  return design
    .filter((element) => fits(reference, element))
    .flatMap((first) => {
      const back = inverse(first.matrix);
      let partial = [[first]];
      others.forEach((other, j) => {
        const found = design.filter((element) => fits(other, element) && productIs(back, element.matrix, relatives[j]));
        partial = partial.flatMap((match) =>
          found.filter((element) => !match.includes(element)).map((element) => [...match, element]),
        );
      });
      return partial;
    });
}
