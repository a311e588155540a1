// The Khronos glTF Sample Renderer in headless Chromium, for the gltf profile:  keyproof run --exec 'node khronos.js'
import { openPage } from './page.js';
import { serve, versionOf } from './serve.js';

const page = await openPage('khronos-page.js');

// It has one clock and no mixer, no meshopt decoder, no Z-up import and no override material.
await serve({
  name: 'Khronos glTF Sample Renderer',
  version: await versionOf('@khronosgroup/gltf-viewer'),
  capabilities: [
    'local-transforms', 'morph-weights', 'world-matrices', 'joint-matrices', 'vertices', 'morphed-vertices', 'normals',
    'mesh-quantization', 'animation-pointer',
  ],
  // gltfPrimitive.initGl unwelds a primitive before MikkTSpace makes its tangents.
  allowances: { anyVertexOrder: true },
  environment: page.environment,
}, page.answer);
await page.close();
