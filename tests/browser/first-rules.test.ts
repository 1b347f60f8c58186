import { expect, test } from 'vitest';
import { replay } from '../../src/engine/replay.ts';
import { poseOf } from '../../src/geometry/frame.ts';
import { readProject } from '../../src/grammar/archive.ts';
import { requireGrammar } from '../../src/grammar/check.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
import { expectDesign, fileOf, openFile, press } from './deriving.ts';
import { addElement, chipOf, enterAll, expectNote, fieldOf, switchValue } from './editing.ts';
import { chooseFromMenu, downloaded, expectAccessible, openStudio, screenshot } from './studio.ts';

const save = (page) => downloaded(page, () => chooseFromMenu(page, 'File', /^Save$/));

function designIn(file) {
  const { document, branches } = readProject(file.buffer);
  const derivation = startDerivation(requireGrammar(document));
  replay(derivation, branches[0].moves);
  return derivation.elements();
}

test("the rule of Hoisl and Shea's figure 13h is built, applied 15 times, saved and opened again", async () => {
  const { page } = await openStudio();
  await addElement(page, 'initial design', 'Box');
  await enterAll(page, { label: 'top' });

  await press(page, 'New rule');
  await addElement(page, 'left side', 'Box');
  await enterAll(page, { label: 'top' });
  await switchValue(page, 'height', 'Free');
  await addElement(page, 'right side', 'Box');
  await fieldOf(page, 'like').selectOption('L0');
  await press(page, 'Remove the label');
  await addElement(page, 'right side', 'Box');
  await fieldOf(page, 'like').selectOption('L0');
  await enterAll(page, { height: '0.9 * L0.height', z: 'L0.height', yaw: '40 deg' });
  await expectNote(page, 'height', '= 9');
  await page.getByRole('button', { name: 'rule 1 1 match' }).waitFor();

  for (let step = 1; step <= 15; step++) {
    await press(page, 'Apply');
    await expectDesign(page, `Step ${step} of ${step}`);
  }
  await screenshot(page, 'figure-13h');
  await expectAccessible(page);
  const file = await save(page);

  await page.reload();
  await chooseFromMenu(page, 'File', 'New grammar');
  await expectDesign(page, '0 elements');
  await openFile(page, file);
  await expectDesign(page, 'Step 15 of 15 · 16 elements');

  const blocks = designIn(await save(page));
  expect(blocks).toEqual(designIn(file));
  expect(blocks).toHaveLength(16);
  for (const [k, block] of blocks.toSorted((a, b) => a.frame[11] - b.frame[11]).entries()) {
    const { z, yaw } = poseOf(block.frame);
    expect(block.sizes[2]).toBeCloseTo(10 * 0.9 ** k, 9);
    expect(z).toBeCloseTo(100 * (1 - 0.9 ** k), 9);
    expect(Math.cos(((yaw - 40 * k) * Math.PI) / 180)).toBeCloseTo(1, 9);
  }
});

test('the three-fin rule is made from a selection, with its rib at 80% of the mean length', async () => {
  const { page } = await openStudio();
  const fin = (length, z) => ({ type: 'box', length, width: 40, height: 14, z, label: 'fin' });
  await openFile(page, fileOf({ format: 'shapewright', version: 1, design: [fin(60, 0), fin(70, 20), fin(95, 40)] }));
  await expectDesign(page, '3 elements');

  // Seen from the front, the fins lie one above the other around the middle of the view.
  const shape = page.getByRole('region', { name: 'Current working shape' });
  await shape.focus();
  await page.keyboard.press('2');
  const { width, height } = await shape.boundingBox();
  for (const [count, rise] of [-1, 0, 1].entries()) {
    await shape.click({ position: { x: width / 2, y: height * (0.5 - rise / 4.5) }, modifiers: ['Shift'] });
    if (count)
      await page
        .getByRole('region', { name: 'Selection' })
        .getByText(`${count + 1} elements`)
        .waitFor();
  }
  await press(page, 'Rule from selection');

  await chipOf(page, 'L0').click();
  await chipOf(page, 'L2').click({ modifiers: ['Shift'] });
  await switchValue(page, 'length', 'Free');
  for (const id of ['L0', 'L1', 'L2']) {
    await chipOf(page, id).click();
    await enterAll(page, { 'length min': 60 });
  }

  await addElement(page, 'right side', 'Cylinder');
  await enterAll(page, { radius: 3, height: 54, y: 20, label: 'rib' });
  await switchValue(page, 'x', 'Relation');
  // One name is completed, one chosen from the list, and one taken by a click on its element.
  await page.keyboard.type('0.8 * (L0.le');
  await page.keyboard.press('Tab');
  await page.keyboard.type(' + L1.');
  await screenshot(page, 'completion');
  await page.getByRole('option', { name: 'L1.length 70' }).click();
  await page.keyboard.type(' + ');
  await chipOf(page, 'L2').click();
  await page.keyboard.press('Backspace');
  await page.keyboard.type('length) / 3');
  await page.keyboard.press('Enter');
  expect(await fieldOf(page, 'x').inputValue()).toBe('0.8 * (L0.length + L1.length + L2.length) / 3');
  await expectNote(page, 'x', '= 60');

  await press(page, 'Apply');
  await expectDesign(page, 'Step 1 of 1 · 4 elements');
  await screenshot(page, 'three-fins');

  // The same rule fits longer fins, and the rib follows.
  await press(page, /^Initial design/);
  await chipOf(page, 'box 1').click();
  await enterAll(page, { length: 135 });
  await expectDesign(page, 'Step 1 of 1 · 4 elements');
  const rib = designIn(await save(page)).find(({ label }) => label === 'rib');
  expect(poseOf(rib.frame).x).toBeCloseTo((0.8 * (135 + 70 + 95)) / 3, 9);
});
