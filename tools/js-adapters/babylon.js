// Babylon.js on its NullEngine, for the gltf and mixer profiles:  keyproof run --exec 'node babylon.js'
import { Camera, Logger, Matrix, NullEngine, Scene, Vector3, VertexBuffer } from '@babylonjs/core';
import { GetPathToObjectConverter } from '@babylonjs/loaders/glTF/2.0/Extensions/objectModelMapping.js';
import { playerFor } from './babylon-groups.js';
import { loadContainer } from './babylon-loader.js';
import { answer } from './driver.js';
import { serve, versionOf } from './serve.js';

Logger.LogLevels = Logger.ErrorLogLevel;
const engine = new NullEngine();

async function load(url, holder) {
  const scene = holder?.scene ?? Object.assign(new Scene(engine), { useRightHandedSystem: true });
  const { container, json } = await loadContainer(url, scene);
  container.addAllToScene();
  return {
    ...modelOf(scene, json, (loaded) => loaded),
    root: container.meshes[0],
    instantiate: () => modelOf(scene, json, copyOf(container)),
    dispose: () => scene.dispose(),
  };
}

/** Instantiates a container. Gives a function from each of its nodes and groups to the copy. */
function copyOf(container) {
  // A name is all that leads from an original to its copy. Babylon.js binds nothing by it.
  [...container.transformNodes, ...container.meshes, ...container.cameras, ...container.lights, ...container.animationGroups]
    .forEach((each) => { each.name = `#${each.uniqueId}`; });
  const { rootNodes, animationGroups } = container.instantiateModelsToScene((name) => name);
  const copies = [...rootNodes.flatMap((root) => root.getDescendants()), ...animationGroups];
  return (loaded) => copies.find((copy) => copy.name === loaded.name);
}

const inWorld = (vectors, toWorld) => Array.from({ length: vectors.length / 3 }, (_, i) => toWorld(Vector3.FromArray(vectors, 3 * i)).asArray()).flat();

// What getPositionData and getNormalsData call, for the attributes that have no such method.
const morphed = (part, kind, base = null) => part._getData({ applyMorph: true }, base, kind);

/** As in the shader, the bones and the mesh make one matrix, and the mesh's own scale decides whether its inverse transpose is taken. */
function skinnedNormals(part) {
  const normals = part.getNormalsData(false, true);
  const axes = [0, 1, 2].map((axis) => Float32Array.from(normals, (_, at) => Number(at % 3 === axis)))
    .map((units) => part._getData({ applySkeleton: true }, units, VertexBuffer.NormalKind));
  return Array.from({ length: normals.length / 3 }, (_, i) => {
    const blended = Matrix.FromArray([...axes.flatMap((axis) => [...axis.subarray(3 * i, 3 * i + 3), 0]), 0, 0, 0, 1]);
    const whole = blended.multiply(part.getWorldMatrix());
    const normalMatrix = part.nonUniformScaling ? Matrix.Transpose(Matrix.Invert(whole)) : whole;
    return Vector3.TransformNormal(Vector3.FromArray(normals, 3 * i), normalMatrix).asArray();
  }).flat();
}

/** `own(loaded)` gives this model's counterpart of a node or group that the loader made. */
function modelOf(scene, json, own) {
  const { nodes, skins, animations = [] } = json;
  // A skinned node becomes two: one in the hierarchy, and its mesh apart from it.
  const transform = (node) => own(nodes[node]._babylonTransformNodeForSkin ?? nodes[node]._babylonTransformNode);
  const mesh = (node, primitive) => own(nodes[node]._primitiveBabylonMeshes[primitive]);
  const settle = () => {
    scene.incrementRenderId();
    [...scene.transformNodes, ...scene.meshes].forEach((each) => each.computeWorldMatrix(true));
    scene.skeletons.forEach((skeleton) => skeleton.prepare(true));
  };
  settle();

  return {
    scene,
    ...playerFor(scene, animations.map((animation) => own(animation._babylonAnimationGroup)), settle),
    attach: (node, other) => { other.root.parent = transform(node); },
    // The loader's object model reads the live camera, light or material, in the file's units. A copy shares its materials.
    pointer(path) {
      const { object, info } = GetPathToObjectConverter(json).convert(path);
      const owned = ['_babylonCamera', '_babylonLight'].filter((part) => object[part]).map((part) => [part, own(object[part])]);
      const value = info.get({ ...object, ...Object.fromEntries(owned) });
      return value?.asArray?.() ?? [value];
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
      view: (node) => transform(node).getChildren((child) => child instanceof Camera)[0].getViewMatrix(true).asArray(),
      // The scene's own test of a mesh. An animated flag is a number.
      visible: (node) => Boolean(mesh(node, 0).isEnabled() && mesh(node, 0).isVisible),
      joints(node) {
        const part = mesh(node, 0);
        const bones = part.skeleton.getTransformMatrices(part);
        // The shader applies a bone's matrix and then the mesh's, which is the order that multiply takes.
        return skins[nodes[node].skin].joints
          .flatMap((_, joint) => [...Matrix.FromArray(bones, 16 * joint).multiply(part.getWorldMatrix()).asArray()]);
      },
      instances(node) {
        const part = mesh(node, 0);
        // Despite the method's name, these are relative to the mesh.
        return part.thinInstanceGetWorldMatrices().flatMap((matrix) => [...matrix.multiply(part.getWorldMatrix()).asArray()]);
      },
      positions(node, primitive) {
        const part = mesh(node, primitive);
        return inWorld(part.getPositionData(true, true), (position) => Vector3.TransformCoordinates(position, part.getWorldMatrix()));
      },
      normals(node, primitive) {
        const part = mesh(node, primitive);
        if (part.skeleton) return skinnedNormals(part);
        const normalMatrix = Matrix.Transpose(Matrix.Invert(part.getWorldMatrix()));
        return inWorld(part.getNormalsData(true, true), (normal) => Vector3.TransformNormal(normal, normalMatrix));
      },
      texcoords: (node, primitive) => morphed(mesh(node, primitive), VertexBuffer.UVKind),
      colors(node, primitive) {
        const part = mesh(node, primitive);
        const base = Array.from(part.getVerticesData(VertexBuffer.ColorKind));
        // Targets always have four components, and a GPU gives an attribute of three an alpha of 1.
        const hasAlpha = part.getVertexBuffer(VertexBuffer.ColorKind).getSize() === 4;
        return morphed(part, VertexBuffer.ColorKind, hasAlpha ? base : base.flatMap((value, at) => (at % 3 === 2 ? [value, 1] : value)));
      },
    },
  };
}

// Its meshopt decoder is fetched from the network, and its blending is opt-in for each group, so neither is declared.
// It deforms tangents only in shaders, and a group has no repeat count.
await serve({
  name: 'Babylon.js',
  version: await versionOf('@babylonjs/core'),
  capabilities: [
    'local-transforms', 'morph-weights', 'world-matrices', 'vertices', 'morphed-vertices', 'normals', 'joint-matrices',
    'morphed-texcoords', 'morphed-colors', 'mesh-quantization', 'draco', 'animation-pointer', 'pointer-values',
    'node-visibility', 'gpu-instancing', 'cameras', 'clip-switching', 'copies',
    'playback', 'loop-once', 'attachments', 'action-state', 'events',
  ],
}, (request, url) => answer(load, request, url));
