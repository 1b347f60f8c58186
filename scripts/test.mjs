import { spawnSync } from 'node:child_process';
import { chromePath } from './chrome.mjs';
import { root, setUp } from './set-up.mjs';

setUp();
const { status } = spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)], {
  cwd: root,
  stdio: 'inherit',
  env: { ...process.env, CHROME_BIN: await chromePath() },
});
process.exit(status ?? 1);
