/** The acceptance cases: each is a grammar, a command, and what must come of it, with the source of that value. */
import { readdirSync, readFileSync } from 'node:fs';
import { Euler, MathUtils, Matrix4, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { scratchFile, shapewright } from '../cli/call.ts';

/** By three.js, so that the product's own frames are not their own judge. */
function matrixOf({ x = 0, y = 0, z = 0, yaw = 0, pitch = 0, roll = 0, mirrored = false }) {
  const turn = new Euler(...[roll, pitch, yaw].map(MathUtils.degToRad), 'ZYX');
  const hand = new Vector3(1, mirrored ? -1 : 1, 1);
  return new Matrix4().makeRotationFromEuler(turn).scale(hand).setPosition(x, y, z).elements;
}

const furthest = (wanted, got) => Math.max(...wanted.map((value, k) => Math.abs(value - got[k])));

function fits(got, { type, label, x, y, z, yaw, pitch, roll, mirrored, ...rest }) {
  const sizes = Object.keys(rest).filter((key) => typeof rest[key] === 'number');
  const wanted = [...matrixOf({ x, y, z, yaw, pitch, roll, mirrored }), ...sizes.map((key) => rest[key])];
  const close = furthest(wanted, [...matrixOf(got), ...sizes.map((key) => got[key])]) <= 1e-3;
  return close && got.type === type && (got.label ?? null) === (label ?? null);
}

const withinHalfPercent = (got, wanted) => expect(Math.abs(got / wanted - 1)).toBeLessThanOrEqual(0.005);

const EXPECTATIONS = {
  count: (result, wanted) => expect(result.count).toBe(wanted),
  distinctParts: (result, wanted) => expect(result.distinctParts).toBe(wanted),
  levels: (result, wanted) => expect(result.levels).toEqual(wanted),
  elements: (result, wanted) => expect(result.design).toHaveLength(wanted),
  applied: (result, wanted) => expect(result.derivation.applied).toBe(wanted),
  stopped: (result, wanted) => expect(result.derivation.stopped).toBe(wanted),
  volume: (result, wanted) => withinHalfPercent(result.volume, wanted),
  area: (result, wanted) => withinHalfPercent(result.area, wanted),
  centroid: (result, wanted) => expect(furthest(wanted, result.centroid)).toBeLessThanOrEqual(0.1),
  bounds({ bounds }, { min, max }) {
    expect(furthest([...min, ...max], [...bounds.min, ...bounds.max])).toBeLessThanOrEqual(0.1);
  },
  values(result, wanted) {
    for (const [path, { is, within, equals, atLeast = -Infinity, atMost = Infinity }] of Object.entries(wanted)) {
      const got = path.split('.').reduce((value, key) => value[key], result);
      if (equals !== undefined) expect(got, path).toBe(equals);
      else {
        expect(got, path).toBeGreaterThanOrEqual(atLeast);
        expect(got, path).toBeLessThanOrEqual(atMost);
        if (is !== undefined) expect(Math.abs(got / is - 1), `${path} is ${got}`).toBeLessThanOrEqual(within);
      }
    }
  },
  pairs({ matches }, wanted) {
    expect(matches).toHaveLength(wanted.length);
    expect(matches.map((match) => match.elements)).toEqual(expect.arrayContaining(wanted));
  },
  contains({ design }, wanted) {
    expect(wanted.filter((element) => !design.some((got) => fits(got, element)))).toEqual([]);
  },
};

const folder = new URL('.', import.meta.url);

describe.each(readdirSync(folder).filter((file) => file.endsWith('.json')))('%s', (file) => {
  for (const { title, args, grammar, expect: wanted } of JSON.parse(readFileSync(new URL(file, folder), 'utf8'))) {
    test(title, async () => {
      const { status, stderr, json } = await shapewright(args[0], scratchFile(grammar), ...args.slice(1));
      expect(status, stderr).toBe(wanted.error ? 1 : 0);
      if (wanted.error) {
        expect(stderr).not.toContain('Shapewright failed');
        for (const word of wanted.error) expect(stderr.toLowerCase()).toContain(word.toLowerCase());
      } else for (const [key, value] of Object.entries(wanted)) EXPECTATIONS[key](json(), value);
    });
  }
});
