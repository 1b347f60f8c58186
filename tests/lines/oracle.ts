/** The plain way to match, which shares no code with the matcher: try every triple of the design's points. */
import { endsOf } from '../../src/geometry/element.ts';
import { add, cross, distance, dot, norm, scaled, subtract, unit } from '../../src/geometry/vector.ts';

const NEAR = 1e-6;

function isOn(point, [start, end]) {
  return distance(start, point) + distance(point, end) - distance(start, end) < 1e-11;
}

function crossingOf([a, b], [c, d]) {
  const [u, v] = [subtract(b, a), subtract(d, c)];
  const normal = cross(u, v);
  if (norm(normal) < NEAR || Math.abs(dot(subtract(c, a), normal)) > NEAR) return [];
  return [add(a, scaled(u, dot(cross(subtract(c, a), v), normal) / dot(normal, normal)))];
}

/** Labelled points, and the crossings of all carriers. */
export function pointsOf(shape) {
  const lines = shape.filter(({ type }) => type === 'line').map(endsOf);
  const all = [
    ...shape.filter(({ type }) => type === 'point').map((element) => endsOf(element)[0]),
    ...lines.flatMap((a, k) => lines.slice(0, k).flatMap((b) => crossingOf(a, b))),
  ];
  return all.filter((point, k) => all.findIndex((other) => distance(point, other) < NEAR) === k);
}

function axesOf([a, b, c]) {
  const x = unit(subtract(b, a));
  const z = unit(cross(x, subtract(c, a)));
  return [x, cross(z, x), z];
}

/** Three points of a left side that are not in one line; undefined if it has none. */
export function triangleOf(shape) {
  const points = pointsOf(shape);
  const triples = points.flatMap((a) => points.flatMap((b) => points.map((c) => [a, b, c])));
  return triples.find(([a, b, c]) => norm(cross(subtract(b, a), subtract(c, a))) > NEAR);
}

/**
 * The matrices that carry `left` into `design`, whose lines must be maximal. For each triple it builds the similarity
 * that the triple suggests, and tests the third point and then each element.
 */
export function matchesByTriples(left, design, { planar = true, reflect = false, scale = false } = {}) {
  const from = triangleOf(left);
  const fromAxes = axesOf(from);
  const inAxes = (point) => fromAxes.map((axis) => dot(subtract(point, from[0]), axis));
  const third = inAxes(from[2]);
  const parts = left.map((element) => ({ ...element, ends: endsOf(element).map(inAxes) }));
  const hosts = design.map((element) => ({ ...element, ends: endsOf(element) }));
  const points = pointsOf(design);
  const found = [];
  for (const a of points)
    for (const b of points)
      for (const c of points) {
        const ratio = distance(a, b) / distance(from[0], from[1]);
        if (!scale && Math.abs(ratio - 1) > NEAR) continue;
        const axes = axesOf([a, b, c]);
        // In the plan, a triple that runs the other way round is a mirror image, and z stays up.
        const hands = planar ? [Math.sign(axes[2][2] * fromAxes[2][2])] : [1, -1];
        for (const hand of hands) {
          if (hand < 0 && !reflect) continue;
          const image = ([x, y, z]) =>
            add(a, scaled(add(add(scaled(axes[0], x), scaled(axes[1], y)), scaled(axes[2], hand * z)), ratio));
          if (!(distance(image(third), c) < NEAR)) continue;
          const lies = ({ type, label, ends }) => {
            const images = ends.map(image);
            return hosts.some(
              (host) => host.type === type && host.label === label && images.every((end) => isOn(end, host.ends)),
            );
          };
          if (!parts.every(lies)) continue;
          const origin = image(inAxes([0, 0, 0]));
          const columns = [
            [1, 0, 0],
            [0, 1, 0],
            [0, 0, 1],
          ].map((step) => subtract(image(inAxes(step)), origin));
          found.push([0, 1, 2].flatMap((row) => [...columns.map((column) => column[row]), origin[row]]));
        }
      }
  return found;
}
