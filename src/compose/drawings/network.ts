/** A line drawing as a graph, whatever strokes it was drawn in. */
import { type Element, isCurve, lineElement, pointElement } from '../../geometry/element.ts';
import type { Vector } from '../../geometry/frame.ts';
import { counted } from '../../grammar/limits.ts';
import { InputError } from '../../grammar/problem.ts';
import { maximal, strokesOf } from '../../lines/algebra.ts';
import { nodesOn } from '../../lines/crossings.ts';
import { distanceToStroke, strokeOf } from '../../lines/stroke.ts';
import { StrokeIndex } from '../../lines/stroke-index.ts';
import { COMPOSE_LIMITS } from '../limits.ts';

export interface Network {
  /** Where lines end or cross. */
  points: Vector[];
  /** Pieces of line with no point inside them. */
  edges: [number, number][];
  /** For each point, the edges that meet there and where they lead. */
  links: { edge: number; to: number }[][];
  tolerance: number;
}

/** Labels play no part. */
export function networkOf(design: readonly Element[], tolerance: number): Network {
  const lines = design.filter(({ type }) => isCurve(type)).map((line) => ({ ...line, label: null }));
  const strokes = strokesOf(maximal(lines, tolerance));
  const shape = new StrokeIndex(strokes);
  const network: Network = { points: [], edges: [], links: [], tolerance };
  const known = new StrokeIndex();
  const placeOf = (point: Vector): number => {
    const near = known.hostOf({ type: 'point', label: null }, point, point, tolerance);
    if (near) return near.rank;
    if (network.points.length === COMPOSE_LIMITS.drawing) {
      throw new InputError(
        `The drawing's lines end or cross at more than the limit of ${counted(COMPOSE_LIMITS.drawing, 'point')}.`,
      );
    }
    known.add(strokeOf(pointElement(point), network.points.length));
    network.links.push([]);
    return network.points.push(point) - 1;
  };
  for (const stroke of strokes) {
    const stops = nodesOn(stroke, shape, tolerance).map(placeOf);
    stops.slice(1).forEach((to, k) => {
      const from = stops[k];
      if (from === to || network.links[from].some((link) => link.to === to)) return;
      const edge = network.edges.push([from, to]) - 1;
      network.links[from].push({ edge, to });
      network.links[to].push({ edge, to: from });
    });
  }
  return network;
}

/** Whether a way through three points turns at the middle one. */
export const turnsAt = ({ points, tolerance }: Network, before: number, at: number, after: number): boolean =>
  distanceToStroke(strokeOf(lineElement(points[before], points[after])), points[at]) > tolerance;

/** The points of a closed way at which it turns. */
export const cornersOfLoop = (network: Network, loop: readonly number[]): Vector[] =>
  loop
    .filter((at, k) => turnsAt(network, loop.at(k - 1) ?? at, at, loop[(k + 1) % loop.length]))
    .map((at) => network.points[at]);
