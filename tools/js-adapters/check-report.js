// Uses a report.html in Chromium as a reader would, and throws if it misbehaves. A second argument takes screenshots.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from './chromium.js';

const [report, screenshots] = process.argv.slice(2);
const url = pathToFileURL(report).href;
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1100, height: 900 } });
  const surprises = [];
  page.on('pageerror', (error) => surprises.push(error.message));
  page.on('request', (request) => request.url().startsWith(url) || request.url().startsWith('data:') || surprises.push(request.url()));
  const shoot = async (name) => screenshots && page.screenshot({ path: join(screenshots, `${name}.png`) });
  const shown = () => page.locator('#cases tbody tr:not([hidden])').count();
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

  await page.goto(url);
  await shoot('light');
  const total = await shown();
  for (const [name, value] of [['profile', 'gltf'], ['status', 'pass']]) {
    await page.selectOption(`[name=${name}]`, value);
    const count = await shown();
    assert.ok(count > 0 && count < total, `the ${name} filter shows ${count} of ${total}`);
    await page.selectOption(`[name=${name}]`, '');
  }
  await page.fill('[name=text]', 'no case says this');
  assert.equal(await shown(), 0);

  const failure = page.locator('details[id]:has(svg, img)').first();
  await page.goto(`${url}#${await failure.getAttribute('id')}`);
  await failure.locator('figure').first().waitFor({ timeout: 5000 });
  await shoot('failure');
  await failure.locator('summary').press('Enter');
  assert.equal(await failure.evaluate((details) => details.open), false, 'Enter closes a failure');
  await failure.locator('summary').press('Enter');

  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  assert.notEqual(await background(), light, 'there is a dark theme');
  await page.setViewportSize({ width: 375, height: 900 });
  await failure.scrollIntoViewIfNeeded();
  await shoot('narrow-dark');
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), 'a narrow screen does not scroll sideways');
  assert.deepEqual(surprises, []);
} finally {
  await browser.close();
}
