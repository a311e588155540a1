// three.js's own GLTFLoader and AnimationMixer, as a model for driver.js.
import * as THREE from 'three';
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';

const LOOPS = { repeat: THREE.LoopRepeat, once: THREE.LoopOnce, 'ping-pong': THREE.LoopPingPong };

// three.js has no masks, no Z-up import and no pointer channels, and it deforms normals only in shaders.
export const CAPABILITIES = [
  'local-transforms', 'morph-weights', 'world-matrices', 'vertices', 'morphed-vertices', 'joint-matrices',
  'mesh-quantization', 'meshopt', 'playback', 'loop-once', 'loop-ping-pong', 'blending', 'fades', 'additive', 'attachments',
];

export async function load(url) {
  const loader = new GLTFLoader().setMeshoptDecoder(MeshoptDecoder);
  // The first plugin to answer wins, and register would put this one behind those for texture formats.
  loader.pluginCallbacks.unshift(() => ({ name: 'no-textures', loadTexture: () => Promise.resolve(null) }));
  const { scene, animations, parser } = await loader.loadAsync(url);
  const nodes = await parser.getDependencies('node');
  const mixer = new THREE.AnimationMixer(scene);
  const action = (clip) => mixer.clipAction(animations[clip]);

  // A node is its one primitive's mesh, or holds its primitives' meshes beside its child nodes.
  const meshesOf = (object) => (object.geometry ? [object] : object.children.filter((child) => !nodes.includes(child)).flatMap(meshesOf));
  const update = (seconds) => {
    mixer.update(seconds);
    scene.updateMatrixWorld(true);
  };
  // An action that has faded out is disabled, which is three.js's way of being stopped.
  const started = (clip) => (action(clip).enabled ? action(clip) : action(clip).reset()).play();
  update(0);

  return {
    scene,
    pose(animation, time) {
      started(animation).time = time;
      update(0);
    },
    attach: (node, other) => nodes[node].add(other.scene),
    commands: {
      update: ({ value }) => update(value),
      play: ({ clip }) => started(clip),
      stop: ({ clip }) => action(clip).stop(),
      pause: ({ clip }) => { action(clip).paused = true; },
      resume: ({ clip }) => { action(clip).paused = false; },
      seek: ({ clip, value }) => { action(clip).time = value; },
      timeScale: ({ clip, value }) => { action(clip).timeScale = value; },
      mixerTimeScale: ({ value }) => { mixer.timeScale = value; },
      loop: ({ clip, mode }) => { action(clip).setLoop(LOOPS[mode], Infinity).clampWhenFinished = true; },
      weight: ({ clip, value }) => { action(clip).weight = value; },
      fadeIn: ({ clip, value }) => started(clip).fadeIn(value),
      fadeOut: ({ clip, value }) => action(clip).fadeOut(value),
      crossFade: ({ clip, to, value }) => action(clip).crossFadeTo(started(to), value, false),
      additive: ({ clip }) => THREE.AnimationUtils.makeClipAdditive(animations[clip]),
    },
    read: {
      translation: (node) => nodes[node].position.toArray(),
      rotation: (node) => nodes[node].quaternion.toArray(),
      scale: (node) => nodes[node].scale.toArray(),
      weights: (node) => meshesOf(nodes[node])[0].morphTargetInfluences,
      world: (node) => nodes[node].matrixWorld.elements,
      joints(node) {
        const { skeleton, matrixWorld, bindMatrix, bindMatrixInverse } = meshesOf(nodes[node])[0];
        // The renderer calls this for each frame, and its shader puts the other three around each bone's matrix.
        skeleton.update();
        return skeleton.bones.flatMap((_, joint) => matrixWorld.clone().multiply(bindMatrixInverse)
          .multiply(new THREE.Matrix4().fromArray(skeleton.boneMatrices, 16 * joint)).multiply(bindMatrix).elements);
      },
      positions(node, primitive) {
        const mesh = meshesOf(nodes[node])[primitive];
        // Points and lines have no getVertexPosition of their own; a mesh's works on them.
        const deform = (mesh.getVertexPosition ?? THREE.Mesh.prototype.getVertexPosition).bind(mesh);
        return Array.from({ length: mesh.geometry.attributes.position.count },
          (_, vertex) => deform(vertex, new THREE.Vector3()).applyMatrix4(mesh.matrixWorld).toArray()).flat();
      },
    },
  };
}
