import { Derivation, type DerivationOptions } from '../engine/derivation.ts';
import type { Grammar } from '../grammar/grammar.ts';
import { createDrawing } from '../lines/drawing.ts';

/** The engine with both of its matchers. Throws an InputError if the initial design is invalid. */
export function startDerivation(grammar: Grammar, options?: DerivationOptions): Derivation {
  return new Derivation(grammar, createDrawing, options);
}
