import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { tower } from '../studio/model/engine/grammars.ts';
import { expectDesign, expectStatus, fileOf, openFile, press } from './deriving.ts';
import { chooseFromMenu, downloaded, enter, expectAccessible, openStudio, screenshot } from './studio.ts';

const fixture = (name) => readFileSync(`tests/fixtures/stored/${name}`, 'utf8').trim();
const SHARED_TOWER = fixture('share-link-1.txt');

test('a branched derivation and a kept design are all there in a fresh profile', async () => {
  const { page, freshPage } = await openStudio();
  await openFile(page, fileOf(tower));
  await expectDesign(page, 'Step 5 of 5 · 6 elements');
  await press(page, 'Keep this design');
  await page.getByRole('button', { name: 'Design 1', exact: true }).waitFor();
  await page.getByRole('slider', { name: 'Timeline' }).fill('2');
  await expectDesign(page, 'Step 2 of 5 · 3 elements');
  await page.getByLabel('Rule to apply').selectOption('crown');
  await press(page, 'Apply');
  await expectDesign(page, 'Step 3 of 3 · 4 elements');
  await chooseFromMenu(page, 'Branches: Branch 2', 'Rename');
  await enter(page.getByRole('dialog'), 'Name', 'Crowned');
  const archive = await downloaded(page, () => page.keyboard.press('ControlOrMeta+S'));
  expect(archive.name).toBe('Tower.zip');
  expect(Object.keys(unzipSync(archive.buffer)).sort()).toEqual(['archive.json', 'grammar.json', 'kept/1.png']);
  await chooseFromMenu(page, 'File', 'Share link');
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  await page.close();

  const fresh = await freshPage();
  const dataTransfer = await fresh.evaluateHandle(
    (bytes) => {
      const dropped = new DataTransfer();
      dropped.items.add(new File([Uint8Array.from(bytes)], 'Tower.zip'));
      return dropped;
    },
    [...archive.buffer],
  );
  await fresh.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expectDesign(fresh, 'Step 3 of 3 · 4 elements');
  await fresh.getByRole('button', { name: 'Branches: Crowned' }).waitFor();
  await chooseFromMenu(fresh, 'File', 'Kept designs');
  const kept = fresh.getByRole('button', { name: 'Design 1', exact: true });
  await expect.poll(() => kept.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await screenshot(fresh, 'fresh-profile');
  await kept.click();
  await expectDesign(fresh, 'Step 5 of 5 · 6 elements');
  await fresh.getByRole('button', { name: 'Branches: Main' }).waitFor();

  await fresh.goto(link);
  await expectDesign(fresh, 'Step 3 of 3 · 4 elements');
});

test('closing or crashing a tab keeps the last edit, and two tabs keep both their versions', async () => {
  const { page, context, url } = await openStudio({ at: SHARED_TOWER });
  const visit = async () => {
    const tab = await context.newPage();
    await tab.goto(url);
    return tab;
  };
  await press(page, 'Apply');
  await expectDesign(page, 'Step 4 of 4');
  await press(page, 'Start over');
  await page.goto('about:blank');
  await page.close();

  const crashing = await visit();
  await expectDesign(crashing, 'Step 0 of 0 · 1 element');
  await press(crashing, 'Apply');
  await expectDesign(crashing, 'Step 1 of 1');
  // The promise is that a crash loses at most a second's work, so a second is what the page gets.
  await crashing.waitForTimeout(1000);
  const crashed = crashing.waitForEvent('crash');
  (await context.newCDPSession(crashing)).send('Page.crash').catch(() => {});
  await crashed;
  await crashing.close();

  const [first, second] = [await visit(), await visit()];
  await expectDesign(second, 'Step 1 of 1');
  await press(first, 'Run');
  await second.getByText('Another tab has changed this grammar').waitFor();
  await press(second, 'Apply');
  await second.getByText('your edits here are saved as a copy').waitFor();
  await chooseFromMenu(first, 'File', 'Your grammars');
  await press(first.getByRole('region', { name: 'Your grammars' }), /^Tower \(copy\)/);
  await expectDesign(first, 'Step 2 of 2');
  await press(second, 'Open the other version');
  await expectDesign(second, 'Step 6 of 6');
});

test('full or denied storage shows a banner until a save succeeds, and the file still downloads', async () => {
  const { page, context } = await openStudio({ at: SHARED_TOWER });
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.full = true;
    IDBObjectStore.prototype.put = function (...values) {
      if (window.full) throw new DOMException('No room.', 'QuotaExceededError');
      return put.apply(this, values);
    };
  });
  await press(page, 'Apply');
  const banner = page.getByRole('alert').filter({ hasText: 'your changes are not saved' });
  expect(await banner.textContent()).toMatch('storage is full');
  await expectStatus(page, 'Autosave', 'Not saved');
  await screenshot(page, 'storage-full');
  await chooseFromMenu(page, 'File', 'New grammar');
  const rescued = await downloaded(page, () => press(banner, 'Download'));
  await page.evaluate(() => Object.assign(window, { full: false }).full);
  await banner.waitFor({ state: 'detached' });

  await context.addInitScript(() => {
    const deny = () => {
      throw new DOMException('Denied.', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage']) Object.defineProperty(window, name, { get: deny });
  });
  await page.reload();
  await openFile(page, rescued);
  await expectDesign(page, 'Step 4 of 4 · 5 elements');
  expect(await banner.textContent()).toMatch('does not let Shapewright store anything');
});

test('stored grammars open, an unreadable one is kept, and a bad file changes nothing', async () => {
  const stored = JSON.parse(fixture('browser-storage-1.json'));
  const [good] = stored.grammars;
  stored.grammars.push({
    ...good,
    id: 'torn',
    name: 'Torn',
    fingerprint: 'other',
    archive: good.archive.slice(0, 200),
  });
  const { page, url } = await openStudio({ at: 'icon.svg' });
  await page.evaluate(async ({ database, version, grammars }) => {
    const opening = indexedDB.open(database, version);
    opening.onupgradeneeded = () => {
      opening.result.createObjectStore('pictures');
      const store = opening.result.createObjectStore('grammars', { keyPath: 'id' });
      for (const each of grammars) store.put({ ...each, archive: Uint8Array.fromBase64(each.archive) });
    };
    await new Promise((done) => opening.addEventListener('success', done));
  }, stored);

  await page.goto(`${url}#grammar=torn`);
  await page.getByText('The autosave of “Torn” cannot be read').waitFor();
  const torn = await downloaded(page, () => press(page, 'Download it'));
  expect(torn.buffer.toString('base64')).toBe(good.archive.slice(0, 200));
  const yours = page.getByRole('region', { name: 'Your grammars' });
  await expect.poll(() => yours.getByRole('listitem').count()).toBe(2);
  await screenshot(page, 'unreadable');
  await press(yours, /^Tower/);
  await expectDesign(page, 'Step 3 of 3 · 4 elements');

  await openFile(page, { name: 'cut.json', buffer: fileOf(tower).buffer.subarray(0, 90) });
  await page.getByText('“cut.json” was not opened').waitFor();
  await openFile(page, fileOf({ ...tower, version: 99 }));
  await page.getByText(/“grammar.json” was not opened.*newer/s).waitFor();
  await expectDesign(page, 'Step 3 of 3 · 4 elements');
  expect(page.url()).toBe(`${url}#grammar=tower1`);
});

test('a grammar with errors is saved, reopened and mended', async () => {
  const { page } = await openStudio({ at: SHARED_TOWER });
  await page.getByRole('option', { name: /^R1/ }).click();
  await enter(page, 'z', 'L0.heigth');
  await expectDesign(page, 'Step 0 of 0');
  await chooseFromMenu(page, 'File', 'Save as');
  await page.getByRole('radio', { name: 'Grammar only' }).click();
  await expectAccessible(page);
  const file = await downloaded(page, () => enter(page.getByRole('dialog'), 'Name', 'Башня'));
  expect(file.name).toBe('Башня.json');
  expect(JSON.parse(file.buffer).rules[0].rhs[1].z).toBe('L0.heigth');

  await page.reload();
  await page.getByText('The grammar has 1 problem').waitFor();
  await openFile(page, file);
  await page.getByRole('option', { name: /^R1/ }).click();
  await enter(page, 'z', 'L0.height');
  await expectDesign(page, 'Step 5 of 5 · 6 elements');
});

test('a dead worker and a lost WebGL context recover, and without WebGL the page says so', async () => {
  const { page, context } = await openStudio({ at: SHARED_TOWER });
  await expectDesign(page, 'Step 3 of 3');
  for (const worker of page.workers()) await worker.evaluate(() => self.close()).catch(() => {});
  await press(page, 'Apply');
  await expectDesign(page, 'Step 4 of 4');

  const canvas = page.getByRole('region', { name: 'Current working shape' }).locator('canvas');
  await canvas.evaluate((lost) => lost.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext());
  await expect.poll(() => canvas.evaluate((now) => now.getContext('webgl2').isContextLost())).toBe(false);

  await context.addInitScript(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await page.reload();
  await page.getByText('No 3D view without WebGL').first().waitFor();
  await press(page, 'Apply');
  await expectDesign(page, 'Step 5 of 5');
});
