import { expect, test } from 'vitest';
import { Random } from '../../src/geometry/random.ts';
import { derive, start } from './make.ts';

const disc = (radius, rest = {}) => ({ type: 'cylinder', radius, height: 1, ...rest });

test('among many elements in one frame, those equal within tolerance are one', () => {
  const random = new Random(1);
  const jitter = () => random.between(-4e-5, 4e-5);
  const radii = Array.from({ length: 2000 }, () => 1 + random.below(300) / 128);
  const design = radii.map((radius) => disc(radius + jitter(), { sweep: 200 + jitter(), x: jitter(), yaw: jitter() }));
  expect(start({ design }).size).toBe(new Set(radii).size);
});

test('concentric elements are matched, removed and put back like any others', () => {
  const pair = { name: 'pair', lhs: [disc({ value: 1 }), disc('L0.radius + 99')], rhs: [] };
  const wider = { name: 'wider', lhs: [disc({ value: 1 })], rhs: [{ like: 'L0' }, disc('L0.radius + 1')] };
  const { derivation } = derive({
    design: [disc(1)],
    rules: [pair, wider],
    stages: [{ rules: ['wider'], steps: 100 }],
  });
  const { matches } = derivation.matches('pair');
  expect([derivation.size, matches.length]).toEqual([101, 2]);
  derivation.apply(matches[0]);
  expect(derivation.matches('wider').matches.filter((match) => !derivation.preview(match).refusal)).toHaveLength(2);
  derivation.undo();
  expect(derivation.matches('wider').matches.filter((match) => !derivation.preview(match).refusal)).toHaveLength(1);
});
