// Filament's gltfio in headless Chromium, for the gltf profile:  keyproof run --exec 'node filament.js'
import { editJson } from './gltf-json.js';
import { openPage } from './page.js';
import { bytesAt, serve, versionOf } from './serve.js';

const page = await openPage('filament-page.js', '<script src="/adapter/node_modules/filament/filament.js"></script>');

/** Whether gltfio has no data for a buffer or for skin weights. It then writes through a null pointer, which WebAssembly allows. */
async function spoilsMemory(url) {
  const { buffers = [], meshes = [], accessors } = editJson(await bytesAt(url), () => {}).json;
  const attributes = meshes.flatMap((mesh) => mesh.primitives).flatMap((primitive) => Object.entries(primitive.attributes));
  return buffers.some(({ uri }) => uri?.includes('%'))
    || attributes.some(([name, accessor]) => name.startsWith('WEIGHTS_') && accessors[accessor].bufferView === undefined);
}

async function answer(request, url) {
  let reply;
  try {
    reply = await page.answer(request, url);
    return reply;
  } finally {
    // Filament gives up by aborting, which leaves its WebAssembly unfit for the next case.
    if (!reply?.samples || await spoilsMemory(url)) await page.reload();
  }
}

// It has no clock and so no mixer, no pointer channels and no Z-up import, and it cannot compile an override material.
// It morphs neither texture coordinates nor colours, and gltfio heeds neither KHR_node_visibility nor EXT_mesh_gpu_instancing.
await serve({
  name: 'Filament',
  version: await versionOf('filament'),
  capabilities: [
    'local-transforms', 'morph-weights', 'world-matrices', 'joint-matrices', 'vertices', 'morphed-vertices', 'normals',
    'tangents', 'mesh-quantization', 'ext-meshopt', 'draco', 'cameras', 'clip-switching', 'copies',
  ],
  // Animator::applyAnimation is the only way to sample, and takes its time modulo the clip's duration.
  allowances: { wrapsAtEnd: true },
  environment: page.environment,
}, answer);
await page.close();
