/** @deprecated Use io/studio-server.ts. */
export { serveFolder } from './io/studio-server.ts';
