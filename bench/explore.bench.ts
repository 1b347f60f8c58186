import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { batch, seededRuns } from '../src/explore/batch.ts';
import type { Candidate } from '../src/explore/candidate.ts';
import { judge } from '../src/explore/goals.ts';
import { DesignSet } from '../src/explore/identity/design-set.ts';
import { localExecutor } from '../src/explore/local-executor.ts';
import { requireGoals, search } from '../src/explore/search.ts';
import { requireGrammar } from '../src/grammar/check.ts';
import { atLeast, atMost, inTurns, read, report } from './measure.ts';

const RIMS = 400;
const EVALUATIONS = 150;
const SEEDS = 10;

/** The built command line, from its start to its end. */
const call = (...words: string[]): string =>
  execFileSync(process.execPath, ['dist/node/shapewright.js', ...words], { stdio: 'pipe' }).toString();

const exploring = (workers: number) => (): void => {
  const folder = mkdtempSync(join(tmpdir(), 'shapewright-'));
  call('explore', 'rules/rim-spoke-styles.json', '--count', `${RIMS}`, '--workers', `${workers}`, '-o', folder);
  rmSync(folder, { recursive: true });
};

async function annealing(): Promise<void> {
  const grammar = requireGrammar(read('rules/search-heat-sink.json'));
  const goals = requireGoals(grammar);
  const executor = localExecutor(grammar, { measure: true });
  const heatOf = (candidate: Candidate | null): number =>
    candidate && !judge(candidate, goals).fault ? (candidate.numbers.get('heat') ?? 0) : 0;
  const total = { annealed: 0, sampled: 0, wins: 0 };
  for (let seed = 1; seed <= SEEDS; seed++) {
    let [annealed, sampled] = [0, 0];
    await search(executor, grammar, goals, { seed, evaluations: EVALUATIONS, chains: 2 }, (candidate) => {
      annealed = Math.max(annealed, heatOf(candidate));
    });
    const runs = batch(executor, seededRuns(seed * EVALUATIONS, EVALUATIONS), new DesignSet(grammar, 'placed'));
    for await (const candidate of runs) sampled = Math.max(sampled, heatOf(candidate));
    total.annealed += annealed / SEEDS;
    total.sampled += sampled / SEEDS;
    if (annealed > sampled) total.wins++;
  }
  report(
    `Most heat for the mass: annealing against random sampling, ${EVALUATIONS} evaluations each`,
    total.annealed / total.sampled,
    `better over ${SEEDS} seeds`,
    total.wins >= 0.9 * SEEDS,
    `${total.annealed.toFixed(0)} W against ${total.sampled.toFixed(0)} W on average; ahead with ${total.wins} of ${SEEDS} seeds`,
  );
}

function nonominoes(): void {
  const output = call('enumerate', 'rules/polyominoes.json', '--depth', '8', '--distinct', 'congruence', '--count');
  if (JSON.parse(output).levels[8] !== 1285) throw new Error(`Not 1,285 polyominoes: ${output}`);
}

atLeast(`Exploring ${RIMS} rims: one worker against two`, 1.6, await inTurns(1, exploring(1), exploring(2)));
await annealing();
atMost('Counting the 1,285 free polyominoes of nine cells, against a second', 10, [
  (await inTurns(1, nonominoes))[0],
  1000,
]);
