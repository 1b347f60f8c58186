/** Takes the pictures in docs/images from the built studio: `npm run pictures`. */
import type { Locator } from 'playwright-core';
import { test } from 'vitest';
import { expectDesign } from '../tests/browser/deriving.ts';
import { makeRim, viewOf } from '../tests/browser/rim.ts';
import { openStudio } from '../tests/browser/studio.ts';

/** Waits for work in the background, and for the frame that shows it. */
async function take(name: string, subject: Locator): Promise<void> {
  const page = subject.page();
  await page.mouse.move(0, 0);
  await page.getByText('Fusing…').waitFor({ state: 'hidden' });
  await page.getByText('Saving…').waitFor({ state: 'hidden' });
  let [before, now] = [Buffer.alloc(0), await subject.screenshot()];
  while (!now.equals(before)) [before, now] = [now, await subject.screenshot({ path: `docs/images/${name}.png` })];
}

test('the tutorial', async () => {
  const { page } = await openStudio();
  const [editor, shape] = [viewOf(page, 'Rule editor'), viewOf(page, 'Derivation')];
  await makeRim(page, (step) => take(`tutorial-${step}`, step === 'hub' ? shape : editor));
  await page.getByRole('slider', { name: 'spokes slider' }).fill('7');
  await expectDesign(page, '10 elements');
  await page.getByRole('radio', { name: 'Part', exact: true }).click();
  await take('tutorial-rim', page.locator('body'));
});

test('the README', async () => {
  const { page } = await openStudio({ at: '#example=rim-spoke-styles', width: 1440, height: 860 });
  await expectDesign(page, /Step [1-9]/);
  await take('studio', page.locator('body'));
});

test('the Simulate view', async () => {
  const { page } = await openStudio({ at: '#example=rim-spoke-styles', width: 1440, height: 860, offline: true });
  // The second visit has every core.
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.reload();
  await expectDesign(page, /Step [1-9]/);
  await page.getByRole('radio', { name: 'Simulate' }).click();
  await page.getByRole('button', { name: /^Moment/ }).click();
  await page.locator('[aria-label=Verdict][aria-busy=false]', { hasText: 'Safety' }).waitFor({ timeout: 150_000 });
  await take('simulate', page.locator('body'));
});
