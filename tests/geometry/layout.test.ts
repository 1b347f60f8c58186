import { expect, test } from 'vitest';
import { dataAs, newShape, specsOf, TYPE_NAMES } from '../../src/geometry/element.ts';
import { ELEMENT_TYPES } from '../../src/geometry/element-types.ts';
import { angle, length } from '../../src/geometry/fields.ts';
import { Layouts, valueAt } from '../../src/geometry/layout.ts';

// biome-ignore format: a table of corners
const TRIANGLE = [[1, 2], [3, 4], [5, 7]];

test('a profile is stored flat and read back as corners', () => {
  const shape = newShape('revolve', { sweep: 90, profile: TRIANGLE });
  expect(shape.sizes).toEqual([90, 1, 2, 3, 4, 5, 7]);
  expect(specsOf(shape).map(({ key }) => key)).toEqual(['sweep', 'r0', 'z0', 'r1', 'z1', 'r2', 'z2']);
  expect(dataAs('revolve', shape)).toEqual({ sweep: 90, profile: TRIANGLE });
  expect(dataAs('prism', shape)).toBeUndefined();
});

test.each(TYPE_NAMES)('a new %s is valid, and each of its sizes is where its spec says', (name) => {
  const type = ELEMENT_TYPES[name];
  expect(type.fault(type.initial, { length: 1e-4, angle: 1e-4 })).toBeNull();
  const data = type.read(type.initial);
  expect(type.specs(type.initial).map(({ path }) => valueAt(data, path))).toEqual(type.initial.sizes);
});

const bend = { form: 'record', members: { radius: { ...length(0), optional: true }, arc: angle(0) }, initial: {} };
const corner = { form: 'tuple', items: [...[...'xy'].map((name) => ({ ...length(0), name })), bend], least: 2 };
const profile = { form: 'list', item: corner, least: 2, initial: TRIANGLE };

test('only a corner with more than its coordinates needs a layout', () => {
  const layouts = new Layouts({ height: length(1), profile });
  expect(layouts.store({ height: 9, profile: TRIANGLE }).layout).toBeUndefined();
  const data = {
    height: 9,
    profile: [
      [1, 2],
      [3, 4, { radius: 0.5 }],
      [5, 7, { arc: 90 }],
    ],
  };
  const stored = layouts.store(data);
  expect(stored.sizes).toEqual([9, 1, 2, 3, 4, 0.5, 5, 7, 90]);
  expect(layouts.read(stored)).toEqual(data);
  expect(layouts.specs(stored).at(-1)).toMatchObject({ key: 'arc2', kind: 'angle', path: ['profile', 2, 2, 'arc'] });
});

test('nested lists and settings are kept, and anything may stand for a number', () => {
  const section = { form: 'record', members: { profile, z: length(0) } };
  const layouts = new Layouts({
    sections: { form: 'list', item: section, least: 2, initial: [] },
    smooth: { form: 'setting', of: 'boolean', initial: undefined },
  });
  const data = {
    sections: [
      { profile: TRIANGLE, z: 'L0.height' },
      { profile: [...TRIANGLE, [0, { value: 3, max: 4 }]], z: 8 },
    ],
    smooth: true,
  };
  const stored = layouts.store(data);
  expect(layouts.read(stored)).toEqual(data);
  const specs = layouts.specs(stored);
  expect(specs.map(({ path }) => valueAt(data, path))).toEqual(stored.sizes);
  expect(new Set(specs.map(({ key }) => key)).size).toBe(16);
  expect(layouts.store({ ...data, smooth: false }).layout).not.toBe(stored.layout);
});
