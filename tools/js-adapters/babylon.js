// Babylon.js on its NullEngine, for the gltf and mixer profiles:  keyproof run --exec 'node babylon.js'
import { AppendSceneAsync, Logger, Matrix, NullEngine, Scene, Vector3 } from '@babylonjs/core';
import { GLTFLoaderAnimationStartMode } from '@babylonjs/loaders/glTF/index.js';
import { answer } from './driver.js';
import { bytesAt, serve, versionOf } from './serve.js';

const FRAMES_PER_SECOND = 60;
Logger.LogLevels = Logger.ErrorLogLevel;
const engine = new NullEngine();

// With materials skipped, the first two would still load their files, and the last counts as missing.
const SKIPPED_EXTENSIONS = ['EXT_lights_image_based', 'EXT_lights_ies', 'KHR_materials_variants'];

/** The names of the extensions anywhere in a piece of a file's JSON. */
function extensionsIn(value) {
  return value && typeof value === 'object' ? [...Object.keys(value.extensions ?? {}), ...Object.values(value).flatMap(extensionsIn)] : [];
}

/** The loader refuses a required extension that it lacks, even if only the skipped materials would use it. */
function waiveAppearance(json) {
  const unneeded = [...SKIPPED_EXTENSIONS, ...extensionsIn([json.materials, json.textures, json.images, json.samplers])];
  json.extensionsRequired &&= json.extensionsRequired.filter((name) => !unneeded.includes(name));
}

/** Node has no XMLHttpRequest, so the loader is handed the file, and its buffers as data URLs. */
async function append(url, scene) {
  const bytes = await bytesAt(url);
  const binary = url.toLowerCase().endsWith('.glb');
  let json;
  const gltf = {
    animationStartMode: GLTFLoaderAnimationStartMode.NONE,
    skipMaterials: true,
    extensionOptions: Object.fromEntries(SKIPPED_EXTENSIONS.map((name) => [name, { enabled: false }])),
    onParsed(parsed) {
      json = parsed.json;
      waiveAppearance(json);
    },
    preprocessUrlAsync: async (uri) => `data:application/octet-stream;base64,${Buffer.from(await bytesAt(new URL(uri, url).href)).toString('base64')}`,
  };
  await AppendSceneAsync(binary ? bytes : `data:${new TextDecoder().decode(bytes)}`, scene, { pluginExtension: binary ? '.glb' : '.gltf', pluginOptions: { gltf } })
    // The outer error quotes the whole file before its reason.
    .catch((error) => { throw error.innerError ?? error; });
  // The loader notes on the file's own JSON what each node and animation became.
  return json;
}

async function load(url, holder) {
  const scene = holder?.scene ?? Object.assign(new Scene(engine), { useRightHandedSystem: true });
  const { nodes, skins, animations } = await append(url, scene);
  // A skinned node becomes two: one in the hierarchy, and its mesh apart from it.
  const transform = (node) => nodes[node]._babylonTransformNodeForSkin ?? nodes[node]._babylonTransformNode;
  const mesh = (node, primitive) => nodes[node]._primitiveBabylonMeshes[primitive];
  const group = (clip) => animations[clip]._babylonAnimationGroup;
  const playedOnce = new Set();

  const settle = () => {
    scene.incrementRenderId();
    [...scene.transformNodes, ...scene.meshes].forEach((each) => each.computeWorldMatrix(true));
    scene.skeletons.forEach((skeleton) => skeleton.prepare(true));
  };
  // The scene's render loop calls this with the time from the wall clock.
  const step = (seconds) => scene._animate(1000 * seconds * scene.animationTimeScale);
  const inWorld = (vectors, toWorld) => Array.from({ length: vectors.length / 3 }, (_, i) => toWorld(Vector3.FromArray(vectors, 3 * i)).asArray()).flat();
  settle();

  return {
    scene,
    root: scene.rootNodes.at(-1),
    pose(animation, time) {
      group(animation).start(false).pause().goToFrame(time * FRAMES_PER_SECOND);
      settle();
    },
    attach: (node, other) => { other.root.parent = transform(node); },
    dispose: () => scene.dispose(),
    commands: {
      update({ value }) {
        // An animation that was started or resumed takes its next step as its beginning.
        step(0);
        step(value);
        settle();
      },
      play: ({ clip }) => group(clip).start(!playedOnce.has(clip), group(clip).speedRatio),
      stop: ({ clip }) => group(clip).stop(),
      pause: ({ clip }) => group(clip).pause(),
      resume: ({ clip }) => group(clip).restart(),
      seek: ({ clip, value }) => group(clip).goToFrame(value * FRAMES_PER_SECOND),
      timeScale: ({ clip, value }) => { group(clip).speedRatio = value; },
      mixerTimeScale: ({ value }) => { scene.animationTimeScale = value; },
      loop: ({ clip, mode }) => mode === 'once' && playedOnce.add(clip),
    },
    read: {
      translation: (node) => transform(node).position.asArray(),
      rotation: (node) => transform(node).rotationQuaternion.asArray(),
      scale: (node) => transform(node).scaling.asArray(),
      weights(node) {
        const targets = mesh(node, 0).morphTargetManager;
        return Array.from({ length: targets.numTargets }, (_, index) => targets.getTarget(index).influence);
      },
      world: (node) => transform(node).getWorldMatrix().asArray(),
      joints(node) {
        const part = mesh(node, 0);
        const bones = part.skeleton.getTransformMatrices(part);
        // The shader applies a bone's matrix and then the mesh's, which is the order that multiply takes.
        return skins[nodes[node].skin].joints
          .flatMap((_, joint) => [...Matrix.FromArray(bones, 16 * joint).multiply(part.getWorldMatrix()).asArray()]);
      },
      positions(node, primitive) {
        const part = mesh(node, primitive);
        return inWorld(part.getPositionData(true, true), (position) => Vector3.TransformCoordinates(position, part.getWorldMatrix()));
      },
      normals(node, primitive) {
        const part = mesh(node, primitive);
        const normalMatrix = Matrix.Transpose(Matrix.Invert(part.getWorldMatrix()));
        return inWorld(part.getNormalsData(true, true), (normal) => Vector3.TransformNormal(normal, normalMatrix));
      },
    },
  };
}

// Its meshopt decoder is fetched from the network, and its blending is opt-in for each group, so neither is declared.
await serve({
  name: 'Babylon.js',
  version: await versionOf('@babylonjs/core'),
  capabilities: [
    'local-transforms', 'morph-weights', 'world-matrices', 'vertices', 'morphed-vertices', 'normals', 'joint-matrices',
    'mesh-quantization', 'animation-pointer', 'playback', 'loop-once', 'attachments',
  ],
}, (request, url) => answer(load, request, url));
