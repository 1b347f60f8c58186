import { expect, test } from 'vitest';
import { identity } from '../../src/geometry/frame.ts';
import { Random } from '../../src/geometry/random.ts';
import { leavesAround } from '../../src/simulation/cells/cell-tree.ts';
import { Grid } from '../../src/simulation/cells/grid.ts';
import { Field } from '../../src/simulation/fields/field.ts';
import { loadKernels } from '../../src/simulation/kernels/kernels.ts';
import { bodiesOf } from '../../src/simulation/surface/bodies.ts';
import { DisjointSets } from '../../src/solids/disjoint-sets.ts';
import { box, cut, cylinder, modelFor, ODD_AXES, offBy } from './parts.ts';

const kernels = await loadKernels(1);
const gridOf = async (design, size, axes = identity(), order = 3) =>
  new Grid(await modelFor(design, { axes, quality: 'coarse' }), kernels, size, order);

test('the moments of a box in its one cell are those of the closed form', async () => {
  const grid = await gridOf([box(4, 6, 10)], 50, identity(), 4);
  const [piece] = grid.leaves;
  const { centre, half } = piece.cell;
  const along = (axis, n) => {
    const [from, to] = [0, [4, 6, 10][axis]].map((end) => (end - centre[axis]) / half[axis]);
    return (half[axis] * (to ** (n + 1) - from ** (n + 1))) / (n + 1);
  };
  grid.monomials.exponents.forEach(([i, j, k], place) => {
    expect(grid.volumeMoments(piece)[place]).toBeCloseTo(along(0, i) * along(1, j) * along(2, k), 4);
  });
});

test('fins in one cell are separate pieces, and each bore belongs to its own tube', async () => {
  const fins = await gridOf(
    [0, 1, 2].map((k) => box(1, 10, 10, { x: 1.01 * k })),
    50,
  );
  expect(fins.leaves.map(({ volume }) => Math.round(volume))).toEqual([100, 100, 100]);

  const tubes = [
    cylinder(3, 60),
    cut(cylinder(2, 60)),
    cylinder(1.5, 60),
    cut(cylinder(1, 60)),
    cylinder(3, 60, { x: 7 }),
  ];
  const { leaves } = await gridOf(tubes, 20);
  const middle = leaves
    .filter(({ cell }) => cell.index[2] === 1)
    .map(({ volume, cell }) => volume / (2 * cell.half[2]));
  const polygon = 12 * Math.sin(Math.PI / 12);
  // The outer cut takes the inner tube away with it.
  expect(middle.sort((a, b) => a - b).map((area) => Number((area / polygon).toFixed(3)))).toEqual([5, 9]);
});

function randomDesign(random) {
  const size = () => Math.round(random.between(2, 14));
  const place = () => Math.round(random.between(-8, 8));
  const turn = () => [0, 0, 90, 45, random.between(0, 360)][random.below(5)];
  return Array.from({ length: 7 }, (_, k) => ({
    ...(k
      ? [box(size(), size(), size()), cylinder(size() / 2, size()), { type: 'sphere', radius: size() / 2 }][
          random.below(3)
        ]
      : box(30, 30, 3)),
    x: place(),
    y: place(),
    z: place(),
    yaw: turn(),
    roll: turn(),
    role: k > 4 ? 'cut' : 'add',
  }));
}

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])(
  'random part %i: cells keep its volume and its bodies, and fields are continuous',
  async (seed) => {
    const random = new Random(seed);
    const grid = await gridOf(randomDesign(random), 9, seed % 2 ? ODD_AXES : identity(), 3 + (seed % 3 === 0));
    for (let round = 0; round < 3; round++)
      grid.divide(grid.leaves.filter(() => random.next() < 0.15).map(({ cell }) => cell));
    const { leaves, model } = grid;
    expect(
      offBy(
        leaves.reduce((sum, piece) => sum + grid.volumeMoments(piece)[0], 0),
        model.surface.volume,
      ),
    ).toBeLessThan(1e-7);

    const joined = new DisjointSets(grid.tree.pieces.length);
    for (const leaf of leaves) for (const { piece } of leavesAround(leaf)) joined.join(leaf.id, piece.id);
    const volumes = new Map();
    for (const { id, volume } of leaves) volumes.set(joined.leader(id), (volumes.get(joined.leader(id)) ?? 0) + volume);
    const sizeable = (all) =>
      all
        .filter((volume) => volume > 1e-3)
        .sort((a, b) => a - b)
        .map((volume) => Number(volume.toPrecision(4)));
    expect(sizeable([...volumes.values()])).toEqual(sizeable(bodiesOf(model).list.map(({ volume }) => volume)));

    for (const order of [2, 3]) {
      const unknowns = grid.unknowns(order);
      const field = new Field(
        kernels.evaluator,
        leaves,
        unknowns,
        1,
        new Float64Array(unknowns.count).map(() => random.next()),
      );
      let jump = 0;
      for (const leaf of leaves) {
        for (const { side, piece } of leavesAround(leaf).filter((one) => one.piece.cell.level <= leaf.cell.level)) {
          const { centre, half } = leaf.cell;
          const point = centre.map(
            (middle, axis) => middle + half[axis] * (axis === side >> 1 ? (side & 1) * 2 - 1 : random.between(-1, 1)),
          );
          jump = Math.max(jump, Math.abs(field.read(leaf, ...point)[0] - field.read(piece, ...point)[0]));
        }
      }
      expect(jump).toBeLessThan(1e-9);
    }
  },
);
