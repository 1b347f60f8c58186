/** Carries an exploration out, and writes its designs and its table. */
import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { batch, seededRuns, shareOf } from '../../explore/batch.ts';
import type { Candidate, Executor } from '../../explore/candidate.ts';
import { type CheckedGoals, checkGoals, judge, type Verdict } from '../../explore/goals.ts';
import { DesignSet } from '../../explore/identity/design-set.ts';
import { dominates, paretoFront } from '../../explore/pareto.ts';
import { budgetOf, search } from '../../explore/search.ts';
import { tableOf } from '../../explore/table.ts';
import { unpack } from '../../geometry/packed.ts';
import { requireGrammar } from '../../grammar/check.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import { countText } from '../../grammar/limits.ts';
import { describeProblem } from '../../grammar/problem.ts';
import { derivedDocument, jsonPieces } from '../../grammar/write.ts';
import { fileError } from '../io/file-error.ts';
import { note, printJson, progress, writeAtomically } from '../io/output.ts';
import type { Exploration } from './exploration.ts';
import type { Journal } from './journal.ts';
import { openThreadExecutor, type Resources } from './thread-executor.ts';

interface Row extends Verdict {
  name: string;
}

interface Context {
  exploration: Exploration;
  grammar: Grammar;
  goals: CheckedGoals;
  executor: Executor;
  write(candidate: Candidate): Promise<void>;
}

interface Findings {
  rows: Row[];
  front: Row[];
  counts: Record<string, number>;
}

const OWN_FILE = /^(seed|chain)-[\d-]+\.json$/;
const FAILURES_TOLD = 5;

/** A line that rewrites itself on a terminal; in a log, a line at every tenth. */
function progressTo(total: number, noun: string): () => void {
  let done = 0;
  return () => {
    done++;
    const text = (): string => `${countText(done)} of ${countText(total)} ${noun}`;
    if (process.stderr.isTTY) progress(text);
    else if (done % Math.ceil(total / 10) === 0) note(text());
  };
}

function judging(goals: CheckedGoals): (candidate: Candidate) => Row {
  let failures = 0;
  return (candidate) => {
    const verdict = judge(candidate, goals);
    if (verdict.fault?.kind === 'failed' && ++failures <= FAILURES_TOLD)
      note(`${candidate.name}: ${verdict.fault.reason}`);
    return { name: candidate.name, ...verdict };
  };
}

const frontOf = (rows: Row[]): Row[] =>
  paretoFront(
    rows.filter(({ fault, costs }) => !fault && costs.length),
    ({ costs }) => costs,
  );

async function runBatch(
  context: Context,
  method: Extract<Exploration['method'], { kind: 'explore' }>,
): Promise<Findings> {
  const { exploration, grammar, goals, executor, write } = context;
  const runs = [...shareOf(method.count, exploration.shard)].length;
  const [advance, rowOf] = [progressTo(runs, 'runs'), judging(goals)];
  const rows: Row[] = [];
  const recipes = seededRuns(exploration.seed, method.count, exploration.shard);
  for await (const candidate of batch(executor, recipes, new DesignSet(grammar, method.distinct))) {
    if (candidate) {
      rows.push(rowOf(candidate));
      await write(candidate);
    }
    advance();
  }
  return { rows, front: frontOf(rows), counts: { runs, designs: rows.length, duplicates: runs - rows.length } };
}

async function runSearch(
  context: Context,
  method: Extract<Exploration['method'], { kind: 'search' }>,
): Promise<Findings> {
  const { exploration, grammar, goals, executor, write } = context;
  const settings = { ...method, seed: exploration.seed, shard: exploration.shard };
  const total = [...shareOf(method.chains, exploration.shard)].reduce(
    (sum, chain) => sum + budgetOf(settings, chain),
    0,
  );
  const [advance, rowOf] = [progressTo(total, 'evaluations'), judging(goals)];
  const rows: Row[] = [];
  const unbeaten = new Map<Row, Candidate>();
  await search(executor, grammar, goals, settings, (candidate) => {
    const row = rowOf(candidate);
    rows.push(row);
    advance();
    if (row.fault || [...unbeaten.keys()].some(({ costs }) => dominates(costs, row.costs))) return;
    for (const other of unbeaten.keys()) if (dominates(row.costs, other.costs)) unbeaten.delete(other);
    unbeaten.set(row, candidate);
  });
  // The chains report in whatever order the workers finish.
  const { compare } = new Intl.Collator('en', { numeric: true });
  rows.sort((a, b) => compare(a.name, b.name));
  const seen = new DesignSet(grammar, 'placed');
  const front: Row[] = [];
  for (const row of frontOf(rows)) {
    const candidate = unbeaten.get(row);
    if (!candidate || !seen.add(unpack(candidate.design))) continue;
    front.push(row);
    await write(candidate);
  }
  if (rows.length && !front.length) note('No design meets the goals; the table gives the reason for each.');
  return { rows, front, counts: { evaluations: rows.length } };
}

/** Prints a summary, with the best designs if the grammar has objectives. */
export async function runExploration(
  exploration: Exploration,
  journal: Journal,
  resources: Resources,
  folder: string,
): Promise<void> {
  const grammar = requireGrammar(exploration.document, exploration.parameters);
  const { goals, problems } = checkGoals(grammar, exploration.evaluator !== null);
  for (const problem of problems) note(`${describeProblem(problem)} (this goal is left out)`);
  const designs = join(folder, 'designs');
  await mkdir(designs, { recursive: true }).catch((error) => Promise.reject(fileError(error, 'write', designs)));
  const written = new Set<string>();
  async function write({ name, design, derivation }: Candidate): Promise<void> {
    written.add(`${name}.json`);
    const document = derivedDocument(grammar, unpack(design), derivation);
    await writeAtomically(join(designs, `${name}.json`), jsonPieces(document));
  }

  const executor = openThreadExecutor(exploration, journal, resources);
  const context = { exploration, grammar, goals, executor, write };
  const { method } = exploration;
  const work = method.kind === 'explore' ? runBatch(context, method) : runSearch(context, method);
  const { rows, front, counts } = await work.finally(() => executor.close());

  for (const file of await readdir(designs))
    if (OWN_FILE.test(file) && !written.has(file)) await rm(join(designs, file));
  const table = join(folder, 'designs.csv');
  const onFront = new Set(front);
  await writeAtomically(table, tableOf(rows.map((row) => ({ ...row, front: onFront.has(row) }))));
  journal.set('finished', exploration);
  await printJson({
    ...counts,
    passed: rows.filter(({ fault }) => !fault).length,
    failed: rows.filter(({ fault }) => fault?.kind === 'failed').length,
    resumed: executor.recalled,
    table,
    front: front.map(({ name, numbers }) => ({
      file: join(designs, `${name}.json`),
      numbers: Object.fromEntries(numbers),
    })),
  });
}
