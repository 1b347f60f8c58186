/** What matters about a part that turns: its axis, its balance and its spokes. */

import { originOf, type Vector } from '../geometry/frame.ts';
import type { Mesh } from '../geometry/mesh.ts';
import { openTurnOf } from '../geometry/symmetry.ts';
import { DEFAULT_TOLERANCE } from '../geometry/tolerance.ts';
import { cross, dot, lerp, norm, subtract } from '../geometry/vector.ts';
import { isListed, type PartDescription } from '../grammar/part-description.ts';
import type { Moments } from './moments.ts';
import { extentsOf, meshOf, type Solid, shapeKey } from './solids-of.ts';
import { cornerOf } from './triangles.ts';

export interface Axis {
  origin: Vector;
  direction: Vector;
}

/** That of the widest solid of revolution, if it spans a third of the part, as a barrel does. Otherwise z. */
export function axisOf(adds: readonly Solid[], { bounds }: Moments): Axis {
  let axis: Axis = { origin: [0, 0, 0], direction: [0, 0, 1] };
  let widest = Math.max(...subtract(bounds.max, bounds.min)) / 3;
  for (const solid of adds) {
    if (openTurnOf(solid, DEFAULT_TOLERANCE) !== 'z') continue;
    const [width] = extentsOf(solid);
    if (width <= widest) continue;
    widest = width;
    axis = { origin: originOf(solid.frame), direction: [solid.frame[2], solid.frame[6], solid.frame[10]] };
  }
  return axis;
}

/** How far the centroid lies from the axis. */
export const eccentricityOf = ({ origin, direction }: Axis, { centroid }: Moments): number =>
  norm(cross(subtract(centroid, origin), direction));

/** For a density of 1, by the parallel axis theorem. */
export function momentAbout(axis: Axis, moments: Moments): number {
  const turned = moments.inertia.map((row) => dot(row, axis.direction)) as Vector;
  return dot(axis.direction, turned) + moments.volume * eccentricityOf(axis, moments) ** 2;
}

/** The least area across any spoke; 0 if there is none. */
export function leastSpokeSection(
  adds: readonly Solid[],
  axis: Axis,
  segments: number,
  description?: PartDescription,
): number {
  const sections = new Map<string, number>();
  for (const solid of adds) {
    if (!isListed(solid.label, 'spokes', description)) continue;
    const along = lengthwise(solid, axis);
    const key = `${along} ${shapeKey(solid)}`;
    if (!sections.has(key)) sections.set(key, leastSection(meshOf(solid, segments), along));
  }
  return sections.size ? [...sections.values()].reduce((least, section) => Math.min(least, section)) : 0;
}

/** Which of a spoke's own axes it runs along: the one that is longest in the plane of the wheel. */
function lengthwise(spoke: Solid, { direction }: Axis): number {
  const { frame: f } = spoke;
  const reaches = extentsOf(spoke).map((extent, k) => extent * norm(cross([f[k], f[4 + k], f[8 + k]], direction)));
  return reaches.indexOf(Math.max(...reaches));
}

function leastSection(mesh: Mesh, along: number): number {
  const levels = new Set(mesh.positions.filter((_, at) => at % 3 === along).sort());
  return Math.min(...stations([...levels]).map((level) => sectionAt(mesh, along, level)));
}

/** An end may be bevelled or rounded where it is buried, so this share of the length is left out at each. */
const BURIED_END = 0.02;
const STATIONS_AT_MOST = 32;

/** Between two corners a taper is narrowest at one of them, so sections are taken just beside the corners. */
function stations(levels: number[]): number[] {
  const length = levels[levels.length - 1] - levels[0];
  const [from, to] = [levels[0] + BURIED_END * length, levels[0] + (1 - BURIED_END) * length];
  const inner = levels.filter((level) => level > from && level < to);
  const chosen = inner.filter((_, index) => index % Math.ceil(inner.length / STATIONS_AT_MOST) === 0);
  return [from, to, ...chosen.flatMap((level) => [level - 1e-9 * length, level + 1e-9 * length])];
}

/** The shoelace formula over the segments in which the plane cuts the triangles. */
function sectionAt(mesh: Mesh, along: number, level: number): number {
  const [u, v] = [(along + 1) % 3, (along + 2) % 3];
  let twice = 0;
  for (let at = 0; at < mesh.triangles.length; at += 3) {
    let rising: Vector | undefined;
    let falling: Vector | undefined;
    for (let k = 0; k < 3; k++) {
      const a = cornerOf(mesh, mesh.triangles[at + k]);
      const b = cornerOf(mesh, mesh.triangles[at + ((k + 1) % 3)]);
      if (a[along] < level === b[along] < level) continue;
      const crossing = lerp(a, b, (level - a[along]) / (b[along] - a[along]));
      if (a[along] < level) rising = crossing;
      else falling = crossing;
    }
    if (rising && falling) twice += falling[u] * rising[v] - rising[u] * falling[v];
  }
  return Math.abs(twice) / 2;
}
