import type { Browser, Page } from 'playwright-core';
import { outlineLot, seal } from '../archive/archives.js';
import { startBrowser } from '../support/browser.js';
import { COMMAND } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { startNode } from '../support/running.js';
import { expectUsable, openApp } from './app.js';

const SUPPLIER = '<b>Acme</b> & "Sons"';
const archive = folderOf();
let server: ReturnType<typeof startNode>;
let browser: Browser;
let page: Page;
let url: string;

beforeAll(async () => {
  for (const [n, mean] of [224, 225, 226, 227, 228, 235].entries()) {
    const rows = [-1, 0, 1].map((step) => ({ serial: `${n}/${step + 2}`, weight: mean + step }));
    await seal(archive, outlineLot(rows, { lot: `L${n}`, supplier: SUPPLIER, date: `2026-0${n + 1}-15` }));
  }
  server = startNode([COMMAND, 'history', 'serve', '--archive', archive, '--json']);
  ({ url } = JSON.parse(await server.line(/"url"/)));
  browser = await startBrowser();
  page = await browser.newPage({ javaScriptEnabled: false });
});

afterAll(async () => {
  await browser?.close();
  server?.child.kill();
  await server?.ended;
});

async function follow(role: 'link' | 'button', name: string): Promise<void> {
  await Promise.all([page.waitForEvent('load'), page.getByRole(role, { name, exact: true }).first().click()]);
}

test("a search leads to a lot's sealed report, and a supplier's name stays text", async () => {
  await page.goto(url);
  expect(await page.locator('tbody tr').count()).toBe(6);
  await page.getByLabel('Supplier').fill(SUPPLIER);
  await page.getByLabel('Verdict').selectOption('reject');
  await follow('button', 'Show');
  expect(await page.locator('tbody tr').allInnerTexts()).toEqual([expect.stringContaining(SUPPLIER)]);
  await follow('link', 'L5');
  expect(await page.title()).toBe('Lot L5: reject');
});

test("a serial's history says why it failed, and leads to its page", async () => {
  await page.goto(url);
  await follow('link', 'Serial');
  await page.getByLabel('Serial').fill('5/3');
  await follow('button', 'Show');
  expect(await page.locator('td.reason').innerText()).toContain('236 g is above the maximum of 235 g');
  await follow('link', '2026-06-15');
  expect(await page.locator('h1').innerText()).toBe('5/3');
});

test('the Pareto leads to the control charts of its check, which mark the lots that break a rule', async () => {
  await page.goto(`${url}yield`);
  expect(await page.locator('.tiles').innerText()).toContain('17 of 18 units');
  expect(await page.locator('svg.pareto .bar').count()).toBe(1);
  await follow('link', 'Weight');
  await page.getByLabel('Baseline').fill('5');
  await follow('button', 'Show');
  expect(await page.locator('svg.control').count()).toBe(3);
  // The baseline's means step by 1 g about 226 g, so the lot-to-lot limits are 226 ± 3 / 1.128.
  const steps = page.locator('svg.control').last();
  expect(await steps.textContent()).toContain('UCL 228.66');
  expect(await steps.locator('a:has(.fail) title').allTextContents()).toEqual([expect.stringMatching(/^L5,/)]);
});

test('no page scrolls sideways on a phone', async () => {
  await page.setViewportSize({ width: 390, height: 800 });
  for (const path of ['runs', 'serial?serial=5/3', 'yield', 'trend?check=weight']) {
    await page.goto(url + path);
    expect([path, await page.evaluate('document.documentElement.scrollWidth')]).toEqual([path, 390]);
  }
});

test('the pages pass axe, and give a failure and its check in the chosen language', async () => {
  const app = await openApp({ flags: ['--out', archive], locale: 'zh-CN' });
  for (const path of ['runs', 'yield', 'trend?check=weight', 'serial?serial=5/3']) {
    await app.page.goto(`${app.url}history/${path}`);
    await expectUsable(app.page);
  }
  expect(await app.page.locator('td.reason').innerText()).toBe('重量 236 g，高于上限 235 g。');
  await app.close();
});
