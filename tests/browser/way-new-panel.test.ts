import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { parse } from 'yaml';
import { isRunName } from '../../src/base/archive-layout.js';
import { glyph, paragraph, pdfOf, text } from '../datasheet/made-pdf.js';
import { startBrowser } from '../support/browser.js';
import { expectUsable, openApp } from './app.js';

// A made-up datasheet. Its footnote raises the weight's limit, which the import cannot know.
const SHEET = `
<style>body { font: 10pt sans-serif } table { width: 100%; border-collapse: collapse } td { border: 1px solid; padding: 3pt }</style>
<p>Example Displays Co., Ltd.</p>
<p>Model No.: ZX140AA1</p>
<h2>1. General Description</h2>
<table><tr><td>Item<td>Specification<td>Unit
<tr><td>Number of Pixels<td>1280 x 800<td>pixel<tr><td>Active Area<td>216.96 x 135.6<td>mm</table>
<h2 style="break-before: page">2. Electrical Characteristics</h2>
<table><tr><td>Item<td>Symbol<td>Min.<td>Typ.<td>Max.<td>Unit
<tr><td>Power Supply Voltage<td>VDD<td>3.0<td>3.3<td>3.6<td>V
<tr><td>Ripple Voltage<td>VRP<td>-<td>-<td>see figure<td>mV</table>
<h2>3. Power Sequence</h2>
<table><tr><td>Parameter<td>Min.<td>Max.<td>Unit<tr><td>T1<td>0.5<td>10<td>ms<tr><td>T2<td>0<td>50<td>ms</table>
<h2 style="margin-top: 6in">4. Mechanical Characteristics</h2>
<table><tr><td>Item<td>Min.<td>Typ.<td>Max.<td>Unit<tr><td>Weight<td>-<td>220<td>235<sup>1</sup><td>g</table>
<p>1: 250 with the bracket.</p>`;

async function printed(html: string) {
  const browser = await startBrowser();
  try {
    const page = await browser.newPage();
    await page.setContent(html);
    return await page.pdf();
  } finally {
    await browser.close();
  }
}

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const at = (page: Page, title: string | RegExp) =>
  page.getByRole('form', { name: title }).and(page.locator(':focus-within')).waitFor();
const choose = (page: Page, name: string, buffer: Buffer) =>
  page.setInputFiles('input[type=file]', { name, mimeType: 'application/octet-stream', buffer });

/** The share of the marked box that is ink, and whether the box is in view. */
async function marked(page: Page): Promise<{ ink: number; isInView: boolean; isWide: boolean }> {
  await page.locator('.sheet[aria-busy=false] .mark').waitFor();
  return page.evaluate(`(() => {
    const canvas = document.querySelector('canvas');
    const [mark, paper, sheet] = ['.mark', 'canvas', '.sheet'].map((name) => document.querySelector(name).getBoundingClientRect());
    const box = [mark.x - paper.x, mark.y - paper.y, mark.width, mark.height].map((px) => (px * canvas.width) / paper.width);
    const { data } = canvas.getContext('2d').getImageData(...box);
    const ink = data.filter((level, n) => n % 4 === 0 && level < 128).length / (data.length / 4);
    return { ink, isInView: mark.top >= sheet.top && mark.bottom <= sheet.bottom, isWide: mark.width > mark.height };
  })()`);
}

