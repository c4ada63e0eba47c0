import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { isRunName } from '../../src/base/archive-layout.js';
import { mergedWorkbookOf } from '../forms/form-files.js';
import { HEAVY_SHEET, GOOD_SHEET, lotFile } from '../lot-page/lab.js';
import { railRiseCsv } from '../station/bench.js';
import { panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';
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
