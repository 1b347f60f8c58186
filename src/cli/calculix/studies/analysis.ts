/** What the three kinds of study have in common. */
import type { Region } from '../../../grammar/studies.ts';
import type { Quantity } from '../../../simulation/fields/plot.ts';
import type { HeatResults, ModesResults, StressResults } from '../../../simulation/results/results.ts';
import type { Patch } from '../../../simulation/surface/regions.ts';
import type { TetMesh } from '../mesh/mesh.ts';
import type { PlacedFace } from '../mesh/regions.ts';
import type { Spot } from '../mesh/script.ts';
import type { Output } from '../programs/ccx.ts';

export interface Answer {
  /** One mesh gives no estimate of its error. */
  results: Omit<StressResults, 'error'> | Omit<ModesResults, 'error'> | Omit<HeatResults, 'error'>;
  /** With values for each node. */
  quantities: Quantity[];
  /** Where the mesh is too coarse for these results. */
  spots: Spot[];
}

export interface Analysis {
  /** Unknowns at each node. */
  components: 1 | 3;
  /** The study's supports and loads, and the part's surface cut along their borders. */
  regions: readonly Partial<Region>[];
  patches: Patch[];
  on(
    mesh: TetMesh,
    faces: PlacedFace[],
  ): { deck(): string; solve(run: (deck: string) => Promise<Output>): Promise<Answer> };
}
