// A PlayCanvas application and its own glTF loader, given what Node lacks.
import { Worker } from 'node:worker_threads';
import * as pc from 'playcanvas';
import { bytesAt } from './serve.js';

const canvas = { id: 'none', width: 1, height: 1 };
export const app = new pc.AppBase(canvas);
app.init(Object.assign(new pc.AppOptions(), {
  graphicsDevice: new pc.NullGraphicsDevice(canvas),
  componentSystems: [pc.RenderComponentSystem, pc.CameraComponentSystem, pc.AnimComponentSystem],
  resourceHandlers: [pc.ContainerHandler, pc.RenderHandler],
}));

// The Draco decoder is downloaded with these two, which here read files only, and runs in a global Worker.
const DRACO = new URL('node_modules/draco3dgltf/', import.meta.url);
pc.http.get = (url, options, done) => bytesAt(url).then((bytes) => done(null, new TextDecoder().decode(bytes)), done);
globalThis.fetch = async (url) => new Response(await bytesAt(url), { headers: { 'Content-Type': 'application/wasm' } });
globalThis.Worker = Worker;
pc.dracoInitialize({ jsUrl: `${DRACO}draco_decoder_gltf_nodejs.js`, wasmUrl: `${DRACO}draco_decoder_gltf.wasm`, lazyInit: true });

function blankTexture() {
  const asset = Object.assign(new pc.Asset('blank', 'texture'), { resource: new pc.Texture(app.graphicsDevice), loaded: true });
  app.assets.add(asset);
  return asset;
}

export async function loadContainer(url) {
  const options = {
    // Node has no XMLHttpRequest and no images, so buffers come from disk and every texture is blank.
    buffer: { processAsync: (buffer, done) => (buffer.uri ? bytesAt(new URL(buffer.uri, url).href).then((bytes) => done(null, bytes), done) : done(null, null)) },
    image: { processAsync: (image, done) => done(null, blankTexture()) },
    // Any image will do, and the parser throws on a texture whose source is in an extension that it lacks.
    texture: { processAsync: (texture, images, done) => done(null, 0) },
  };
  // The parser takes a file named .glb for binary, and looks at the content of any other.
  const asset = new pc.Asset('model', 'container', { url, filename: 'model', contents: (await bytesAt(url)).buffer }, null, options);
  await new Promise((resolve, reject) => {
    asset.once('load', resolve).once('error', reject);
    app.assets.add(asset);
    app.assets.load(asset);
  });
  return asset;
}
