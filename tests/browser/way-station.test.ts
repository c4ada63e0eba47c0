import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { keyboardOf } from '../station/keyboard.js';
import { expectUsable, openApp } from './app.js';

/** Presses Enter on each step, as the simulation allows, until that step or the unit's verdict shows. */
async function workUntil(page: Page, heading?: string) {
  const { press, enter } = keyboardOf(page);
  await page.waitForSelector('#bench');
  while ((await page.getAttribute('body', 'data-screen')) === 'unit') {
    const shown = await page.innerText('h1');
    if (shown === heading) return;
    if (shown === 'Warm-up') await enter('30');
    else await press('Enter');
  }
  expect(heading).toBeUndefined();
}

// Z1.4 gives a lot of 12 the letter A at level I, and at AQL 6.5 that is a sample of 2 with Ac 0.
test('from an empty folder through the station to a sealed PDF, past a reload and a kill', async () => {
  const app = await openApp({ flags: ['--simulate'] });
  const { page, cwd } = app;
  const { press, enter, shows } = keyboardOf(page);
  const sealedRuns = () =>
    (readdirSync(cwd, { recursive: true }) as string[]).filter((path) => path.endsWith('record.json'));

  const blankPreview = page.waitForResponse('**/api/terms/preview');
  await page.getByRole('navigation').getByRole('link', { name: 'Station' }).click();
  expect((await blankPreview).status()).toBe(200);
  await page.getByLabel('Inspector').fill('QA 1');
  await page.getByLabel('Lot number').fill('L-1');
  await page.selectOption('[name=profile]', 'B140XW03-V1');
  await page.getByLabel('Panels delivered').fill('12');
  await page.selectOption('[name=major]', '6.5');
  await page.selectOption('[name=level]', 'I');
  await page.reload();
  await shows('.plan-result', '2');
  await expectUsable(page);
  await page.getByRole('button', { name: 'Start the lot' }).click();

  await page.waitForSelector('#serial:focus');
  await press('Alt+k');
  await enter('SN-2');
  await shows('dialog li:has(.pass)', 'SN-2');
  await expectUsable(page);
  await press('Escape');
  await enter('SN-l');
  await workUntil(page, 'White at point 3');
  await expectUsable(page);

  await page.keyboard.type('19');
  await page.reload();
  expect(await page.inputValue('input:focus')).toBe('19');
  const steps = await page.innerText('#steps');
  await app.killAndRestart();
  await shows('h1', 'White at point 3');
  expect(await page.innerText('#steps')).toBe(steps);
  await press('Backspace');
  await workUntil(page);
  await shows('.verdict.pass', 'SN-l');
  await expectUsable(page);

  await page.getByRole('button', { name: 'SN-l' }).click();
  await shows('dialog', 'Contrast ratio');
  await expectUsable(page);
  await press('Alt+n');
  await expectUsable(page);
  await enter('SN-1');
  await enter('Typing mistake');
  await shows('#progress .units', 'SN-1');

  // Neither a second Alt+L nor a scanner's Enter seals a short sample. The scan goes to the bench.
  await press('Alt+l');
  await shows('dialog', '1 of 2 units');
  await expectUsable(page);
  await press('Alt+l', 'Enter', 'Alt+l');
  await enter('SN-2');
  await shows('#bench', 'SN-2');
  expect(sealedRuns()).toEqual([]);
  await workUntil(page);
  await shows('#decided', 'complete');
  await expectUsable(page);

  await press('Alt+l', 'Alt+y');
  await shows('.verdict.accept', 'Lot L-1 is sealed');
  await expectUsable(page);
  await app.killAndRestart();
  await shows('.verdict.accept', 'Lot L-1 is sealed');
  await press('Alt+l', 'Alt+y');
  const pdf = await fetch(
    new URL((await page.getByRole('link', { name: 'Open the PDF' }).getAttribute('href'))!, app.url),
  );
  expect((await pdf.text()).slice(0, 5)).toBe('%PDF-');
  const [record, ...others] = sealedRuns();
  const { units, simulated } = JSON.parse(readFileSync(join(cwd, record!), 'utf8'));
  expect([others, simulated, units.map(({ serial }: any) => serial)]).toEqual([[], true, ['SN-1', 'SN-2']]);

  await page.goto(`${app.url}patterns/`);
  await shows('#simulated', 'SIMULATED');
  await expectUsable(page);
  expect(app.errors).toEqual([]);
  await app.close();
}, 300_000);
