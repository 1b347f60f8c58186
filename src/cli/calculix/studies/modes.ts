/** Natural frequencies and their modes. */
import { norm } from '../../../geometry/vector.ts';
import type { ModesStudy } from '../../../grammar/studies.ts';
import type { Quantity } from '../../../simulation/fields/plot.ts';
import { modesProblem } from '../../../simulation/modes/problem.ts';
import { rounded } from '../../../simulation/results/wording.ts';
import type { Subject } from '../../../simulation/surface/subject.ts';
import { vectorAt } from '../mesh/elements.ts';
import { failure } from '../programs/ccx.ts';
import type { Analysis } from './analysis.ts';
import { deckOf, elasticCard, real } from './deck.ts';
import { supportCards } from './supports.ts';

/** Lanczos's method may miss the last of several equal frequencies, so a few more are asked for. */
const SPARE_MODES = 2;
/** A rigid motion's eigenvalue is below this share of the first mode's. */
const RIGID = 0.01;

/** The first table of the .dat file has a mode's number, its eigenvalue and three frequencies on each line. */
function eigenvaluesIn(printed: string): number[] {
  const [table] = printed.split('P A R T I C I P A T I O N');
  return [...table.matchAll(/^ +\d+ +(\S+)(?: +\S+){3} *$/gm)].map(([, value]) => Number(value));
}

/** Scaled to move by 1 at most. */
function shapeOf(moves: Float64Array, k: number): Quantity {
  let most = 0;
  for (let node = 0; 3 * node < moves.length; node++) most = Math.max(most, norm(vectorAt(moves, node)));
  return { name: `mode ${k + 1}`, components: 3, values: Float32Array.from(moves, (move) => move / most) };
}

export function modesAnalysis(subject: Subject, study: ModesStudy): Analysis {
  const { elasticity, density, patches, free } = modesProblem(subject, study);
  const end = free.length + study.count;
  const material = [...elasticCard(elasticity), '*DENSITY', real(density)];
  const step = ['*STEP', '*FREQUENCY', `${end + SPARE_MODES}`, '*NODE FILE', 'U', '*END STEP'];

  const on: Analysis['on'] = (mesh, faces) => {
    const deck = (): string => deckOf(mesh, material, [...supportCards(mesh, faces, study.supports).cards, ...step]);
    return {
      deck,
      async solve(run) {
        const output = await run(deck());
        const all = eigenvaluesIn(output.printed);
        const values = all.slice(free.length, end);
        if (values.length < study.count) throw failure(`it found ${values.length} of ${study.count} modes`);
        if (!(values[0] > 0 && all.slice(0, free.length).every((value) => Math.abs(value) < RIGID * values[0])))
          throw failure('its rigid motions cannot be told from its modes');
        const frequencies = values.map((value) => rounded(Math.sqrt(value) / (2 * Math.PI)));
        return {
          results: { type: 'modes', frequencies, notices: [] },
          quantities: output.blocks('DISP', 3).slice(free.length, end).map(shapeOf),
          spots: [],
        };
      },
    };
  };
  return { components: 3, regions: study.supports, patches, on };
}
