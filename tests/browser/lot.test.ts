import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { sealLot } from '../../src/app/lot/seal-lot.js';
import { isRunName } from '../../src/base/archive-layout.js';
import { mergedWorkbookOf } from '../forms/form-files.js';
import { HEAVY_SHEET, GOOD_SHEET, labWith, lotFile } from '../lot-page/lab.js';
import { panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { cycleCsv } from '../support/power-cycle.js';
import { expectUsable, openApp } from './app.js';

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const verdictIs = (page: Page, verdict: string, state: string) =>
  page.locator(`.verdict.${verdict}`).getByText(state, { exact: true }).waitFor();
const runsIn = (cwd: string) => readdirSync(join(cwd, 'reports')).filter(isRunName);

/** Drops files on the page, as from Explorer. */
async function drop(page: Page, files: Record<string, string | Uint8Array>) {
  const encoded = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]);
  await page.locator('.drop-zone').waitFor({ state: 'attached' });
  await page.evaluate(`(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const dataTransfer = new DataTransfer();
    for (const [name, text] of ${JSON.stringify(encoded)})
      dataTransfer.items.add(new File([Uint8Array.from(atob(text), (one) => one.charCodeAt(0))], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  })()`);
}

// The rest of the optical suite, within the limits of the B140XW03 V1.
const TYPICAL = {
  uniformity5: 1.1,
  uniformity13: 1.3,
  crosstalk: 1,
  Wx: 0.313,
  Wy: 0.329,
  red_x: 0.588,
  red_y: 0.345,
  green_x: 0.327,
  green_y: 0.542,
  blue_x: 0.151,
  blue_y: 0.143,
  view_left: 45,
  view_right: 45,
  view_up: 15,
  view_down: 35,
  response_total: 8,
};

/** The supplier's form. "Luminance" may be the centre's, or the mean of five points. */
function workbook(lot: string, units: [serial: string, luminance: number][]) {
  const headings = ['S/N', 'Luminance', 'CR', ...Object.keys(TYPICAL)];
  const rows = units.map(([serial, luminance], n) => [
    serial,
    luminance,
    450 + n,
    ...Object.values(TYPICAL).map((value) => +(value * (1 + n / 200)).toFixed(4)),
  ]);
  const title = [['Lot No.:', lot], ['Supplier:', 'Supplier A'], ['Model:', 'B140XW03 V1'], []];
  return mergedWorkbookOf([['IQC', [...title, headings, ...rows]]]);
}

/** A power cycle whose channels have only the scope's names. */
const capture = (seed: number) =>
  cycleCsv([{}], { seed, noise: 0.003 }).replace(/^time,.*/, 'time,CH1,CH2,CH3,CH4,CH5');

test('a workbook with an ambiguous heading, and captures, become a sealed PDF, through a reload and a kill', async () => {
  const { cwd, url, page, errors, killAndRestart, close } = await openApp();
  const form = workbook('L2612-01', [
    ['QA01', 201.5],
    ['QA02', 196.3],
  ]);
  await drop(page, { 'IQC.xlsx': form, 'NewFile6.csv': capture(1), 'NewFile7.csv': capture(2) });
  await page.getByLabel('Inspector').fill('QA 1');
  await page.getByLabel('Inspect only these suites').check();
  await button(page, 'Start the lot').click();

  await verdictIs(page, 'incomplete', 'Not sealed yet');
  await page.locator('.sheet').getByText('Needs an answer').waitFor();
  await expectUsable(page);
  await page.reload();
  await button(page, /^Luminance, mean of 5 points/).click();

  await page.getByLabel('Serial of NewFile6.csv').fill('QA01');
  await page.getByLabel('Serial of NewFile7.csv').fill('QA02');
  await expectUsable(page);
  await button(page, 'Place 2 files').click();
  await page.locator('.waiting').waitFor({ state: 'detached' });
  await killAndRestart();
  await page.getByText('Which signal is on each channel?').waitFor();
  expect(await page.locator('.questions').count()).toBe(0);
  for (const [n, signal] of ['vdd', 'video', 'vled', 'pwm', 'led_en'].entries())
    await page.getByLabel(`Signal on CH${n + 1}`).selectOption(signal);
  await button(page, 'Confirm the channels').click();

  await verdictIs(page, 'accept', 'Not sealed yet');
  await button(page, 'Seal the lot…').click();
  await expectUsable(page);
  await button(page, 'Seal').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await page.reload();
  await verdictIs(page, 'accept', 'Sealed');
  await killAndRestart();
  await verdictIs(page, 'accept', 'Sealed');
  await page.getByText(/^Sealed by QA 1 on/).waitFor();
  await expectUsable(page);
  const href = await page.getByRole('link', { name: 'Open the PDF' }).getAttribute('href');
  expect((await (await fetch(new URL(href!, url))).text()).slice(0, 5)).toBe('%PDF-');
  expect(runsIn(cwd)).toHaveLength(1);
  expect((await panelcheck(['verify', 'reports'], { cwd })).code).toBe(0);

  // The next delivery comes in the same form, and takes a drop and one click. The datasheet's least is 170 cd/m².
  await page.goto(url);
  await drop(page, { 'IQC.xlsx': workbook('L2612-02', [['QA03', 160.5]]) });
  await button(page, 'Start the lot').click();
  await verdictIs(page, 'reject', 'Not sealed yet');
  expect(await page.locator('.failures tbody').innerText()).toMatch(/mean of 5 points.*QA03\s+160\.5 cd\/m²/s);
  expect(errors).toEqual([]);
  await close();
}, 300_000);

