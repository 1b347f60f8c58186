import { describe, expect, test } from 'vitest';
import { checkGrammar, requireGrammar } from '../../src/grammar/check.ts';
import { MATERIALS } from '../../src/grammar/materials.ts';
import { describeProblem } from '../../src/grammar/problem.ts';
import { readDocument } from '../../src/grammar/read.ts';
import { renameParameter } from '../../src/grammar/rename.ts';
import { derivedDocument, documentText } from '../../src/grammar/write.ts';
import { bar } from './samples.ts';

const stress = (...loads) => ({ name: 's', type: 'stress', loads });
const heat = (...loads) => ({ name: 's', type: 'heat', loads });
const modes = (keys) => ({ name: 's', type: 'modes', ...keys });
const problemsOf = (keys) => checkGrammar(bar(keys)).problems.map(describeProblem);

test('every way to write a number comes out as a plain one', () => {
  const study = {
    ...stress(
      { on: 'end', face: 'top', force: ['load / 4', '12,5', { value: 3, min: 0, max: 9 }] },
      { on: 'end', face: ['top', 'left'], bearing: [1, 0, 0], arc: '60°' },
    ),
    averageOver: '1 in',
  };
  expect(requireGrammar(bar({ studies: [study] }), { load: 80 }).studies).toEqual([
    {
      ...stress(
        { on: 'end', face: 'top', force: [20, 12.5, 3] },
        { on: 'end', face: ['top', 'left'], bearing: [1, 0, 0], arc: 60 },
      ),
      supports: [],
      averageOver: 25.4,
    },
  ]);
});

test('a modes study is free and finds six unless it says otherwise', () => {
  expect(requireGrammar(bar({ studies: [modes()] })).studies).toEqual([modes({ count: 6, supports: [] })]);
});

test('the ends of each range are allowed', () => {
  const studies = [
    modes({ name: 'a', count: 1 }),
    modes({ name: 'b', count: 30 }),
    { ...stress({ on: 'end', bearing: [1, 0, 0], arc: 360 }), name: 'c' },
    heat({ on: 'end', temperature: -273.15 }, { convection: 0, ambient: 20 }),
  ];
  expect(problemsOf({ studies })).toEqual([]);
});

