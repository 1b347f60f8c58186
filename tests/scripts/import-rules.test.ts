import { expect, test } from 'vitest';
import { folderCircles, layerBreaches } from '../../scripts/import-rules.mjs';

const imports = (...pairs) => pairs.map((pair) => pair.split(' > ')).map(([from, to]) => ({ from, to }));

test.each([
  ['two siblings', ['s/a/x > s/b/y', 's/b/z > s/a/w']],
  ['three siblings', ['s/a/x > s/b/x', 's/b/x > s/c/x', 's/c/x > s/a/y']],
  ['a folder and its subfolder', ['s/a/x > s/a/b/y', 's/a/b/y > s/a/z']],
  ['folders deep inside two siblings', ['s/a/p/x > s/b/q/x', 's/b/r/x > s/a/t/x']],
])('a circle between %s is one fault that names its imports', (_, pairs) => {
  const faults = folderCircles(imports(...pairs));
  expect(faults).toHaveLength(1);
  for (const pair of pairs) expect(faults[0]).toContain(pair.replace('>', 'imports'));
});

test('imports that run one way, or stay in a folder, are no circle', () => {
  const oneWay = imports('s/a/x > s/b/x', 's/a/x > s/c/x', 's/b/x > s/c/x', 's/c/x > s/c/y', 's/c/y > s/c/x');
  expect(folderCircles(oneWay)).toEqual([]);
});

test('a layer imports only from earlier ones, and every folder has a layer', () => {
  const layers = { s: ['core', ['web', 'cli']] };
  expect(layerBreaches(imports('s/web/a/x > s/core/x', 's/main > s/web/x'), layers)).toEqual([]);
  expect(layerBreaches(imports('s/core/x > s/web/x', 's/web/x > s/cli/x', 's/web/x > s/main'), layers)).toHaveLength(3);
  expect(layerBreaches(imports('s/new/x > s/core/x'), layers)[0]).toContain('s/new is in no layer');
});
