/** Loads as consistent forces on nodes. Each is spread anew over the mesh's curved faces, so that its total is exact. */
import { solve } from 'ml-matrix';
import type { Vector } from '../../../geometry/frame.ts';
import { add, cross, scaled, subtract } from '../../../geometry/vector.ts';
import { within } from '../../../grammar/problem.ts';
import type { StressStudy } from '../../../grammar/studies.ts';
import { TONNES_PER_MM3 } from '../../../simulation/mechanics/elasticity.ts';
import { centroidOf, valueAt } from '../../../simulation/mechanics/linear-field.ts';
import { loadingOf } from '../../../simulation/stress/loads/index.ts';
import type { Patch } from '../../../simulation/surface/regions.ts';
import { materialValue, type Subject } from '../../../simulation/surface/subject.ts';
import { faceSamples, type Sample, TRIANGLE_6, volumeSamples } from '../mesh/elements.ts';
import type { TetMesh } from '../mesh/mesh.ts';
import { inRegion, type PlacedFace } from '../mesh/regions.ts';

/** The traction, in the form of a turn about the centroid, by which points of integration carry a moment in N·m. */
function turning(points: Patch[], moment: Vector): (point: Vector) => Vector {
  const centre = centroidOf(points);
  const tractionOf = (turn: Vector) => (point: Vector) => cross(turn, subtract(point, centre));
  const momentOf = (turn: Vector): Vector =>
    points.reduce<Vector>(
      (sum, { centroid, area }) =>
        add(sum, scaled(cross(subtract(centroid, centre), tractionOf(turn)(centroid)), area)),
      [0, 0, 0],
    );
  const inertia = [momentOf([1, 0, 0]), momentOf([0, 1, 0]), momentOf([0, 0, 1])];
  const total = moment.map((value) => [1000 * value]);
  return tractionOf(solve(inertia, total).getColumn(0) as Vector);
}

/** In newtons, three for each node. */
export function nodalForces(
  subject: Subject,
  { supports, loads }: StressStudy,
  { positions, tetrahedra }: TetMesh,
  faces: PlacedFace[],
): Float64Array {
  const forces = new Float64Array(positions.length);
  const spread = ({ nodes, weights }: Sample, intensity: Vector, size: number): void => {
    nodes.forEach((node, k) => {
      for (let c = 0; c < 3; c++) forces[3 * node + c] += weights[k] * intensity[c] * size;
    });
  };
  const density = (): number => materialValue(subject, 'density') * TONNES_PER_MM3;
  for (const [k, load] of loads.entries()) {
    const patches = inRegion(faces, supports.length + k).flatMap(({ nodes, triangle, regions }) =>
      faceSamples(positions, nodes, TRIANGLE_6).map((sample) => ({
        ...sample,
        triangle,
        regions,
        centroid: sample.point,
        corners: [],
      })),
    );
    if ('moment' in load) {
      const traction = turning(patches, load.moment);
      for (const patch of patches) spread(patch, traction(patch.point), patch.area);
      continue;
    }
    const loading = within(`load ${k + 1}`, () => loadingOf(load, { model: subject.model, patches, density }));
    if ('traction' in loading)
      for (const patch of patches) spread(patch, valueAt(loading.traction(patch), patch.point), patch.area);
    else {
      for (const sample of tetrahedra.flatMap((nodes) => volumeSamples(positions, nodes)))
        spread(sample, valueAt(loading.bodyForce, sample.point), sample.volume);
    }
  }
  return forces;
}
