import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { expectDesign } from './deriving.ts';
import { chooseFromMenu, enter, expectAccessible, openStudio, screenshot } from './studio.ts';

async function openCompose(tab: string) {
  const { page } = await openStudio();
  await page.getByRole('radio', { name: 'Compose' }).click();
  await page.getByRole('radio', { name: tab }).click();
  return page;
}

const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).first().click();
const see = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor();
const galleryCards = (page: Page) => page.getByRole('list', { name: 'Designs' }).getByRole('listitem');

test('from a drawn triangle to a spiral', async () => {
  const page = await openCompose('From a vocabulary');
  await press(page, 'Draw a polygon');
  await enter(page, 'x of the corner', '48');
  await enter(page, 'y of the corner', '20');
  await screenshot(page, 'compose-draw');
  await press(page, 'Use this polygon');
  await see(page, '21 relations of the triangle with itself');
  await page.getByRole('checkbox', { name: /^spiral \d+ × 1\.15$/ }).check();
  await expect.poll(() => page.getByRole('region', { name: 'Grammar' }).locator('polygon').count()).toBe(13);
  await screenshot(page, 'compose-vocabulary');
  await expectAccessible(page);
  await press(page, 'Open the grammar');
  await see(page, 'erase the mark of a triangle');
  await expectDesign(page, /\b13 elements/);
  await screenshot(page, 'compose-spiral');
});

test('from the cross to a gallery of designs in its style', async () => {
  const page = await openCompose('From an example');
  await page.getByRole('heading', { name: '3 relations' }).waitFor();
  await page.getByRole('radio', { name: '4 squares' }).check();
  await page.getByRole('heading', { name: '2 relations' }).waitFor();
  await see(page, 'Derived again in 3 steps');
  await screenshot(page, 'compose-example');
  await expectAccessible(page);
  await press(page, 'More in this style');
  await expect.poll(() => galleryCards(page).count()).toBeGreaterThan(12);
  await screenshot(page, 'compose-style');
});

test('a two-bed room from the form to a chosen layout', async () => {
  const page = await openCompose('Room planner');
  for (const kind of ['Beds', 'Desks', 'Closets']) await enter(page, kind, '2');
  await see(page, /^Nothing fits/);
  await screenshot(page, 'compose-no-room');
  await enter(page, 'Room length', '5 m');
  await enter(page, 'Room width', '3800');
  await enter(page, 'Door position', '2100');
  await see(page, '8 layouts: all that the grammar allows');
  await screenshot(page, 'compose-room');
  await page.getByRole('radio', { name: 'Filtered out' }).click();
  await see(page, /blocks the door/);
  await expectAccessible(page);
  await press(page, 'Show them in the gallery');
  await expect.poll(() => galleryCards(page).count()).toBe(8);
  await galleryCards(page).nth(2).hover();
  await screenshot(page, 'compose-layouts');
  await galleryCards(page).nth(2).getByRole('button', { name: 'Open in Design' }).click();
  await see(page, 'place a bed');
  // The shell has 8 elements; a bed has 5, a closet 5, and a desk with its chair 12.
  await expectDesign(page, /\b52 elements/);
  await screenshot(page, 'compose-chosen');
});

test('a template writes a rule that splits a box', async () => {
  const { page } = await openStudio();
  await chooseFromMenu(page, 'File', /^New/);
  await chooseFromMenu(page, 'Templates', 'Split');
  await press(page, 'Add a part');
  await page.getByLabel('Measure of part 3').selectOption('size');
  await enter(page, 'Amount of part 3', '20');
  await screenshot(page, 'compose-template');
  await expectAccessible(page);
  await press(page, 'Add the rule');
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expectDesign(page, /\b3 elements/);
  await screenshot(page, 'compose-split');
});
