/** Finds the pins of a part: where a short, convex loop runs round a slender body. Lengths are in millimetres. */
import type { Vector } from '../../../geometry/frame.ts';
import { add, cross, dot, lerp, norm, subtract, unit } from '../../../geometry/vector.ts';
import { areaAndCentroid } from '../../surface/convex.ts';
import { cornersOf, innerTurn, normalOf, type Surface } from '../../surface/surface.ts';
import { ramp } from './correlations/blend.ts';
import { follow, grainOf, LEAST_TURN, moved, type Spot } from './walk.ts';

export interface Pin {
  centre: Vector;
  axis: Vector;
  length: number;
  /** The means along it. The width is 4 A / P: a round pin's diameter, or a square one's side. */
  width: number;
  perimeter: number;
  /** 1 for a true pin. It falls to 0 as the body becomes a plate or a stub. */
  likeness: number;
  /** Those of its sides. */
  triangles: number[];
}

/** The sine of the steepest taper. */
const MOST_TAPER = 0.35;
/** The perimeter over the width: 4 for a square, 4.5 for a strip twice as broad as thick, and 7.2 for one five times. */
const FLATNESS = [7.2, 4.5];
/** The length over the width. */
const SLENDERNESS = [0.6, 1.2];

/** The triangles on the cut across `axis`, if that is a convex loop of gently tapered sides. */
function loopRound(surface: Surface, start: Spot, axis: Vector): number[] | null {
  const loop: number[] = [];
  let isConvex = true;
  const end = follow(surface, start, axis, (side, next) => {
    if (!surface.areas[next]) return true;
    loop.push(next);
    isConvex =
      innerTurn(surface, side) < 25 * LEAST_TURN && Math.abs(dot(normalOf(surface, next), axis)) < 2 * MOST_TAPER;
    return isConvex;
  });
  return isConvex && end.triangle === start.triangle && loop.length > 2 ? loop : null;
}

/** Spreads from a loop along the body, for as far as its sides go on. */
function sidesFrom(surface: Surface, loop: number[], axis: Vector, seen: Uint8Array): number[] {
  const isSide = (k: number): boolean => !seen[k] && Math.abs(dot(normalOf(surface, k), axis)) < MOST_TAPER;
  const sides = new Set(loop.filter(isSide));
  const levelsOf = (triangles: number[]): number[] =>
    triangles.flatMap((k) => cornersOf(surface, k).map((corner) => dot(corner, axis)));
  for (const triangle of sides) {
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      const next = Math.floor(surface.twins[side] / 3);
      if (next < 0 || sides.has(next) || !isSide(next) || innerTurn(surface, side) > 25 * LEAST_TURN) continue;
      // A pin may stand flush with the side of its base, which is no part of it.
      const [a, b, c] = levelsOf([next]);
      const levels = levelsOf([triangle]);
      const middle = (a + b + c) / 3;
      const isBeside = middle > Math.min(...levels) && middle < Math.max(...levels);
      if (isBeside || loopLength(surface, next, axis) < 1.5 * loopLength(surface, triangle, axis)) sides.add(next);
    }
  }
  return [...sides];
}

const middleOf = (surface: Surface, triangle: number): Spot => ({
  triangle,
  point: areaAndCentroid(cornersOf(surface, triangle)).centroid,
});

const loopLength = (surface: Surface, triangle: number, axis: Vector): number =>
  follow(surface, middleOf(surface, triangle), axis, () => true).length;

function pinOf(surface: Surface, triangles: number[], axis: Vector): Pin {
  const middles = triangles.map((k) => middleOf(surface, k).point);
  let [area, low, high] = [0, Infinity, -Infinity];
  let centre = middles[0];
  triangles.forEach((k, at) => {
    area += surface.areas[k];
    centre = lerp(centre, middles[at], surface.areas[k] / area || 0);
    for (const corner of cornersOf(surface, k)) {
      low = Math.min(low, dot(corner, axis));
      high = Math.max(high, dot(corner, axis));
    }
  });
  // Twice the mean distance of the sides from the axis is 4 A / P.
  const width = triangles.reduce(
    (sum, k, at) => sum + (2 * surface.areas[k] * dot(subtract(middles[at], centre), normalOf(surface, k))) / area,
    0,
  );
  const length = high - low;
  const perimeter = area / length;
  const likeness =
    ramp(perimeter / width, FLATNESS[0], FLATNESS[1]) * ramp(length / width, SLENDERNESS[0], SLENDERNESS[1]);
  centre = moved(centre, axis, (low + high) / 2 - dot(centre, axis));
  return { centre, axis, length, width, perimeter, likeness, triangles };
}

export function pinsOf(surface: Surface): Pin[] {
  const pins: Pin[] = [];
  const seen = new Uint8Array(surface.areas.length);
  // Largest first, so that a bar is found by its long sides.
  for (const triangle of [...surface.areas.keys()].sort((a, b) => surface.areas[b] - surface.areas[a])) {
    if (seen[triangle] || !surface.areas[triangle]) continue;
    const loop = loopRound(surface, middleOf(surface, triangle), grainOf(surface, triangle));
    if (!loop) continue;
    const normals = loop.map((k) => normalOf(surface, k));
    const turning = normals.map((normal, k) => cross(normal, normals[(k + 1) % loop.length])).reduce(add);
    const sides = norm(turning) > 1 ? sidesFrom(surface, loop, unit(turning), seen) : [];
    for (const k of sides) seen[k] = 1;
    if (sides.length < 3) continue;
    const pin = pinOf(surface, sides, unit(turning));
    if (pin.width > 0 && pin.likeness > 0) pins.push(pin);
  }
  return pins;
}
