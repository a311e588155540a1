// three.js in headless Chromium, for the render profile:  keyproof run --only 'render/**' --exec 'node three-chromium.js'
import { fileURLToPath } from 'node:url';
import { launchChromium } from './chromium.js';
import { serve, versionOf } from './serve.js';
import { CAPABILITIES } from './three-model.js';

// No server listens here: the page's requests are all answered from disk, below.
const ORIGIN = 'http://localhost';
const PAGE = `<script type="importmap">{"imports": {
  "three": "/adapter/node_modules/three/build/three.module.js",
  "three/addons/": "/adapter/node_modules/three/examples/jsm/"}}</script>`;

const folders = { adapter: new URL('.', import.meta.url), input: null };
const browser = await launchChromium();
const page = await browser.newPage();
page.on('console', (message) => console.error(message.text()));
await page.route('**/*', (route) => {
  const { origin, pathname } = new URL(route.request().url());
  const [, folder, ...path] = pathname.split('/');
  if (origin === ORIGIN && pathname === '/') return route.fulfill({ contentType: 'text/html', body: PAGE });
  if (origin !== ORIGIN || !folders[folder]) return route.abort();
  return route.fulfill({ path: fileURLToPath(new URL(`./${path.join('/')}`, folders[folder])) }).catch(() => route.abort());
});
await page.goto(ORIGIN);
const inPage = await page.evaluateHandle(() => import('/adapter/three-page.js'));

await serve({
  name: 'three.js in Chromium',
  version: await versionOf('three'),
  capabilities: [...CAPABILITIES, 'images'],
  conventions: { underWeight: 'fill-rest' },
  environment: { browser: `Chromium ${browser.version()}`, driver: await inPage.evaluate((module) => module.driver()) },
}, (request, url) => {
  folders.input = new URL('.', url);
  return inPage.evaluate((module, args) => module.answerInPage(...args), [request, `${ORIGIN}/input/${url.split('/').pop()}`]);
});
await browser.close();
