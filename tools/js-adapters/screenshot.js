// Takes a picture of a report.html for the docs: of its matrix, or of the first pose whose title holds a given word.
import { pathToFileURL } from 'node:url';
import { launchChromium } from './chromium.js';

const [report, picture, word] = process.argv.slice(2);
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1000, height: 1000 } });
  await page.goto(pathToFileURL(report).href);
  // The matrix may be wider than the page's column.
  const width = word ? 1000 : 32 + await page.locator('#cases').evaluate((table) => {
    document.body.style.maxWidth = 'none';
    return table.scrollWidth;
  });
  await page.setViewportSize({ width, height: 1000 });
  let [top, bottom] = [page.locator('.legend'), page.locator('#cases')];
  if (word) {
    bottom = page.locator('.film', { has: page.locator('figcaption', { hasText: word }) }).first();
    top = page.locator('.finding', { has: page.locator('figcaption', { hasText: word }) }).first();
    await top.locator('summary').first().click();
    await bottom.locator('[name=time]:not(:empty)').waitFor();
    await page.evaluate(() => scrollTo(0, 0));
  }
  const [first, last] = [await top.boundingBox(), await bottom.boundingBox()];
  await page.screenshot({ path: picture, fullPage: true, clip: { x: 0, y: first.y - 8, width, height: last.y + last.height - first.y + 12 } });
} finally {
  await browser.close();
}
