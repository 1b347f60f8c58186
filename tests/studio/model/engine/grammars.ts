const block = { type: 'box', length: 40, width: 20, height: 10 };
const cube = { type: 'box', length: 1, width: 1, height: 1 };
const head = { format: 'shapewright', version: 1 };

/** Each application stacks one block, so n of them give n + 1 elements. */
export const tower = {
  ...head,
  name: 'Tower',
  design: [{ ...block, label: 'top' }],
  rules: [
    {
      name: 'stack',
      lhs: [{ ...block, label: 'top' }],
      rhs: [
        { like: 'L0', label: null },
        { like: 'L0', z: 'L0.height', yaw: { value: 30, min: 10, max: 80, step: 5 } },
      ],
    },
    {
      name: 'crown',
      lhs: [{ ...block, label: 'top' }],
      rhs: [
        { like: 'L0', label: null },
        { type: 'sphere', radius: 8, x: 20, y: 10, z: 18 },
      ],
    },
  ],
  stages: [{ rules: ['stack'], steps: 5 }],
};

/** Cubes that grow in the six directions for as long as they are let. */
export const growth = (steps: number) => ({
  ...head,
  name: 'Growth',
  design: [cube],
  rules: ['x', 'y', 'z'].flatMap((axis) =>
    [1, -1].map((by) => ({ name: `${axis}${by}`, lhs: [cube], rhs: [{ like: 'L0' }, { like: 'L0', [axis]: by }] })),
  ),
  stages: [{ steps, order: 'random' }],
});

/** A marker that walks on for ever. The design stays small, so no limit ends the run. */
export const endless = {
  ...head,
  name: 'Endless',
  design: [{ type: 'marker' }],
  rules: [{ name: 'walk', lhs: [{ type: 'marker' }], rhs: [{ type: 'marker', x: 1 }] }],
  stages: [{ steps: 1e9 }],
};

/** A ball on a face of a cube: 24 matches, but only 6 faces. */
export const dice = {
  ...head,
  name: 'Dice',
  design: [cube],
  rules: [
    {
      name: 'pip',
      match: { symmetry: true },
      lhs: [cube],
      rhs: [{ like: 'L0' }, { type: 'sphere', radius: 0.3, x: 0.5, y: 0.5, z: 1 }],
    },
  ],
  stages: [{ steps: 0 }],
};
