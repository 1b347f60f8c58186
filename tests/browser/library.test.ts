/** The library in someone else's Vite project. */
import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { chromePath } from '../../scripts/chrome.mjs';
import { serveFolder } from '../../src/cli/io/studio-server.ts';
import { scratchFolder } from '../cli/call.ts';
import { codeBlocks, printedBy } from '../library/manual.ts';

function projectWith(files) {
  const root = scratchFolder();
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(process.cwd(), join(root, 'node_modules/shapewright'), 'junction');
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  return root;
}

test("the manual's examples run in a page, with no React", async () => {
  const examples = codeBlocks('library.md', 'js');
  const root = projectWith({
    ...Object.fromEntries(examples.map((code, k) => [`example${k}.js`, code])),
    'main.js': `(async () => { ${examples.map((_, k) => `await import('./example${k}.js');`).join(' ')} })();`,
    'index.html': '<link rel="icon" href="data:,"><script type="module" src="./main.js"></script>',
  });
  await build({ root, configFile: false, logLevel: 'error', build: { minify: false, reportCompressedSize: false } });
  for (const file of readdirSync(join(root, 'dist/assets')).filter((name) => name.endsWith('.js'))) {
    expect(readFileSync(join(root, 'dist/assets', file), 'utf8').includes('react.transitional.element')).toBe(false);
  }

  const server = await serveFolder(join(root, 'dist'), 0);
  onTestFinished(() => void server.close());
  const browser = await chromium.launch({ executablePath: await chromePath() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const printed = [];
  page.on('console', (message) => printed.push(message.text()));
  page.on('pageerror', (error) => printed.push(error.message));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await expect.poll(() => printed, { timeout: 90_000 }).toEqual(examples.flatMap(printedBy));
});

test('its types check in a strict project, and catch a mistake', async () => {
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [] };
  const root = projectWith({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'main.mts': `import { derive, exportDesign, measure, read } from 'shapewright';
      const design = derive(read('{}'), { seed: 2 });
      export const volume: number = (await measure(design)).volume;
      // @ts-expect-error
      exportDesign(design, 'docx');`,
  });
  const checked = promisify(execFile)(process.execPath, ['node_modules/typescript/bin/tsc', '-p', root]);
  expect((await checked.catch((failure) => failure)).stdout).toBe('');
});
