import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { boundsOfElement } from '../../src/geometry/bounds.ts';
import { enters } from '../../src/geometry/collision.ts';
import { isMirrored } from '../../src/geometry/frame.ts';
import { derived } from './shapes.ts';

const example = (name) => JSON.parse(readFileSync(`rules/${name}.json`, 'utf8'));
const run = (name, parameters = {}, seed = 1) => derived(example(name), [{ kind: 'run', seed }], parameters);
const labelled = (design, label) => design.filter((each) => each.label === label);
const overlap = (design) =>
  design.some((a, k) => design.slice(0, k).some((b) => enters(a, b, { length: 1e-3, angle: 0 })));

test('the series and the spiral grow by the ratio of the two longest edges, one by mirror images', () => {
  for (const [name, mirrored] of [
    ['triangles-series', 3],
    ['triangles-spiral', 0],
  ]) {
    const design = run(name, { larger: 5 });
    expect(design.map(({ sizes }) => sizes[0] / design[0].sizes[0])).toEqual(
      [0, 1, 2, 3, 4, 5].map((k) => expect.closeTo((60 / 52) ** k)),
    );
    expect(design.filter(({ frame }) => isMirrored(frame))).toHaveLength(mirrored);
    expect(overlap(design)).toBe(false);
    expect(run(name, { larger: 2, smaller: 3 })).toHaveLength(6);
  }
});

test('six different patterns of triangles do not overlap', () => {
  const designs = [1, 2, 3, 4, 5, 6].map((pattern) => run('triangles-tessellations', { pattern, rings: 6 }));
  expect(designs.filter(overlap)).toEqual([]);
  expect(new Set(designs.map((design) => `${design.map(({ frame }) => frame.map(Math.round)).sort()}`)).size).toBe(6);
});

test.each([
  ['rooms-single-dorm', 1],
  ['rooms-double-dorm', 2],
])('%s is furnished with every seed', (name, people) => {
  for (let seed = 1; seed <= 20; seed++) {
    const design = run(name, {}, seed);
    const furniture = ['bed', 'closet', 'desk', 'chair'].map((label) => labelled(design, label));
    expect(furniture.map((pieces) => pieces.length)).toEqual([people, people, people, people]);
    expect(overlap([...furniture.flat(), ...labelled(design, 'wall'), ...labelled(design, 'door')])).toBe(false);
  }
});

test('the facade has a window in each bay of each floor', () => {
  const design = run('building-facade', { frontage: 21000, floors: 3 });
  expect(labelled(design, 'glass').filter((pane) => boundsOfElement(pane).min[2] > 4000)).toHaveLength(7 * 3);
  expect(design.filter(({ label }) => example('building-facade').nonterminals.includes(label))).toEqual([]);
});
