import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { tower } from '../studio/model/engine/grammars.ts';
import { expectDesign, fileOf, openFile, press } from './deriving.ts';
import { pointIn, viewOf } from './rim.ts';
import { chooseFromMenu, downloaded, openStudio, screenshot } from './studio.ts';

const SHAPE = 'Current working shape';

/** Notes on each canvas what WebGL was asked to draw since it was last cleared. */
function countDrawing() {
  const { prototype } = WebGL2RenderingContext;
  const instancesAt = { clear: -1, drawArrays: -1, drawElements: -1, drawArraysInstanced: 3, drawElementsInstanced: 4 };
  for (const [name, place] of Object.entries(instancesAt)) {
    const original = prototype[name];
    prototype[name] = function (...args) {
      if (name === 'clear') this.canvas.frame = { calls: 0, solids: [] };
      else this.canvas.frame.calls++;
      if (name === 'drawElementsInstanced') this.canvas.frame.solids.push(args[place]);
      return original.apply(this, args);
    };
  }
}

const frameOf = (page: Page) =>
  viewOf(page, SHAPE)
    .locator('canvas')
    .evaluate((canvas) => canvas.frame);
const solidsDrawn = (page: Page) => expect.poll(async () => (await frameOf(page))?.solids, { timeout: 120_000 });

test('100,000 boxes of different sizes take under 50 draw calls, and one is picked and lit', async () => {
  const { page } = await openStudio({ prepare: (context) => context.addInitScript(countDrawing) });
  const boxes = { type: 'box', repeat: 100_000, length: '0.9 + i / 1e6', width: 1, height: '1 + i / 1e5' };
  const design = [{ ...boxes, x: 'i mod 400', y: 'floor(i / 400)' }];
  const rules = [{ lhs: [{ type: 'marker' }] }];
  await openFile(page, fileOf({ format: 'shapewright', version: 1, design, rules }));
  await solidsDrawn(page).toEqual([100_000]);
  expect((await frameOf(page)).calls).toBeLessThan(50);

  await page.mouse.click(...(await pointIn(viewOf(page, SHAPE))));
  await page.getByRole('button', { name: 'Rule from selection' }).waitFor();
  await solidsDrawn(page).toEqual([100_000, 1]);
  expect((await frameOf(page)).calls).toBeLessThan(50);
  await screenshot(page, 'hundred-thousand');
});

test('a view whose WebGL context is lost draws again, and exports its picture', async () => {
  const { page } = await openStudio({ prepare: (context) => context.addInitScript(countDrawing) });
  await openFile(page, fileOf(tower));
  await solidsDrawn(page).toEqual([6]);
  await viewOf(page, SHAPE)
    .locator('canvas')
    .evaluate((canvas) => {
      canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
      canvas.frame = undefined;
    });
  await solidsDrawn(page).toEqual([6]);

  await viewOf(page, SHAPE).getByRole('button', { name: 'Section plane' }).click();
  await viewOf(page, SHAPE).getByRole('button', { name: 'Maximise' }).click();
  await expect.poll(() => viewOf(page, SHAPE).boundingBox()).toEqual({ x: 0, y: 0, width: 1280, height: 720 });
  await screenshot(page, 'maximised-section');
  await press(page, 'Restore');

  const { buffer } = await downloaded(page, () => chooseFromMenu(page, 'Export', /^PNG/));
  const colours = await page.evaluate(async (bytes) => {
    const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (each) => each.charCodeAt(0))]));
    const context = new OffscreenCanvas(100, 100).getContext('2d');
    context.drawImage(picture, 0, 0, 100, 100);
    return new Set(new Uint32Array(context.getImageData(0, 0, 100, 100).data.buffer)).size;
  }, buffer.toString('base64'));
  expect(colours).toBeGreaterThan(50);
});

test('without WebGL the page says so, and a grammar is still edited and run', async () => {
  const { page } = await openStudio({ args: ['--disable-3d-apis'] });
  await openFile(page, fileOf(tower));
  await viewOf(page, SHAPE).getByText('No 3D view without WebGL').waitFor();
  await expectDesign(page, '6 elements');
  await chooseFromMenu(page, 'Add to the right side', 'Sphere');
  await expectDesign(page, '11 elements');
  await screenshot(page, 'no-webgl');
});
