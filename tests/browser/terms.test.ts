import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { panelcheck } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, sheetOf } from '../support/lots.js';
import { expectUsable, openApp } from './app.js';

const OLD = {
  lot: 'OLD',
  profile: 'B116XW01-V0',
  suites: ['mechanical'],
  supplier: 'Acme',
  purchase_order: 'PO-1',
  part_number: 'P-9',
  size: 2,
  sampling: { aql: { major: 0.65 } },
  conditions: { ambient: '25 °C' },
};
const withOldLot = () =>
  folderOf({
    'lots/OLD/lot.yaml': stringify(OLD),
    'lots/OLD/readings.csv': sheetOf([{ ...GOOD_OUTLINE, weight: 300 }, GOOD_OUTLINE]),
  });
const lotIn = (cwd: string, folder: string) => parse(readFileSync(join(cwd, 'lots', folder, 'lot.yaml'), 'utf8'));

test('a new lot is filled in from the last one, and a refusal, a reload and a kill lose nothing typed', async () => {
  const { page, url, cwd, errors, killAndRestart, close } = await openApp({ cwd: withOldLot() });
  await page.goto(`${url}new-lot?profile=B116XW01-V0`);
  await page.waitForSelector('[name=operator]:focus');
  for (const text of ['QA 1', 'OLD', '', 'acme']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await page.getByText('Filled in from lot OLD').waitFor();
  await page.getByLabel('Panels delivered').fill('1050');
  await page.getByText('Inspect 80 units').waitFor();
  await page.getByText('Ac 1 · Re 2').waitFor();
  await page.keyboard.press('Enter');
  await page.getByText('There is already a lot OLD').waitFor();
  expect(await page.evaluate('document.documentElement.scrollHeight')).toBeLessThanOrEqual(768);

  await killAndRestart();
  await page.getByText('Inspect 80 units').waitFor();
  for (const fold of await page.locator('summary').all()) await fold.click();
  await page.getByLabel('Limits for dots').selectOption('II');
  await page.getByText('The most allowed on one panel').waitFor();
  await expectUsable(page);
  await page.getByLabel('Lot number').fill('NEW');
  await page.keyboard.press('Enter');
  await page.waitForURL(`${url}lots/NEW`);
  expect(lotIn(cwd, 'NEW')).toEqual({
    format: 1,
    lot: 'NEW',
    profile: 'profile.yaml',
    suites: ['mechanical', 'visual'],
    supplier: 'acme',
    part_number: 'P-9',
    operator: 'QA 1',
    date: expect.any(String),
    size: 1050,
    sampling: OLD.sampling,
  });

  await page.goto(`${url}new-lot?profile=B116XW01-V0`);
  await page.waitForSelector('[name=lot]:focus');
  expect([await page.inputValue('[name=lot]'), errors]).toEqual(['', []]);
  await close();
}, 180_000);

test('a sealed lot gets a waiver, a correction and another order on the page of its terms', async () => {
  const cwd = withOldLot();
  await panelcheck(['run', 'lots/OLD'], { cwd });
  const { page, url, errors, close } = await openApp({ cwd });
  await page.goto(`${url}lots/OLD/terms`);
  await page.getByLabel('Purchase order').fill('PO-2');
  const dialog = page.getByRole('dialog');

  await page.getByRole('button', { name: 'Add a waiver' }).click();
  await dialog.getByLabel('U1').waitFor();
  await dialog.getByLabel('Approved by').fill('QA 2');
  await dialog.getByLabel('Reason').fill('It fits');
  await expectUsable(page);
  await dialog.getByRole('button', { name: 'Add the waiver' }).click();
  await dialog.waitFor({ state: 'hidden' });

  await page.getByRole('button', { name: 'Correct a sealed run' }).click();
  await dialog.getByRole('radio').waitFor();
  await dialog.getByLabel('What was wrong').fill('Wrong order');
  await dialog.getByRole('button', { name: 'Make it a correction' }).click();
  await dialog.waitFor({ state: 'hidden' });
  await expectUsable(page);

  await page.getByRole('button', { name: 'Save the changes' }).click();
  await page.waitForURL(`${url}lots/OLD`);
  expect(lotIn(cwd, 'OLD')).toEqual({
    ...OLD,
    purchase_order: 'PO-2',
    waivers: [{ checks: ['weight'], units: ['U1'], by: 'QA 2', reason: 'It fits', date: expect.any(String) }],
    replaces: { run: expect.any(String), reason: 'Wrong order' },
  });
  expect(errors).toEqual([]);
  await close();
}, 180_000);
