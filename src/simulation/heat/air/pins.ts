/** Finds the pins of a part: where a short, convex loop runs round a slender body. Lengths are in millimetres. */
import type { Vector } from '../../../geometry/frame.ts';
import { add, cross, dot, lerp, norm, subtract, unit } from '../../../geometry/vector.ts';
import { areaAndCentroid } from '../../surface/convex.ts';
import { cornersOf, innerTurn, normalOf, type Surface } from '../../surface/surface.ts';
import { ramp } from './correlations/blend.ts';
import { follow, grainOf, moved, type Spot } from './walk.ts';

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

/** In radians: an inner edge that turns by less is no corner, but a flaw of the facets. */
const SLIGHT_TURN = 0.05;

interface Loop {
  triangles: number[];
  length: number;
  /** Whether it came round to its start, over convex and gently tapered sides only. */
  isClosed: boolean;
}

/** The cut across `axis` through a triangle's middle. */
function loopFrom(surface: Surface, start: number, axis: Vector): Loop {
  const triangles: number[] = [];
  let isConvex = true;
  const { triangle, length } = follow(surface, middleOf(surface, start), axis, (side, next) => {
    if (!surface.areas[next]) return true;
    isConvex = innerTurn(surface, side) < SLIGHT_TURN && Math.abs(dot(normalOf(surface, next), axis)) < 2 * MOST_TAPER;
    if (isConvex) triangles.push(next);
    return isConvex;
  });
  return { triangles, length, isClosed: isConvex && triangle === start && triangles.length > 2 };
}

function levelsOf({ positions: p, triangles }: Surface, triangle: number, [x, y, z]: Vector): number[] {
  return [0, 1, 2].map((k) => {
    const at = 3 * triangles[3 * triangle + k];
    return p[at] * x + p[at + 1] * y + p[at + 2] * z;
  });
}

/** Spreads from a loop along the body, for as far as its sides go on. */
function sidesFrom(surface: Surface, loop: Loop, axis: Vector, taken: Uint8Array): number[] {
  const isSide = (k: number): boolean => !taken[k] && Math.abs(dot(normalOf(surface, k), axis)) < MOST_TAPER;
  const sides = new Set(loop.triangles.filter(isSide));
  for (const triangle of sides) {
    for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
      const next = Math.floor(surface.twins[side] / 3);
      if (next < 0 || sides.has(next) || !isSide(next) || innerTurn(surface, side) > SLIGHT_TURN) continue;
      // A pin may stand flush with the side of its base, which is no part of it.
      const further = loopFrom(surface, next, axis);
      if (further.isClosed && further.length < 1.5 * loop.length)
        for (const k of further.triangles.filter(isSide)) sides.add(k);
    }
  }
  return [...sides];
}

const middleOf = (surface: Surface, triangle: number): Spot => ({
  triangle,
  point: areaAndCentroid(cornersOf(surface, triangle)).centroid,
});

function pinOf(surface: Surface, triangles: number[], axis: Vector): Pin {
  const middles = triangles.map((k) => middleOf(surface, k).point);
  let [area, low, high] = [0, Infinity, -Infinity];
  let centre = middles[0];
  triangles.forEach((k, at) => {
    area += surface.areas[k];
    centre = lerp(centre, middles[at], surface.areas[k] / area || 0);
    const levels = levelsOf(surface, k, axis);
    low = Math.min(low, ...levels);
    high = Math.max(high, ...levels);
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
  const { areas } = surface;
  const [tried, taken] = [new Uint8Array(areas.length), new Uint8Array(areas.length)];
  // Largest first, so that a bar is found by its long sides.
  for (const triangle of [...areas.keys()].sort((a, b) => areas[b] - areas[a])) {
    if (tried[triangle] || taken[triangle] || !areas[triangle]) continue;
    const loop = loopFrom(surface, triangle, grainOf(surface, triangle));
    for (const k of loop.triangles) tried[k] = 1;
    if (!loop.isClosed || loop.triangles.some((k) => taken[k])) continue;
    const normals = loop.triangles.map((k) => normalOf(surface, k));
    const turning = normals.map((normal, k) => cross(normal, normals[(k + 1) % normals.length])).reduce(add);
    const sides = norm(turning) > 1 ? sidesFrom(surface, loop, unit(turning), taken) : [];
    if (sides.length < 3) continue;
    const pin = pinOf(surface, sides, unit(turning));
    if (!(pin.width > 0 && pin.likeness > 0)) continue;
    for (const k of sides) taken[k] = 1;
    pins.push(pin);
  }
  return pins;
}
