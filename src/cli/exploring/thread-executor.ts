import { Piscina } from 'piscina';
import type { Assessment, Derived, Executor, Recipe } from '../../explore/candidate.ts';
import { resourcePool } from '../../explore/resource-pool.ts';
import { InputError } from '../../grammar/problem.ts';
import { packagePath } from '../io/package.ts';
import { Evaluator } from './evaluator.ts';
import type { Exploration } from './exploration.ts';
import { digestOf, type Journal } from './journal.ts';

export interface Resources {
  workers: number;
  /** The evaluator's command, as typed on the command line. */
  evaluator?: string;
  timeout?: number;
}

export interface ThreadExecutor extends Executor {
  /** How many assessments came from the journal. */
  readonly recalled: number;
  close(): Promise<void>;
}

const withPlainArrays = ({ design, ...rest }: Derived): unknown => ({
  ...rest,
  design: {
    ...design,
    frames: [...design.frames],
    shapeIndexes: [...design.shapeIndexes],
    steps: [...design.steps],
    serials: [...design.serials],
  },
});

const withTypedArrays = ({ design, ...rest }: Derived): Derived => ({
  ...rest,
  design: {
    ...design,
    frames: Float64Array.from(design.frames),
    shapeIndexes: Int32Array.from(design.shapeIndexes),
    steps: Int32Array.from(design.steps),
    serials: Int32Array.from(design.serials),
  },
});

/** A pool of threads and the user's evaluator, behind a journal: what that has is not done again. */
export function openThreadExecutor(
  exploration: Exploration,
  journal: Journal,
  { workers, ...resources }: Resources,
): ThreadExecutor {
  let pool: Piscina | undefined;
  let closed = false;
  async function onThread<Result>(name: string, task: Recipe | Derived): Promise<Result> {
    if (closed) throw new Error('the exploration has ended');
    const filename = packagePath('dist', 'node', 'explore-worker.js');
    pool ??= new Piscina({ filename, workerData: exploration, minThreads: workers, maxThreads: workers });
    return pool.run(task, { name });
  }
  const evaluator = resources.evaluator ? new Evaluator(resources.evaluator, resources.timeout ?? 600) : null;
  const withEvaluator = resourcePool(Array.from({ length: workers }, () => evaluator));

  async function assess(derived: Derived): Promise<Assessment> {
    const measured = await onThread<Assessment>('assess', derived).catch(
      (error): Assessment => ({ numbers: new Map(), failure: `not measured: ${error.message}` }),
    );
    const format = exploration.evaluator?.format;
    if (!format || measured.failure) return measured;
    return withEvaluator(async (evaluator) => {
      if (!evaluator) return { ...measured, failure: 'no shard has evaluated it' };
      let doing = 'not exported:';
      try {
        const bytes = await onThread<Uint8Array>('write', derived);
        doing = 'the evaluator';
        return { numbers: new Map([...measured.numbers, ...(await evaluator.evaluate(bytes, format))]) };
      } catch (error) {
        return { ...measured, failure: `${doing} ${(error as Error).message}` };
      }
    });
  }

  const executor = {
    width: workers,
    recalled: 0,

    async derive(recipe: Recipe): Promise<Derived> {
      // A search derives far more than it measures, and its variations are cheap to make again.
      const key = recipe.like ? null : `run:${recipe.seed}`;
      const known = key && journal.get(key);
      if (known) return withTypedArrays(known as Derived);
      const derived = await onThread<Derived>('derive', recipe).catch((error) => {
        throw new InputError(error.message);
      });
      if (key) journal.set(key, withPlainArrays(derived));
      return derived;
    },

    async assess(derived: Derived): Promise<Assessment> {
      const { design, derivation } = derived;
      const shapes = Array.from(design.shapeIndexes, (index) => design.shapes[index]);
      const key = `numbers:${digestOf(JSON.stringify([derivation.applied, shapes, [...design.frames]]))}`;
      const known = journal.get(key) as { numbers: [string, number][]; failure?: string } | undefined;
      if (known) {
        executor.recalled++;
        return { numbers: new Map(known.numbers), failure: known.failure };
      }
      const { numbers, failure } = await assess(derived);
      if (!closed) journal.set(key, { numbers: [...numbers], failure });
      return { numbers, failure };
    },

    async close(): Promise<void> {
      closed = true;
      evaluator?.close();
      await pool?.destroy();
    },
  };
  return executor;
}
