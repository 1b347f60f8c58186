/** `npm run bench` runs every NAME.bench.ts beside this file, and `npm run bench -- NAME` those named. */
import { readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Row } from './measure.ts';

setFlagsFromString('--expose-gc');
globalThis.gc = runInNewContext('gc');

const SUFFIX = '.bench.ts';
const all = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const names = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = names.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". There are: ${all.join(', ')}.`);
  process.exit(2);
}

console.log(
  `${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`,
);
console.log('| work | ratio | target | met | measured |\n| --- | --- | --- | --- | --- |');
for (const name of names) {
  const rows: Row[] = await (await import(`./${name}${SUFFIX}`)).default();
  for (const { work, ratio, target, met, detail } of rows) {
    const figure = ratio.toLocaleString('en-US', { maximumSignificantDigits: 3 });
    console.log(`| ${work} | ${figure} | ${target} | ${met ? 'yes' : 'no'} | ${detail} |`);
  }
}
