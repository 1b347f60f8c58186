/** Builds the library into dist/library: plain modules that Node and bundlers both take. */
import { defineConfig } from 'vite';
import { buildLogger } from './scripts/build-logger.ts';

export default defineConfig({
  publicDir: false,
  customLogger: buildLogger,
  build: {
    outDir: 'dist/library',
    target: 'es2023',
    minify: false,
    reportCompressedSize: false,
    lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
    rolldownOptions: { external: ['manifold-3d', 'replicad', 'replicad-opencascadejs'] },
  },
});
