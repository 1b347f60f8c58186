/**
 * How much of a part's surface counts for cooling. The base is at one temperature. Each connected piece of fin is taken
 * as the straight fin of constant section that has the same exposed area, root perimeter and thickness.
 */

import type { Vector } from '../geometry/frame.ts';
import { isListed, type PartDescription } from '../grammar/part-description.ts';
import { DisjointSets } from './disjoint-sets.ts';
import type { Part } from './part.ts';
import { meshOf, type SolidShape } from './solids-of.ts';
import { edgeLength, faceOf, nextCorner, volumeAndArea } from './triangles.ts';

export interface CooledAreas {
  /** All that the air reaches. */
  exposed: number;
  /** The area that would shed as much heat at the temperature of the base. */
  effective: number;
  /** Of the fins together; 1 if there are none. */
  finEfficiency: number;
}

interface Fin {
  area: number;
  rootPerimeter: number;
  /** The volumes and areas of its solids as drawn, each weighted by what is exposed of it. */
  solidVolume: number;
  solidArea: number;
}

/** `cooling` is h / k, per unit of the part's lengths. */
export function cooledAreas(part: Part, cooling: number, segments: number, description?: PartDescription): CooledAreas {
  const { triangles, shapes, shapeIndexes } = part;
  const finSolids = finSolidsOf(shapes, segments, description);
  const covered = shapes.map((shape) => shape.role === 'cut' && isListed(shape.label, 'covered', description));
  const corners = part.positions.length / 3;
  const pieces = new DisjointSets(corners);
  const onFin = new Uint8Array(corners);
  for (let at = 0; at < triangles.length; at++) {
    if (!finSolids[shapeIndexes[Math.floor(at / 3)]]) continue;
    onFin[triangles[at]] = 1;
    pieces.join(triangles[at], triangles[nextCorner(at)]);
  }
  const onBase = new Uint8Array(corners);
  const baseEdges = new Set<number>();
  for (let at = 0; at < triangles.length; at++) {
    const index = shapeIndexes[Math.floor(at / 3)];
    const [from, to] = [triangles[at], triangles[nextCorner(at)]];
    if (finSolids[index] || shapes[index].role === 'cut' || !onFin[from] || !onFin[to]) continue;
    onBase[from] = 1;
    baseEdges.add(from * corners + to);
  }

  const fins = new Map<number, Fin>();
  const normal: Vector = [0, 0, 0];
  let baseArea = 0;
  shapeIndexes.forEach((index, triangle) => {
    if (covered[index] || part.inCavity[triangle]) return;
    const area = faceOf(part, triangle, normal);
    const solid = finSolids[index];
    if (!solid) {
      baseArea += area;
      return;
    }
    const piece = pieces.leader(triangles[3 * triangle]);
    const fin = fins.get(piece) ?? { area: 0, rootPerimeter: 0, solidVolume: 0, solidArea: 0 };
    fins.set(piece, fin);
    fin.area += area;
    fin.solidVolume += area * solid.volume;
    fin.solidArea += area * solid.area;
    for (let at = 3 * triangle; at < 3 * triangle + 3; at++) {
      const from = triangles[at];
      const to = triangles[nextCorner(at)];
      if (onBase[from] && baseEdges.has(to * corners + from)) fin.rootPerimeter += edgeLength(part, from, to);
    }
  });

  let finArea = 0;
  let effectiveFinArea = 0;
  for (const fin of fins.values()) {
    finArea += fin.area;
    effectiveFinArea += fin.area * efficiencyOf(fin, cooling);
  }
  return {
    exposed: baseArea + finArea,
    effective: baseArea + effectiveFinArea,
    finEfficiency: finArea ? effectiveFinArea / finArea : 1,
  };
}

/** For each shape, null unless it is a fin. Where labels do not tell the two apart, the largest solid is the base. */
function finSolidsOf(
  shapes: readonly SolidShape[],
  segments: number,
  description?: PartDescription,
): (ReturnType<typeof volumeAndArea> | null)[] {
  const adds = shapes.filter(({ role }) => role === 'add');
  const named = adds.filter((shape) => isListed(shape.label, 'fins', description));
  const told = named.length > 0 && named.length < adds.length;
  const fins = new Map((told ? named : adds).map((shape) => [shape, volumeAndArea(meshOf(shape, segments))]));
  if (!told) fins.delete([...fins].reduce((a, b) => (b[1].volume > a[1].volume ? b : a))[0]);
  return shapes.map((shape) => fins.get(shape) ?? null);
}

/** tanh(mL) / mL, with m² = hP / kA. Area over perimeter is the textbook's length corrected for the tip. */
function efficiencyOf({ area, rootPerimeter, solidVolume, solidArea }: Fin, cooling: number): number {
  if (!rootPerimeter || !area) return 0;
  const [volume, surface] = [solidVolume / area, solidArea / area];
  // A bar of section A and length l has volume A l and surface P l + 2 A, which gives A from P.
  const root = Math.sqrt(Math.max(0, surface ** 2 - 8 * rootPerimeter * volume));
  const section = (2 * rootPerimeter * volume) / (surface + root);
  const mL = Math.sqrt((cooling * rootPerimeter) / section) * (area / rootPerimeter);
  return Math.tanh(mL) / mL;
}
