import { readFileSync } from 'node:fs';
import { requireGrammar } from '../../src/grammar/check.ts';

export const documentOf = (keys) => ({ format: 'shapewright', version: 1, ...keys });
export const grammarOf = (keys) => requireGrammar(documentOf(keys));
export const example = (name) => JSON.parse(readFileSync(`rules/${name}.json`, 'utf8'));

export const cube = (keys = {}) => ({ type: 'box', length: 1, width: 1, height: 1, ...keys });

/** Three storeys on a unit square, each 1, 2 or 3 high: 27 designs, whose volume is their height. */
export const tower = (keys = {}) =>
  documentOf({
    design: [{ type: 'marker', label: 'top' }],
    rules: [
      {
        name: 'storey',
        lhs: [{ type: 'marker', label: 'top' }],
        rhs: [
          cube({ height: { value: 1, min: 1, max: 3, step: 1 } }),
          { type: 'marker', z: 'R0.height', label: 'top' },
        ],
      },
    ],
    stages: [{ steps: 3 }],
    ...keys,
  });
