/** Supports as conditions on nodes. */
import type { Vector } from '../../../geometry/frame.ts';
import { add, cross, dot, norm, scaled, subtract, unit } from '../../../geometry/vector.ts';
import type { Support } from '../../../grammar/studies.ts';
import { faceSamples, TRIANGLE_NODES } from '../mesh/elements.ts';
import type { TetMesh } from '../mesh/mesh.ts';
import type { PlacedFace } from '../mesh/regions.ts';
import { card, real } from './deck.ts';

/** In radians. Two faces that meet at less than this run on smoothly, and hold a node in one direction. */
const SAME_DIRECTION = 0.07;
const NEGLIGIBLE = 1e-9;

/** From the normals of the CAD faces that meet at a node: at most three, at right angles to each other. */
function directionsOf(normals: Vector[]): Vector[] {
  const sums: Vector[] = [];
  for (const normal of normals) {
    const alike = sums.findIndex((sum) => norm(cross(unit(sum), normal)) < SAME_DIRECTION);
    if (alike < 0) sums.push(normal);
    else sums[alike] = add(sums[alike], scaled(normal, Math.sign(dot(sums[alike], normal))));
  }
  const directions: Vector[] = [];
  for (const sum of sums) {
    const rest = directions.reduce((left, one) => subtract(left, scaled(one, dot(left, one))), unit(sum));
    if (norm(rest) > SAME_DIRECTION / 2) directions.push(unit(rest));
  }
  return directions;
}

/** Gauss-Jordan elimination: CalculiX needs each equation to lead with an unknown that no other has. */
function eliminated(directions: Vector[]): { lead: number; row: Vector }[] {
  const rows = [...directions];
  const leads = directions.map((_, k) => {
    const sizes = rows[k].map(Math.abs);
    const lead = sizes.indexOf(Math.max(...sizes));
    rows[k] = scaled(rows[k], 1 / rows[k][lead]);
    for (const other of rows.keys())
      if (other !== k) rows[other] = subtract(rows[other], scaled(rows[k], rows[other][lead]));
    return lead;
  });
  return rows.map((row, k) => ({ lead: leads[k], row }));
}

/** The supports are the first regions of the faces. */
export function supportCards(
  { positions }: TetMesh,
  faces: PlacedFace[],
  supports: Support[],
): { held: number[]; cards: string[] } {
  const has = ({ regions }: PlacedFace, type: Support['type']): boolean =>
    regions.some((region) => supports[region]?.type === type);
  const fixed = new Set(faces.filter((face) => has(face, 'fixed')).flatMap(({ nodes }) => nodes));
  const sliding = new Map<number, Map<number, Vector>>();
  for (const { nodes, surface } of faces.filter((face) => has(face, 'sliding'))) {
    faceSamples(positions, nodes, TRIANGLE_NODES).forEach(({ normal }, k) => {
      if (fixed.has(nodes[k]) || !Number.isFinite(normal[0])) return;
      const sums = sliding.get(nodes[k]) ?? new Map<number, Vector>();
      sliding.set(nodes[k], sums.set(surface, add(sums.get(surface) ?? [0, 0, 0], normal)));
    });
  }

  const boundaries = [...fixed].map((node) => `${node + 1}, 1, 3`);
  const equations: string[] = [];
  for (const [node, sums] of sliding) {
    for (const { lead, row } of eliminated(directionsOf([...sums.values()].map(unit)))) {
      const axes = [lead, (lead + 1) % 3, (lead + 2) % 3].filter((axis) => Math.abs(row[axis]) > NEGLIGIBLE);
      if (axes.length === 1) boundaries.push(`${node + 1}, ${lead + 1}, ${lead + 1}`);
      else
        equations.push(`${axes.length}`, axes.map((axis) => `${node + 1}, ${axis + 1}, ${real(row[axis])}`).join(', '));
    }
  }
  return {
    held: [...fixed, ...sliding.keys()],
    cards: [...card('*BOUNDARY', boundaries), ...card('*EQUATION', equations)],
  };
}
