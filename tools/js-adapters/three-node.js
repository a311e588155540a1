// three.js in Node, for the gltf and mixer profiles:  keyproof run --exec 'node three-node.js'
import { answer } from './driver.js';
import { bytesAt, serve, versionOf } from './serve.js';
import { CAPABILITIES, load } from './three-model.js';
import { Worker } from './three-worker.js';

// What three.js's loaders expect of a browser.
globalThis.self = globalThis;
globalThis.Worker = Worker;
// Node's own Request and Response take longer than the loader does over a small file.
globalThis.Request = class { constructor(url) { this.url = url; } };
globalThis.fetch = async ({ url }) => {
  const bytes = await bytesAt(url);
  return { status: 200, arrayBuffer: async () => bytes.buffer, text: async () => new TextDecoder().decode(bytes) };
};

await serve(
  { name: 'three.js', version: await versionOf('three'), capabilities: CAPABILITIES, conventions: { underWeight: 'fill-rest' } },
  (request, url) => answer(load, request, url),
);
