import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { requireGrammar } from '../src/grammar/check.ts';
import { materialOf } from '../src/grammar/materials.ts';
import type { StressStudy } from '../src/grammar/studies.ts';
import { startDerivation } from '../src/interpreter/start.ts';
import { loadKernels } from '../src/simulation/kernels/kernels.ts';
import { MEMORY } from '../src/simulation/simulate.ts';
import { AIMS } from '../src/simulation/solving/accuracy.ts';
import { refining } from '../src/simulation/solving/refine.ts';
import { stressAnalysis } from '../src/simulation/stress/analysis.ts';
import { modelOf } from '../src/simulation/surface/model.ts';
import { median, report } from './measure.ts';

const cases = JSON.parse(readFileSync('tests/cases/simulation.json', 'utf8'));
const rim = cases.find(({ title }: { title: string }) => title === 'a rim in cornering');
const RUNS = 3;
/** The coarsest of Gmsh's quadratic meshes that is within 3%. */
const CALCULIX = ['--solver', 'calculix', '--accuracy', 'draft', '--mesh-size', '16', '--threads', '2'];
/** Loaded before the program, it tells the process's peak memory in kilobytes. */
const TELL_MEMORY = 'data:text/javascript,process.on("exit",()=>console.log(","+process.resourceUsage().maxRSS))';

/** From the file to the answer. What this program does between Gmsh and CalculiX is not counted against them. */
function simulate(...options: string[]): { seconds: number; megabytes: number; miss: number; unknowns: number } {
  const words = ['--import', TELL_MEMORY, 'dist/node/shapewright.js', 'simulate', '-', ...options];
  const start = performance.now();
  const output = execFileSync(process.execPath, words, {
    input: JSON.stringify(rim.grammar),
    encoding: 'utf8',
    stdio: 'pipe',
  });
  const elapsed = (performance.now() - start) / 1000;
  const [{ studies }, kilobytes] = JSON.parse(`[${output}]`);
  const misses = ['maxDisplacement', 'strainEnergy'].map((key) =>
    Math.abs(studies.s[key] / rim.expect.values[`studies.s.${key}`].is - 1),
  );
  const seconds = elapsed - (studies.s.seconds?.rest ?? 0);
  return { seconds, megabytes: kilobytes / 1024, miss: Math.max(...misses), unknowns: studies.s.unknowns };
}

function baseline(): ReturnType<typeof simulate> | null {
  try {
    return simulate(...CALCULIX);
  } catch (error) {
    console.error(`No comparison with CalculiX: ${(error as { stderr?: string }).stderr}`);
    return null;
  }
}

const builtIn = (accuracy: string): ReturnType<typeof simulate>[] =>
  [0, 1, 2].map(() => simulate('--accuracy', accuracy));
const turns = Array.from({ length: RUNS }, () => ({
  normal: builtIn('normal'),
  other: baseline(),
  draft: builtIn('draft'),
}));
const others = turns.flatMap(({ other }) => other ?? []);
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

for (const [accuracy, target, within] of [
  ['normal', 3, 0.03],
  ['draft', 8, 0.1],
] as const) {
  const runs = turns.flatMap((turn) => turn[accuracy]);
  const [own, other] = [runs, others].map((all) => median(all.map(({ seconds }) => seconds)));
  const { miss, unknowns } = runs[0];
  const megabytes = Math.max(...runs.map((run) => run.megabytes));
  const detail = `${other?.toFixed(1)} s (${percent(others[0]?.miss)} off) against ${own.toFixed(2)} s (${percent(miss)} off, ${unknowns.toLocaleString('en-US')} unknowns, ${Math.round(megabytes)} MB)`;
  const met = other / own >= target && miss <= within && megabytes < 1000;
  if (others.length)
    report(
      `A rim in cornering: STEP, Gmsh and CalculiX against \`${accuracy}\``,
      other / own,
      `at least ${target}`,
      met,
      detail,
    );
}

/** The same solver, asked for ever less error until it has ten times a draft's unknowns. */
async function tenTimes(draft: ReturnType<typeof simulate>): Promise<void> {
  const start = performance.now();
  const grammar = requireGrammar(rim.grammar);
  const subject = {
    model: await modelOf(startDerivation(grammar).elements(), {}),
    material: materialOf(grammar.document.material),
  };
  const aims = { ...AIMS.normal, error: 0.0105, stress: 1, stressInLarge: 1, work: Infinity };
  const analysis = stressAnalysis(subject, grammar.studies[0] as StressStudy, await loadKernels(), aims);
  let unknowns = 0;
  for ({ unknowns } of refining(analysis, aims, MEMORY.most)) if (unknowns > 9 * draft.unknowns) break;
  const seconds = (performance.now() - start) / 1000;
  const detail = `${seconds.toFixed(0)} s and ${Math.round(process.resourceUsage().maxRSS / 1024).toLocaleString('en-US')} MB for ${unknowns.toLocaleString('en-US')} unknowns`;
  report(
    `The rim with ${(unknowns / draft.unknowns).toFixed(1)} times the unknowns, against \`draft\``,
    seconds / draft.seconds,
    'reported',
    true,
    detail,
  );
}

await tenTimes(turns[0].draft[1]);
