import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { serveFolder } from '../../src/cli/io/studio-server.ts';
import { scratchFolder } from './call.ts';

async function served() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'studio'));
  writeFileSync(join(folder, 'studio/index.html'), 'page');
  writeFileSync(join(folder, 'studio/kernel.wasm'), 'kernel');
  writeFileSync(join(folder, 'studio-notes.txt'), 'private');
  symlinkSync(join(folder, 'studio-notes.txt'), join(folder, 'studio/link.txt'));
  const server = await serveFolder(join(folder, 'studio'), 0);
  onTestFinished(() => void server.close());
  const { address, port } = server.address();
  const ask = (path, options = {}) =>
    new Promise((resolve, reject) => {
      const answered = async (response) =>
        resolve({ status: response.statusCode, type: response.headers['content-type'], body: await text(response) });
      request({ host: address, port, path, agent: false, ...options }, answered)
        .on('error', reject)
        .end();
    });
  return { address, port, ask };
}

test('it listens on loopback and serves the studio', async () => {
  const { address, ask } = await served();
  expect(address).toBe('127.0.0.1');
  expect(await ask('/?from=here')).toEqual({ status: 200, type: 'text/html; charset=utf-8', body: 'page' });
  expect((await ask('/kernel.wasm')).type).toBe('application/wasm');
});

test('the studio is isolated from other origins, so that the solver may share memory between threads', async () => {
  const { address, port } = await served();
  for (const path of ['/', '/kernel.wasm']) {
    const { headers } = await fetch(`http://${address}:${port}${path}`, { method: 'HEAD' });
    expect(headers.get('cross-origin-opener-policy')).toBe('same-origin');
    expect(headers.get('cross-origin-embedder-policy')).toBe('require-corp');
  }
});

test('it serves nothing else', async () => {
  const { ask } = await served();
  for (const path of ['/../studio-notes.txt', '/%2e%2e%2fstudio-notes.txt', '/link.txt', '/%', '/%00', '/missing']) {
    expect((await ask(path)).status, path).toBe(404);
  }
  expect((await ask('/', { method: 'PUT' })).status).toBe(405);
  expect((await ask('/', { headers: { host: 'elsewhere.invalid' } })).status).toBe(403);
});
