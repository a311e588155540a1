// Uses a report.html in Chromium as a reader would, and throws if it misbehaves. A second argument takes screenshots.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from './chromium.js';

const WIDE = { width: 1200, height: 800 };
const NARROW = { width: 390, height: 844 };
const [report, screenshots] = process.argv.slice(2);
const url = pathToFileURL(report).href;

const shoot = async (subject, name) => screenshots && subject.screenshot({ path: join(screenshots, `${name}.png`) });
const isOnScreen = (locator) => locator.evaluate((element) => {
  const box = element.getBoundingClientRect();
  return box.height > 0 && box.top >= 0 && box.bottom <= innerHeight && box.right <= innerWidth;
});

async function checkFirstScreen(page, severalEngines) {
  for (const [name, size] of [['narrow', NARROW], ['wide', WIDE]]) {
    await page.setViewportSize(size);
    await shoot(page, name);
    const needed = severalEngines ? (size === WIDE ? ['#cases tbody:last-of-type tr'] : []) : ['.claims li', '.run', '.finding summary'];
    for (const selector of needed) assert.ok(await isOnScreen(page.locator(selector).first()), `${selector} is on the first ${name} screen`);
  }
}

async function checkMatrix(page) {
  const cases = () => page.locator('[data-depth="2"]:visible').count();
  assert.equal(await cases(), 0);
  await page.locator('[data-depth="0"] button').first().press('Enter');
  await page.locator('[data-depth="1"] button').first().press('Enter');
  assert.ok(await cases() > 0, 'a topic opens into rules, and a rule into cases');
  await shoot(page, 'opened');
  await page.selectOption('[name=status]', 'pass');
  assert.equal(await page.locator('[data-depth="2"]:visible:not([data-status*=pass])').count(), 0);
  await page.selectOption('[name=status]', '');
  await page.fill('[name=text]', 'no case says this');
  assert.equal(await cases(), 0);
  await page.fill('[name=text]', '');
  const link = await page.locator('#cases td a').first().getAttribute('href');
  await page.goto(url + link);
  await page.locator(`[id="${link.slice(1)}"] dl`).waitFor({ timeout: 5000 });
}

async function checkFinding(page) {
  const moving = '.film:has([data-show=wrong]):has(label:not([hidden]) [name=frame])';
  const finding = page.locator(`.finding:has(${moving})`).first();
  await page.goto(`${url}#${await finding.getAttribute('id')}`);
  const film = finding.locator(moving).first();
  await film.locator('[name=time]:not(:empty)').waitFor({ timeout: 5000 });
  const drawn = (side) => film.locator(`[data-show=${side}]`).evaluate((canvas) => canvas.toDataURL());
  assert.match(await film.locator('[name=differences]').textContent(), /^Marked/);
  await shoot(finding, 'finding');
  const before = await drawn('both');
  const slider = film.locator('[name=frame]');
  await slider.press(await slider.inputValue() === '0' ? 'End' : 'Home');
  assert.notEqual(await drawn('both'), before, 'the keyboard moves the time');

  const [download] = await Promise.all([page.waitForEvent('download'), finding.locator('a[download]').first().press('Enter')]);
  assert.match(readFileSync(await download.path(), 'latin1'), /"asset"/);
  assert.match(await finding.locator('textarea').inputValue(), /^# .*## To reproduce/s);
  await finding.locator('summary').first().press('Enter');
  assert.equal(await finding.evaluate((details) => details.open), false, 'Enter closes a finding');
  await page.goto(url);
  await page.goto(`${url}#${await finding.getAttribute('id')}`);
  return finding;
}

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: WIDE });
  const surprises = [];
  page.on('pageerror', (error) => surprises.push(error.message));
  page.on('request', (request) => request.url().startsWith(url) || request.url().startsWith('data:') || surprises.push(request.url()));
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

  await page.goto(url);
  await checkFirstScreen(page, await page.locator('.engine').count() > 0);
  await checkMatrix(page);
  await page.goto(url);
  const finding = await checkFinding(page);

  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  assert.notEqual(await background(), light, 'there is a dark theme');
  await page.setViewportSize(NARROW);
  await shoot(finding, 'finding-narrow-dark');
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), 'a narrow screen does not scroll sideways');
  for (const marks of await finding.locator('.chart .actual:visible').all()) {
    assert.ok(await marks.evaluate((path) => path.getBoundingClientRect().right <= innerWidth), "a narrow screen shows all the engine's marks");
  }
  assert.deepEqual(surprises, []);
} finally {
  await browser.close();
}
