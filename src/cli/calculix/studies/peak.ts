/** The highest stress as the built-in solver defines it: a mean at a sharp edge, and elsewhere the value. */
import type { Vector } from '../../../geometry/frame.ts';
import { distance } from '../../../geometry/vector.ts';
import type { Notches } from '../../../simulation/mechanics/notches.ts';
import type { SharpPoint } from '../../../simulation/mechanics/sharp-points.ts';
import {
  AVERAGED_WITHIN,
  ballAt,
  carriedToEdge,
  isAveraged,
  MOST_RISE,
  nearestSharp,
  SINGULAR_WITHIN,
} from '../../../simulation/stress/averaging.ts';
import type { Model } from '../../../simulation/surface/model.ts';
import { grown } from '../../../simulation/surface/triangle-tree.ts';
import type { MeshAims } from '../mesh/accuracy.ts';
import { type Sample, vectorAt } from '../mesh/elements.ts';
import type { Locator } from '../mesh/locator.ts';
import { type TetMesh, widthOf } from '../mesh/mesh.ts';
import type { PlacedFace } from '../mesh/regions.ts';
import type { Spot } from '../mesh/script.ts';

export interface Peak {
  stress: number;
  point: Vector;
  /** The point of a sharp edge that raises the stress here, if one does. */
  sharp?: SharpPoint;
  /** The width of the elements here, and that which would resolve it. */
  width: number;
  wanted: number;
}

export interface StressField {
  mesh: TetMesh;
  faces: PlacedFace[];
  locator: Locator;
  /** von Mises. */
  atNodes: Float64Array;
  at(sample: Sample): number;
}

/** A place with less than this share of the highest stress is not thought to pass it on a finer mesh. */
const RIVAL = 0.7;
/** Elements are fine enough within this factor of the wanted width. */
const SLACK = 1.4;

/** The peak, and the places that may become it, the highest first. No ball has more than `radius`. */
export function peaksOf(model: Model, notches: Notches, radius: number, field: StressField, aims: MeshAims): Peak[] {
  const { mesh, locator, atNodes } = field;
  const peaks: Peak[] = [];
  let highest = 0;
  const keep = (peak: Peak): void => {
    peaks.push(peak);
    highest = Math.max(highest, peak.stress);
  };
  const offer = (node: number, curve: number, width: number, wanted: number): void => {
    const [point, stress] = [vectorAt(mesh.positions, node), atNodes[node]];
    if (stress < RIVAL * highest) return;
    const near = notches.sharp.within(grown({ min: point, max: point }, SINGULAR_WITHIN * radius));
    const isOnFillet = curve < AVERAGED_WITHIN * radius;
    const edges = near.filter((one) => distance(one.point, point) < SINGULAR_WITHIN * one.radius);
    const radii = isOnFillet ? notches.radii : null;
    // The nodes of a curved face lie off its facets, on which fillets are looked for.
    const onFacet = (radii && edges.length && model.tree.nearest(point, curve / 100)?.point) || point;
    if (!isAveraged(model, radii, edges, onFacet))
      keep({ stress, point, sharp: isOnFillet ? undefined : nearestSharp(edges, point), width, wanted });
  };

  for (const { nodes, triangle } of field.faces) {
    const stresses = nodes.map((node) => atNodes[node]);
    const width = widthOf(mesh, nodes);
    const fall = 1 - Math.min(...stresses) / Math.max(...stresses);
    const curve = notches.radii[triangle] ?? Infinity;
    const wanted = Math.min(
      aims.atPeak * curve,
      Math.max(width / 2, (width * aims.atPeak) / 2 / fall, 2 * aims.atPeak * radius),
    );
    for (const node of nodes) offer(node, curve, width, wanted);
  }
  // A body force or a small load can put the peak under the surface.
  const onSurface = new Set(field.faces.flatMap(({ nodes }) => nodes));
  atNodes.forEach((stress, node) => {
    if (stress > highest && !onSurface.has(node)) offer(node, Infinity, 0, 0);
  });

  const edges = notches.sharp.within(grown(model.surface.bounds, radius)).map((sharp) => {
    const sample = locator.near(sharp.point);
    return { sharp, stress: field.at(sample), width: widthOf(mesh, [...sample.nodes]) };
  });
  const meanOf = (samples: Sample[]): number => samples.reduce((sum, one) => sum + field.at(one) / samples.length, 0);
  for (const { sharp, stress: atEdge, width } of edges.sort((a, b) => b.stress - a.stress)) {
    if (atEdge < RIVAL * highest) break;
    const ball = ballAt(sharp).flatMap((point) => locator.inside(point) ?? []);
    const stress = meanOf(ball);
    keep({ stress, point: sharp.point, sharp, width, wanted: 3 * sharp.radius * aims.atPeak });
  }
  const carried = (peak: Peak): Peak => {
    const { sharp, point, stress } = peak;
    if (!sharp || point === sharp.point || stress * (1 + MOST_RISE) < highest) return peak;
    return { ...peak, stress: carriedToEdge(model, sharp, point, stress, (at) => field.at(locator.near(at))) };
  };
  return peaks
    .filter(({ stress }) => stress >= RIVAL * highest)
    .map(carried)
    .sort((a, b) => b.stress - a.stress);
}

export const isResolved = ({ width, wanted }: Peak): boolean => width <= SLACK * wanted;

/** Where to refine: nowhere once the highest peak is resolved and no coarser place comes close to it. */
export function spotsAt(peaks: Peak[], aims: MeshAims): Spot[] {
  const coarse = peaks.filter((peak) => !isResolved(peak));
  const mayWin = ({ stress, width, wanted }: Peak): boolean => stress * (width / wanted) ** 0.15 > peaks[0].stress;
  const spots: Spot[] = [];
  for (const { point, wanted, sharp } of coarse.filter(mayWin)) {
    if (spots.length === aims.spots) break;
    if (!spots.some((spot) => spot.size <= SLACK * wanted && distance(spot.point, point) < 1.5 * spot.reach))
      spots.push({ point, size: wanted, reach: Math.max(2 * wanted, 2.6 * (sharp?.radius ?? 0)) });
  }
  return spots;
}
