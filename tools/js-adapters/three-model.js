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
    const { json } = parser;
    // The loader makes the nodes and clips of a file without scenes too, and a mixer needs one root.
    if (!scene) return modelOf(new THREE.Group().add(...nodes.filter((node) => !node.parent)), nodes, animations, json);
    // Of the scenes that share a root, the first to finish loading gets it, and the others get clones.
    const roots = (json.scenes[json.scene ?? 0].nodes ?? []).map((node) => nodes[node]);
    return modelOf(scene, counterparts(nodes, roots, scene.children), animations, json);
  } finally {
    draco.dispose();
  }
}

const flatten = (object) => [object, ...object.children.flatMap(flatten)];

/** Replaces each node at or below one of `originals` by the object in the same place among `copies`. */
function counterparts(nodes, originals, copies) {
  const places = copies.flatMap(flatten);
  const copyOf = new Map(originals.flatMap(flatten).map((object, place) => [object, places[place]]));
  return nodes.map((node) => copyOf.get(node) ?? node);
}

function modelOf(scene, nodes, animations, json) {
  // A node is its one mesh or camera, or holds its meshes and camera beside its child nodes.
  const partsOf = (object) => [object, ...object.children.filter((child) => !nodes.includes(child)).flatMap(partsOf)];
  const meshes = (node) => partsOf(nodes[node]).filter((part) => part.geometry);
  const mesh = (node, primitive) => meshes(node)[primitive];
  const camera = (node) => partsOf(nodes[node]).find((part) => part.isCamera);

  return {
    scene,
    mesh,
    camera,
    ...mixerFor(scene, animations),
    attach: (node, other) => nodes[node].add(other.scene),
    instantiate() {
      const copy = clone(scene);
      return modelOf(copy, counterparts(nodes, [scene], [copy]), animations, json);
    },
    read: {
      translation: (node) => nodes[node].position.toArray(),
      rotation: (node) => nodes[node].quaternion.toArray(),
      scale: (node) => nodes[node].scale.toArray(),
      weights(node) {
        const morphed = meshes(node).find(({ geometry }) => Object.keys(geometry.morphAttributes).length > 0);
        // The loader drops targets that hold only attributes that it does not morph, and their weights with them.
        if (!morphed) return json.meshes[json.nodes[node].mesh].primitives[0].targets.map(() => 0);
        if (!morphed.morphTargetInfluences) throw new Error('the mesh has morph targets but no weights, on which the renderer throws');
        return morphed.morphTargetInfluences;
      },
      world: (node) => nodes[node].matrixWorld.elements,
      view: (node) => camera(node).matrixWorldInverse.elements,
      joints(node) {
        const skinned = meshes(node).find((part) => part.isSkinnedMesh);
        // Points and lines are drawn by their world matrix, whatever their joints.
        if (!skinned) return json.skins[json.nodes[node].skin].joints.flatMap(() => mesh(node, 0).matrixWorld.elements);
        const { skeleton, matrixWorld, bindMatrix, bindMatrixInverse } = skinned;
        // The renderer calls this for each frame, and its shader puts the other three around each bone's matrix.
        skeleton.update();
        return skeleton.bones.flatMap((_, joint) => matrixWorld.clone().multiply(bindMatrixInverse)
          .multiply(new THREE.Matrix4().fromArray(skeleton.boneMatrices, 16 * joint)).multiply(bindMatrix).elements);
      },
      instances(node) {
        const { count, instanceMatrix, matrixWorld } = mesh(node, 0);
        // A mesh with points or lines is drawn once.
        if (!instanceMatrix) return matrixWorld.elements;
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
