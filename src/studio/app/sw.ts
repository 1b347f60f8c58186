/** The service worker. It keeps the studio for offline use, and adds the headers that a static host does not send. */
import { clientsClaim, type WorkboxPlugin } from 'workbox-core';
import { ExpirationPlugin } from 'workbox-expiration';
import { addPlugins, type PrecacheEntry, PrecacheFallbackPlugin, precacheAndRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { CacheFirst, NetworkOnly } from 'workbox-strategies';
import { ISOLATION_HEADERS } from '../services/isolation.ts';

declare const self: { __WB_MANIFEST: PrecacheEntry[]; skipWaiting(): Promise<void> };

const isolating: WorkboxPlugin = {
  async handlerWillRespond({ response }) {
    // A redirect cannot be read, and what it leads to comes by here again.
    if (!response.status) return response;
    const isolated = new Response(response.body, response);
    for (const [name, value] of Object.entries(ISOLATION_HEADERS)) isolated.headers.set(name, value);
    return isolated;
  },
};

void self.skipWaiting();
clientsClaim();

// The page itself comes from the network whenever there is one, so that a new release shows at once.
registerRoute(
  ({ request }) => request.mode === 'navigate',
  new NetworkOnly({ plugins: [new PrecacheFallbackPlugin({ fallbackURL: 'index.html' }), isolating] }),
);
addPlugins([isolating]);
precacheAndRoute(self.__WB_MANIFEST);
registerRoute(
  ({ url, sameOrigin }) => sameOrigin && url.pathname.endsWith('.wasm'),
  new CacheFirst({ cacheName: 'shapewright-kernels', plugins: [new ExpirationPlugin({ maxEntries: 1 })] }),
);
// A worker of a newer release than the one that is kept needs the headers too.
registerRoute(({ request }) => request.destination === 'worker', new NetworkOnly({ plugins: [isolating] }));
