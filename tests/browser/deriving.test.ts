import { expect, test } from 'vitest';
import { dice, endless, growth, tower } from '../studio/model/engine/grammars.ts';
import { expectDesign, expectStatus, fileOf, openFile, press } from './deriving.ts';
import { enter, expectAccessible, openStudio, screenshot } from './studio.ts';

const shapeOf = (page) => page.getByRole('region', { name: 'Current working shape' });

test('a broken rule says which choice no longer fits and why it has no match, and is mended', async () => {
  const { page } = await openStudio();
  await openFile(page, fileOf(tower));
  await expectDesign(page, 'Step 5 of 5 · 6 elements');
  await press(page, 'Start over');
  await press(page, 'Show matches');
  await page.getByRole('slider', { name: 'R1.yaw in the preview' }).fill('55');
  for (let count = 0; count < 3; count++) await press(page, 'Apply');
  await expectDesign(page, 'Step 3 of 3 · 4 elements');
  await screenshot(page, 'preview');
  await expectAccessible(page);

  await page.getByRole('option', { name: /^L0/ }).click();
  await enter(page, 'width', '13');
  await page.getByText('The choice at step 1 no longer fits').waitFor();
  await press(page, 'Why no match?');
  const why = page.getByRole('region', { name: 'Why no match' });
  expect(await why.textContent()).toMatch(/L0 needs a width of 13; \w+ has 20/);
  await screenshot(page, 'why-no-match');

  await enter(page, 'width', '20');
  await expectDesign(page, 'Step 3 of 3 · 4 elements');
  await expectStatus(page, 'Match', 'Match 1 of 1');
  expect(await why.count()).toBe(0);
});

test('rules are applied at a selected element, from the next designs, and by the system', async () => {
  const { page } = await openStudio();
  await openFile(page, fileOf(dice));
  await expectStatus(page, 'Match', 'Match 1 of 24');
  await press(page, 'Previous match');
  await expectStatus(page, 'Match', 'Match 24 of 24');
  await press(page, 'Next designs');
  await page.getByLabel('Designs to show').selectOption('outcomes');
  const tiles = page.getByRole('complementary', { name: 'Designs' }).getByRole('listitem');
  await expect.poll(() => tiles.locator('img').count()).toBe(6);
  await screenshot(page, 'outcomes');
  await tiles.nth(2).dblclick();
  await expectDesign(page, '2 elements');
  await press(page, 'Apply');
  await expectDesign(page, '3 elements');

  await openFile(page, fileOf({ ...tower, stages: [{ rules: ['stack'], steps: 1 }] }));
  await expectDesign(page, 'Step 1 of 1 · 2 elements');
  await shapeOf(page).click();
  const selection = page.getByRole('region', { name: 'Selection' });
  await expect.poll(() => selection.textContent()).toMatch('Made by stack at step 1');
  await press(selection.getByRole('list'), /^crown/);
  await screenshot(page, 'selection');
  await press(page, 'Apply');
  await expectDesign(page, 'Step 2 of 2 · 3 elements');
  await page.getByRole('button', { name: 'crown applied once' }).waitFor();
  await press(page, 'Why no match?');
  await press(page, 'Go to its match');
  await expectDesign(page, 'Step 1 of 2');
  await expectStatus(page, 'Match', 'Match 1 of 1');

  await press(page, 'Start over');
  await press(page, 'Who chooses');
  await page.getByRole('radiogroup', { name: 'Rule chosen by' }).getByText('The system').click();
  await page.keyboard.press('Escape');
  await press(page, 'Apply');
  await expectDesign(page, 'Step 1 of 1');
  await expect.poll(() => page.getByLabel('Rule to apply').inputValue()).toBe('crown');

  await press(page, 'Start over');
  await page.getByLabel('Rules to run').selectOption('list');
  await enter(page, 'Solutions', '3');
  await press(page, 'Run');
  await expectDesign(page, 'Step 2 of 2');
  await expectStatus(page, 'Why the run stopped', /no .*(match|appl)/i);
  await expect.poll(() => tiles.locator('img').count()).toBe(3);
  await tiles.last().click();
  expect(await page.getByLabel('Seed', { exact: true }).inputValue()).toBe('3');
});

test('a runaway grammar can be cancelled, does not start again on a reload, and stops at the limit', async () => {
  const { page } = await openStudio();
  await openFile(page, fileOf(endless));
  await page.getByRole('progressbar', { name: /^Deriving/ }).waitFor();
  await expectStatus(page, 'Autosave', 'Saved');
  await page.reload();
  await press(page, 'Derive again');
  await page.getByRole('progressbar', { name: /^Deriving/ }).waitFor();
  await press(page.getByRole('region', { name: 'Derivation' }), 'Cancel');
  await page.getByText('The run was stopped before it finished').waitFor();
  await enter(page, 'Applications', '7');
  await press(page, 'Run');
  await expectDesign(page, 'Step 7 of 7 · 1 element');

  await press(page, 'Run limits');
  await enter(page, 'Element limit', '500');
  await page.keyboard.press('Escape');
  await openFile(page, fileOf(growth(1e9)));
  await expectDesign(page, '500 elements');
  await page.getByText('The design is unfinished: the run reached the limit of 500 elements').waitFor();
});
