import { readFile } from 'node:fs/promises';
import react from '@vitejs/plugin-react';
import { parse } from 'jsonc-parser';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { buildLogger } from './scripts/build-logger.ts';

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
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,woff2,wasm}'],
    globIgnores: [CAD_KERNEL],
    skipWaiting: true,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    // The page itself comes from the network whenever there is one, so that a new release shows at once.
    directoryIndex: null,
    navigateFallback: null,
    runtimeCaching: [
      {
        urlPattern: ({ request }) => request.mode === 'navigate',
        handler: 'NetworkOnly',
        options: { precacheFallback: { fallbackURL: 'index.html' } },
      },
      {
        urlPattern: ({ url, sameOrigin }) => sameOrigin && url.pathname.endsWith('.wasm'),
        handler: 'CacheFirst',
        options: { cacheName: 'shapewright-kernels', expiration: { maxEntries: 1 } },
      },
    ],
  },
});

export default defineConfig(({ command }) => ({
  customLogger: command === 'build' ? buildLogger : undefined,
  base: './',
  plugins: [react(), summaries, offline],
  worker: { format: 'es' },
  build: { outDir: 'dist/studio', target: 'es2023', reportCompressedSize: false, chunkSizeWarningLimit: 2000 },
}));
