/** The steps of docs/tutorial.md, which a test checks and the tutorial's pictures are taken along. */
import type { Locator, Page } from 'playwright-core';
import { expectDesign, press } from './deriving.ts';
import { chooseFromMenu, enter } from './studio.ts';

export const viewOf = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

/** A point of an element on the page, as shares of its width and height. */
export async function pointIn(locator: Locator, across = 0.5, down = 0.5): Promise<[number, number]> {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + across * width, y + down * height];
}

export async function drag(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 2 });
  await page.mouse.up();
}

async function enterAll(page: Page, values: Record<string, string>) {
  for (const [label, text] of Object.entries(values)) await enter(page, label, text);
}

const BARREL = [
  [200, -100],
  [230, -100],
  [212, -85],
  [212, 25],
  [230, 40],
  [200, 40],
];

export async function makeRim(page: Page, reached: (step: string) => unknown = () => {}) {
  await chooseFromMenu(page, 'Add to the initial design', 'Cylinder');
  await enterAll(page, { radius: '70', height: '40', label: 'hub' });
  await expectDesign(page, '1 element');
  await page.mouse.click(...(await pointIn(viewOf(page, 'Current working shape'))));
  await page.getByRole('button', { name: 'Rule from selection' }).waitFor();
  await reached('hub');
  await press(page, 'Rule from selection');

  await chooseFromMenu(page, 'Add to the right side', 'Box');
  await enterAll(page, { length: '24', width: '36', height: '145' });
  await press(page, 'Place on a face');
  await viewOf(page, 'Right side').hover();
  await page.keyboard.press('3');
  await page.mouse.click(...(await pointIn(viewOf(page, 'Right side'), 0.5, 0.78)));
  await page.keyboard.press('0');
  await enter(page, 'x', 'L0.radius - 10');
  await reached('spoke');

  await press(page, 'Pattern');
  await page.getByRole('radio', { name: 'Circular' }).click();
  await enterAll(page, { Count: '5', 'Parameter for the count': 'spokes' });
  await reached('pattern');
  await press(page, 'Done');

  await chooseFromMenu(page, 'Add to the right side', 'Revolve');
  for (const [k, [r, z]] of BARREL.entries()) {
    await enterAll(page, { [`r${k}`]: String(r), [`z${k}`]: String(z) });
    await press(page, 'Next corner');
  }
  await chooseFromMenu(page, 'Add to the right side', 'Cylinder');
  await enterAll(page, { radius: '32', height: 'L0.height' });
  await page.getByRole('radio', { name: 'Cut', exact: true }).click();
  await press(page, 'Run');
  await expectDesign(page, '8 elements');
}
