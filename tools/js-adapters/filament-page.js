// The browser's half of filament.js: gltfio's own loader, Animator and vertex shader, as a model for driver.js.
import { answer } from './driver.js';
import { interceptDraws } from './feedback.js';
import { editJson } from './gltf-json.js';
import { decompose, multiply } from './matrices.js';

// Half the side of the camera's box, which must hold every model: culling cannot be turned off from JavaScript.
const REACH = 1e9;

await new Promise((ready) => { Filament.init([], ready); });
const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
const gl = canvas.getContext('webgl2', { antialias: false });
let onDraw;
interceptDraws(gl, () => ['vertex_worldPosition', 'vertex_worldNormal', 'vertex_worldTangent'], (capture) => onDraw(capture));

const engine = Filament.Engine.create(canvas);
const loader = engine.createAssetLoader();
const transforms = engine.getTransformManager();
const renderables = engine.getRenderableManager();
const renderer = engine.createRenderer();
const swapChain = engine.createSwapChain();
const scene = engine.createScene();
// Shaders see the world relative to the camera, so it stays at the origin.
const camera = engine.createCamera(Filament.EntityManager.get().create());
camera.setProjection(Filament.Camera$Projection.ORTHO, -REACH, REACH, -REACH, REACH, -REACH, REACH);
const view = engine.createView();
view.setCamera(camera);
view.setScene(scene);
view.setViewport([0, 0, 1, 1]);
view.setPostProcessingEnabled(false);

// Draws are sorted, so the wanted one is known by this material: gltfio's default, with a state that vertices do not feel.
const [triangle] = loader.createAsset(new TextEncoder().encode(JSON.stringify({
  asset: { version: '2.0' },
  scenes: [{ nodes: [0] }],
  nodes: [{ mesh: 0 }],
  meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
  accessors: [{ type: 'VEC3', componentType: gl.FLOAT, count: 3, min: [0, 0, 0], max: [1, 1, 1] }],
}))).getRenderableEntities();
const marker = renderables.getMaterialInstanceAt(renderables.getInstance(triangle), 0);
marker.setPolygonOffset(1, 1);

/** Names each node after its index, which gltfio does not keep, and takes the textures out. */
function prepare(json) {
  json.nodes?.forEach((node, index) => { node.name = String(index); });
  // Whether a primitive has a material at all decides whether gltfio loads its morphed normals.
  json.materials &&= json.materials.map(() => ({}));
  delete json.textures;
  delete json.images;
}

/** Gives `use(handle)`, and frees the handle's WebAssembly memory. */
function using(handle, use) {
  try {
    return use(handle);
  } finally {
    handle.delete();
  }
}

/** The floats that the bound program sees in one of its uniform blocks. */
function uniformBlock(name) {
  const program = gl.getParameter(gl.CURRENT_PROGRAM);
  const binding = gl.getActiveUniformBlockParameter(program, gl.getUniformBlockIndex(program, name), gl.UNIFORM_BLOCK_BINDING);
  const floats = new Float32Array(gl.getIndexedParameter(gl.UNIFORM_BUFFER_SIZE, binding) / 4);
  gl.bindBuffer(gl.COPY_READ_BUFFER, gl.getIndexedParameter(gl.UNIFORM_BUFFER_BINDING, binding));
  gl.getBufferSubData(gl.COPY_READ_BUFFER, gl.getIndexedParameter(gl.UNIFORM_BUFFER_START, binding), floats);
  return floats;
}

/** Renders one entity, and gives what `read(capture)` makes of the draw of one of its primitives. */
function duringDraw(entity, primitive, read) {
  const instance = renderables.getInstance(entity);
  const material = renderables.getMaterialInstanceAt(instance, primitive);
  renderables.setMaterialInstanceAt(instance, primitive, marker);
  scene.addEntity(entity);
  let result;
  onDraw = (capture) => {
    if (gl.isEnabled(gl.POLYGON_OFFSET_FILL)) result = read(capture);
  };
  // beginFrame advises skipping when its fences lag, as they do until the page is idle. The advice may be ignored.
  renderer.beginFrame(swapChain);
  renderer.renderView(view);
  renderer.endFrame();
  engine.execute();
  scene.remove(entity);
  renderables.setMaterialInstanceAt(instance, primitive, material);
  instance.delete();
  if (!result) throw new Error(`Primitive ${primitive} was not drawn`);
  return result;
}

