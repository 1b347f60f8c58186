/** Every simple polygon in a drawing, those that nobody drew included. */
import type { Vector } from '../../geometry/frame.ts';
import { cross, dot, subtract, unit } from '../../geometry/vector.ts';
import { counted } from '../../grammar/limits.ts';
import { COMPOSE_LIMITS, type OnProgress } from '../limits.ts';
import { type Network, turnsAt } from './network.ts';

export interface FoundPolygons {
  /** Each polygon as the points that it passes, from a corner. Those with the fewest corners come first. */
  loops: number[][];
  limit?: string;
}

/** The links that remain once loose ends, which close nothing, are trimmed. */
function withoutLooseEnds({ links }: Network): number[][] {
  const neighbours = links.map((list) => list.map(({ to }) => to));
  const loose = [...neighbours.keys()].filter((at) => neighbours[at].length === 1);
  for (const at of loose) {
    for (const to of neighbours[at].splice(0)) {
      neighbours[to] = neighbours[to].filter((other) => other !== at);
      if (neighbours[to].length === 1) loose.push(to);
    }
  }
  return neighbours;
}

/**
 * Walks from each point, as the polygon's first corner, through later corners only. Rounds allow more and more
 * corners, so a search that is cut short has lost only the most winding polygons.
 */
export function findPolygons(
  network: Network,
  most: number = COMPOSE_LIMITS.polygons,
  onProgress?: OnProgress,
): FoundPolygons {
  const { points, tolerance } = network;
  const neighbours = withoutLooseEnds(network);
  const level = points.every((point) => Math.abs(point[2] - points[0][2]) <= tolerance);
  const straightOn = neighbours.map((list, at) =>
    list.map((before) => list.find((after) => after !== before && !turnsAt(network, before, at, after))),
  );
  const found: { loop: number[]; corners: number }[] = [];
  const visited = new Uint8Array(points.length);
  const path: number[] = [];
  let [fewest, allowed, steps, cutShort] = [3, 4, 0, false];
  const stopped = (): boolean => found.length > most || steps > COMPOSE_LIMITS.polygonSteps;

  function walk(before: number, at: number, corners: number, normal: Vector | null): void {
    if (++steps % 2 ** 17 === 0) {
      const share = Math.max(found.length / most, steps / COMPOSE_LIMITS.polygonSteps);
      onProgress?.(share, `Finding polygons: ${counted(found.length, 'polygon')}`);
    }
    const [start] = path;
    const ahead = straightOn[at][neighbours[at].indexOf(before)];
    if (at === start) {
      // Each polygon is met in both directions, and kept in one.
      if (corners >= fewest && ahead !== path[1] && path[1] < before) found.push({ loop: [...path], corners });
      return;
    }
    if (visited[at] || (normal && Math.abs(dot(normal, subtract(points[at], points[start]))) > tolerance)) return;
    visited[at] = 1;
    path.push(at);
    for (const next of neighbours[at]) {
      if (next === before || stopped()) continue;
      if (next === ahead) walk(at, next, corners, normal);
      else if (at < start) continue;
      else if (corners === allowed) cutShort = true;
      else
        walk(at, next, corners + 1, level ? null : (normal ?? planeThrough(points[start], points[at], points[next])));
    }
    path.pop();
    visited[at] = 0;
  }

  let starts = [...points.keys()];
  while (starts.length && !stopped()) {
    starts = starts.filter((start) => {
      cutShort = false;
      path.splice(0, path.length, start);
      for (const next of neighbours[start]) if (!stopped()) walk(start, next, 1, null);
      return cutShort;
    });
    [fewest, allowed] = [allowed + 1, allowed + Math.max(2, allowed >> 2)];
  }
  const loops = found.sort((a, b) => a.corners - b.corners).map(({ loop }) => loop);
  if (!stopped()) return { loops };
  const limit = found.length > most ? counted(most, 'polygon') : counted(COMPOSE_LIMITS.polygonSteps, 'step');
  return {
    loops: loops.slice(0, most),
    limit: `Stopped at the limit of ${limit}; polygons with many corners may be missing.`,
  };
}

const planeThrough = (a: Vector, b: Vector, c: Vector): Vector => unit(cross(subtract(b, a), subtract(c, a)));
