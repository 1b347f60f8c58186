/** Compiles the solver's kernels to WebAssembly, unless they are up to date. It needs no compiler but npm's own. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { root } from './set-up.mjs';

const SOURCES = join(root, 'src/simulation/kernels/assembly');
const OUTPUT = join(root, 'src/simulation/kernels/binaries.js');
const OPTIONS = '-O3 --noAssert --runtime stub --enable simd,threads --importMemory --maximumMemory 65535 --use abort=';

async function compile(...more) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const words = ['index.ts', '--baseDir', SOURCES, '--outFile', 'kernels.wasm', ...OPTIONS.split(' '), ...more];
  const { error } = await asc.main(words, {
    stderr: process.stderr,
    writeFile: (_, bytes) => {
      binary = bytes;
    },
  });
  if (error) throw error;
  return Buffer.from(binary).toString('base64');
}

const hash = createHash('sha256');
for (const file of [fileURLToPath(import.meta.url), ...readdirSync(SOURCES).map((name) => join(SOURCES, name))])
  hash.update(readFileSync(file));
const heading = `// Built by scripts/build-kernels.mjs from sources ${hash.digest('hex')}\n`;

if (!existsSync(OUTPUT) || !readFileSync(OUTPUT, 'utf8').startsWith(heading)) {
  const [shared, unshared] = [await compile('--sharedMemory'), await compile()];
  writeFileSync(OUTPUT, `${heading}export const SHARED = '${shared}';\nexport const UNSHARED = '${unshared}';\n`);
}