test('from a datasheet to a sealed PDF, through a reload and a kill', async () => {
  const { page, url, cwd, errors, killAndRestart, close } = await openApp();
  const { keyboard } = page;
  const enterAt = (title: string | RegExp) => at(page, title).then(() => keyboard.press('Enter'));
  await page.getByRole('link', { name: 'Panels', exact: true }).click();
  await page.getByRole('link', { name: 'B116XW01-V0' }).waitFor();
  await expectUsable(page);
  await choose(page, 'sheet.pdf', await printed(SHEET));
  await page.waitForURL(/own\/ZX140AA1.yaml/, { timeout: 90_000 });

  await at(page, 'Name and size');
  await expectUsable(page);
  for (const title of ['Name and size', 'Ambient temperature', 'Warm-up', 'Logic supply voltage']) await enterAt(title);
  await at(page, 'Weight');
  await page.getByText('has a footnote').waitFor();
  expect(await marked(page)).toMatchObject({ isInView: true });
  for (const key of ['Tab', 'Tab', '2', '5', '0']) await keyboard.press(key);
  await button(page, /^Save and confirm/).waitFor();
  await expectUsable(page);
  await page.reload();
  await at(page, 'Weight');
  expect(await page.getByLabel('Max').inputValue()).toBe('250');
  await keyboard.press('Enter');

  await at(page, /^T1/);
  await killAndRestart();
  await page.getByText('5 of 9 settled').waitFor();
  // The import's guess is not confirmed until the reviewer has said where the edges come from.
  await enterAt(/^T1/);
  await page.locator('[name=basis]:focus').waitFor();
  await keyboard.press('Space');
  await keyboard.press('Enter');
  await at(page, /^T2/i);
  await page.locator('[data-edge="vdd rises 90%"]').click();
  await page.locator('[data-edge="video on"]').click();
  await page.locator('.dimension.current', { hasText: 'T2' }).waitFor();
  await expectUsable(page);
  await keyboard.press('Enter');

  await at(page, /ripple/i);
  await button(page, 'It needs no limit…').click();
  await page.getByLabel('Reason').fill('Our board sets it');
  await keyboard.press('Enter');
  await enterAt('Anything else?');
  await page.getByLabel('Reviewed by').fill('QA 1');
  await expectUsable(page);
  await keyboard.press('Enter');
  await page.getByText(/^Reviewed by QA 1 on/).waitFor();
  expect(parse(readFileSync(join(cwd, 'lots/profiles/ZX140AA1.yaml'), 'utf8'))).toMatchObject({
    limits: { weight: { max: 250 } },
    sequence: { t1: { edges: 'stated' }, t2: { from: 'vdd rises 90%', to: 'video on', edges: 'stated' } },
  });

  // 242 g would fail the drafted 235 g.
  await page.getByRole('link', { name: 'Start a lot with this panel' }).click();
  await page.getByLabel('Lot number').fill('L1');
  await keyboard.press('Enter');
  await page.waitForURL(`${url}lots/L1`);
  const sheet = 'serial,weight (g),vdd (V),t1 (ms),t2 (ms)\nU1,242,3.31,2.1,24\nU2,228,3.29,2.3,25\n';
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'readings.csv', mimeType: 'text/csv', buffer: Buffer.from(sheet) });
  await page.locator('.verdict.accept').waitFor();
  await killAndRestart();
  await button(page, 'Seal the lot…').click();
  await page.getByLabel('Your name').fill('QA 2');
  await button(page, 'Seal').click();
  const address = await page.getByRole('link', { name: 'Open the PDF' }).getAttribute('href', { timeout: 90_000 });
  const pdf = await fetch(new URL(address!, url));
  expect(Buffer.from(await pdf.arrayBuffer()).toString('latin1', 0, 5)).toBe('%PDF-');
  const [run] = readdirSync(join(cwd, 'reports')).filter(isRunName);
  const record = JSON.parse(readFileSync(join(cwd, 'reports', run!, 'record.json'), 'utf8'));
  expect([record.verdict, record.profile.review.by, errors]).toEqual(['accept', 'QA 1', []]);
  await close();
}, 300_000);

test('the mark lies on its row on a page that is turned and cropped, and Chinese text is drawn', async () => {
  const row = (y: number, ...cells: string[]) =>
    cells.map((cell, n) => text(n === 0 ? 60 : 200 + 60 * n, y, cell)).join('');
  const content = [
    paragraph(200, 'Model No.: ZX140AA1', '2. Electrical Characteristics'),
    row(400, 'Item', 'Min.', 'Typ.', 'Max.', 'Unit'),
    row(430, 'Power Supply Voltage', '3.0', '3.3', '3.6', 'V'),
    glyph(60, 600, 'chinese', 0xb971),
  ];
  const { page, url, errors, close } = await openApp();
  const refused: string[] = [];
  page.on('console', (message) => message.type() === 'error' && refused.push(message.text()));
  await page.goto(`${url}panels`);
  const map = page.waitForResponse(/ETen-B5-H.bcmap/, { timeout: 90_000 });
  await choose(page, 'turned.pdf', pdfOf([content.join('')], '/Rotate 90 /CropBox [40 100 560 700]'));
  expect((await map).status()).toBe(200);
  await button(page, /^Limits/).click();
  const upright = await marked(page);
  expect(upright).toMatchObject({ isInView: true, isWide: true });
  expect(upright.ink).toBeGreaterThan(0.02);
  const canvas = (await page.$('canvas'))!;
  await button(page, 'Rotate').click();
  await canvas.waitForElementState('hidden');
  const turned = await marked(page);
  expect([turned.isWide, turned.ink > 0.02]).toEqual([false, true]);
  expect([refused, errors]).toEqual([[], []]);

  await page.goto(`${url}panels/shipped/B101AW02-V0#limits.pwm_duty`);
  expect(await page.getByLabel('When, such as').inputValue()).toContain('pwm_frequency');
  expect(await page.getByLabel('Min').first().isDisabled()).toBe(true);
  await expectUsable(page);
  await close();
}, 180_000);
