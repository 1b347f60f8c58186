/** Builds the command line into dist/node. */
import { readdirSync } from 'node:fs';
import { defineConfig } from 'vite';

/** A file named `*-worker.ts` is a thread's entry: `./NAME-worker.js` beside every other built file. */
const workers = readdirSync('src/cli').filter((file) => file.endsWith('-worker.ts'));

export default defineConfig({
  publicDir: false,
  ssr: {
    // One bundle starts many times faster than the hundreds of modules of mathjs.
    noExternal: true,
    // These find their WebAssembly or their threads' code beside their own files.
    external: ['manifold-3d', 'replicad', 'replicad-opencascadejs', 'piscina'],
  },
  build: {
    ssr: true,
    outDir: 'dist/node',
    target: 'node20',
    reportCompressedSize: false,
    rolldownOptions: {
      input: ['shapewright.ts', ...workers].map((file) => `src/cli/${file}`),
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
