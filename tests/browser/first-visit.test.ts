import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { expectDesign, press } from './deriving.ts';
import { enter, expectAccessible, openStudio, screenshot } from './studio.ts';

test('a first visit shows a finished example and a gallery, and the guide leads to a first rule', async () => {
  const { page } = await openStudio({ at: '' });
  await page.getByText(/rules?, [1-9]\d* applications?, \d+ elements/).waitFor();
  const examples = page.getByRole('region', { name: 'Examples' }).getByRole('listitem');
  expect(await examples.count()).toBe(readdirSync('rules').filter((name) => name.endsWith('.json')).length);
  await examples.nth(2).locator('img').waitFor();
  await screenshot(page, 'gallery');
  await expectAccessible(page);

  await press(page, 'Start the guide');
  const reach = (title) => page.getByRole('complementary', { name: 'Guide' }).getByText(title).waitFor();
  const addBox = async (side) => {
    await page
      .getByRole('button', { name: `Add to ${side}` })
      .first()
      .click();
    await page.getByRole('menuitem', { name: 'Box' }).click();
  };
  await reach('Start with a block');
  await screenshot(page, 'guide-1');
  await addBox('the initial design');
  await reach('Say what the rule looks for');
  await expectDesign(page, '1 element');
  await page.getByRole('region', { name: 'Current working shape' }).click();
  await press(page, 'Rule from selection');
  await reach('Say what it adds');
  await addBox('the right side');
  await enter(page, 'yaw', '30');
  await enter(page, 'z', '10');
  await reach('Apply it');
  await screenshot(page, 'guide-4');
  const lastValue = await page.getByLabel('mirrored').boundingBox();
  const runPanel = await page.getByRole('region', { name: 'Run', exact: true }).boundingBox();
  expect(lastValue.y + lastValue.height, 'the inspector shows all of a box').toBeLessThan(runPanel.y);
  await press(page, 'Apply');
  await reach('Let it grow');
  await press(page, 'Run');
  await expectDesign(page, 'Step 11 of 11 · 12 elements');
  await screenshot(page, 'guide-6');
  await press(page, 'Done');
});

test('the studio loads under 700 kB from a subfolder, and then works offline', async () => {
  const asked = new Set<string>();
  // The gallery must not wait for the kernel that cuts its parts, so that is held back until the count is made.
  let releaseKernel = () => {};
  const counted = new Promise<void>((resolve) => {
    releaseKernel = resolve;
  });
  const isKernel = (address: string) => address.includes('part.worker');
  const { page, context, url, stopServer } = await openStudio({
    at: '',
    folder: '/some/folder/',
    offline: true,
    async prepare(fresh) {
      fresh.on('request', (request) => request.serviceWorker() || isKernel(request.url()) || asked.add(request.url()));
      await fresh.route(
        ({ href }) => isKernel(href),
        (route) => counted.then(() => route.continue()),
      );
    },
  });
  await page.getByText(/[1-9]\d* applications?, \d+ elements/).waitFor();
  const cards = page.getByRole('region', { name: 'Examples' }).getByRole('listitem');
  for (let place = 0; place < 5; place++) await cards.nth(place).locator('img').waitFor();
  const files = [...asked].filter((each) => each.startsWith(url)).map((each) => each.slice(url.length) || 'index.html');
  const sizes = files.map((file) => gzipSync(readFileSync(`dist/studio/${file}`)).length);
  expect(files.filter((file) => /derivation\.worker|index-.*\.js/.test(file)).length).toBeGreaterThan(1);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(700_000);
  const rim = cards.first().locator('img');
  const uncut = await rim.getAttribute('src');
  releaseKernel();
  await expect.poll(() => rim.getAttribute('src')).not.toBe(uncut);

  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const cached = await page.evaluate(async () => {
    const all = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return all.flat().map((request) => request.url);
  });
  expect(cached.filter((each) => /replicad.*\.wasm/.test(each))).toEqual([]);

  await stopServer();
  await context.setOffline(true);
  await page.reload();
  await page
    .getByRole('region', { name: 'Examples' })
    .getByRole('listitem')
    .filter({ hasText: /^Kindergarten/ })
    .first()
    .click();
  await expectDesign(page, /Step [1-9]/);
});
