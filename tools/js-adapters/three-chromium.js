// three.js in headless Chromium, for the render profile:  keyproof run --only 'render/**' --exec 'node three-chromium.js'
import { openPage } from './page.js';
import { serve, versionOf } from './serve.js';
import { CAPABILITIES } from './three-model.js';

const page = await openPage('three-page.js', `<script type="importmap">{"imports": {
  "three": "/adapter/node_modules/three/build/three.module.js",
  "three/addons/": "/adapter/node_modules/three/examples/jsm/"}}</script>`);

await serve({
  name: 'three.js in Chromium',
  version: await versionOf('three'),
  capabilities: [...CAPABILITIES, 'tangents', 'morphed-colors', 'images', 'culling', 'flat-normals', 'points-and-lines'],
  conventions: { underWeight: 'fill-rest' },
  environment: page.environment,
}, page.answer);
await page.close();
