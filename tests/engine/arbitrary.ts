/** Small designs and rules of solids on a coarse grid, so that they often meet. */
import fc from 'fast-check';
import { box, cube } from './make.ts';

const cell = fc.constantFrom(-10, 0, 0, 10);
const solid = fc.constantFrom(
  cube(),
  cube(),
  cube(),
  box(20, 20, 20),
  box(10, 10, 5),
  { type: 'cylinder', radius: 5, height: 10 },
  { type: 'marker' },
);
const label = fc.constantFrom(null, null, null, 'a');
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
export const placed = merged(
  solid,
  fc.record({
    label,
    x: cell,
    y: cell,
    yaw: fc.constantFrom(0, 0, 0, 90),
    mirrored: fc.constantFrom(false, false, false, true),
  }),
);
const neighbour = merged(
  fc.constantFrom(cube(), cube(), box(10, 10, { value: 10 }), { type: 'marker' }),
  fc.record({
    label: fc.constantFrom(null, '*', '*', 'a'),
    x: fc.constantFrom(10, -10, 0, 'L0.height', { value: 10, min: 0, max: 20 }, { value: 10 }),
    y: cell,
    yaw: fc.constantFrom(0, 0, { value: 0, min: 0, max: 90 }),
  }),
);
const sometimes = (arbitrary) => fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);
export const rule = fc
  .record({
    reference: merged(
      fc.constantFrom(cube(), cube(), box(10, 10, { value: 10 }), { type: 'cylinder', radius: 5, height: 10 }),
      fc.record({ label: fc.constantFrom(null, '*', '*', 'a') }),
    ),
    others: fc.array(neighbour, { maxLength: 2 }),
    keeps: fc.constantFrom(
      [],
      [{ like: 'L0' }],
      [{ like: 'L0' }],
      [{ like: 'L0', label: 'a' }],
      [{ like: 'L0', label: null }],
      [cube()],
    ),
    adds: fc.array(placed, { maxLength: 2 }),
    unless: sometimes(fc.array(neighbour, { minLength: 1, maxLength: 1 })),
    when: sometimes(fc.constantFrom('world.x < 15', 'L0.height > 7')),
    avoid: sometimes(fc.constantFrom(['*'], ['a'])),
    within: sometimes(sometimes(fc.constant('a'))),
    match: fc.record({
      symmetry: fc.constantFrom(false, false, true),
      reflect: fc.boolean(),
      scale: fc.constantFrom(false, false, true),
    }),
  })
  .map(({ reference, others, keeps, adds, ...rest }) =>
    JSON.parse(JSON.stringify({ lhs: [reference, ...others], rhs: [...keeps, ...adds], ...rest })),
  );
