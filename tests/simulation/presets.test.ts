import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { requireGrammar } from '../../src/grammar/check.ts';
import { materialOf } from '../../src/grammar/materials.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
import { heatProblem } from '../../src/simulation/heat/problem.ts';
import { modesProblem } from '../../src/simulation/modes/problem.ts';
import { coolingStudy, findCooling } from '../../src/simulation/presets/cooling.ts';
import { corneringMoment, findWheel, wheelStudies } from '../../src/simulation/presets/wheel.ts';
import { stressProblem } from '../../src/simulation/stress/problem.ts';
import { modelOf } from '../../src/simulation/surface/model.ts';

const example = (name: string) => JSON.parse(readFileSync(`rules/${name}.json`, 'utf8'));

async function partOf(document: object, seed = 1) {
  const grammar = requireGrammar({ format: 'shapewright', version: 1, ...document });
  const derivation = startDerivation(grammar);
  derivation.run({ seed });
  return { grammar, part: grammar.document.part, model: await modelOf(derivation.elements(), grammar) };
}

const DUTY = { load: 6000, tyreRadius: 0.3, offset: 0.04, corneringFactor: 1.5, radialFactor: 2 };

/** Its sides are, from 0: a flange's top, a seat, the well, a seat, the other flange's top, and round by the inside. */
const BARREL = [
  [220, 0],
  [220, 8],
  [200, 8],
  [200, 35],
  [185, 50],
  [185, 110],
  [200, 125],
  [200, 152],
  [220, 152],
  [220, 160],
  [180, 160],
  [180, 0],
];
const wheel = (discAt: number, pose: object = {}) => ({
  design: [
    { type: 'revolve', label: 'Felge', profile: BARREL, ...pose },
    {
      type: 'revolve',
      label: 'Nabe',
      profile: [
        [0, discAt],
        [70, discAt],
        [70, discAt + 30],
        [0, discAt + 30],
      ],
      ...pose,
    },
    {
      type: 'revolve',
      label: 'Scheibe',
      profile: [
        [60, discAt + 10],
        [182, discAt + 10],
        [182, discAt + 20],
        [60, discAt + 20],
      ],
      ...pose,
    },
  ],
});

test('the cornering moment is W (0.7 R + d) S, and the radial load W K', () => {
  expect(corneringMoment(DUTY)).toBeCloseTo(2250, 9);
  const regions = { mountingFace: { on: 'hub' }, innerFlange: { on: 'flange' }, beadSeats: { on: 'seats' } };
  expect(wheelStudies([0, 0, 1], regions, DUTY)).toEqual([
    {
      name: 'cornering',
      type: 'stress',
      supports: [{ on: 'flange', type: 'fixed' }],
      loads: [{ on: 'hub', moment: [0, 2250, 0] }],
    },
    {
      name: 'radial',
      type: 'stress',
      supports: [{ on: 'hub', type: 'fixed' }],
      loads: [{ on: 'seats', bearing: [0, 12000, 0], arc: 80 }],
    },
  ]);
  expect(wheelStudies([1, 0, 0], regions, DUTY)[0].loads[0]).toMatchObject({ moment: [0, 0, 2250] });
});

test.each([
  ['outboard up', 115, {}, 'side0', ['side0', 'side1', 'side11']],
  ['outboard down', 15, {}, 'side2', ['side7', 'side8', 'side9']],
  ['turned and moved', 115, { roll: 70, yaw: 20, x: 500 }, 'side0', ['side0', 'side1', 'side11']],
])('a wheel’s faces are found from its shape alone: %s', async (_, discAt, pose, mounting, flange) => {
  const found = findWheel((await partOf(wheel(discAt, pose))).model);
  expect(found.regions).toEqual({
    mountingFace: { on: 'Nabe', face: mounting },
    innerFlange: { on: 'Felge', face: flange },
    beadSeats: { on: 'Felge', face: ['side2', 'side6'] },
  });
  expect([found.radius, found.offset]).toEqual([expect.closeTo(220, 2), expect.closeTo(35, 2)]);
});

test('what has no label is not found', async () => {
  const { model } = await partOf({ design: [{ type: 'box', length: 9, width: 9, height: 2 }] });
  expect(findWheel(model)).toBeNull();
  expect(findCooling(model)).toEqual({ source: null, covered: [] });
});

test('heat enters by the largest covered cut, and the others are insulated', async () => {
  const { model, part } = await partOf(example('engine-cylinder'));
  const { source, covered } = findCooling(model, part);
  expect(coolingStudy(source, covered, { heat: { temperature: 180 }, air: [15, 0, 0], ambient: 30 }).loads).toEqual([
    { on: 'bore', temperature: 180 },
    { on: 'screw hole', insulated: true },
    { air: [15, 0, 0], ambient: 30 },
  ]);
});

test('with no such cut, heat enters by the underside', async () => {
  const base = { type: 'box', length: 40, width: 40, height: 4, label: 'base' };
  const { model } = await partOf({
    design: [base, { type: 'box', length: 2, width: 40, height: 20, z: 4, label: 'fin' }],
  });
  expect(findCooling(model).source).toEqual({ on: 'base', face: 'bottom' });
});

test.each([
  'rim-spoke-styles',
  'rim-four-rules',
  'rim-dished',
  'search-rim',
  'engine-cylinder',
  'fins-eight-rules',
  'heat-sink-pin-fins',
  'search-heat-sink',
])('the studies of %s fit its first design', async (name) => {
  const { grammar, model } = await partOf(example(name));
  const subject = { model, material: materialOf(grammar.document.material) };
  const problems = { stress: stressProblem, modes: modesProblem, heat: heatProblem };
  expect(grammar.studies.length).toBeGreaterThan(0);
  for (const study of grammar.studies) expect(() => problems[study.type](subject, study)).not.toThrow();
});
