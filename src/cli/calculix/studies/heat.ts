/** Steady conduction. */
import type { HeatStudy } from '../../../grammar/studies.ts';
import type { Convection } from '../../../simulation/heat/loads/load.ts';
import { heatNotices } from '../../../simulation/heat/notices.ts';
import { heatProblem } from '../../../simulation/heat/problem.ts';
import { firstGuess, settle } from '../../../simulation/heat/wall-temperatures.ts';
import { estimate, LARGEST_IMBALANCE, percent, placeIn, rounded } from '../../../simulation/results/wording.ts';
import { probesOf } from '../../../simulation/surface/probes.ts';
import type { Subject } from '../../../simulation/surface/subject.ts';
import { type FaceSample, valueAt, vectorAt } from '../mesh/elements.ts';
import { Locator } from '../mesh/locator.ts';
import type { TetMesh } from '../mesh/mesh.ts';
import { failure } from '../programs/ccx.ts';
import type { Analysis } from './analysis.ts';
import { card, deckOf, real } from './deck.ts';
import { areaOf, type HeatSurface, heatSurface, type SampledFace } from './heat-surface.ts';

interface Film {
  face: SampledFace;
  /** W/(mm²·K) */
  coefficient: number;
  ambient: number;
}

const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

function filmsAt(cooled: Convection[], surface: HeatSurface, walls: number[]): Film[] {
  return cooled.flatMap((region, k) => {
    const { coefficients } = region.at(walls[k]);
    return surface.cooled[k].map(({ face, patches }) => ({
      face,
      coefficient: (1e-6 * total(patches.map((place) => coefficients[place]))) / patches.length,
      ambient: region.ambient,
    }));
  });
}

/** Its temperatures are counted from `datum`. */
function heatDeck(mesh: TetMesh, conductivity: number, surface: HeatSurface, films: Film[], datum: number): string {
  const onFace = ({ tetrahedron, side }: SampledFace, kind: string, ...values: number[]): string =>
    [tetrahedron + 1, `${kind}${side + 1}`, ...values.map(real)].join(', ');
  const held = [...surface.held].map(([node, temperature]) => `${node + 1}, 11, 11, ${real(temperature - datum)}`);
  const heated = [...surface.fluxes].map(([face, flux]) => onFace(face, 'S', flux));
  const cooled = films.map(({ face, ambient, coefficient }) => onFace(face, 'F', ambient - datum, coefficient));
  return deckOf(
    mesh,
    ['*CONDUCTIVITY', real(conductivity)],
    [
      ...['*INITIAL CONDITIONS, TYPE=TEMPERATURE', 'NALL, 0', '*STEP', '*HEAT TRANSFER, STEADY STATE', '1, 1'],
      ...card('*BOUNDARY', held),
      ...card('*DFLUX', heated),
      ...card('*FILM', cooled),
      ...['*NODE FILE', 'NT, RFL', '*END STEP'],
    ],
  );
}

/** `conducted` is what CalculiX calls RFL: all the heat that enters at a node. */
function balanceOf({ held, fluxes }: HeatSurface, films: Film[], temperatures: Float64Array, conducted: Float64Array) {
  const atHeld = new Map([...held.keys()].map((node) => [node, conducted[node]]));
  const inflow = ({ samples }: SampledFace, fluxAt: (sample: FaceSample) => number): number =>
    total(
      samples.map((sample) => {
        const heat = fluxAt(sample) * sample.area;
        sample.nodes.forEach((node, k) => {
          if (held.has(node)) atHeld.set(node, (atHeld.get(node) ?? 0) - heat * sample.weights[k]);
        });
        return heat;
      }),
    );
  const fromAir = films.map(({ face, coefficient, ambient }) =>
    inflow(face, (sample) => coefficient * (ambient - valueAt(temperatures, sample))),
  );
  const powers = [...fluxes].map(([face, flux]) => inflow(face, () => flux));
  const flows = [...fromAir, ...powers, ...atHeld.values()];
  const throughput = total(flows.map(Math.abs)) / 2;
  return { heat: -total(fromAir), throughput, imbalance: Math.abs(total(flows)) / throughput };
}

/** `settle` for a solve that must be awaited: it is run anew, on the answers so far, until it asks for no more. */
async function settled(
  cooled: Convection[],
  start: number[],
  solveAt: (walls: number[]) => Promise<number[]>,
): Promise<number[]> {
  const answers: number[][] = [];
  for (;;) {
    let asked = 0;
    const walls = settle(cooled, start, (given) => answers[asked++] ?? given);
    if (asked <= answers.length) return walls;
    answers.push(await solveAt(walls));
  }
}

export function heatAnalysis(subject: Subject, study: HeatStudy): Analysis {
  const { model } = subject;
  const problem = heatProblem(subject, study);
  const { conductivity, cooled } = problem;
  const { probes, notices: probeNotices } = probesOf(model);
  // CalculiX writes six digits, too few for a small rise above the air's temperature.
  const datum = cooled[0]?.ambient ?? problem.held[0].temperature;

  const on: Analysis['on'] = (mesh, faces) => {
    const surface = heatSurface(model, study, problem, mesh, faces);
    const start = firstGuess(problem);
    return {
      deck: () => heatDeck(mesh, conductivity, surface, filmsAt(cooled, surface, start), 0),
      async solve(run) {
        let temperatures!: Float64Array;
        let balance!: ReturnType<typeof balanceOf>;
        const walls = await settled(cooled, start, async (given) => {
          const films = filmsAt(cooled, surface, given);
          const output = await run(heatDeck(mesh, conductivity, surface, films, datum));
          temperatures = output.blocks('NDTEMP', 1)[0].map((rise) => datum + rise);
          balance = balanceOf(surface, films, temperatures, output.blocks('RFL', 1)[0]);
          return surface.cooled.map((region, k) => {
            const own = region.map(({ face }) => face);
            const parts = own.flatMap(({ samples }) => samples.map((one) => one.area * valueAt(temperatures, one)));
            return own.length ? total(parts) / areaOf(own) : given[k];
          });
        });
        const { heat, throughput, imbalance } = balance;
        if (!(imbalance < LARGEST_IMBALANCE))
          throw failure(`the heat that leaves misses that which enters by ${percent(imbalance)}`);

        const [highest, lowest] = [Math.max, Math.min].map((most) => temperatures.reduce((a, b) => most(a, b)));
        const locator = probes.length ? new Locator(mesh) : null;
        const readings = probes.flatMap(({ id, point }) =>
          locator ? [[id, { temperature: rounded(valueAt(temperatures, locator.near(point))) }] as const] : [],
        );
        return {
          results: {
            type: 'heat',
            maxTemperature: rounded(highest),
            maxTemperatureAt: placeIn(model, vectorAt(mesh.positions, temperatures.indexOf(highest))),
            minTemperature: rounded(lowest),
            heat: rounded(heat, throughput),
            imbalance: estimate(imbalance),
            probes: Object.fromEntries(readings),
            notices: [
              ...heatNotices(highest),
              ...new Set(cooled.flatMap((region, k) => region.at(walls[k]).notices)),
              ...probeNotices,
            ],
          },
          quantities: [{ name: 'temperature', components: 1, values: Float32Array.from(temperatures) }],
          spots: [],
        };
      },
    };
  };
  return { components: 1, regions: study.loads, patches: problem.patches, on };
}
