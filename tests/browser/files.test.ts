import { join } from 'node:path';
import { filesIn, outlines, PANEL, sequenceOn } from '../files/dropping.js';
import { folderOf } from '../support/lots.js';
import { expectUsable, openApp } from './app.js';

const LOGIC = ['vdd', 'video', 'led_en'];
const csv = (name: string, text: string) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });

test('dropped files outlast a kill, start a lot, and are given their serials and signals', async () => {
  const { page, cwd, errors, killAndRestart, close } = await openApp();
  await page.setInputFiles('input[type=file]', [
    csv(`Lot L17 ${PANEL}.csv`, outlines('SN1', 'SN2', 'SN10')),
    ...[1, 2, 3].map((n) => csv(`TEK000${n}.CSV`, sequenceOn(LOGIC, n))),
  ]);
  await page.waitForURL(/drops/);
  await killAndRestart();
  await page.getByLabel('Inspector').fill('QA 1');
  await expectUsable(page);
  await page.getByRole('button', { name: 'Start the lot' }).click();

  await page.getByLabel('Serial of TEK0001.CSV').fill('SN1');
  await page.getByRole('button', { name: 'Fill the rest in order' }).first().click();
  await page.reload();
  await page.getByRole('button', { name: 'Place 3 files' }).waitFor();
  await expectUsable(page);
  await page.getByRole('button', { name: 'Place 3 files' }).click();

  expect(await page.getByLabel('Signal on CH2').inputValue()).toBe('video');
  await expectUsable(page);
  await page.getByRole('button', { name: 'Confirm the channels' }).click();
  await page.getByText('CH1: VDD').waitFor({ state: 'attached' });
  expect(filesIn(cwd).filter((name) => name.includes('TEK'))).toEqual([
    expect.stringMatching(/L17\/units\/SN1\/sequence-wiring1-TEK0001.CSV$/),
    expect.stringMatching(/L17\/units\/SN10\/sequence-wiring1-TEK0003.CSV$/),
    expect.stringMatching(/L17\/units\/SN2\/sequence-wiring1-TEK0002.CSV$/),
  ]);
  expect(errors).toEqual([]);
  await close();
}, 120_000);

test("a lot's folder goes straight to its verdict, and a changed sheet that is dropped on it asks", async () => {
  const { page, errors, close } = await openApp();
  const folder = folderOf({
    'L7/lot.yaml': `lot: L7\nprofile: ${PANEL}\nsuites: [mechanical]\n`,
    'L7/readings.csv': outlines('SN1'),
  });
  await page.getByLabel('Choose a folder').setInputFiles(join(folder, 'L7'));
  await page.waitForURL(/lots\/L7/);
  await page.locator('.file-list').waitFor({ state: 'attached' });
  await page.evaluate(`{
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([${JSON.stringify(outlines('SN1', 'SN2'))}], 'readings.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }`);
  await page.getByRole('button', { name: 'Replace', exact: true }).click();
  await page.getByText('2 files in the lot').click();
  await page.getByText('Replaced by a later file', { exact: true }).waitFor();
  await expectUsable(page);
  expect(errors).toEqual([]);
  await close();
}, 120_000);
