import { Derivation, type DerivationOptions } from '../engine/derivation.ts';
import type { Drawing } from '../engine/matcher.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { InputError } from '../grammar/problem.ts';

function refuseLines(): never {
  throw new InputError('Lines are not matched yet.');
}

const createDrawing = (): Drawing => ({ matcher: refuseLines, redraw: refuseLines });

/** The engine with both of its matchers. Throws an InputError if the initial design is invalid. */
export function startDerivation(grammar: Grammar, options?: DerivationOptions): Derivation {
  return new Derivation(grammar, createDrawing, options);
}
