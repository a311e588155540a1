// PlayCanvas on its NullGraphicsDevice, for the gltf and mixer profiles:  keyproof run --exec 'node playcanvas.js'
import * as pc from 'playcanvas';
import { answer } from './driver.js';
import { bytesAt, serve, versionOf } from './serve.js';

const canvas = { id: 'none', width: 1, height: 1 };
const app = new pc.AppBase(canvas);
app.init(Object.assign(new pc.AppOptions(), {
  graphicsDevice: new pc.NullGraphicsDevice(canvas),
  componentSystems: [pc.RenderComponentSystem, pc.CameraComponentSystem, pc.AnimComponentSystem],
  resourceHandlers: [pc.ContainerHandler, pc.RenderHandler],
}));

function blankTexture() {
  const asset = Object.assign(new pc.Asset('blank', 'texture'), { resource: new pc.Texture(app.graphicsDevice), loaded: true });
  app.assets.add(asset);
  return asset;
}

async function loadContainer(url) {
  const options = {
    // Node has no XMLHttpRequest and no images, so buffers come from disk and every texture is blank.
    buffer: { processAsync: (buffer, done) => (buffer.uri ? bytesAt(new URL(buffer.uri, url).href).then((bytes) => done(null, bytes), done) : done(null, null)) },
    image: { processAsync: (image, done) => done(null, blankTexture()) },
    // Any image will do, and the parser throws on a texture whose source is in an extension that it lacks.
    texture: { processAsync: (texture, images, done) => done(null, 0) },
  };
  const asset = new pc.Asset('model', 'container', { url, filename: url, contents: (await bytesAt(url)).buffer }, null, options);
  await new Promise((resolve, reject) => {
    asset.once('load', resolve).once('error', reject);
    app.assets.add(asset);
    app.assets.load(asset);
  });
  return asset;
}

async function load(url) {
  const asset = await loadContainer(url);
  const { data, animations } = asset.resource;
  const root = asset.resource.instantiateRenderEntity();

  // The entities are a copy of the loaded graph, in the same order.
  const entities = [];
  const pair = (loaded, entity) => {
    entities[data.nodes.indexOf(loaded)] = entity;
    const copies = entity.children.slice(entity.children.length - loaded.children.length);
    loaded.children.forEach((child, index) => pair(child, copies[index]));
  };
  data.scenes.forEach((scene, index) => pair(scene, data.scenes.length === 1 ? root : root.children[index]));

  // The evaluator of the anim component's first layer, driven directly in place of through a state graph.
  const evaluator = root.addComponent('anim').addLayer('Base')._controller._animEvaluator;
  const clips = animations.map(({ resource }) => new pc.AnimClip(resource, 0, 1, false, true));
  const bound = (clip) => {
    if (!evaluator.clips.includes(clips[clip])) evaluator.addClip(clips[clip]);
    return clips[clip];
  };
  let speed = 1;

  return {
    root,
    pose(animation, time) {
      bound(animation).time = time;
      evaluator.update(0);
    },
    attach: (node, other) => entities[node].addChild(other.root),
    dispose() {
      root.destroy();
      app.assets.remove(asset);
      asset.unload();
    },
    commands: {
      // The anim component multiplies by its own speed in the same way.
      update: ({ value }) => evaluator.update(value * speed),
      mixerTimeScale: ({ value }) => { speed = value; },
      play: ({ clip }) => bound(clip).resume(),
      stop({ clip }) {
        bound(clip).stop();
        evaluator.removeClip(evaluator.clips.indexOf(clips[clip]));
      },
      pause: ({ clip }) => clips[clip].pause(),
      resume: ({ clip }) => clips[clip].resume(),
      seek: ({ clip, value }) => { clips[clip].time = value; },
      timeScale: ({ clip, value }) => { clips[clip].speed = value; },
      loop: ({ clip, mode }) => { clips[clip].loop = mode === 'repeat'; },
    },
    read: {
      translation: (node) => entities[node].getLocalPosition().toArray(),
      rotation: (node) => entities[node].getLocalRotation().toArray(),
      scale: (node) => entities[node].getLocalScale().toArray(),
      weights(node) {
        const { morphInstance } = entities[node].render.meshInstances[0];
        return morphInstance.morph.targets.map((_, index) => morphInstance.getWeight(index));
      },
      world: (node) => entities[node].getWorldTransform().data,
      joints(node) {
        // Nodes may share a palette, so all are updated together, as for a frame.
        const drawCalls = root.findComponents('render').flatMap((render) => render.meshInstances);
        app.renderer.updateCpuSkinMatrices(drawCalls);
        app.renderer.updateGpuSkinMatrices(drawCalls);
        // The palette holds three rows for each bone, and the shader multiplies by the model matrix.
        const { skinInstance, node: holder } = entities[node].render.meshInstances[0];
        return skinInstance.bones.flatMap((_, joint) => {
          const rows = skinInstance.matrixPalette.subarray(12 * joint, 12 * (joint + 1));
          const bone = new pc.Mat4().set([...rows, 0, 0, 0, 1]).transpose();
          return [...new pc.Mat4().mul2(holder.getWorldTransform(), bone).data];
        });
      },
    },
  };
}

// It deforms vertices only in shaders, and its weights layer clips over each other, which is not the profile's blend.
await serve({
  name: 'PlayCanvas',
  version: await versionOf('playcanvas'),
  capabilities: [
    'local-transforms', 'morph-weights', 'world-matrices', 'joint-matrices', 'mesh-quantization',
    'playback', 'loop-once', 'attachments',
  ],
}, (request, url) => answer(load, request, url));
