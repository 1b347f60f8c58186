import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { plotVtu } from '../../src/exchange/vtu.ts';
import { requireGrammar } from '../../src/grammar/check.ts';
import { materialOf } from '../../src/grammar/materials.ts';
import { startDerivation } from '../../src/interpreter/start.ts';
import { Simulation } from '../../src/simulation/simulate.ts';
import { expectStatus, fileOf, openFile, press } from './deriving.ts';
import { chooseFromMenu, downloaded, enter, expectAccessible, openStudio, screenshot } from './studio.ts';

const [LENGTH, WIDTH, HEIGHT] = [200, 20, 10];
const ALUMINIUM = materialOf('aluminium');
const BAR = { type: 'box', length: 'span', width: WIDTH, height: HEIGHT };
const grammarOf = (rest: object) => ({ format: 'shapewright', version: 1, parameters: { span: LENGTH }, ...rest });
const HELD = [{ on: 'bar', face: 'left', type: 'fixed' }];
const BENDING = {
  name: 'bending',
  type: 'stress',
  supports: HELD,
  loads: [{ on: 'bar', face: 'right', force: [0, 0, -100] }],
};

const choose = (page: Page, name: string) => page.getByRole('radio', { name, exact: true }).click();
const viewOf = (page: Page) => page.getByRole('region', { name: 'Simulated part' });
const numberIn = (text: string | null) => Number(text?.replace(/,/g, '').match(/[\d.]+/)?.[0]);
const reading = async (page: Page, name: string) =>
  numberIn(await page.getByRole('region', { name: 'Results' }).locator(`dt:text-is("${name}") + dd`).textContent());

async function simulate(page: Page, grammar: object) {
  await openFile(page, fileOf(grammar));
  await page.getByRole('region', { name: 'Measurements' }).waitFor();
  await choose(page, 'Simulate');
  await viewOf(page).waitFor();
}

/** Waits for a result that is neither a draft nor out of date. */
const settled = (page: Page, start: string) =>
  page
    .locator('[aria-label=Verdict][aria-busy=false]', { hasText: start, hasNotText: /Draft|Out of date/ })
    .waitFor({ timeout: 120_000 });

/** Turns to a standard view, and puts the pointer on its middle. */
async function pointFrom(page: Page, side: string) {
  await viewOf(page).getByRole('button', { name: 'View', exact: true }).click();
  await page.getByRole('menuitem', { name: side }).click();
  await viewOf(page).hover();
}

async function clickFace(page: Page, side: string, item: string) {
  await pointFrom(page, side);
  await viewOf(page).click();
  await page.getByRole('menu', { name: 'This face' }).getByRole('menuitem', { name: item }).click();
}

test('the rim example opens with a stress plot, and the solver loads only then', async () => {
  const { page } = await openStudio({ at: '#example=rim-spoke-styles' });
  await page.getByRole('region', { name: 'Measurements' }).waitFor();
  expect(page.workers().filter((worker) => /solver|setup/.test(worker.url()))).toEqual([]);
  await choose(page, 'Simulate');
  await choose(page, 'Draft');
  await settled(page, 'Safety factor');
  const peak = await reading(page, 'Peak stress');
  const legend = page.getByRole('figure', { name: 'Legend' });
  expect(await legend.textContent()).toMatch(/von Mises, MPa.*Deflection × \d+/);
  expect(numberIn(await legend.getByRole('listitem').first().textContent())).toBe(peak);
  await viewOf(page).getByText(`Max ${peak} MPa`).waitFor();
  const safety = numberIn(await page.getByRole('status', { name: 'Verdict' }).textContent());
  expect(safety * peak).toBeCloseTo(materialOf('cast-aluminium').yieldStrength, -0.6);
  await expectAccessible(page);
  await screenshot(page, 'simulate-rim');

  await enter(page, 'spokes', '7');
  await expectStatus(page, 'Verdict', 'Out of date');
  await press(page, 'Cancel');
  await page.getByRole('button', { name: 'Solve again' }).waitFor();
  await expectStatus(page, 'Verdict', /Out of date|Draft/);

  // The preset finds the faces that the example names, and gives the same moment.
  await chooseFromMenu(page, 'New study', 'Wheel');
  await enter(page, 'Tyre radius R', '310');
  await enter(page, 'Offset d', '26.75');
  await expectAccessible(page);
  await press(page, 'Add');
  await page.getByRole('button', { name: /^cornering 2/, exact: true }).waitFor();
  await page.getByRole('button', { name: 'Moment 1,950 N·m hub · side6' }).waitFor();
});

