/** Helping threads, in a browser and in Node. One that fails to start is not missed: tasks go to those that ask. */

interface Platform {
  process?: { getBuiltinModule?: NodeJS.Process['getBuiltinModule'] };
  navigator?: { hardwareConcurrency?: number };
  document?: unknown;
  crossOriginIsolated?: boolean;
}

const platform: Platform = globalThis;
const inNode = Boolean(platform.process?.getBuiltinModule);

const HELP =
  '({ module, memory, thread }) => new WebAssembly.Instance(module, { env: { memory } }).exports.help(thread)';

/** A page's own thread may not wait for others, so there the solver works alone. */
export const canShareMemory = (): boolean => inNode || Boolean(platform.crossOriginIsolated && !platform.document);

export const coreCount = (): number =>
  platform.process?.getBuiltinModule?.('node:os').availableParallelism() ??
  platform.navigator?.hardwareConcurrency ??
  1;

export function startHelper(module: WebAssembly.Module, memory: WebAssembly.Memory, thread: number): void {
  const workerData = { module, memory, thread };
  const threads = platform.process?.getBuiltinModule?.('node:worker_threads');
  if (threads) {
    const code = `(${HELP})(process.getBuiltinModule('node:worker_threads').workerData)`;
    new threads.Worker(code, { eval: true, workerData, execArgv: [] }).on('error', () => {}).unref();
  } else {
    const code = new Blob([`onmessage = ({ data }) => (${HELP})(data)`], { type: 'text/javascript' });
    new Worker(URL.createObjectURL(code)).postMessage(workerData);
  }
}
