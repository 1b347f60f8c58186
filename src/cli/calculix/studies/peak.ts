/** The highest stress as the built-in solver defines it: the mean in a ball at a sharp edge, and elsewhere the value. */
import type { Vector } from '../../../geometry/frame.ts';
import { add, distance, norm, scaled } from '../../../geometry/vector.ts';
import type { Notches } from '../../../simulation/stress/notches.ts';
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
  singular: boolean;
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

const STEPS = Array.from({ length: 8 }, (_, k) => (k - 3.5) / 4);
/** The centres of the cubes of a grid that lie in the unit ball. */
const BALL = STEPS.flatMap((x) => STEPS.flatMap((y) => STEPS.map((z): Vector => [x, y, z]))).filter(
  (point) => norm(point) < 1,
);
/** A place with less than this share of the highest stress is not thought to pass it on a finer mesh. */
const RIVAL = 0.7;
/** Elements are fine enough within this factor of the wanted width. */
const SLACK = 1.4;

/** The peak, and the places that may become it, the highest first. `radius` is that of the ball. */
export function peaksOf(model: Model, notches: Notches, radius: number, field: StressField, aims: MeshAims): Peak[] {
  const { mesh, locator, atNodes } = field;
  const peaks: Peak[] = [];
  let highest = 0;
  const keep = (peak: Peak): void => {
    peaks.push(peak);
    highest = Math.max(highest, peak.stress);
  };
  const atEdge = 2 * radius * aims.atPeak;
  const offer = (point: Vector, stress: number, width: number, wanted: number): void => {
    if (stress < RIVAL * highest) return;
    const near = notches.sharp.within(grown({ min: point, max: point }, 1.5 * radius));
    const away = Math.min(...near.map((sharp) => distance(sharp.point, point))) / radius;
    const singular = away < 1.5;
    if (away >= 0.97) keep({ stress, point, singular, width, wanted: singular ? Math.min(wanted, atEdge) : wanted });
  };

  for (const { nodes, triangle } of field.faces) {
    const stresses = nodes.map((node) => atNodes[node]);
    const width = widthOf(mesh, nodes);
    const fall = 1 - Math.min(...stresses) / Math.max(...stresses);
    const wanted = Math.min(
      aims.atPeak * (notches.radii[triangle] ?? Infinity),
      Math.max(width / 2, (width * aims.atPeak) / 2 / fall, atEdge / 2),
    );
    for (const node of nodes) offer(vectorAt(mesh.positions, node), atNodes[node], width, wanted);
  }
  // Body forces and contact can put the peak under the surface.
  const onSurface = new Set(field.faces.flatMap(({ nodes }) => nodes));
  atNodes.forEach((stress, node) => {
    if (stress > highest && !onSurface.has(node)) offer(vectorAt(mesh.positions, node), stress, 0, 0);
  });

  const edges = notches.sharp.within(grown(model.surface.bounds, radius)).map((sharp) => {
    const sample = locator.near(sharp.point);
    return { ...sharp, stress: field.at(sample), width: widthOf(mesh, [...sample.nodes]) };
  });
  for (const { point, ways, stress, width } of edges.sort((a, b) => b.stress - a.stress)) {
    if (stress < RIVAL * highest) break;
    const inside = BALL.flatMap((offset) => locator.inside(add(point, scaled(offset, radius))) ?? []);
    const mean = inside.reduce((sum, sample) => sum + field.at(sample) / inside.length, 0);
    keep({ stress: mean, point, singular: true, width, wanted: atEdge });
    for (const way of ways) {
      const rim = model.tree.nearest(add(point, scaled(way, radius)), 0.2 * radius)?.point;
      if (rim) offer(rim, field.at(locator.near(rim)), width, atEdge);
    }
  }
  return peaks.filter(({ stress }) => stress >= RIVAL * highest).sort((a, b) => b.stress - a.stress);
}

export const isResolved = ({ width, wanted }: Peak): boolean => width <= SLACK * wanted;

/** Where to refine: nowhere once the highest peak is resolved and no coarser place comes close to it. */
export function spotsAt(peaks: Peak[], radius: number, aims: MeshAims): Spot[] {
  const coarse = peaks.filter((peak) => !isResolved(peak));
  const mayWin = ({ stress, width, wanted }: Peak): boolean => stress * (width / wanted) ** 0.15 > peaks[0].stress;
  const spots: Spot[] = [];
  for (const { point, wanted, singular } of coarse.filter(mayWin)) {
    if (spots.length === aims.spots) break;
    if (!spots.some((spot) => spot.size <= SLACK * wanted && distance(spot.point, point) < 1.5 * spot.reach))
      spots.push({ point, size: wanted, reach: Math.max(2 * wanted, singular ? 1.3 * radius : 0) });
  }
  return spots;
}