test('a support and a load placed by pointing bend a bar as beam theory says', async () => {
  const { page } = await openStudio();
  await simulate(page, grammarOf({ design: [BAR] }));
  await clickFace(page, 'Left', 'Fixed');
  await expectStatus(page, 'Verdict', 'Click a face to load it.');
  await clickFace(page, 'Right', 'Force');
  await page.getByRole('button', { name: 'Force 1,000 N box · right' }).waitFor();
  await enter(page, 'Force x', '0');
  await enter(page, 'Force z', '-span / 2');
  await page.getByRole('button', { name: 'Force 100 N' }).waitFor();
  await settled(page, 'Safety factor');
  const secondMoment = (WIDTH * HEIGHT ** 3) / 12;
  const sag = (force: number, length: number) => (force * length ** 3) / (3 * ALUMINIUM.youngsModulus * secondMoment);
  expect((await reading(page, 'Displacement')) / sag(100, LENGTH)).toBeCloseTo(1, 1.4);
  expect(await reading(page, 'Reaction force')).toBe(100);

  const midway = (100 * (LENGTH / 2) * (HEIGHT / 2)) / secondMoment;
  await pointFrom(page, 'Top');
  const pointed = await page.getByRole('status', { name: 'Under the pointer' }).textContent();
  expect(pointed).toContain('top of “box”');
  expect(numberIn(pointed) / midway).toBeCloseTo(1, 1.4);
  await clickFace(page, 'Top', 'Probe here');
  expect((await reading(page, 'probe1')) / midway).toBeCloseTo(1, 1.4);
  await expectAccessible(page);

  await enter(page, 'span', '300');
  await expect.poll(async () => (await reading(page, 'Displacement')) / sag(150, 300)).toBeCloseTo(1, 1.4);

  // A fault takes the result away, and undo brings it back.
  await page.getByRole('button', { name: /^Fixed/ }).click();
  await press(page, 'Delete support 1');
  await clickFace(page, 'Left', 'Sliding');
  await expect.poll(() => page.getByRole('alert').textContent()).toMatch(/^The supports leave the part free to/);
  expect(await page.getByRole('figure', { name: 'Legend' }).count()).toBe(0);
  await press(page, 'Undo');
  await press(page, 'Undo');
  await settled(page, 'Safety factor');

  // Modes start held as the stress study is, and another grammar with a study opens in this view.
  await chooseFromMenu(page, 'New study', 'Modes');
  await settled(page, 'First frequency');
  await page.getByRole('button', { name: 'Fixed box · left' }).waitFor();
  await openFile(page, fileOf(grammarOf({ design: [{ ...BAR, label: 'bar' }], studies: [BENDING] })));
  await settled(page, 'Safety factor');
  expect((await reading(page, 'Displacement')) / sag(100, LENGTH)).toBeCloseTo(1, 1.4);
});

test('a bar conducts and rings as the closed forms say', async () => {
  const { page } = await openStudio({ colorScheme: 'dark' });
  const loads = [
    { on: 'bar', face: 'left', temperature: 20 },
    { on: 'bar', face: 'right', power: 10 },
  ];
  const studies = [{ name: 'conduction', type: 'heat', loads }];
  await simulate(page, grammarOf({ design: [{ ...BAR, label: 'bar' }], studies }));
  await settled(page, 'Hottest point');
  const rise = (10 * LENGTH * 1000) / (ALUMINIUM.conductivity * WIDTH * HEIGHT);
  expect(await reading(page, 'Hottest')).toBeCloseTo(20 + rise, 0.5);
  await pointFrom(page, 'Right');
  await press(page, 'Section plane');
  const underPointer = async () => {
    await page.mouse.move(0, 0);
    await viewOf(page).hover();
    return page.getByRole('status', { name: 'Under the pointer' }).textContent({ timeout: 1000 });
  };
  await expect.poll(underPointer).toContain('on the cut');
  expect(numberIn(await underPointer())).toBeCloseTo(20 + rise / 2, 0.5);
  await press(page, 'Close the section');

  await chooseFromMenu(page, 'New study', 'Modes');
  await chooseFromMenu(page, 'New support', 'Fixed', 'bar');
  await chooseFromMenu(page, 'Only one face', 'left');
  await page.getByRole('button', { name: 'Fixed bar · left' }).waitFor();
  await settled(page, 'First frequency');
  const speed = Math.sqrt((1e6 * ALUMINIUM.youngsModulus) / ALUMINIUM.density);
  const first = (3.516 * 1000 * speed * HEIGHT) / (2 * Math.PI * LENGTH ** 2 * Math.sqrt(12));
  expect(numberIn(await page.getByRole('status', { name: 'Verdict' }).textContent()) / first).toBeCloseTo(1, 1.4);
  await expectAccessible(page);

  // Where motion is to be reduced, a mode plays only when asked to.
  const picture = () => viewOf(page).screenshot();
  await press(page, 'Play');
  const before = await picture();
  await expect.poll(async () => (await picture()).equals(before)).toBe(false);
});

