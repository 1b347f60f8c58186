/** The polygons of a drawing as pieces to cover it with, sorted into kinds of similar ones. */
import { anticlockwise, cornerAt, distance2, type Polygon, perimeter, signedArea } from '../../geometry/polygon.ts';
import { encloses, type Faces, inPlan } from './faces.ts';
import { cornersOfLoop, type Network } from './network.ts';

export interface Piece {
  corners: Polygon;
  /** The same for similar polygons. */
  kind: number;
  /** A bit for each edge of the network along its outline. */
  edges: bigint;
  /** A bit for each face inside it. */
  area: bigint;
}

export const bitsOf = (places: Iterable<number>): bigint =>
  [...places].reduce((bits, place) => bits | (1n << BigInt(place)), 0n);

/** Sides and short diagonals fix a polygon's form, once it is known at which corners it turns inwards. */
function areSimilar(a: Polygon, b: Polygon, tolerance: number): boolean {
  const ratio = perimeter(a) / perimeter(b);
  const slack = 2 * tolerance * Math.max(1, ratio);
  const form = (polygon: Polygon, at: number, way: number): number[] => {
    const [before, corner, after] = [-way, 0, way].map((step) => cornerAt(polygon, at + step));
    const side = distance2(corner, after);
    return [side, distance2(before, after), (way * signedArea([before, corner, after])) / side];
  };
  return [1, -1].some((way) =>
    b.some((_, start) =>
      a.every((_, k) => {
        const other = form(b, (start + way * k + b.length) % b.length, way);
        return form(a, k, 1).every((length, at) => Math.abs(length - ratio * other[at]) <= slack);
      }),
    ),
  );
}

/** One piece for each different loop, in their order. */
export function piecesOf(network: Network, loops: readonly number[][], { samples }: Faces): Piece[] {
  const kinds: { corners: Polygon; fullness: number }[] = [];
  const pieces = new Map<string, Piece>();
  for (const loop of loops) {
    const edges = bitsOf(
      loop.flatMap((at, k) => network.links[at].find(({ to }) => to === loop.at(k - 1))?.edge ?? []),
    );
    // Maps hash only the low bits of a bigint.
    const key = edges.toString(32);
    if (pieces.has(key)) continue;
    const corners = anticlockwise(cornersOfLoop(network, loop).map(inPlan));
    if (corners.length < 3) continue;
    const length = perimeter(corners);
    const fullness = signedArea(corners) / length ** 2;
    let kind = kinds.findIndex(
      (known) =>
        known.corners.length === corners.length &&
        Math.abs(known.fullness - fullness) <= 1e-4 + (4 * network.tolerance) / length &&
        areSimilar(known.corners, corners, network.tolerance),
    );
    if (kind < 0) kind = kinds.push({ corners, fullness }) - 1;
    const area = bitsOf([...samples.keys()].filter((face) => encloses(corners, samples[face])));
    pieces.set(key, { corners, kind, edges, area });
  }
  return [...pieces.values()];
}
