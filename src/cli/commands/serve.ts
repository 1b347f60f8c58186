import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import type { Command } from 'commander';
import { InputError } from '../../grammar/problem.ts';
import { wholeNumber } from '../io/options.ts';
import { note, print } from '../io/output.ts';
import { packagePath } from '../io/package.ts';
import { serveFolder } from '../io/studio-server.ts';

/** Browsers keep saved grammars by address, so the port stays the same from one day to the next. */
const USUAL_PORT = 4780;

async function listen(folder: string, asked?: number): Promise<number> {
  for (let port = asked ?? USUAL_PORT; ; port++) {
    try {
      return ((await serveFolder(folder, port)).address() as AddressInfo).port;
    } catch (error) {
      const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
      if (taken && asked === undefined && port < USUAL_PORT + 50) continue;
      throw new InputError(`port ${port} ${taken ? 'is in use' : 'cannot be opened'}; choose another with --port`);
    }
  }
}

function openBrowser(address: string): void {
  const opener = { darwin: 'open', win32: 'explorer' }[process.platform as string] ?? 'xdg-open';
  spawn(opener, [address], { stdio: 'ignore', detached: true })
    .on('error', () => note('Open that address in a browser.'))
    .unref();
}

export function define(command: Command): void {
  command
    .option(
      '--port <N>',
      `the port; 0 for any (default: ${USUAL_PORT}, or the next that is free)`,
      wholeNumber(0, 65535),
    )
    .option('--no-open', 'do not open a browser')
    .action(async (options: { port?: number; open: boolean }) => {
      const folder = packagePath('dist', 'studio');
      if (!existsSync(`${folder}/index.html`)) throw new InputError('the studio is not built; run "npm run build"');
      const port = await listen(folder, options.port);
      if (options.port === undefined && port !== USUAL_PORT) {
        note(
          `Port ${USUAL_PORT} is in use. Grammars that the browser saved at that address are not listed at this one.`,
        );
      }
      const address = `http://localhost:${port}/`;
      await print(`${address}\n`);
      note('The studio is running at that address. Ctrl+C stops it.');
      if (options.open) openBrowser(address);
    });
}
