/** The regions into which a level drawing cuts the plane. */
import { cornerAt, distance2, distanceToEdge, type Point2, type Polygon, signedArea } from '../../geometry/polygon.ts';
import type { Network } from './network.ts';

export interface Faces {
  /** The outer border of each bounded region, as the points that it passes. */
  loops: number[][];
  /** A point inside each of those regions. */
  samples: Point2[];
}

export const inPlan = ([x, y]: readonly number[]): Point2 => [x, y];

export function encloses(polygon: Polygon, [x, y]: Point2): boolean {
  let inside = false;
  polygon.forEach((a, k) => {
    const b = cornerAt(polygon, k + 1);
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0])) inside = !inside;
  });
  return inside;
}

export function facesOf({ points: corners, edges, links }: Network): Faces {
  const points = corners.map(inPlan);
  const bearing = (from: number, to: number): number =>
    Math.atan2(points[to][1] - points[from][1], points[to][0] - points[from][0]);
  const around = links.map((list, at) => list.map(({ to }) => to).sort((a, b) => bearing(at, a) - bearing(at, b)));
  const walked = around.map(() => new Set<number>());
  const loops: number[][] = [];
  for (const [start, first] of edges.flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ])) {
    // With the region on the left. A border that comes back to a point has closed a loop, which is cut off.
    const path = [start];
    for (let [before, at] = [start, first]; !walked[before].has(at); ) {
      walked[before].add(at);
      const earlier = path.indexOf(at);
      const loop = earlier < 0 ? [] : path.splice(earlier);
      if (loop.length > 2 && signedArea(loop.map((each) => points[each])) > 0) loops.push(loop);
      path.push(at);
      [before, at] = [at, around[at].at(around[at].indexOf(before) - 1) ?? before];
    }
  }
  const samples = loops.map(([from, to]): Point2 => {
    const [a, b] = [points[from], points[to]];
    const middle: Point2 = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    const others = edges.filter((ends) => !(ends.includes(from) && ends.includes(to)));
    const clear = Math.min(...others.map(([c, d]) => distanceToEdge(middle, points[c], points[d])));
    const share = clear / 2 / distance2(a, b);
    return [middle[0] - (b[1] - a[1]) * share, middle[1] + (b[0] - a[0]) * share];
  });
  return { loops, samples };
}
