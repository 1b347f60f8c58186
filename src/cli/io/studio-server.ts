import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.jpg': 'image/jpeg',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
};

/** Another site can point a name of its own at this machine; such a request carries that name. */
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

/** The file inside `root` that a request asks for, if there is one. Links that lead out of it are not followed. */
async function fileFor(root: string, url: string): Promise<{ path: string; size: number } | null> {
  try {
    const asked = decodeURIComponent(url.replace(/[?#].*/s, ''));
    const path = await realpath(join(root, asked.endsWith('/') ? `${asked}index.html` : asked));
    const found = await stat(path);
    return path.startsWith(root + sep) && found.isFile() ? { path, size: found.size } : null;
  } catch {
    return null;
  }
}

async function answer(root: string, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const refuse = (status: number, text: string) =>
    response.writeHead(status, { 'content-type': 'text/plain' }).end(text);
  if (!LOCAL_HOST.test(request.headers.host ?? '')) return refuse(403, 'The studio is served to localhost only.');
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Only GET and HEAD are served.');
  const file = await fileFor(root, request.url ?? '/');
  if (!file) return refuse(404, 'Not found.');
  response.writeHead(200, {
    'content-type': MEDIA_TYPES[extname(file.path)] ?? 'application/octet-stream',
    'content-length': file.size,
    // The names of built assets hold a hash of their content.
    'cache-control': file.path.startsWith(join(root, 'assets') + sep) ? 'max-age=31536000, immutable' : 'no-cache',
    'x-content-type-options': 'nosniff',
    // Only a page that is isolated from other origins may share memory between the solver's threads.
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  });
  return request.method === 'HEAD' ? response.end() : pipeline(createReadStream(file.path), response);
}

/** Serves the files of one folder on the loopback interface. Port 0 takes any free one. */
export async function serveFolder(folder: string, port: number): Promise<Server> {
  const root = await realpath(folder);
  const server = createServer((request, response) => answer(root, request, response).catch(() => response.destroy()));
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => resolve(server));
  });
}
