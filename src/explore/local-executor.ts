import type { Derivation } from '../engine/derivation.ts';
import { replay } from '../engine/replay.ts';
import { unpack } from '../geometry/packed.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { InputError } from '../grammar/problem.ts';
import { startDerivation } from '../interpreter/start.ts';
import { measurePart } from '../solids/measure.ts';
import { buildPart } from '../solids/part.ts';
import { quantitiesOf } from '../solids/quantities.ts';
import { addsMaterial } from '../solids/solids-of.ts';
import type { Assessment, Derived, Executor, Recipe } from './candidate.ts';
import { vary } from './derivations/vary.ts';
import { plainNumbers } from './numbers.ts';

export interface ExecutorSettings {
  /** Whether to build each part and measure it. Without, only counts and sizes are known. */
  measure: boolean;
  /** Whether to hand back the part of a design that has holes. */
  parts?: boolean;
  elementLimit?: number;
}

/** Does the work in this thread. Each worker of a pool has its own. */
export function localExecutor(grammar: Grammar, settings: ExecutorSettings): Executor {
  const start = (): Derivation => startDerivation(grammar, { elementLimit: settings.elementLimit });
  return {
    width: 1,

    async derive({ seed, moves = [{ kind: 'run', seed }], like, changes = 1 }: Recipe): Promise<Derived> {
      if (like) {
        const { design, applications, stopped, plan } = vary(start, like, seed, changes);
        return { design, moves: applications, derivation: { seed, applied: applications.length, stopped }, plan };
      }
      const derivation = start();
      const { reports, broken } = replay(derivation, moves);
      if (broken) throw new InputError(broken.message);
      const stopped = reports.at(-1)?.stopped ?? 'steps';
      return { design: derivation.pack(), moves, derivation: { seed, applied: derivation.applied, stopped } };
    },

    async assess(derived: Derived): Promise<Assessment> {
      const numbers = plainNumbers(derived);
      const elements = unpack(derived.design);
      if (!settings.measure || !elements.some(addsMaterial)) return { numbers };
      try {
        const part = await buildPart(elements, grammar.document);
        const measured = quantitiesOf(measurePart(part, elements, grammar.document));
        for (const [name, value] of Object.entries(measured)) numbers.set(name, value);
        if (!settings.parts || !elements.some(({ role }) => role === 'cut')) return { numbers };
        return { numbers, part: { positions: new Float32Array(part.positions), triangles: part.triangles } };
      } catch (error) {
        return { numbers, failure: `not measured: ${error instanceof Error ? error.message : error}` };
      }
    },
  };
}
