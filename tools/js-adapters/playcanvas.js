// PlayCanvas on its NullGraphicsDevice, for the gltf and mixer profiles:  keyproof run --exec 'node playcanvas.js'
import * as pc from 'playcanvas';
import { answer } from './driver.js';
import { app, loadContainer } from './playcanvas-loader.js';
import { serve, versionOf } from './serve.js';

async function load(url) {
  const asset = await loadContainer(url);
  const model = instantiate(asset.resource);
  return {
    ...model,
    dispose() {
      model.dispose();
      app.assets.remove(asset);
      asset.unload();
    },
  };
}

function instantiate(container) {
  const { data, animations } = container;
  const root = container.instantiateRenderEntity();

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
  const isBound = (clip) => evaluator.clips.includes(clips[clip]);
  const bound = (clip) => {
    if (!isBound(clip)) evaluator.addClip(clips[clip]);
    return clips[clip];
  };
  const pausedByScript = new Set();
  let speed = 1;

  return {
    root,
    pose(animation, time) {
      if (!isBound(animation)) evaluator.removeClips();
      bound(animation).time = time;
      evaluator.update(0);
    },
    attach: (node, other) => entities[node].addChild(other.root),
    instantiate: () => instantiate(container),
    dispose: () => root.destroy(),
    commands: {
      // The anim component multiplies by its own speed in the same way.
      update: ({ value }) => evaluator.update(value * speed),
      mixerTimeScale: ({ value }) => { speed = value; },
      play({ clip }) {
        bound(clip).resume();
        pausedByScript.delete(clip);
      },
      stop({ clip }) {
        clips[clip].stop();
        if (isBound(clip)) evaluator.removeClip(evaluator.clips.indexOf(clips[clip]));
      },
      pause({ clip }) {
        if (clips[clip]._playing) pausedByScript.add(clip);
        clips[clip].pause();
      },
      resume({ clip }) {
        clips[clip].resume();
        pausedByScript.delete(clip);
      },
      seek: ({ clip, value }) => { clips[clip].time = value; },
      timeScale: ({ clip, value }) => { clips[clip].speed = value; },
      loop: ({ clip, mode }) => { clips[clip].loop = mode === 'repeat'; },
    },
    action: {
      time: (clip) => clips[clip].time,
      weight: (clip) => (isBound(clip) ? clips[clip].blendWeight : 0),
      // A clip that finishes pauses itself.
      finished: (clip) => isBound(clip) && !clips[clip]._playing && !pausedByScript.has(clip),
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
      view(node) {
        // This is the matrix that shaders get. The component's own viewMatrix differs from it under a scale.
        app.renderer.setCameraUniforms(entities[node].camera.camera, null);
        return app.graphicsDevice.scope.resolve('matrix_view').getValue();
      },
      instances(node) {
        // The shader multiplies each by the model matrix.
        const { instancingData, instancingCount, node: holder } = entities[node].render.meshInstances[0];
        const matrices = instancingData.vertexBuffer.lock();
        return Array.from({ length: instancingCount }, (_, index) => {
          const matrix = new pc.Mat4().set(matrices.subarray(16 * index, 16 * (index + 1)));
          return [...new pc.Mat4().mul2(holder.getWorldTransform(), matrix).data];
        }).flat();
      },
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
// It has no pointer channels, KHR_node_visibility or repeat counts, and its only events are markers that the user adds.
await serve({
  name: 'PlayCanvas',
  version: await versionOf('playcanvas'),
  capabilities: [
    'local-transforms', 'morph-weights', 'world-matrices', 'joint-matrices', 'mesh-quantization',
    'draco', 'gpu-instancing', 'cameras', 'clip-switching', 'copies', 'playback', 'loop-once', 'attachments', 'action-state',
  ],
}, (request, url) => answer(load, request, url));
// PlayCanvas has no way to end its Draco worker.
process.exit();
