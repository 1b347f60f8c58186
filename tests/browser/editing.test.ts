import { expect, test } from 'vitest';
import { expectDesign, fileOf, openFile, press } from './deriving.ts';
import { chipOf, enterAll, expectNote, fieldOf, savedGrammar, switchValue } from './editing.ts';
import { chooseFromMenu, downloaded, enter, expectAccessible, openStudio, screenshot, upload } from './studio.ts';

const block = { type: 'box', length: 40, width: 20, height: 10, label: 'top' };
const spiral = {
  format: 'shapewright',
  version: 1,
  parameters: { shrink: { value: 0.9, min: 0.5, max: 1 } },
  design: [block],
  rules: [
    {
      name: 'stack',
      lhs: [{ ...block, height: { value: 10 } }],
      rhs: [
        { like: 'L0', label: null },
        { like: 'L0', height: 'shrink * L0.height', z: 'L0.height' },
      ],
    },
    { name: 'erase', lhs: [block], rhs: [] },
  ],
  stages: [{ rules: ['stack'], steps: 3 }],
};

async function openSpiral() {
  const { page } = await openStudio();
  await openFile(page, fileOf(spiral));
  await expectDesign(page, 'Step 3 of 3');
  return page;
}

const expectFocused = (locator) =>
  expect.poll(() => locator.evaluate((node) => node === document.activeElement)).toBe(true);

test('values keep their spelling, names are dragged and renamed, and a problem leads to its field', async () => {
  const page = await openSpiral();
  await chipOf(page, 'R1').click();
  const typed = { length: '2 in', width: '12,5', x: '1/3', yaw: '400', pitch: '-270 deg' };
  await enterAll(page, typed);
  await expectNote(page, 'length', '= 50.8');
  await expectNote(page, 'width', '= 12.5');
  await press(page, 'Take L0.width again');
  await expectNote(page, 'width', '= 20');
  await page.keyboard.press('Control+z');
  await switchValue(page, 'roll', 'Free');
  await enterAll(page, { 'roll min': '7,5', 'roll max': '0.5 rad', 'roll step': '1/4' });
  await page.getByTitle(/^shrink: drag/).dragTo(fieldOf(page, 'y'));
  await expectNote(page, 'y', '= 0.9');

  await chipOf(page, 'L0').click();
  await enterAll(page, { id: 'base' });
  await press(page, 'New parameter');
  await enter(page, 'Name of the new parameter', 'spare');
  await press(page, 'Settings of spare');
  await press(page, 'Delete parameter');
  await press(page, 'Settings of shrink');
  await enter(page, 'Parameter name', 'ratio');
  await page.keyboard.press('Escape');
  await page.getByLabel('ratio slider').fill('0.75');
  await enter(page, 'ratio', '0,001');
  await page.keyboard.press('Control+z');
  await expect.poll(() => page.getByLabel('ratio', { exact: true }).inputValue()).toBe('0.75');

  await chipOf(page, 'R1').click();
  await enterAll(page, { z: '2 * base.hieght' });
  await expectNote(page, 'z', 'did you mean "base.height"');
  await press(page, /^Initial design/);
  await press(page, /element R1, z: "base.hieght"/);
  await expectFocused(fieldOf(page, 'z'));
  expect(await page.locator('mark').textContent()).toBe('base.hieght');
  await screenshot(page, 'problem');
  await enterAll(page, { z: 'base.height' });

  const { parameters, rules } = await savedGrammar(page);
  expect(parameters).toEqual({ ratio: { value: 0.75, min: 0.5, max: 1 } });
  expect(rules[0].rhs[1]).toEqual({
    ...typed,
    like: 'base',
    height: 'ratio * base.height',
    y: 'ratio',
    z: 'base.height',
    yaw: 400,
    roll: { value: 7.5, min: 7.5, max: expect.closeTo(90 / Math.PI, 9), step: 0.25 },
  });
});

test('rules are renamed, ordered, set up and shared, in step with the text view', async () => {
  const page = await openSpiral();
  const rule = (name) => page.getByRole('button', { name: new RegExp(`^${name} `) });
  await chooseFromMenu(page, 'Actions for stack', 'Rename');
  await enter(page, 'Rule name', 'erase');
  await page.getByText('"erase" is already in use').waitFor();
  await enter(page, 'Rule name', 'pile');
  await expectFocused(rule('pile'));
  await page.keyboard.press('Alt+ArrowDown');
  await expectFocused(rule('pile'));
  await chooseFromMenu(page, 'Actions for erase', 'Duplicate');
  await rule('pile').dragTo(rule('erase 2'), { targetPosition: { x: 40, y: 4 } });
  await page.getByLabel('Use erase 2').uncheck();
  await rule('pile').click();
  await page.getByLabel('symmetry').check();
  await press(page, 'New variable');
  await enterAll(page, { when: 'L0.height > v1', avoid: 'a; *', weight: '2,5', 'Name of v1': 'least' });
  await expectNote(page, 'when', '= true');
  await press(page, 'Stages section');
  await enter(page, 'Steps of stage 1', 'round(shrink * 10)');
  await page.getByLabel('Match of stage 1').selectOption('newest');

  const { rules, stages } = await savedGrammar(page);
  expect(rules.map(({ name, enabled }) => [name, enabled])).toEqual([
    ['erase', undefined],
    ['pile', undefined],
    ['erase 2', false],
  ]);
  expect(rules[1]).toMatchObject({
    when: 'L0.height > least',
    variables: { least: 1 },
    avoid: ['a', '*'],
    weight: 2.5,
    match: { symmetry: true },
  });
  expect(stages).toEqual([{ rules: ['pile'], steps: 'round(shrink * 10)', pick: 'newest' }]);

  const shared = await downloaded(page, () => chooseFromMenu(page, 'Actions for pile', 'Export'));
  await chooseFromMenu(page, 'File', 'New grammar');
  await upload(page, shared, () => chooseFromMenu(page, 'Import or export rules', 'Import'));
  await press(page, 'Text view');
  await enter(page, 'shrink', '0.625');
  const text = page.getByLabel('Grammar as JSON');
  await expect.poll(() => text.textContent()).toMatch('"value": 0.625');
  await text.fill('{ "format": "shapewright", "version": 1, "rules": [ }');
  await page.getByText('Not applied yet').waitFor();
  await rule('pile').waitFor();
  await text.fill(JSON.stringify(spiral));
  await rule('stack').waitFor();
  await expectAccessible(page);
  await press(page, 'Undo');
  await expect.poll(() => text.textContent()).toMatch('"pile"');
});

test('no view has a serious finding of axe-core, in either theme', async () => {
  const page = await openSpiral();
  await chipOf(page, 'R1').click();
  await switchValue(page, 'yaw', 'Free');
  await press(page, 'Stages section');
  await press(page, 'Grammar section');
  await page.keyboard.press('?');
  await page.getByRole('dialog', { name: 'Shortcuts' }).getByText('Redo').waitFor();
  await screenshot(page, 'shortcuts');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  for (const view of ['Design', 'Explore', 'Compose', 'Shapewright']) {
    await page.getByRole('banner').getByText(view, { exact: true }).click();
    await page.getByRole('main').locator('button').first().waitFor();
    for (const theme of ['Dark theme', 'Light theme']) {
      await press(page, theme);
      await expectAccessible(page);
    }
  }
});