test('a lot that changes after sealing says so, and is corrected', async () => {
  const cwd = folderOf({ 'lots/L1/lot.yaml': lotFile(), 'lots/L1/readings.csv': HEAVY_SHEET });
  const first = (await panelcheck(['run', 'lots/L1', '--json'], { cwd })).json;
  const { page, url, errors, close } = await openApp({ cwd });
  await page.goto(`${url}lots/L1`);
  await verdictIs(page, first.verdict, 'Sealed');
  expect(await button(page, 'Seal the lot…').count()).toBe(0);
  expect(await page.locator('.failures tbody').innerText()).toMatch(/U2\s+300 g\s+≤ 235 g/);
  await button(page, 'U2').click();
  await page.getByRole('dialog').getByText('readings.csv, row 3').first().waitFor();
  await expectUsable(page);
  await page.keyboard.press('Escape');

  writeFileSync(join(cwd, 'lots/L1/readings.csv'), GOOD_SHEET);
  await verdictIs(page, 'accept', 'Not sealed yet');
  await button(page, 'Make a correction').click();
  await page.getByRole('radio').waitFor();
  await page.getByLabel('What was wrong').fill('The weight was mistyped');
  await button(page, 'Make it a correction').click();
  await page.getByText('The next run corrects that one').waitFor();
  await expectUsable(page);
  await button(page, 'Seal the lot…').click();
  await page.getByLabel('Your name').fill('QA 2');
  await page.getByLabel('Make the PDF too').uncheck();
  await button(page, 'Seal').dblclick();
  await verdictIs(page, 'accept', 'Sealed');
  const [earlier, later, ...more] = runsIn(cwd);
  const record = JSON.parse(readFileSync(join(cwd, 'reports', later!, 'record.json'), 'utf8'));
  expect([`L1_${record.lot.replaces.run}`, more, errors]).toEqual([earlier, [], []]);
  await close();
});

test('data that the last lot did not inspect is never passed in silence', async () => {
  const cwd = folderOf({ 'lots/L1/lot.yaml': lotFile({ supplier: 'Acme' }), 'lots/L1/readings.csv': GOOD_SHEET });
  const { url, page, errors, close } = await openApp({ cwd, flags: ['lots'] });
  const form = mergedWorkbookOf([
    [
      'IQC',
      [
        ['Lot No.:', 'L2', 'Supplier:', 'Acme', 'Model:', 'B116XW01 V0'],
        [],
        ['S/N', 'Length', 'Width', 'Thickness', 'Weight', 'Contrast'],
        ['QA01', 278, 167, 3.4, 228, 120],
        ['QA02', 278, 167, 3.4, 227, 500],
      ],
    ],
  ]);
  try {
    await drop(page, { 'IQC.xlsx': form });
    await page.getByText('Added, because the files have data for them: Optical.').waitFor();

    await page.goto(new URL('/lots/L1', url).href);
    await button(page, 'Seal the lot…').click();
    await page
      .getByRole('dialog')
      .getByRole('link', { name: /IQC.xlsx/ })
      .click();
    const only = page.getByLabel('Inspect only these suites');
    expect(await only.isChecked()).toBe(true);
    await page.getByText('Suites and subsamples').click();
    await page.getByLabel('Optical', { exact: true }).uncheck();
    expect(await only.isChecked()).toBe(false);
    await page.getByLabel('Inspector').fill('QA 1');
    await button(page, 'Start the lot').click();

    await verdictIs(page, 'accept', 'Not sealed yet');
    await page.getByText(/120 is below the minimum/).waitFor();
    expect(await page.getByText('Nothing failed').count()).toBe(0);
    await expectUsable(page);
    await button(page, 'Seal the lot…').click();
    await page
      .getByRole('dialog')
      .getByText(/Out of limit.*Contrast/)
      .waitFor();
    await button(page, 'Cancel').click();
    await page.route(/\/amend/, (route) => route.abort(), { times: 1 });
    await page.route(/\/verdict/, (route) => route.abort());
    await button(page, 'Judge these too').click();
    await page.getByText('No verdict').waitFor();
    expect(await page.getByText('is not running').count()).toBe(1);
    await page.unrouteAll();
    await page.getByText('is not running').waitFor({ state: 'detached' });
    await button(page, 'Judge these too').click();
    await verdictIs(page, 'reject', 'Not sealed yet');
    expect(errors).toEqual([]);
  } finally {
    await close();
  }
});

test('a lot that was sealed without a PDF gives one, and its run stays as it was', async () => {
  const lab = labWith();
  expect((await lab.app.request('/lots/L1/report.pdf')).status).toBe(404);
  const { run } = await sealLot(lab.folder, { archive: lab.archive, pdf: 'none' });
  const files = () => readdirSync(join(lab.archive, run.name), { recursive: true });
  const before = files();
  expect((await (await lab.app.request('/lots/L1/report.pdf')).text()).slice(0, 5)).toBe('%PDF-');
  expect(files()).toEqual(before);
});
