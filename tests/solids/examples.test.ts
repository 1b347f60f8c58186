import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { validateBytes } from 'gltf-validator';
import { expect, test } from 'vitest';
import { EXPORTERS } from '../../src/exchange/exporters.ts';
import { boundsOfAll } from '../../src/geometry/bounds.ts';
import { requireGrammar } from '../../src/grammar/check.ts';
import { readDocument } from '../../src/grammar/read.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
import { measure } from '../../src/solids/measure.ts';

const example = (name) => readDocument(readFileSync(new URL(`../../rules/${name}.json`, import.meta.url)));

function derive(document, seed, parameters = {}) {
  const derivation = startDerivation(requireGrammar(document, parameters));
  derivation.run({ seed });
  return { elements: derivation.elements(), firstRule: derivation.ruleAt(1) };
}

/** Checks a finished, connected design for any seed with the sliders at their ends or as saved. Gives the first rules. */
async function forAnySetting(name, numRuns, check) {
  const document = example(name);
  const sliders = Object.entries(document.parameters).map(([key, { value, min, max }]) => [
    key,
    fc.constantFrom(value, min, max),
  ]);
  const firstRules = new Set();
  const property = fc.asyncProperty(fc.nat(), fc.record(Object.fromEntries(sliders)), async (seed, parameters) => {
    const { elements, firstRule } = derive(document, seed, parameters);
    const measured = await measure(elements, { ...document, quality: 'coarse' });
    firstRules.add(firstRule);
    expect(measured.bodies).toBe(1);
    expect(elements.filter(({ label }) => document.nonterminals.includes(label))).toEqual([]);
    check({ ...parameters, measured, labelled: (word) => elements.filter(({ label }) => label.includes(word)) });
  });
  await fc.assert(property, { seed: 2, numRuns, endOnFailure: true });
  return firstRules.size;
}

test('every rim is one body, and its spokes stay clear of the tyre', async () => {
  const styles = await forAnySetting('rim-spoke-styles', 14, ({ diameter, measured, labelled }) => {
    expect(measured.bounds.max[0]).toBeCloseTo(12.7 * diameter + 17.5, 2);
    expect(measured.spokeSection).toBeGreaterThan(100);
    const { min, max } = boundsOfAll(labelled('spoke'));
    expect(Math.max(max[0], max[1], -min[0], -min[1])).toBeLessThan(12.7 * diameter - 2);
  });
  expect(styles).toBe(4);
});

test.each([3, 5, 7])('a rim with %d spokes is balanced to a tenth of a gram at its edge', async (spokes) => {
  const document = example('rim-spoke-styles');
  expect((await measure(derive(document, spokes, { spokes }).elements, document)).imbalance).toBeLessThan(0.1 * 233);
});

test('every cylinder is one body, with its fins apart and inside the envelope', async () => {
  const styles = await forAnySetting('engine-cylinder', 8, ({ envelope, airGap, measured, labelled }) => {
    const fins = labelled('fin').map((fin) => boundsOfAll([fin]));
    fins.sort((a, b) => a.min[2] - b.min[2]);
    expect(fins.length).toBeGreaterThan(3);
    for (const [k, fin] of fins.slice(1).entries()) expect(fin.min[2] - fins[k].max[2]).toBeGreaterThan(airGap - 1e-6);
    expect(measured.bounds.max[0]).toBeLessThanOrEqual(envelope / 2);
  });
  expect(styles).toBe(2);
});

test('every heat sink is one body, no larger than its base and its height', async () => {
  const styles = await forAnySetting('heat-sink-pin-fins', 12, ({ side, height, measured, labelled }) => {
    expect(labelled('pin').length).toBeGreaterThan(20);
    expect(measured.bounds.max).toEqual([side / 2, side / 2, expect.toSatisfy((top) => top <= height)]);
  });
  expect(styles).toBe(4);
});

test.each(['rim-spoke-styles', 'engine-cylinder', 'heat-sink-pin-fins'])('the GLB of %s is valid', async (name) => {
  const document = example(name);
  const { issues } = await validateBytes(await EXPORTERS.glb.write(derive(document, 3).elements, document));
  expect(issues.messages).toEqual([]);
});
