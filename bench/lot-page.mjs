import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { findBrowser, launchBrowser } from '../dist/report/browser.js';
import { sealed, simulate, TYPED } from './lots.mjs';
import { median } from './processes.mjs';
import { atMost, timeText } from './table.mjs';

const TARGET = 'the lot page of 2,000 units opens within 2 s';
const AFTER_A_PAINT = 'new Promise((done) => requestAnimationFrame(() => setTimeout(done)))';

export const title = 'from asking a running Chromium for the page until it is loaded and painted';
export const runs = 5;

export async function measure({ folder, runs: count }) {
  const path = findBrowser();
  if (!path) {
    console.log('  No Chromium, Chrome or Edge was found. Install one, or set PANELCHECK_BROWSER to its path.');
    return [{ target: TARGET }];
  }
  const { report } = await sealed(await simulate(folder, 2000, TYPED), folder);
  const browser = await launchBrowser(path);
  const times = [];
  try {
    while (times.length < count) {
      const page = await browser.newPage();
      const start = performance.now();
      await page.goto(pathToFileURL(report).href, { waitUntil: 'load' });
      await page.evaluate(AFTER_A_PAINT);
      times.push((performance.now() - start) / 1000);
      await page.close();
    }
  } finally {
    await browser.close();
  }
  const size = `${(statSync(report).size / 1e6).toFixed(1)} MB`;
  console.log(`  ${timeText(median(times))} for ${size} in version ${browser.version()}`);
  return [atMost(TARGET, median(times), 2, timeText)];
}
