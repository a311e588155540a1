// Runs an adapter's browser half in headless Chromium, with its scripts and inputs served from disk.
import { fileURLToPath } from 'node:url';
import { launchChromium } from './chromium.js';

// No server listens here: the page's requests are all answered below.
const ORIGIN = 'http://localhost';

/**
 * Opens a page that holds `html` and imports `script`. The page finds this folder at /adapter/.
 * The script exports `answerInPage(request, url)`.
 */
export async function openPage(script, html = '') {
  const folders = { adapter: new URL('.', import.meta.url), input: null };
  const browser = await launchChromium();
  const page = await browser.newPage();
  page.on('console', (message) => console.error(message.text()));
  await page.route('**/*', (route) => {
    const { origin, pathname } = new URL(route.request().url());
    const [, folder, ...path] = pathname.split('/');
    if (origin === ORIGIN && pathname === '/') return route.fulfill({ contentType: 'text/html', body: html });
    if (origin !== ORIGIN || !folders[folder]) return route.abort();
    return route.fulfill({ path: fileURLToPath(new URL(`./${path.join('/')}`, folders[folder])) }).catch(() => route.abort());
  });

  let inPage;
  async function reload() {
    await page.goto(ORIGIN);
    inPage = await page.evaluateHandle((path) => import(path), `/adapter/${script}`);
  }
  await reload();
  const driver = await page.evaluate(() => {
    const gl = document.createElement('canvas').getContext('webgl2');
    return gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
  });

  return {
    environment: { browser: `Chromium ${browser.version()}`, driver },
    async answer(request, url) {
      folders.input = new URL('.', url);
      // One string crosses much faster than Playwright's own encoding of each number.
      return JSON.parse(await inPage.evaluate(async (module, args) => JSON.stringify(await module.answerInPage(...args)),
        [request, `${ORIGIN}/input/${url.split('/').pop()}`]));
    },
    reload,
    close: () => browser.close(),
  };
}