function loadResources(asset, url) {
  // Filament keeps what it has fetched by URL, and inputs in different folders share URLs.
  Filament.assets = {};
  return new Promise((resolve, reject) => {
    // It has no callback for failure.
    window.onunhandledrejection = ({ reason }) => reject(reason);
    window.onerror = reject;
    asset.loadResources(resolve, null, url, 1);
  });
}

async function load(url) {
  const { json, bytes } = editJson(new Uint8Array(await (await fetch(url)).arrayBuffer()), prepare);
  const asset = loader.createAsset(bytes);
  if (!asset) throw new Error('AssetLoader::createAsset gave no asset');
  await loadResources(asset, url);
  return {
    ...modelOf(json, asset, asset.getInstance()),
    // The asset owns its instances, and they go with it.
    instantiate: () => modelOf(json, asset, loader.createInstance(asset)),
    dispose() {
      loader.destroyAsset(asset);
      engine.execute();
    },
  };
}

function modelOf(json, asset, assetInstance) {
  const animator = assetInstance.getAnimator();
  if (!animator) throw new Error('ResourceLoader did not load the resources');
  animator.updateBoneMatrices();

  const entities = Object.fromEntries(using(assetInstance.getEntities(), Filament.vectorToArray).map((entity) => [asset.getName(entity), entity]));
  const world = (node) => using(transforms.getInstance(entities[node]), (instance) => transforms.getWorldTransform(instance));
  // JavaScript is shown only a node's local matrix, so its translation, rotation and scale are a decomposition of that.
  const local = (node) => decompose(using(transforms.getInstance(entities[node]), (instance) => transforms.getTransform(instance)));
  const primitivesOf = (node) => json.meshes[json.nodes[node].mesh].primitives;
  const varyings = (node, primitive) => duringDraw(entities[node], primitive,
    (capture) => capture(json.accessors[primitivesOf(node)[primitive].attributes.POSITION].count));

  return {
    pose(animation, time) {
      // applyAnimation does not check its index.
      if (animation >= animator.getAnimationCount()) throw new Error(`The Animator has no animation ${animation}`);
      animator.applyAnimation(animation, time);
      animator.updateBoneMatrices();
    },
    read: {
      translation: (node) => local(node).translation,
      rotation: (node) => local(node).rotation,
      scale: (node) => local(node).scale,
      weights(node) {
        // Each weight begins a vec4.
        const block = duringDraw(entities[node], 0, () => uniformBlock('MorphingUniforms'));
        return primitivesOf(node)[0].targets.map((_, target) => block[4 * target]);
      },
      world,
      view: (node) => engine.getCameraComponent(entities[node]).getViewMatrix(),
      joints(node) {
        // Each bone is three rows of its matrix and a vec4 for normals. The shader applies the node's matrix afterwards.
        const block = duringDraw(entities[node], 0, () => uniformBlock('BonesUniforms'));
        const bone = (at) => [0, 1, 2, 3].flatMap((column) => [...[0, 4, 8].map((row) => block[at + row + column]), column === 3 ? 1 : 0]);
        return json.skins[json.nodes[node].skin].joints.flatMap((_, joint) => multiply(world(node), bone(16 * joint)));
      },
      positions: (node, primitive) => varyings(node, primitive).vertex_worldPosition.flatMap((position) => position.slice(0, 3)),
      normals: (node, primitive) => varyings(node, primitive).vertex_worldNormal.flat(),
      // The fragment shader takes only the sign of w.
      tangents: (node, primitive) => varyings(node, primitive).vertex_worldTangent.flatMap(([x, y, z, w]) => [x, y, z, Math.sign(w)]),
    },
  };
}

export const answerInPage = (request, url) => answer(load, request, url);
