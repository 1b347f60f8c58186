import { expect, test } from 'vitest';
import { BRIEFS } from '../../src/compose/rooms/brief.ts';
import { faultsOf } from '../../src/compose/rooms/judge.ts';
import { planRoom } from '../../src/compose/rooms/plan-room.ts';
import { boundsOfElement } from '../../src/geometry/bounds.ts';
import { derived, start } from './shapes.ts';

const room = (length, width, ...furniture) => ({
  length,
  width,
  door: { wall: 'front', at: 1000, width: 800 },
  furniture,
});
const countOf = (design, label) => design.filter((each) => each.label === label).length;
const PIECES = ['bed', 'desk', 'closet', 'shelf', 'sofa', 'table', 'chair'];

/** Judges the built furniture itself, not the spaces that the planner kept. */
function expectSound(design, { length, width }) {
  const [mat, ...pieces] = ['mat', ...PIECES]
    .flatMap((label) => design.filter((each) => each.label === label))
    .map((each) => ({ ...each, ...boundsOfElement(each) }));
  const meet = (a, b, axes) => axes.every((k) => Math.min(a.max[k], b.max[k]) - Math.max(a.min[k], b.min[k]) > 1e-6);
  pieces.forEach((piece, k) => {
    expect(Math.min(piece.min[0], piece.min[1], length - piece.max[0], width - piece.max[1])).toBeGreaterThan(-1e-6);
    expect(meet(piece, mat, [0, 1]) || pieces.slice(0, k).some((other) => meet(piece, other, [0, 1, 2]))).toBe(false);
  });
  expect(design.filter(({ role, type }) => role !== 'add' || type === 'marker')).toEqual([]);
}

test('a bed alone stands at four corners, both ways round, unless the door is there', () => {
  expect(
    planRoom({ ...room(6000, 4000, { kind: 'bed', count: 1 }), door: { wall: 'front', at: 2600, width: 800 } }).layouts,
  ).toHaveLength(8);
  for (const wall of ['front', 'right', 'back', 'left']) {
    const brief = { ...room(6000, 4000, { kind: 'bed', count: 1 }), door: { wall, at: 0, width: 800 } };
    const { grammar, layouts } = planRoom(brief);
    expect(layouts).toHaveLength(6);
    for (const { moves } of layouts) expectSound(derived(grammar, moves), brief);
  }
});

test("a room's layouts are those that the engine accepts, trying every value", () => {
  const { grammar, layouts, floor, message } = planRoom(BRIEFS['Single dorm']);
  const derivation = start(grammar);
  derivation.apply(derivation.matches('list the furniture').matches[0]);
  const count = ([kind, ...rest]) => {
    if (!kind) return 1;
    let sum = 0;
    for (let choice = 0; choice < (kind === 'desk' ? 12 : 8); choice++) {
      if (
        derivation.apply(derivation.matches(`place a ${kind}`).matches[0], { edge: choice % 4, place: choice >> 2 })
          .refusal
      )
        continue;
      sum += count(rest);
      derivation.undo();
    }
    return sum;
  };
  expect(layouts).toHaveLength(count(['bed', 'desk', 'closet']));
  expect(layouts.flatMap(({ layout }) => faultsOf(layout, floor))).toEqual([]);
  expect(message).toContain('all that the grammar allows');
});

test.each([
  ['a double dorm', BRIEFS['Double dorm'], { bed: 2, desk: 2, chair: 2, closet: 2 }],
  ['a living room', BRIEFS['Living and dining'], { table: 1, chair: 6, sofa: 1, shelf: 1 }],
  [
    'a table for five and spare chairs',
    room(4500, 4500, { kind: 'table', count: 1, chairs: 5 }, { kind: 'chair', count: 2 }),
    { chair: 7 },
  ],
  [
    'a hostel',
    room(9000, 5000, { kind: 'bed', count: 7, width: 800 }, { kind: 'closet', count: 3 }),
    { bed: 7, closet: 3 },
  ],
  ['a classroom', room(9000, 9000, { kind: 'desk', count: 28 }), { desk: 28, chair: 28 }],
])('%s has its furniture inside, apart and clear of the door', (_, brief, counts) => {
  const { grammar, layouts } = planRoom(brief);
  for (const { moves } of [layouts[0], layouts[layouts.length >> 1], layouts.at(-1)]) {
    const design = derived(grammar, moves);
    expect(Object.fromEntries(Object.keys(counts).map((label) => [label, countOf(design, label)]))).toEqual(counts);
    expectSound(design, brief);
  }
});

test('rejected layouts have their reasons', () => {
  const messages = planRoom(BRIEFS['Double dorm']).rejected.flatMap(({ faults }) =>
    faults.map(({ message }) => message),
  );
  expect(messages.join()).toMatch(/blocks the door/);
  expect(messages.join()).toMatch(/overlaps/);
  expect(planRoom(room(6000, 1900, { kind: 'bed', count: 1 })).rejected[0].faults[0].message).toMatch(
    /sticks out|blocks the door/,
  );
});

test('a piece that is walled off is out of reach', () => {
  const floor = { room: [0, 0, 4000, 2000], swing: [0, 0, 800, 800] };
  const closet = { kind: 'closet', values: {}, space: [3400, 0, 4000, 1000], access: [2800, 0, 3400, 1000] };
  const sofa = (back) => ({ kind: 'sofa', values: {}, space: [1500, 0, 2300, back], access: [900, 0, 1500, back] });
  expect(faultsOf([sofa(1900), closet], floor)).toMatchObject([{ reason: 'way', pieces: [1] }]);
  expect(faultsOf([sofa(1500), closet], floor)).toEqual([]);
});

test('it says why nothing fits', () => {
  const why = (brief) => planRoom(brief).message;
  expect(why(room(1900, 1900, { kind: 'bed', count: 1 }))).toMatch(/^Nothing fits.*bed that takes up 900 by 2000/);
  expect(why(room(3000, 3000, { kind: 'bed', count: 6 }))).toMatch(/^Nothing fits.*10\.8 m².*9\.0 m²/);
  expect(why(room(3000, 3000, { kind: 'bed', count: 4 }))).toMatch(/^Nothing fits.*of the 4 pieces/);
  const { rejected } = planRoom(room(1900, 1900, { kind: 'bed', count: 6 }));
  expect(new Set(rejected.map(({ layout }) => layout.length))).toEqual(new Set([1]));
});

test('a brief that makes no sense is refused with its cause', () => {
  expect(() => planRoom(room(1500, 3000, { kind: 'bed', count: 1 }))).toThrow('its wall is 1500 mm long');
  expect(() => planRoom(room(4000, 3000))).toThrow('at least one piece');
  expect(() => planRoom(room(4000, 3000, { kind: 'table', count: 1, chairs: 10, width: 900 }))).toThrow(
    'A table for 10',
  );
  expect(() => planRoom(room(4000, 3000, { kind: 'chair', count: 151 }))).toThrow('the limit is 150');
});
