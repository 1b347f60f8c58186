/** Opens the built studio in Chromium for one test, and clears up after it. */
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { type BrowserContext, chromium, type Page } from 'playwright-core';
import { preview } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { chromePath } from '../../scripts/chrome.mjs';

interface StudioOptions {
  /** The address's fragment: an empty grammar unless it says otherwise. An empty one is a first visit. */
  at?: string;
  /** Whether the service worker may install, which copies the whole studio. */
  offline?: boolean;
  /** Where on the host the studio is served. */
  folder?: string;
  width?: number;
  height?: number;
  colorScheme?: 'light' | 'dark';
  /** More of Chromium's switches. */
  args?: string[];
  /** Runs before the first page loads, to add an init script for instance. */
  prepare?(context: BrowserContext): unknown;
}

/** The test fails if a page throws, shows a crashed panel, or asks anything of another host. */
export async function openStudio(options: StudioOptions = {}) {
  const {
    at = '#new',
    offline,
    folder,
    width = 1280,
    height = 720,
    colorScheme = 'light',
    args = [],
    prepare,
  } = options;
  if (!existsSync('dist/studio/index.html')) throw new Error('Build the studio first: npm run build:studio');
  const server = await preview({ base: folder, logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
  const url = server.resolvedUrls.local[0];
  const browser = await chromium.launch({
    executablePath: await chromePath(),
    // With no graphics card, composing the page through the emulated one would take most of a test's time.
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-gpu-compositing', ...args],
  });
  const faults: string[] = [];

  onTestFinished(async ({ task }) => {
    for (const page of browser.contexts().flatMap((context) => context.pages())) {
      faults.push(
        ...(await page
          .locator('[data-crash]')
          .allTextContents()
          .catch(() => [])),
      );
      if (task.result?.state === 'fail')
        await screenshot(page, `failed-${task.name.replace(/\W+/g, '-').slice(0, 40)}`).catch(() => {});
    }
    await browser.close();
    await server.close();
    expect(faults).toEqual([]);
  });

  /** A page in a browser profile of its own, with nothing stored. */
  async function freshPage(address = url + at) {
    const context = await browser.newContext({
      viewport: { width, height },
      colorScheme,
      reducedMotion: 'reduce',
      serviceWorkers: offline ? 'allow' : 'block',
    });
    context.setDefaultTimeout(30_000);
    context.on('weberror', (error) => faults.push(error.error().stack ?? error.error().message));
    context.on('request', (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(url)) faults.push(`Asked for ${request.url()}`);
    });
    await prepare?.(context);
    const page = await context.newPage();
    await page.goto(address);
    return page;
  }

  const page = await freshPage();
  return { page, context: page.context(), url, freshPage, faults, stopServer: () => server.close() };
}

/** Saves a picture in the folder that SCREENSHOTS names, if it is set. */
export async function screenshot(page: Page, name: string) {
  const folder = process.env.SCREENSHOTS;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  await page.screenshot({ path: join(folder, `${name}.png`) });
}

/** Fails on any serious or critical finding of axe-core. */
export async function expectAccessible(page: Page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() => axe.run({ resultTypes: ['violations'] }));
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`));
  expect(findings).toEqual([]);
}

/** Types into the text field of that name and presses Enter. */
export async function enter(page: Pick<Page, 'getByLabel'>, label: string, text: string) {
  const field = page.getByLabel(label, { exact: true });
  await field.fill(text);
  await field.press('Enter');
}

/** Opens a menu and follows its items, each named by the start of its text. */
export async function chooseFromMenu(page: Page, menu: string, ...items: (string | RegExp)[]) {
  await page.getByRole('button', { name: menu, exact: true }).click();
  for (const name of items) await page.getByRole('menuitem', { name }).first().click();
}

/** The file that `action` downloads. */
export async function downloaded(page: Page, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
}

/** Answers the file chooser that `action` opens. */
export async function upload(page: Page, file: { name: string; buffer: Buffer }, action: () => Promise<unknown>) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
  await chooser.setFiles({ ...file, mimeType: 'application/octet-stream' });
}
