import { expect, test } from 'vitest';
import { readSvg } from '../../src/exchange/svg/read.ts';
import { difference, isSameShape } from '../../src/lines/algebra.ts';
import { square } from '../lines/shapes.ts';
import { chooseFromMenu, downloaded, enter, expectAccessible, openStudio, screenshot } from './studio.ts';

const ENTRY = 'Typed place or length';

const paneOf = (page, name) => page.getByRole('region', { name, exact: true });
const press = (within, name) => within.getByRole('button', { name, exact: true }).click();
const status = (page, name) => expect.poll(() => page.getByRole('status', { name, exact: true }).textContent());

async function exportedLines(page) {
  const { buffer } = await downloaded(page, () => chooseFromMenu(page, 'Export', /^SVG/));
  return readSvg(buffer, 'mm').elements;
}

test('a rule is applied to the third square that emerges from two', async () => {
  const { page } = await openStudio();
  await page.getByRole('radio', { name: 'Plan' }).click();
  await press(page, 'Rectangle');
  for (const text of ['0; 0', '20 x 20', '10; 10', '20']) await enter(page, ENTRY, text);
  await status(page, 'Design').toMatch(/8 elements/);
  await screenshot(page, 'lines-two-squares');

  await press(page, 'New rule');
  await press(page, 'Polyline');
  const left = paneOf(page, 'Left side');
  for (const text of ['0; 0', '10 < 0', '10 < 90', '10 < 180', '0; 0']) await enter(left, ENTRY, text);
  await status(page, 'Match').toMatch(/of 4$/);
  await screenshot(page, 'lines-emergent');
  await expectAccessible(page);

  await press(page, 'Apply');
  await status(page, 'Design').toMatch(/Step 1 of 1/);
  const expected = difference([...square(0, 0, 20), ...square(10, 10, 20)], square(10, 10, 10));
  expect(isSameShape(await exportedLines(page), expected)).toBe(true);
});
