/** What explorations pass around. All of it is plain data, so it can cross to and from a worker. */
import type { Mesh } from '../geometry/mesh.ts';
import type { PackedDesign } from '../geometry/packed.ts';
import type { Move, Stopped } from '../grammar/document.ts';
import type { Plan } from './derivations/plan.ts';

/** A way to a design: a run with this seed, the given moves, or a seeded variation of an earlier derivation. */
export interface Recipe {
  seed: number;
  moves?: Move[];
  like?: Plan | Move[];
  /** How many applications a variation adds, undoes or draws again. */
  changes?: number;
}

export interface Derived {
  design: PackedDesign;
  moves: Move[];
  derivation: { seed: number; applied: number; stopped: Stopped };
  /** On a variation, to vary it further without deriving it twice. */
  plan?: Plan;
  /** At a dead end, why the last application that was tried was refused. */
  refusal?: string;
}

export interface Assessment {
  numbers: Map<string, number>;
  /** Why some numbers are missing. */
  failure?: string;
  /** To draw a design that has holes. */
  part?: Mesh;
}

export interface Candidate extends Derived, Assessment {
  /** Unique in its exploration, and fit for a file name. */
  name: string;
}

/** Where designs are derived and measured: in this thread, or on a pool of workers. */
export interface Executor {
  /** How many jobs it does at once. */
  readonly width: number;
  derive(recipe: Recipe): Promise<Derived>;
  assess(derived: Derived): Promise<Assessment>;
}
