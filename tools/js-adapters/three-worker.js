// As much of a browser's Worker as DRACOLoader uses, on one of Node's threads.
import { resolveObjectURL } from 'node:buffer';
import { Worker as Thread } from 'node:worker_threads';

const PRELUDE = `
  const { parentPort } = require('node:worker_threads');
  globalThis.self = globalThis;
  self.onmessage = null;
  self.postMessage = (message, transfer) => parentPort.postMessage(message, transfer);
  parentPort.on('message', (data) => self.onmessage({ data }));
`;

export class Worker {
  #thread;

  /** `url` is a blob: URL of the script. */
  constructor(url) {
    this.#thread = resolveObjectURL(url).text()
      .then((script) => new Thread(PRELUDE + script, { eval: true }).on('message', (data) => this.onmessage({ data })));
  }

  postMessage(message, transfer) {
    this.#thread.then((thread) => thread.postMessage(message, transfer));
  }

  terminate() {
    this.#thread.then((thread) => thread.terminate());
  }
}
