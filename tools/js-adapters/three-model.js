// three.js's own GLTFLoader and scene graph, as a model for driver.js.
import * as THREE from 'three';
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js';
import { DRACO_GLTF_CONFIG, DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import { mixerFor } from './three-mixer.js';

// three.js has no masks, Z-up import, pointer channels, KHR_node_visibility or morphed texture coordinates.
// It deforms normals, tangents and colours only in shaders.
export const CAPABILITIES = [
  'local-transforms', 'morph-weights', 'world-matrices', 'vertices', 'morphed-vertices', 'joint-matrices',
  'mesh-quantization', 'meshopt', 'draco', 'gpu-instancing', 'cameras', 'clip-switching', 'copies',
  'playback', 'loop-once', 'loop-ping-pong', 'blending', 'fades', 'additive', 'attachments', 'action-state', 'repeat-count', 'events',
];

export async function load(url) {
  // It starts its worker only for a file that needs it.
  const draco = new DRACOLoader().setDecoderPath(DRACO_GLTF_CONFIG).setWorkerLimit(1);
  const loader = new GLTFLoader().setMeshoptDecoder(MeshoptDecoder).setDRACOLoader(draco);
  // The first plugin to answer wins, and register would put this one behind those for texture formats.
  loader.pluginCallbacks.unshift(() => ({ name: 'no-textures', loadTexture: () => Promise.resolve(null) }));
  try {
    const { scene, animations, parser } = await loader.loadAsync(url);
    const nodes = await parser.getDependencies('node');
    // The loader makes the nodes and clips of a file without scenes too, and a mixer needs one root.
    return modelOf(scene ?? new THREE.Group().add(...nodes.filter((node) => !node.parent)), nodes, animations);
  } finally {
    draco.dispose();
  }
}

const flatten = (object) => [object, ...object.children.flatMap(flatten)];

function modelOf(scene, nodes, animations) {
  // A node is its one mesh or camera, or holds its meshes and camera beside its child nodes.
  const partsOf = (object) => [object, ...object.children.filter((child) => !nodes.includes(child)).flatMap(partsOf)];
  const mesh = (node, primitive) => partsOf(nodes[node]).filter((part) => part.geometry)[primitive];
  const camera = (node) => partsOf(nodes[node]).find((part) => part.isCamera);

  return {
    scene,
    mesh,
    camera,
    ...mixerFor(scene, animations),
    attach: (node, other) => nodes[node].add(other.scene),
    instantiate() {
      const copy = clone(scene);
      const [originals, copies] = [flatten(scene), flatten(copy)];
      return modelOf(copy, nodes.map((node) => copies[originals.indexOf(node)]), animations);
    },
    read: {
      translation: (node) => nodes[node].position.toArray(),
      rotation: (node) => nodes[node].quaternion.toArray(),
      scale: (node) => nodes[node].scale.toArray(),
      weights: (node) => mesh(node, 0).morphTargetInfluences,
      world: (node) => nodes[node].matrixWorld.elements,
      view: (node) => camera(node).matrixWorldInverse.elements,
      joints(node) {
        const { skeleton, matrixWorld, bindMatrix, bindMatrixInverse } = mesh(node, 0);
        // The renderer calls this for each frame, and its shader puts the other three around each bone's matrix.
        skeleton.update();
        return skeleton.bones.flatMap((_, joint) => matrixWorld.clone().multiply(bindMatrixInverse)
          .multiply(new THREE.Matrix4().fromArray(skeleton.boneMatrices, 16 * joint)).multiply(bindMatrix).elements);
      },
      instances(node) {
        const { count, instanceMatrix, matrixWorld } = mesh(node, 0);
        return Array.from({ length: count },
          (_, index) => new THREE.Matrix4().fromArray(instanceMatrix.array, 16 * index).premultiply(matrixWorld).elements).flat();
      },
      positions(node, primitive) {
        const part = mesh(node, primitive);
        // Points and lines have no getVertexPosition of their own; a mesh's works on them.
        const deform = (part.getVertexPosition ?? THREE.Mesh.prototype.getVertexPosition).bind(part);
        return Array.from({ length: part.geometry.attributes.position.count },
          (_, vertex) => deform(vertex, new THREE.Vector3()).applyMatrix4(part.matrixWorld).toArray()).flat();
      },
    },
  };
}
