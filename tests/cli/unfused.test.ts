import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratchFile, scratchFolder, shapewright } from './call.ts';

// A kernel whose Booleans lose their tools without a word, which is how it does go wrong.
vi.mock('../../src/exchange/step/booleans.ts', async (original) => ({
  ...(await original()),
  combined: (_, base) => base.clone(),
}));

test('a fuse that goes wrong is noticed, nothing is written, and the separate solids are offered', async () => {
  const design = [0, 5].map((x) => ({ type: 'box', length: 10, width: 10, height: 10, x }));
  const file = scratchFile({ format: 'shapewright', version: 1, design });
  const out = join(scratchFolder(), 'part.step');
  const fused = await shapewright('run', file, '-o', out);
  expect(fused).toMatchObject({ status: 1, stderr: expect.stringMatching(/could not fuse.*--separate/) });
  expect(existsSync(out)).toBe(false);
  expect((await shapewright('run', file, '-o', out, '--separate')).status).toBe(0);
  expect(existsSync(out)).toBe(true);
});
