// The browser's half of khronos.js: the Sample Renderer's own loader, frames and vertex shader, as a model for driver.js.
import { answer } from './driver.js';
import { interceptDraws } from './feedback.js';
import { handedness, multiply } from './matrices.js';
import { GltfView, ResourceLoader } from './node_modules/@khronosgroup/gltf-viewer/dist/gltf-viewer.module.js';

function varyingsOf(source) {
  const has = (attribute) => source.includes(`#define HAS_${attribute}_VEC`);
  const frame = has('TANGENT') ? 'v_TBN' : 'v_Normal';
  return ['v_Position', 'v_texcoord_0', ...has('NORMAL') ? [frame] : [], ...has('COLOR_0') ? ['v_Color'] : []];
}

const gl = new OffscreenCanvas(1, 1).getContext('webgl2', { antialias: false });
let onDraw;
interceptDraws(gl, varyingsOf, (capture) => onDraw(capture));

// A skin keeps its matrices only in a texture, so remember what each texture was last given.
const texels = new WeakMap();
const texImage2D = gl.texImage2D.bind(gl);
gl.texImage2D = (...args) => {
  texels.set(gl.getParameter(gl.TEXTURE_BINDING_2D), args.at(-1));
  texImage2D(...args);
};

const view = new GltfView(gl);
const { renderer } = view;
const loader = new ResourceLoader(view, new URL('node_modules/@khronosgroup/gltf-viewer/dist/libs/', import.meta.url).href);
await loader.initDracoLib(DracoDecoderModule);
// Every frame clears these buffers, which only transmission reads.
renderer.opaqueFramebufferWidth = renderer.opaqueFramebufferHeight = 1;
// The original cannot do without an environment, which only lighting reads.
renderer.applyEnvironmentMap = (state, textureSlot) => textureSlot;
// No pixels are made, and compiling the shader that would light them takes most of a case's time.
renderer.shaderCache.sources.set('pbr.frag', 'void main() {}');

// A frame only notes its draws, so that shaders are compiled for no primitive but those that are read.
const drawPrimitive = renderer.drawPrimitive.bind(renderer);
let draws;
renderer.drawPrimitive = (state, pass, primitive, node, ...rest) => {
  draws.push({ node, primitive, run: () => drawPrimitive(state, pass, primitive, node, ...rest) });
};

async function load(url) {
  const gltf = await loader.loadGltf(url);
  const { nodes, meshes, skins } = gltf;
  // The last material is the default one: it has no textures, and being opaque it is never culled by depth.
  for (const primitive of meshes.flatMap((mesh) => mesh.primitives)) primitive.material = gltf.materials.length - 1;
  // Time is taken modulo maxTime, which is worked out from the keys only if it has not been set.
  for (const animation of gltf.animations) animation.maxTime = Infinity;

  const state = Object.assign(view.createState(), { gltf, sceneIndex: gltf.scene });
  function frame(animationIndices, time) {
    // The renderer's own timer reads the wall clock when it is fixed at 0.
    Object.assign(state, { animationIndices, animationTimer: { elapsedSec: () => time } });
    draws = [];
    view.renderFrame(state, 1, 1);
  }
  frame([], 0);

  function varyings(node, index) {
    const primitive = meshes[nodes[node].mesh].primitives[index];
    let captured;
    onDraw = (capture) => { captured = capture(gltf.accessors[primitive.attributes.POSITION].count); };
    draws.find((draw) => draw.node === nodes[node] && draw.primitive === primitive)?.run();
    if (!captured) throw new Error(`Primitive ${index} of node ${node} was not drawn`);
    return captured;
  }

  return {
    pose: (animation, time) => frame([animation], time),
    pointer(path) {
      // The renderer's objects have the file's own names and units, but it keeps lights at the top.
      const names = path.replace('/extensions/KHR_lights_punctual', '').split('/').slice(1);
      const value = names.reduce((owner, name) => owner[name], gltf);
      return typeof value === 'number' ? [value] : value;
    },
    dispose() {
      // The cache's keys collide, so a shader left in it could be given to the next model's mesh.
      const { programs, shaders } = renderer.shaderCache;
      for (const { program } of programs.values()) gl.deleteProgram(program);
      for (const shader of shaders.values()) gl.deleteShader(shader);
      programs.clear();
      shaders.clear();
      for (const accessor of gltf.accessors) gl.deleteBuffer(accessor.glBuffer ?? null);
      for (const { image } of gltf.images) if (image instanceof WebGLTexture) gl.deleteTexture(image);
    },
    read: {
      translation: (node) => nodes[node].translation,
      rotation: (node) => nodes[node].rotation,
      scale: (node) => nodes[node].scale,
      weights(node) {
        // The renderer morphs by a list of weights, and not at all if getWeights gives anything else.
        const weights = nodes[node].getWeights(gltf);
        return weights?.length ? weights : meshes[nodes[node].mesh].primitives[0].targets.map(() => 0);
      },
      world: (node) => nodes[node].worldTransform,
      view: (node) => gltf.cameras[nodes[node].camera].getViewMatrix(gltf),
      joints(node) {
        // Each joint has a matrix and then a normal matrix. The shader applies the node's matrix afterwards.
        const { joints, jointWebGlTexture } = skins[nodes[node].skin];
        // A skin that no frame has drawn has no matrices.
        const data = texels.get(jointWebGlTexture) ?? new Float32Array(32 * joints.length).fill(NaN);
        return joints.flatMap((_, joint) => multiply(nodes[node].worldTransform, data.subarray(32 * joint, 32 * joint + 16)));
      },
      positions: (node, primitive) => varyings(node, primitive).v_Position.flat(),
      normals(node, primitive) {
        const { v_Normal: normals, v_TBN: frames } = varyings(node, primitive);
        return normals?.flat() ?? frames.flatMap((columns) => columns.slice(6));
      },
      tangents: (node, primitive) => varyings(node, primitive).v_TBN.flatMap((columns) => [...columns.slice(0, 3), handedness(columns)]),
      texcoords: (node, primitive) => varyings(node, primitive).v_texcoord_0.flat(),
      colors: (node, primitive) => varyings(node, primitive).v_Color.flatMap(([r, g, b, a = 1]) => [r, g, b, a]),
    },
  };
}

export const answerInPage = (request, url) => answer(load, request, url);