describe('a fault is named once, with its place, and its study is left out', () => {
  test.each([
    [stress({ on: 'end', forse: [1, 0, 0] }), 'loads[0].forse: is not a known key; did you mean "force"?'],
    [stress({ on: 'end' }), 'loads[0]: needs one of force, moment, pressure, bearing, acceleration or spin'],
    [stress({ on: 'end', force: [1, 0, 0], pressure: 1 }), 'loads[0]: has force and pressure; make each a load'],
    [stress({ force: [1, 0, 0] }), 'loads[0].on: is missing'],
    [stress({ on: '', pressure: 1 }), 'loads[0].on: is empty'],
    [stress({ on: 'end', force: 5 }), 'loads[0].force: must be a list'],
    [stress({ on: 'end', force: [1, 0] }), 'loads[0].force: must have at least 3 entries, not 2'],
    [stress({ on: 'end', force: [1, 'lod', 0] }), 'loads[0].force[1]: "lod" is not a parameter; did you mean "load"?'],
    [stress({ on: 'end', pressure: '5 bar' }), 'write the number alone, in MPa'],
    [stress({ on: 'end', pressure: '2 m' }), 'loads[0].pressure: "2 m" is a length; write the number alone, in MPa'],
    [stress({ on: 'end', pressure: '1,250' }), 'loads[0].pressure: '],
    [stress({ on: 'end', pressure: 'load / 0' }), 'loads[0].pressure: must be a finite number, not Infinity'],
    [stress({ on: 'end', spin: 100 }), 'loads[0].on: does not belong in a load with "spin", which acts on the whole'],
    [stress({ on: 'end', force: [1, 0, 0], arc: 90 }), 'loads[0].arc: does not belong in a load with "force"'],
    [stress({ on: 'end', bearing: [1, 0, 0], arc: 0 }), 'loads[0].arc: must be above 0 and at most 360, not 0'],
    [stress({ on: 'end', bearing: [1, 0, 0], arc: 361 }), 'loads[0].arc: must be above 0 and at most 360, not 361'],
    [stress({ on: 'end', power: 5 }), 'loads[0].power: is a load of a heat study, and this is a stress study'],
    [stress({ on: 'end', face: [], pressure: 1 }), 'loads[0].face: is empty'],
    [stress({ on: 'end', face: {}, pressure: 1 }), 'loads[0].face: must be a name or a list of names'],
    [stress(5), 'loads[0]: must be an object'],
    [{ ...stress(), averageOver: 0 }, 'averageOver: must be above 0, not 0'],
    [heat({ convection: 10 }), "loads[0].ambient: is missing: the air's temperature in °C"],
    [heat({ air: [0, 0, 0], ambient: -300 }), 'loads[0].ambient: must be at least -273.15 °C, absolute zero, not -300'],
    [heat({ on: 'end', temperature: '-load' }), 'loads[0].temperature: must be at least -273.15 °C'],
    [heat({ on: 'end', temperature: '68 °F' }), 'write the number alone, in °C'],
    [heat({ air: ['5 m/s', 0, 0], ambient: 20 }), 'write the number alone, in m/s'],
    [heat({ convection: -1, ambient: 20 }), 'loads[0].convection: must be 0 or more, not -1'],
    [heat({ face: 'top', convection: 1, ambient: 20 }), 'loads[0].face: needs "on"'],
    [heat({ on: 'end', insulated: false }), 'loads[0].insulated: must be true'],
    [{ ...heat(), supports: [] }, 'supports: does not belong in a heat study'],
    [modes({ count: 0 }), 'count: must be a whole number from 1 to 30, not 0'],
    [modes({ count: 31 }), 'count: must be a whole number from 1 to 30, not 31'],
    [modes({ count: 2.5 }), 'count: must be a whole number from 1 to 30, not 2.5'],
    [modes({ loads: [] }), 'loads: does not belong in a modes study'],
    [modes({ supports: [{ on: 'wall' }] }), 'supports[0].type: is missing: fixed or sliding'],
    [modes({ supports: [{ on: 'wall', type: 'fixd' }] }), 'supports[0].type: must be fixed or sliding, not "fixd"'],
    [modes({ type: 'buckling' }), 'type: must be stress, modes or heat, not "buckling"'],
    [{ name: 's' }, 'type: is missing'],
  ])('%j', (study, message) => {
    const { grammar, problems } = checkGrammar(bar({ studies: [study, modes({ name: 'sound' })] }));
    expect(problems.map(describeProblem)).toEqual([expect.stringContaining(message)]);
    expect(problems[0].study).toBe('s');
    expect(grammar.studies.map(({ name }) => name)).toEqual(['sound']);
  });

  test('names', () => {
    expect(problemsOf({ studies: [modes(), modes(), modes({ name: ' ' }), { type: 'modes' }] }).sort()).toEqual([
      'studies[2].name: a study needs a name',
      'studies[3].name: is missing',
      'study "s", name: an earlier study has the same name',
    ]);
  });
});

test('renaming a parameter follows into the numbers of studies, and leaves their names and labels', () => {
  const named = (parameter) =>
    bar({
      parameters: { [parameter]: 2 },
      studies: [
        { ...stress({ on: 'load', face: ['load'], force: [0, `2 * ${parameter}`, 0] }), name: 'load' },
        modes({ count: parameter, supports: [{ on: 'load', face: 'load', type: 'fixed' }] }),
      ],
    });
  const document = named('load');
  renameParameter(document, 'load', 'weight');
  expect(document).toEqual(named('weight'));
});

test('studies are saved as written, a load to a line, and a derived design has them in plain numbers', () => {
  const text = documentText(bar());
  expect(readDocument(text)).toEqual(bar());
  expect(text).toContain('\n        { "on": "end", "force": ["load", 0, 0] }\n');
  const { studies, material } = derivedDocument(requireGrammar(bar(), { load: 7 }), []);
  expect([studies[0].loads[0].force, studies[2].loads[1].power, material]).toEqual([[7, 0, 0], 2.5, bar().material]);
  expect(derivedDocument(requireGrammar(bar({ studies: [] })), [])).not.toHaveProperty('studies');
});

describe('materials', () => {
  const custom = (keys) => problemsOf({ material: { density: 1, conductivity: 1, ...keys } });

  test('need only a density and a conductivity', () => expect(custom()).toEqual([]));

  test.each([
    [{ poissonsRatio: 0.5 }, 'material.poissonsRatio: must be below 0.5, not 0.5'],
    [{ poissonsRatio: -1 }, 'material.poissonsRatio: must be above -1, not -1'],
    [{ youngsModulus: 0 }, 'material.youngsModulus: must be above 0, not 0'],
    [{ yieldStrength: -5 }, 'material.yieldStrength: must be above 0, not -5'],
  ])('refuse %j', (keys, message) => expect(custom(keys)).toEqual([message]));

  test.each(Object.entries(MATERIALS))('%s has five valid values', (_, material) => {
    expect(Object.values(material).filter(Number.isFinite)).toHaveLength(5);
    expect(custom(material)).toEqual([]);
  });
});
