import type { Browser } from 'playwright-core';
import { suiteOf } from '../station/bench.js';
import { keyboardOf } from '../station/keyboard.js';
import { serve } from '../station/served.js';
import { startBrowser } from '../support/browser.js';
import { folderOf, lotOf } from '../support/lots.js';
import { cycleCsv } from '../support/power-cycle.js';

const PANEL = 'B140XW03-V1';

let browser: Browser;
beforeAll(async () => {
  browser = await startBrowser();
});
afterAll(() => browser.close());

async function open(args: string[]) {
  const station = await serve(['station', ...args], { cwd: folderOf() });
  const page = await (await browser.newContext()).newPage();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(station.url);
  await page.waitForSelector('input:focus');
  return { page, errors, station, ...keyboardOf(page) };
}

test('a simulated lot is marked on the station, the pattern page and each page of the report', async () => {
  const lot = lotOf(PANEL, ['some.yaml'], { 'some.yaml': suiteOf('contrast'), 'box.png': '' }, { simulated: true });
  const { page, station, enter, press, shows, errors } = await open([lot, '--simulate']);
  await shows('#simulated:visible', 'SIMULATED');
  await enter('<img src=x>');
  await press('Enter');
  // The timer counts the last minute, which takes 200 ms in a simulation.
  await enter('29');
  await shows('#timer.pass', 'Warm');
  await press('Enter', 'Enter', 'Enter');
  await shows('.verdict.pass', '<img src=x>');
  await press('Alt+l', 'Alt+y');
  await shows('.verdict', 'ACCEPT');
  await shows('.notices', 'box.png adds no readings');
  await page.goto(`${station.url}report/index.html`);
  await shows('body', 'SIMULATED');
  await page.locator('a[href^="units/"]').first().click();
  await shows('body', /SIMULATED[^]*Contrast ratio/);
  await page.goto(station.patterns);
  await shows('#simulated:visible', 'SIMULATED');
  expect(errors).toEqual([]);
});

test('reloading keeps the step and what was half typed, and keys pressed during a save go to the next step', async () => {
  const { page, enter, shows } = await open([
    lotOf(PANEL, ['some.yaml'], { 'some.yaml': suiteOf('vdd', 'idd', 'vled') }),
  ]);
  await enter('A');
  await enter('25');
  await page.keyboard.type('3.3');
  await page.reload();
  await shows('h1', 'Logic supply voltage');
  expect(await page.inputValue('input:focus')).toBe('3.3');

  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/station/act', (route) => held.then(() => route.continue()));
  await page.keyboard.type('\n213\n');
  release();
  await shows('#message', 'Logic supply current: 213 mA');
});

test('what is typed just after a click on the current step is not lost', async () => {
  const { page, enter, shows } = await open([lotOf(PANEL, undefined, {})]);
  await enter('A');
  await shows('h1', 'Room');
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/station/act', (route) => held.then(() => route.continue()));
  await page.click('#steps button');
  await page.keyboard.type('2');
  release();
  await page.waitForSelector('body[aria-busy=false]');
  await page.keyboard.type('4');
  await page.waitForFunction(() => (document.activeElement as HTMLInputElement).value);
  expect(await page.inputValue('input:focus')).toBe('24');
});

test('a check is added from the keyboard, and a capture is dropped on any step', async () => {
  const { page, enter, press, shows } = await open([lotOf(PANEL, undefined, {})]);
  await page.keyboard.type('A');
  await press('Tab', 'Alt+a');
  await page.keyboard.type('cross-talk');
  await press('Alt+t', 'Enter');
  await shows('#steps', 'Grey with a black box at the left');

  const dataTransfer = await page.evaluateHandle(
    (csv) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([csv], 'NewFile1.csv'));
      return transfer;
    },
    cycleCsv().replace(/^.*/, 'time,CH1,CH2,CH3,CH4,CH5'),
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await page.waitForSelector('.channel select:focus');
  await press('Enter');
  await shows('#message', 'Saved. Power sequence');
  expect(
    await page.locator('#steps button', { hasText: 'Power sequence' }).getByRole('img').getAttribute('aria-label'),
  ).toBe('pass');
  await page.click('#steps button');
  await shows('h1', 'Room');
  await enter('SN-0002');
  await shows('#message', 'is not a number');
});

test('a lab with no scope starts a lot with the power sequence not inspected', async () => {
  const { page, enter, shows, errors } = await open([folderOf()]);
  await page.getByLabel('Inspector').fill('QA 1');
  await page.getByLabel('Lot number').fill('L1');
  await page.locator('select[name=profile]').selectOption(PANEL);
  await page.getByText('Suites and subsamples').click();
  await page.fill('[name="subsample optical"]', '2');
  await page.fill('[name="subsample power-sequence"]', '0');
  await page.getByRole('button', { name: 'Start the lot' }).click();
  await shows('body', /optical: 0 of 2 units[^]*power-sequence: not inspected/);
  await enter('A');
  await shows('body', 'Logic supply current');
  expect(await page.innerText('body')).not.toMatch(/Power sequence|capture/i);
  expect(errors).toEqual([]);
});
