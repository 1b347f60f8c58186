export const cube = { type: 'box', length: 10, width: 10, height: 10 };

export const documentOf = (keys) => ({ format: 'shapewright', version: 1, ...keys });

export const spiral = () =>
  documentOf({
    name: 'Spirale für Kinder – 5 €',
    parameters: { shrink: { value: 0.9, min: 0.5, max: 1 }, turns: 15, unused: 1 },
    design: [{ type: 'box', length: 40, width: 20, height: 12.5, label: 'tête' }],
    rules: [
      {
        name: 'stack',
        lhs: [{ type: 'box', length: 40, width: 20, height: { value: 10 }, label: 'tête' }],
        variables: { twist: { value: 40, min: 30, max: 50, step: 5 } },
        when: 'L0.height > 1',
        rhs: [
          { like: 'L0', label: null },
          { like: 'L0', height: 'shrink * L0.height', z: 'L0.height', yaw: 'twist' },
        ],
      },
    ],
    stages: [{ rules: ['stack'], steps: 'turns' }],
  });

/** A steel bar, 100 by 10 by 10, with a guide laid against each end and a study of each type. */
export const bar = (keys) =>
  documentOf({
    parameters: { load: 1000 },
    material: { density: 8000, conductivity: 50, youngsModulus: 200000, poissonsRatio: 0, yieldStrength: 300 },
    design: [
      { type: 'box', length: 100, width: 10, height: 10, label: 'bar' },
      { ...cube, x: -10, role: 'guide', label: 'wall' },
      { ...cube, x: 100, role: 'guide', label: 'end' },
    ],
    studies: [
      {
        name: 'pull',
        type: 'stress',
        supports: [{ on: 'wall', type: 'fixed' }],
        loads: [{ on: 'end', force: ['load', 0, 0] }],
      },
      { name: 'tones', type: 'modes', count: 1, supports: [{ on: 'wall', type: 'fixed' }] },
      {
        name: 'warm',
        type: 'heat',
        loads: [
          { on: 'wall', temperature: 20 },
          { on: 'end', power: '2,5' },
        ],
      },
    ],
    ...keys,
  });
