/** The separate bodies of a part. Those that touch only along an edge or at a point are separate. */
import { DisjointSets } from '../../solids/disjoint-sets.ts';
import { volumeUnder } from '../../solids/triangles.ts';
import { areaAndCentroid } from './convex.ts';
import type { Model } from './model.ts';
import { cornersOf } from './surface.ts';

export interface Bodies {
  /** The largest first. */
  list: { volume: number; name(): string }[];
  /** For each triangle, its body's place in `list`, or -1 on a crumb of rounding. */
  ofTriangle: Int32Array;
}

const CRUMB = 1e-10;
const NAMED_AT_MOST = 3;

function volumesOf({ surface }: Model, shells: Uint32Array): Map<number, number> {
  const volumes = new Map<number, number>();
  shells.forEach((shell, triangle) => {
    volumes.set(shell, (volumes.get(shell) ?? 0) + volumeUnder(surface, triangle, surface.triangles[3 * shell]));
  });
  return volumes;
}

/** Joins each cavity to the surface that is next along x, through the material. */
function joinCavities(model: Model, shells: DisjointSets): void {
  const { surface } = model;
  const leaders = shells.leaders();
  for (const [shell, volume] of volumesOf(model, leaders)) {
    if (volume > -CRUMB * surface.volume) continue;
    const walls = [...leaders.keys()].filter(
      (triangle) => leaders[triangle] === shell && surface.normals[3 * triangle] < -0.1,
    );
    const start = walls
      .map((triangle) => areaAndCentroid(cornersOf(surface, triangle)).centroid)
      .reduce((a, b) => (b[0] > a[0] ? b : a));
    const hit = model.tree.firstHit(start, [1, 1e-3, 2e-3], model.tolerance);
    if (hit) shells.join(hit.triangle, shell);
  }
}

function nameOf(model: Model, triangles: number[]): string {
  const solids = [...new Set(triangles.map((triangle) => model.solidAt(triangle)))];
  const adds = solids.filter(({ role }) => role === 'add');
  const names = (adds.length ? adds : solids).map(({ id, label }) => (label && label !== id ? `${id} (${label})` : id));
  const more = names.length - NAMED_AT_MOST;
  return names.slice(0, NAMED_AT_MOST).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export function bodiesOf(model: Model): Bodies {
  const { twins, volume: whole } = model.surface;
  const shells = new DisjointSets(twins.length / 3);
  twins.forEach((twin, side) => {
    if (twin > side) shells.join(Math.floor(side / 3), Math.floor(twin / 3));
  });
  if (shells.leaders().some((shell, _, all) => shell !== all[0])) joinCavities(model, shells);
  const leaders = shells.leaders();
  const found = [...volumesOf(model, leaders)]
    .filter(([, volume]) => volume > CRUMB * whole)
    .sort((a, b) => b[1] - a[1]);
  const places = new Map(found.map(([shell], place) => [shell, place]));
  const ofTriangle = Int32Array.from(leaders, (shell) => places.get(shell) ?? -1);
  const trianglesOf = (body: number): number[] => [...ofTriangle.keys()].filter((k) => ofTriangle[k] === body);
  return {
    list: found.map(([, volume], body) => ({ volume, name: () => nameOf(model, trianglesOf(body)) })),
    ofTriangle,
  };
}

/** The start of a message about bodies that are not joined to the rest. */
export function looseBodies({ list }: Bodies, loose: number[]): string {
  const others = loose.length > 1 ? `, like ${loose.length - 1} more,` : '';
  return `the body made of ${list[loose[0]].name()}${others} is loose: it shares no face with the rest of the part`;
}
