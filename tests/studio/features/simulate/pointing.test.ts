import { expect, test } from 'vitest';
import { distance } from '../../../../src/geometry/vector.ts';
import { requireGrammar } from '../../../../src/grammar/check.ts';
import { materialOf } from '../../../../src/grammar/materials.ts';
import { startDerivation } from '../../../../src/interpreter/start.ts';
import { Simulation } from '../../../../src/simulation/simulate.ts';
import { isHidden, pickOn } from '../../../../src/studio/features/simulate/scene/pick.ts';
import { paint } from '../../../../src/studio/features/simulate/scene/plotted.ts';
import { labellingOf } from '../../../../src/studio/features/simulate/state/labelling.ts';
import { surfaceDrawer } from '../../../../src/studio/features/simulate/workers/drawn-surface.ts';

const BOX = { type: 'box', length: 40, width: 20, height: 10 };

function derived(rest: object) {
  const grammar = requireGrammar({ format: 'shapewright', version: 1, ...rest });
  const derivation = startDerivation(grammar);
  derivation.run({ seed: 1, steps: 1 });
  return { grammar, elements: derivation.elements(), design: derivation.pack() };
}

test('a plot keeps the edges and faces of the part, and is pointed at where it is drawn', async () => {
  const loads = [
    { on: 'bar', face: 'left', temperature: 0 },
    { on: 'bar', face: 'right', temperature: 40 },
  ];
  const { grammar, elements } = derived({
    design: [{ ...BOX, label: 'bar' }],
    studies: [{ name: 'a', type: 'heat', loads }],
  });
  const simulation = await Simulation.of(elements, { material: materialOf(), accuracy: 'draft', threads: 1 });
  const surface = surfaceDrawer(simulation.subject.model)(simulation.solve(grammar.studies[0]).plots.surface());
  const end = (k: number) => [...surface.positions.subarray(3 * surface.edges[k], 3 * surface.edges[k] + 3)];
  let length = 0;
  for (let k = 0; k < surface.edges.length; k += 2) length += distance(end(k), end(k + 1));
  expect(length).toBeCloseTo(4 * (40 + 20 + 10), 2);

  const painted = paint(surface, 'temperature', null);
  const down = { origin: [13, 7, 50], direction: [0, 0, -1] };
  const picked = pickOn(painted, 0, down);
  expect(surface.faces[surface.faceIndexes[picked.triangle]]).toMatchObject({ label: 'bar', name: 'top' });
  expect([picked.value, picked.depth, picked.normal[2]]).toEqual([13, 40, 1].map((value) => expect.closeTo(value, 1)));
  expect(pickOn(painted, 0, down, { axis: 0, offset: 20, keeps: 1 })).toBeNull();

  // Through a cut, the ray meets the far end from within.
  const along = { origin: [-50, 7, 5], direction: [1, 0, 0] };
  expect(pickOn(painted, 0, along)).toMatchObject({ isInside: false, depth: expect.closeTo(50, 3) });
  const cutOpen = pickOn(painted, 0, along, { axis: 0, offset: 20, keeps: 1 });
  expect(cutOpen).toMatchObject({ isInside: true, depth: expect.closeTo(90, 3) });
  expect([10, 0].map((z) => isHidden([13, 7, z], down, picked, 0.2))).toEqual([false, true]);

  const motions = painted.positions.map((_, k) => Number(k % 3 === 0));
  expect(pickOn({ ...painted, motions }, 5, down).point[0]).toBeCloseTo(8, 4);
});

test('a solid is given a label only where no rule could mind', () => {
  const labelled = (rest: object, index: number) => {
    const { grammar, elements, design } = derived(rest);
    const labelling = labellingOf(grammar.document, design, elements[index].id);
    if (typeof labelling === 'string') return labelling;
    const document = structuredClone(grammar.document);
    labelling.apply(document);
    return document.design.map(({ label }) => label);
  };
  const design = [
    { ...BOX, label: 'box' },
    { ...BOX, z: 10 },
    { ...BOX, z: 20, id: 'lid' },
  ];
  expect(labelled({ design }, 1)).toEqual(['box', 'box 2', undefined]);
  expect(labelled({ design }, 2)).toEqual(['box', undefined, 'lid']);
  const rule = (label?: string) => [{ lhs: [{ ...BOX, label }], rhs: [{ like: 'L0' }, { ...BOX, x: 40 }] }];
  expect(labelled({ design, rules: rule() }, 1)).toMatch(/^Rules look for a box with no label/);
  expect(labelled({ design, rules: rule('box') }, 3)).toMatch(/^A rule made it/);
});
