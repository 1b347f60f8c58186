import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { batch, seededRuns } from '../src/explore/batch.ts';
import type { Candidate } from '../src/explore/candidate.ts';
import { judge } from '../src/explore/goals.ts';
import { DesignSet } from '../src/explore/identity/design-set.ts';
import { requireGoals, search } from '../src/explore/search.ts';
import { workbench } from '../src/explore/workbench.ts';
import { requireGrammar } from '../src/grammar/check.ts';
import { readDocument } from '../src/grammar/read.ts';
import type { Row } from './measure.ts';

const RIMS = 120;
const EVALUATIONS = 150;
const SEEDS = 10;

/** Of the built command line, from its start to its end. */
function timed(...words: string[]): { seconds: number; output: string } {
  const start = performance.now();
  const output = execFileSync(process.execPath, ['dist/node/shapewright.js', ...words], { stdio: 'pipe' }).toString();
  return { seconds: (performance.now() - start) / 1000, output };
}

function twoWorkers(): Row {
  const folder = mkdtempSync(join(tmpdir(), 'shapewright-'));
  const [one, two] = ['1', '2'].map((workers) => {
    const words = ['--count', `${RIMS}`, '--workers', workers, '-o', join(folder, workers)];
    return timed('explore', 'rules/rim-spoke-styles.json', ...words).seconds;
  });
  rmSync(folder, { recursive: true });
  return {
    work: `explore ${RIMS} rims: two workers against one`,
    ratio: one / two,
    target: 'at least 1.6 times as fast',
    met: one / two >= 1.6,
    detail: `${two.toFixed(1)} s against ${one.toFixed(1)} s`,
  };
}

async function annealing(): Promise<Row> {
  const grammar = requireGrammar(readDocument(readFileSync('rules/search-heat-sink.json')));
  const goals = requireGoals(grammar);
  const lab = workbench(grammar, { measure: true });
  const heatOf = (candidate: Candidate | null): number =>
    candidate && !judge(candidate, goals).fault ? (candidate.numbers.get('heat') ?? 0) : 0;
  const total = { annealed: 0, sampled: 0, wins: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    let [annealed, sampled] = [0, 0];
    await search(lab, grammar, goals, { seed, evaluations: EVALUATIONS, chains: 2 }, (candidate) => {
      annealed = Math.max(annealed, heatOf(candidate));
    });
    const runs = batch(lab, seededRuns(seed * EVALUATIONS, EVALUATIONS), new DesignSet(grammar, 'placed'));
    for await (const candidate of runs) sampled = Math.max(sampled, heatOf(candidate));
    total.annealed += annealed / SEEDS;
    total.sampled += sampled / SEEDS;
    if (annealed > sampled) total.wins++;
  }
  return {
    work: `most heat for the mass: annealing against random sampling, ${EVALUATIONS} evaluations each`,
    ratio: total.annealed / total.sampled,
    target: `better over ${SEEDS} seeds`,
    met: total.wins >= 0.9 * SEEDS,
    detail: `${total.annealed.toFixed(0)} W against ${total.sampled.toFixed(0)} W on average; ahead with ${total.wins} of ${SEEDS} seeds`,
  };
}

function nonominoes(): Row {
  const words = ['--depth', '8', '--distinct', 'congruence', '--count'];
  const { seconds, output } = timed('enumerate', 'rules/polyominoes.json', ...words);
  const count = JSON.parse(output).levels[8];
  return {
    work: 'count the free polyominoes of nine cells, against 10 s',
    ratio: seconds / 10,
    target: '1,285, in under 10 s',
    met: count === 1285 && seconds < 10,
    detail: `${count} in ${seconds.toFixed(1)} s`,
  };
}

export default async function (): Promise<Row[]> {
  return [twoWorkers(), await annealing(), nonominoes()];
}
