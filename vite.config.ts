import { readFile } from 'node:fs/promises';
import react from '@vitejs/plugin-react';
import { parse } from 'jsonc-parser';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { buildLogger } from './scripts/build-logger.ts';
import { ISOLATION_HEADERS } from './src/studio/services/isolation.ts';

/** `example.json?summary` is the example's name and description alone, so that the gallery lists it without loading it. */
const summaries: Plugin = {
  name: 'summaries',
  enforce: 'pre',
  load: {
    filter: { id: /\.json\?summary$/ },
    async handler(id) {
      const { name, description } = parse(await readFile(id.replace(/\?summary$/, ''), 'utf8')) ?? {};
      return `export default ${JSON.stringify({ name, description })};`;
    },
  },
};

/** The CAD kernel, at 23 MB, is fetched and kept only once a STEP export asks for it. */
const CAD_KERNEL = '**/replicad*.wasm';

const offline = VitePWA({
  injectRegister: false,
  manifest: false,
  strategies: 'injectManifest',
  srcDir: 'src/studio/app',
  filename: 'sw.ts',
  integration: { configureCustomSWViteBuild: (config) => void Object.assign(config, { logLevel: 'warn' }) },
  injectManifest: {
    globPatterns: ['**/*.{html,js,css,svg,woff2,wasm}'],
    globIgnores: [CAD_KERNEL],
    rollupFormat: 'iife',
  },
});

export default defineConfig(({ command }) => ({
  customLogger: command === 'build' ? buildLogger : undefined,
  base: './',
  plugins: [react(), summaries, offline],
  server: { headers: ISOLATION_HEADERS },
  // A preview stands for a static host, which sends none.
  preview: { headers: {} },
  worker: { format: 'es' },
  build: { outDir: 'dist/studio', target: 'es2023', reportCompressedSize: false, chunkSizeWarningLimit: 2000 },
}));
