import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeElement } from '../../src/grammar/write.ts';
import { CROSS, documentOf, start } from '../compose/shapes.ts';
import { isSameShape } from '../lines/shapes.ts';
import { scratchFile, scratchFolder, shapewright } from './call.ts';

const fileOf = (design) => scratchFile(documentOf({ design }));
const TRIANGLE = {
  type: 'prism',
  profile: [
    [0, 0],
    [7, 0],
    [2, 4],
  ],
  height: 1,
};

test('relations prints a grammar that runs', async () => {
  const file = fileOf([TRIANGLE]);
  const { number } = (await shapewright('relations', file)).json().relations.find(({ kind }) => kind === 'spiral');
  const grammar = scratchFile((await shapewright('relations', file, '--grammar', `${number}`)).stdout);
  expect((await shapewright('run', grammar, '--set', 'steps=4')).json().design).toHaveLength(5);
  expect(await shapewright('relations', file, '--grammar', '22')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('1 to 21'),
  });
  expect((await shapewright('relations', fileOf([{ type: 'sphere', radius: 1 }]))).stderr).toContain(
    'no prism and no box',
  );
});

test('polygons reports its limit', async () => {
  const result = await shapewright('polygons', fileOf(CROSS.map(writeElement)), '--limit', '5');
  expect(result.json()).toMatchObject({ count: 5, limit: expect.stringContaining('5 polygons') });
  expect(result.json().polygons.map(({ corners }) => corners.length)).toEqual([4, 4, 4, 4, 4]);
});

test('infer writes an archive that derives the example again', async () => {
  const [file, archive] = [fileOf(CROSS.map(writeElement)), join(scratchFolder(), 'style.zip')];
  expect((await shapewright('infer', file)).json().count).toBe(3);
  expect((await shapewright('infer', file, '--decomposition', '2', '-o', archive)).json().count).toBe(2);
  const again = (await shapewright('run', archive, '--replay', 'Main')).json();
  expect(isSameShape(start(again).elements(), CROSS)).toBe(true);
  expect((await shapewright('infer', file, '-o', file)).status).toBe(2);
});
