import { expect, test } from 'vitest';
import { answerOf } from '../../../../src/studio/features/simulate/panels/answer.ts';
import { withFieldNames, within } from '../../../../src/studio/features/simulate/state/wording.ts';

const FINAL = { isFinal: true, isHeld: true };
const stress = (safetyFactor: number, maxStress: number) => ({ type: 'stress', safetyFactor, error: { maxStress } });

test('only a final and narrow safety factor reassures', () => {
  expect(answerOf(stress(2.468, 0.02), FINAL)).toMatchObject({
    tone: 'success',
    headline: 'Safety factor 2.47',
    detail: '± 2%',
  });
  expect(answerOf(stress(2.468, 0.02), { ...FINAL, isFinal: false })).toMatchObject({
    tone: 'unsettled',
    headline: 'Safety factor ≈ 2.5',
  });
  expect(answerOf(stress(3, 1.5), FINAL)).toMatchObject({ tone: 'warning', detail: 'perhaps only 1.2' });
  expect([1.4, 0.9].map((factor) => answerOf(stress(factor, 0.02), FINAL).tone)).toEqual(['warning', 'danger']);
  expect(within(1.5)).toBe('± over 100%');
});

test('a temperature has no more digits than its error allows, and free modes are called so', () => {
  const heat = (temperature: number) => ({ type: 'heat', maxTemperature: 66.04, heat: 30, error: { temperature } });
  expect([0.2, 12].map((error) => answerOf(heat(error), FINAL).headline)).toEqual([
    'Hottest point 66.0 °C',
    'Hottest point 66 °C',
  ]);
  expect(answerOf({ type: 'modes', frequencies: [50] }, { ...FINAL, isHeld: false }).detail).toBe('with no support');
});

test('a missing value is named as its field is', () => {
  expect(withFieldNames('the material has no youngsModulus: give it one')).toBe(
    'the material has no Young’s modulus: give it one',
  );
});
