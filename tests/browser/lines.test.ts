import { expect, test } from 'vitest';
import { readSvg } from '../../src/exchange/svg/read.ts';
import { difference } from '../../src/lines/algebra.ts';
import { isSameShape, square } from '../lines/shapes.ts';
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

  // The rest is done with the mouse, a few pixels off each time: the left side is 10 wide and fills the pane.
  const right = paneOf(page, 'Right side');
  const ghost = await right.locator('.plan-ghost path').evaluate((path) => {
    const [{ x, y, width, height }, pane] = [path.getBBox(), path.ownerSVGElement.getBoundingClientRect()];
    return { x: pane.x + x, y: pane.y + y + height, unit: width / 10 };
  });
  expect(ghost.unit).toBeGreaterThan(8);
  const at = (x, y) => [ghost.x + x * ghost.unit + 2, ghost.y - y * ghost.unit - 2];
  async function drag(from, to) {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 2 });
    await page.mouse.up();
  }
  const field = (name) => expect.poll(() => right.getByLabel(name, { exact: true }).inputValue());
  await press(page, 'Line');
  await page.mouse.click(...at(0, 0));
  await page.mouse.click(...at(10, 5));
  await press(right, 'Keep the left side');
  await press(page, 'Regular polygon');
  await drag(at(0, 10), at(5, 10));
  await press(page, 'Labelled point');
  await page.mouse.click(...at(3, 6));
  await right.getByRole('img', { name: 'Plan of 9 lines and points' }).waitFor();
  await press(page, 'Select');
  await drag(at(10, 5), at(10, 8));
  await field('Corner x').toBe('10');
  await field('Corner y').toBe('8');
  await press(right, /^Anywhere on L/);
  await page.getByText(/drawn at random along L/).waitFor();
  await page.keyboard.press('ControlOrMeta+Z');
  await page.mouse.click(...at(5, 4));
  await field('Length of the line').toBe(Math.hypot(10, 8).toFixed(6));
});
