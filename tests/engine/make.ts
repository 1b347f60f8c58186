import { poseOf } from '../../src/geometry/frame.ts';
import { requireGrammar } from '../../src/grammar/check.ts';
import { startDerivation } from '../../src/interpreter/start.ts';

export const grammarOf = (parts) => requireGrammar({ format: 'shapewright', version: 1, ...parts });
export const start = (parts, options?) => startDerivation(grammarOf(parts), options);
export const box = (length, width, height, rest = {}) => ({ type: 'box', length, width, height, ...rest });
export const cube = (rest = {}) => box(10, 10, 10, rest);

/** The matches of a rule that has only these parts. */
export const matchesOf = (design, rule, rest = {}) =>
  start({ design, rules: [{ name: 'r', ...rule }], ...rest }).matches('r').matches;

export function derive(parts, options = {}) {
  const derivation = start(parts, options);
  const report = derivation.run({ seed: 1, ...options });
  return {
    derivation,
    ...report,
    elements: derivation.elements().map((element) => ({ ...element, ...poseOf(element.frame) })),
  };
}
