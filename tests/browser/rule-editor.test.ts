import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { expectDesign, fileOf, openFile, press } from './deriving.ts';
import { drag, makeRim, pointIn, viewOf } from './rim.ts';
import { chooseFromMenu, downloaded, expectAccessible, openStudio, screenshot } from './studio.ts';

const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const textOf = (page: Page, label: string) => expect.poll(() => field(page, label).inputValue());
const handle = (page: Page, name: string) => page.locator(`[data-handle="${name}"]`);

test('a five-spoke rim is made from a hub, and dragging the spoke count gives it seven', async () => {
  const { page } = await openStudio();
  await makeRim(page, (step) => screenshot(page, `rim-${step}`));
  await screenshot(page, 'rim-five');

  // The slider runs from 2 to 12.
  const slider = page.getByRole('slider', { name: 'spokes slider' });
  await drag(page, await pointIn(slider, 0.3), await pointIn(slider, 0.5));
  await expectDesign(page, '10 elements');
  await screenshot(page, 'rim-seven');

  const { buffer } = await downloaded(page, () => chooseFromMenu(page, 'Export', /^JSON/));
  const spokes = JSON.parse(buffer.toString()).design.filter(({ type }) => type === 'box');
  const bearings = spokes.map(({ x = 0, y = 0 }) => (Math.atan2(y, x) * 180) / Math.PI);
  expect(bearings.slice(1).map((bearing, k) => (bearing - bearings[k] + 360) % 360)).toEqual(
    Array(6).fill(expect.closeTo(360 / 7, 6)),
  );
});

const block = { type: 'box', length: 40, width: 20 };
const pegOnBlock = {
  format: 'shapewright',
  version: 1,
  design: [{ ...block, height: 10 }],
  stages: [{ steps: 1 }],
  rules: [
    {
      lhs: [{ ...block, height: { value: 10, min: 5, max: 15 } }],
      rhs: [{ like: 'L0' }, { type: 'cylinder', radius: { value: 4, max: 6 }, height: 12, x: -12, yaw: 400 }],
    },
  ],
};

test('an element is placed on a face, and gizmos keep its relation, its range and its angles', async () => {
  const { page } = await openStudio();
  await openFile(page, fileOf(pegOnBlock));
  await page.locator('[data-tag="R1"]').getByText('R1').click();
  await page.keyboard.press('p');
  await page.mouse.click(...(await pointIn(viewOf(page, 'Right side'), 0.6, 0.45)));
  await textOf(page, 'z').toBe('L0.height');
  await textOf(page, 'x').toBe('20');
  await textOf(page, 'y').toBe('10');

  const [x, y] = await pointIn(handle(page, 'z'));
  await drag(page, [x, y], [x, y - 25]);
  await textOf(page, 'z').toMatch(/^L0\.height \+ [\d.]+$/);
  await textOf(page, 'yaw').toBe('400');
  await screenshot(page, 'gizmo-move');
  await expectAccessible(page);
  await page.keyboard.press('Control+z');
  await textOf(page, 'z').toBe('L0.height');

  await page.keyboard.press('t');
  const ring = handle(page, 'yaw').locator('.handle-line');
  await drag(page, await pointIn(ring, 0.01, 0.5), await pointIn(ring, 0.5, 1));
  await textOf(page, 'yaw').toMatch(/^(48[05]|49[05]|500)$/);
  await textOf(page, 'pitch').toBe('');

  await page.keyboard.press('Control+z');
  await textOf(page, 'yaw').toBe('400');
  await page.keyboard.press('s');
  const centre = await pointIn(handle(page, 'height').locator('.handle-spot'));
  const knob = await pointIn(handle(page, 'radius').locator('.handle-spot'));
  await drag(page, knob, [knob[0] + 3 * (knob[0] - centre[0]), knob[1]]);
  await textOf(page, 'radius').toBe('6');
  await textOf(page, 'radius max').toBe('6');

  await page.keyboard.press('v');
  await field(page, 'radius').and(page.locator(':focus')).waitFor();
  await field(page, 'height').fill('2 * ');
  await viewOf(page, 'Left side').getByText('height: 5 … 15').click();
  await page.keyboard.press('Enter');
  await viewOf(page, 'Right side').getByText('height = 2 * L0.height').waitFor();

  await viewOf(page, 'Right side').focus();
  for (const keys of ['Control+c', 'Control+v', 'Control+d']) await page.keyboard.press(keys);
  await expectDesign(page, '4 elements');
  await press(page, 'Delete');
  await expectDesign(page, '3 elements');
});
