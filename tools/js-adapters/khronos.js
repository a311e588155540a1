// The Khronos glTF Sample Renderer in headless Chromium, for the gltf profile:  keyproof run --exec 'node khronos.js'
import { isBinary } from './gltf-json.js';
import { openPage } from './page.js';
import { bytesAt, serve, versionOf } from './serve.js';

// The renderer leaves it to the page to bring Google's Draco decoder.
const page = await openPage('khronos-page.js', '<script src="/adapter/node_modules/draco3dgltf/draco_decoder_gltf_nodejs.js"></script>');

// The loader picks its parser by the end of the URL. A fragment changes that end, and not what is fetched.
const answer = async (request, url) => page.answer(request, `${url}#${isBinary(await bytesAt(url)) ? '.glb' : '.gltf'}`);

// It has one clock and no mixer, no meshopt decoder, no Z-up import and no override material.
// It reads neither KHR_node_visibility nor EXT_mesh_gpu_instancing, and cannot copy a model.
await serve({
  name: 'Khronos glTF Sample Renderer',
  version: await versionOf('@khronosgroup/gltf-viewer'),
  capabilities: [
    'local-transforms', 'morph-weights', 'world-matrices', 'joint-matrices', 'vertices', 'morphed-vertices', 'normals',
    'tangents', 'morphed-texcoords', 'morphed-colors', 'mesh-quantization', 'draco', 'animation-pointer', 'pointer-values',
    'cameras', 'clip-switching',
  ],
  // gltfPrimitive.initGl unwelds a primitive before MikkTSpace makes its tangents.
  allowances: { anyVertexOrder: true },
  environment: page.environment,
}, answer);
await page.close();
