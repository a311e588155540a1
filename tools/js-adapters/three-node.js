// three.js in Node, for the gltf and mixer profiles:  keyproof run --exec 'node three-node.js'
import { answer } from './driver.js';
import { bytesAt, serve, versionOf } from './serve.js';
import { CAPABILITIES, load } from './three-model.js';
import { Worker } from './three-worker.js';

// What three.js's loaders expect of a browser.
globalThis.self = globalThis;
globalThis.ProgressEvent = class extends Event {};
globalThis.Worker = Worker;
globalThis.fetch = async (request) => new Response(await bytesAt(request.url));

await serve(
  { name: 'three.js', version: await versionOf('three'), capabilities: CAPABILITIES, conventions: { underWeight: 'fill-rest' } },
  (request, url) => answer(load, request, url),
);
