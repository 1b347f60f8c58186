/** Linear static stress. */
import type { Vector } from '../../../geometry/frame.ts';
import { add, cross, norm, subtract } from '../../../geometry/vector.ts';
import type { Region, StressStudy } from '../../../grammar/studies.ts';
import { notchesOf } from '../../../simulation/mechanics/notches.ts';
import { estimate, LARGEST_IMBALANCE, percent, placeIn, rounded } from '../../../simulation/results/wording.ts';
import { stressNotices } from '../../../simulation/stress/notices.ts';
import { averagingLength, stressProblem } from '../../../simulation/stress/problem.ts';
import type { Model } from '../../../simulation/surface/model.ts';
import { probesOf } from '../../../simulation/surface/probes.ts';
import type { Subject } from '../../../simulation/surface/subject.ts';
import type { MeshAims } from '../mesh/accuracy.ts';
import { blend, type Sample, vectorAt } from '../mesh/elements.ts';
import { Locator } from '../mesh/locator.ts';
import type { TetMesh } from '../mesh/mesh.ts';
import { failure } from '../programs/ccx.ts';
import type { Analysis } from './analysis.ts';
import { card, deckOf, elasticCard, real } from './deck.ts';
import { nodalForces } from './loads.ts';
import { isResolved, peaksOf, spotsAt } from './peak.ts';
import { supportCards } from './supports.ts';

function vonMises(stresses: Float64Array, { nodes, weights }: Omit<Sample, 'point'>): number {
  const [x, y, z, ...shears] = [0, 1, 2, 3, 4, 5].map((c) =>
    nodes.reduce((sum, node, k) => sum + weights[k] * stresses[6 * node + c], 0),
  );
  return Math.sqrt(((x - y) ** 2 + (y - z) ** 2 + (z - x) ** 2) / 2 + 3 * Math.hypot(...shears) ** 2);
}

/** `external` is what CalculiX calls RF: at a held node, the reaction and the load together. */
function balanceOf(model: Model, mesh: TetMesh, held: number[], loads: Float64Array, external: Float64Array) {
  const isHeld = new Set(held);
  let [reaction, force, moment]: Vector[] = Array(3).fill([0, 0, 0]);
  let loadScale = 0;
  for (let node = 0; node < mesh.nodeCount; node++) {
    const load = vectorAt(loads, node);
    const whole = isHeld.has(node) ? vectorAt(external, node) : load;
    reaction = add(reaction, subtract(whole, load));
    force = add(force, whole);
    moment = add(moment, cross(subtract(vectorAt(mesh.positions, node), model.surface.bounds.min), whole));
    loadScale += norm(load);
  }
  return { reaction, loadScale, imbalance: Math.max(norm(force), norm(moment) / model.size) / loadScale };
}

/** The most by which an edge of the surface turns, in radians. */
function rotationOf({ positions, faces }: TetMesh, displacements: Float64Array): number {
  return faces.reduce((most, { nodes: [a, b] }) => {
    const [edge, change] = [positions, displacements].map((all) => subtract(vectorAt(all, b), vectorAt(all, a)));
    return Math.max(most, norm(cross(edge, change)) / norm(edge) ** 2);
  }, 0);
}

export function stressAnalysis(subject: Subject, study: StressStudy, aims: MeshAims): Analysis {
  const { model } = subject;
  const problem = stressProblem(subject, study);
  const { probes, notices: probeNotices } = probesOf(model);
  const radius = averagingLength(model, study) / 2;
  const notches = notchesOf(model, problem.patches, problem.held, study.supports.length, radius);

  const on: Analysis['on'] = (mesh, faces) => {
    const { held, cards } = supportCards(mesh, faces, study.supports);
    const loads = nodalForces(subject, study, mesh, faces);
    const loadLines = [...loads].flatMap((force, at) =>
      force ? `${Math.floor(at / 3) + 1}, ${(at % 3) + 1}, ${real(force)}` : [],
    );
    const step = [
      '*STEP',
      '*STATIC',
      ...card('*CLOAD', loadLines),
      '*NODE FILE',
      'U, RF',
      '*EL FILE',
      'S',
      '*END STEP',
    ];
    const deck = (): string => deckOf(mesh, elasticCard(problem.elasticity), [...cards, ...step]);
    return {
      deck,
      async solve(run) {
        const output = await run(deck());
        const [[moves], [external], [stresses]] = [
          output.blocks('DISP', 3),
          output.blocks('FORC', 3),
          output.blocks('STRESS', 6),
        ];
        const work = loads.reduce((sum, force, at) => sum + force * moves[at], 0);
        const { reaction, loadScale, imbalance } = balanceOf(model, mesh, held, loads, external);
        if (!(imbalance < LARGEST_IMBALANCE)) throw failure(`the reactions miss the loads by ${percent(imbalance)}`);
        if (!(work > 0)) throw failure('the loads do no work, as when they act on supports alone');

        const locator = new Locator(mesh);
        const atNodes = new Float64Array(mesh.nodeCount).map((_, k) =>
          vonMises(stresses, { nodes: [k], weights: [1] }),
        );
        const at = (sample: Sample): number => vonMises(stresses, sample);
        const peaks = peaksOf(model, notches, radius, { mesh, faces, locator, atNodes, at }, aims);
        const [peak] = peaks;
        const displacement = atNodes.reduce((most, _, node) => Math.max(most, norm(vectorAt(moves, node))), 0);
        const safetyFactor = problem.yieldStrength / peak.stress;
        const averagedOver = peak.sharp && Number(((2 * peak.sharp.radius) / model.millimetres).toPrecision(3));
        const readings = probes.map(({ id, point }) => {
          const sample = locator.near(point);
          const moved = norm(blend(moves, sample.nodes, sample.weights));
          return [id, { displacement: rounded(moved / model.millimetres), stress: rounded(at(sample)) }] as const;
        });
        const rotation = rotationOf(mesh, moves);
        return {
          results: {
            type: 'stress',
            maxDisplacement: rounded(displacement / model.millimetres),
            maxStress: rounded(peak.stress),
            maxStressAt: placeIn(model, peak.point),
            singular: Boolean(peak.sharp),
            averagedOver,
            safetyFactor: rounded(safetyFactor),
            strainEnergy: rounded(work / 2 / 1000),
            reaction: reaction.map((value) => rounded(value, loadScale)) as Vector,
            imbalance: estimate(imbalance),
            probes: Object.fromEntries(readings),
            notices: [
              ...stressNotices(model, { averagedOver, safetyFactor, rotation, displacement }),
              ...(isResolved(peak) ? [] : ['The mesh is coarse at the peak, so the highest stress may be well off.']),
              ...probeNotices,
            ],
          },
          quantities: [
            { name: 'stress', components: 1, values: Float32Array.from(atNodes) },
            { name: 'displacement', components: 3, values: Float32Array.from(moves, (mm) => mm / model.millimetres) },
          ],
          spots: spotsAt(peaks, aims),
        };
      },
    };
  };
  const regions = [...study.supports, ...study.loads] as Partial<Region>[];
  return { components: 3, regions, patches: problem.patches, on };
}
