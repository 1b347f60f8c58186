import { expose } from 'comlink';
import { onTestFinished } from 'vitest';

/** A worker in this thread. Its calls cross a real message channel. */
export function fakeWorker(api) {
  const { port1, port2 } = new MessageChannel();
  expose(api, port2);
  port1.start();
  return Object.assign(port1, {
    ended: false,

    terminate() {
      this.ended = true;
      port2.close();
    },
  });
}

/** Holds up a worker's answer until the test opens it. */
export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  onTestFinished(() => open());
  return { opened, open };
}