test('studies, the material and the kind of part are edits of the document', async () => {
  const { page } = await openStudio();
  await simulate(page, grammarOf({ design: [{ ...BAR, label: 'bar' }], studies: [BENDING] }));
  await chooseFromMenu(page, 'Actions of bending', 'Duplicate');
  await chooseFromMenu(page, 'Actions of bending 2', 'Rename');
  await enter(page, 'Study name', 'bending');
  await page.getByText('Another study has this name.').waitFor();
  await enter(page, 'Study name', 'two faces');
  await page.getByRole('button', { name: /^Fixed/ }).click();
  await press(page, 'Pick faces');
  await pointFrom(page, 'Bottom');
  await viewOf(page).click();
  await press(page, 'Done');
  await chooseFromMenu(page, 'Actions of bending', 'Delete');
  await chooseFromMenu(page, 'New study', 'Heat sink');
  await enter(page, 'Power', '8');
  await page.getByLabel('Air direction').selectOption('Along −y');
  await press(page, 'Add');
  await settled(page, 'sheds 8 W');
  await page.getByRole('combobox', { name: 'Material' }).selectOption('custom');
  await enter(page, 'Yield strength', '90');

  await choose(page, 'Design');
  await press(page, 'Grammar section');
  await page.getByLabel('Kind of part').selectOption('finned');
  await enter(page, 'Fins labels', 'bar');
  const { buffer } = await downloaded(page, () => chooseFromMenu(page, 'Export', 'JSON'));
  const { studies, material, part } = JSON.parse(buffer.toString());
  const { name: _name, ...numbers } = ALUMINIUM;
  expect(material).toEqual({ ...numbers, yieldStrength: 90 });
  expect(part).toEqual({ kind: 'finned', fins: ['bar'] });
  expect(studies).toEqual([
    { ...BENDING, name: 'two faces', supports: [{ ...HELD[0], face: ['left', 'bottom'] }] },
    {
      name: 'cooling',
      type: 'heat',
      loads: [
        { on: 'bar', face: 'bottom', power: 8 },
        { air: [0, -3, 0], ambient: 25 },
      ],
    },
  ]);
});

test('the service worker gives a static host threads, offline too, and they change no number', async () => {
  const grammar = grammarOf({ design: [{ ...BAR, label: 'bar' }], studies: [BENDING] });
  const checked = requireGrammar(grammar);
  const inNode = await Simulation.of(startDerivation(checked).elements(), { material: ALUMINIUM });
  const expected = Buffer.from(plotVtu(inNode.solve(checked.studies[0]).plots.surface()));

  const { page, context, stopServer } = await openStudio({ offline: true });
  async function solvedWithThreads() {
    await settled(page, 'Safety factor');
    const { buffer } = await downloaded(page, () => press(page, /^Export the fields/));
    expect(buffer.equals(expected)).toBe(true);
    const solver = page.workers().find((worker) => worker.url().includes('solver'));
    return solver.evaluate(() => crossOriginIsolated);
  }
  await simulate(page, grammar);
  expect(await solvedWithThreads()).toBe(false);

  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.reload();
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  await stopServer();
  await context.setOffline(true);
  await page.reload();
  await choose(page, 'Simulate');
  expect(await solvedWithThreads()).toBe(true);
});
