/**
 * `npm run bench` runs every bench/NAME.bench.ts, and `npm run bench -- NAME` those named. Each is bundled as the
 * product is and has a process of its own, so that neither a loader nor an earlier benchmark shapes its times.
 */
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { root, setUp } from './set-up.mjs';

const SUFFIX = '.bench.ts';
const OUT = 'node_modules/.cache/bench';

const all = readdirSync(join(root, 'bench')).flatMap((file) => (file.endsWith(SUFFIX) ? file.replace(SUFFIX, '') : []));
const names = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = names.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${all.join(', ')}.`);
  process.exit(2);
}

setUp();
process.chdir(root);
const { build, loadConfigFromFile } = await import('vite');
const { config } = await loadConfigFromFile({ command: 'build', mode: 'production' }, 'vite.node.config.ts');
config.build.outDir = OUT;
config.build.rolldownOptions.input = ['bench/peak-memory.ts', ...all.map((name) => `bench/${name}${SUFFIX}`)];
config.build.rolldownOptions.output = { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' };
await build({ ...config, configFile: false, logLevel: 'warn' });

console.log(`${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
console.log('\n| work | ratio | target | met | measured |\n| --- | --- | --- | --- | --- |');
for (const name of names) {
  const { status } = spawnSync(process.execPath, [`${OUT}/${name}.bench.mjs`], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
