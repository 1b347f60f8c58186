import { expect, test } from 'vitest';
import { chooseFromMenu, downloaded, enter, expectAccessible, openStudio, screenshot } from './studio.ts';

async function exploring(example, options = {}) {
  const { page } = await openStudio({ at: `#example=${example}`, ...options });
  await expect.poll(() => page.getByRole('status', { name: 'Design' }).textContent()).toMatch(/Step [1-9]/);
  await page.getByRole('radio', { name: 'Explore' }).click();
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click();
  const cards = page.getByRole('list', { name: 'Designs', exact: true }).getByRole('listitem');
  const settings = page.getByRole('region', { name: 'Find designs' });
  const ended = (text) => settings.getByRole('status').filter({ hasText: text }).waitFor({ timeout: 150_000 });
  return { page, press, cards, ended };
}

const numberIn = (text, pattern) => Number(pattern.exec(text)?.[1]);

test('fifty rims are sorted by mass, and one is opened and exported', async () => {
  const { page, press, cards, ended } = await exploring('rim-spoke-styles');
  await enter(page, 'Designs', '50');
  await press('Generate');
  await ended('Done: 50 designs');
  await page.getByLabel('Sort by').selectOption('Mass');
  const masses = (await cards.allTextContents()).map((text) => numberIn(text, /Mass ([\d.]+) kg/));
  expect(await page.getByRole('radio', { name: 'Plan' }).isChecked()).toBe(true);
  expect(masses).toHaveLength(50);
  expect(masses).toEqual(masses.toSorted((a, b) => a - b));
  expect(masses[49]).toBeGreaterThan(masses[0]);
  await expect.poll(() => cards.nth(11).locator('img').getAttribute('src')).toContain('image/png');
  await screenshot(page, 'explore-rims');

  await press('Open in Design', cards.first());
  await expect.poll(() => page.getByRole('status', { name: 'Design' }).textContent()).toContain('Step 2 of 2');
  const { buffer } = await downloaded(page, () => chooseFromMenu(page, 'Export', 'STL'));
  // The volume that the file's triangles enclose, as cast aluminium, is the mass on the card.
  let volume = 0;
  for (let at = 96; at < buffer.length; at += 50) {
    const [a, b, c, d, e, f, g, h, i] = Array.from({ length: 9 }, (_, k) => buffer.readFloatLE(at + 4 * k));
    volume += (a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)) / 6;
  }
  expect((volume * 2.68e-6) / masses[0]).toBeCloseTo(1, 1.8);
});

test('a fin search improves and is stopped; its designs are compared, kept and varied', async () => {
  const { page, press, cards, ended } = await exploring('search-heat-sink');
  await enter(page, 'Evaluations', '20000');
  await press('Start search');
  const gain = async () => {
    const text = await page.getByText('Best so far').textContent();
    return numberIn(text, /far: ([\d.]+) W/) / numberIn(text, /from ([\d.]+) W/);
  };
  await expect.poll(gain, { timeout: 120_000 }).toBeGreaterThan(1.3);
  await press('Stop');
  await ended('Stopped');
  await screenshot(page, 'explore-search');
  await page.getByRole('radio', { name: /Filtered out/ }).click();
  expect((await cards.allTextContents()).join()).toContain('Breaks mass <= massLimit');
  await page.getByRole('radio', { name: /^Designs/ }).click();

  await press('Compare', cards.nth(0));
  await press('Compare', cards.nth(9));
  expect(await page.getByRole('table', { name: 'Differences' }).textContent()).toMatch(/Heat shed.*W.*W-[\d.]+%/);
  await screenshot(page, 'explore-compare');
  await press('Close');
  await press('Keep', cards.first());
  await press('More like this', cards.first());
  await ended('Done');
  expect(await cards.count()).toBeGreaterThan(2);
  await screenshot(page, 'explore-variations');
  await page.getByRole('radio', { name: 'Kept 1' }).click();
  await press('Open in Design', page.getByRole('list', { name: 'Kept designs' }));
  await expect.poll(() => page.getByRole('status', { name: 'Design' }).textContent()).toMatch(/Step (\d+) of \1/);
});

test('the pentominoes are enumerated, filtered and given a goal', async () => {
  const { page, press, cards, ended } = await exploring('polyominoes', { colorScheme: 'dark' });
  await page.getByRole('radio', { name: 'Enumerate' }).click();
  await screenshot(page, 'explore-empty');
  await press('List all designs');
  await ended('Done: 21 designs');
  await enter(page, 'Filter', 'elements == 5');
  await expect.poll(() => cards.count()).toBe(12);
  await chooseFromMenu(page, 'Add a goal', 'Require');
  await enter(page, 'Require 1', 'max(sizeX, sizeY) > 30');
  // The I, L, N and Y.
  await expect.poll(() => cards.count()).toBe(4);
  const { buffer } = await downloaded(page, () => press('Download as CSV'));
  expect(buffer.toString().trim().split('\n')).toHaveLength(22);
  await page.getByRole('radio', { name: 'Likeness' }).click();
  await page.getByRole('img', { name: 'A map of the designs by likeness' }).waitFor();
  await expectAccessible(page);
  await screenshot(page, 'explore-pentominoes');
});
