import { requireGrammar } from '../../src/grammar/check.ts';
import { writeElement } from '../../src/grammar/write.ts';
import { startDerivation } from '../../src/interpreter/start.ts';

/** Elements may be given as they are written in a file, or as a design holds them. */
const written = (elements = []) => elements.map((element) => (element.frame ? writeElement(element) : element));

/** A derivation of a plan with the one rule "r". */
export function derivationOf(design, { lhs, rhs, unless, ...rule }, more = {}) {
  const rules = [{ name: 'r', lhs: written(lhs), rhs: written(rhs), unless: written(unless), ...rule }];
  const document = { format: 'shapewright', version: 1, dimensions: 2, design: written(design), rules, ...more };
  return startDerivation(requireGrammar(document));
}

export const matchesOf = (design, rule, more = {}) => derivationOf(design, rule, more).matches('r');

export function countsOf(design, rule, more = {}) {
  const { matches, distinctParts } = matchesOf(design, rule, more);
  return [matches.length, distinctParts];
}
