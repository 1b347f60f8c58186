import { expect, test } from 'vitest';
import { scratchFile, shapewright } from './call.ts';

const lineFile = (to, rest = {}) =>
  scratchFile({ format: 'shapewright', version: 1, design: [{ type: 'line', start: [0, 0], end: [to, 0] }], ...rest });
const stretches = ({ json }) => json().design.map(({ start, end }) => [start[0], end[0]].sort((a, b) => a - b));

test.each([
  ['union', [[0, 25]]],
  ['intersection', [[5, 10]]],
  ['difference', [[0, 5]]],
])('the %s of a line and another, which is in other units and placed', async (operation, expected) => {
  const files = [lineFile(10), lineFile(1, { units: 'cm' })];
  const place = ['--place', 'scale=2', '--place', 'yaw=180', '--place', 'x=2,5 cm'];
  expect(stretches(await shapewright('shapes', operation, ...files, ...place))).toEqual(expected);
});

test('compare tells a subshape from the same shape', async () => {
  const compared = async (a, b) => (await shapewright('shapes', 'compare', lineFile(a), lineFile(b))).json();
  expect(await compared(4, 9)).toEqual({ same: false, aInB: true, bInA: false });
  expect(await compared(4, 4.00001)).toEqual({ same: true, aInB: true, bInA: true });
});

test('a wrong call writes nothing over its input', async () => {
  const [a, b] = [lineFile(1), lineFile(2)];
  expect((await shapewright('shapes', 'union', a, b, '-o', b)).status).toBe(2);
  expect(await shapewright('shapes', 'unoin', a, b)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/"union"/),
  });
  expect((await shapewright('shapes', 'union', a, b, '--place', 'size=2')).status).toBe(2);
});
