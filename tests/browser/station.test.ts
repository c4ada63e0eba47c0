import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { suiteOf } from '../station/bench.js';
import { keyboardOf } from '../station/keyboard.js';
import { serve } from '../station/served.js';
import { startBrowser } from '../support/browser.js';
import { folderOf, lotOf } from '../support/lots.js';
import { cycleCsv } from '../support/power-cycle.js';
import { expectUsable } from './app.js';

const PANEL = 'B140XW03-V1';

let browser: Browser;
beforeAll(async () => {
  browser = await startBrowser();
});
afterAll(() => browser.close());

async function open(args: string[]) {
  const station = await serve(['station', ...args], { cwd: folderOf() });
  const page = await (await browser.newContext({ viewport: { width: 1366, height: 768 } })).newPage();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(station.url);
  await page.waitForSelector('input:focus');
  return { page, errors, station, ...keyboardOf(page) };
}

async function drop(page: Page, name: string, content: string | Buffer) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(file.bytes)], file.name));
      return transfer;
    },
    { name, bytes: [...Buffer.from(content)] },
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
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
  await expectUsable(page);
  await press('Alt+t', 'Enter');
  await shows('#steps', 'Grey with a black box at the left');

  await drop(page, 'NewFile1.csv', cycleCsv().replace(/^.*/, 'time,CH1,CH2,CH3,CH4,CH5'));
  await page.waitForSelector('.channel select:focus');
  expect(await page.locator('.channel polygon').count()).toBe(5);
  await expectUsable(page);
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

// The B140XW03 V1 may draw 333 mA.
test('a failing value sounds low and rejects the lot, its retest shows it, and voiding it takes a tick', async () => {
  const { page, enter, press, shows, errors } = await open([
    lotOf(PANEL, ['some.yaml'], { 'some.yaml': suiteOf('idd', 'vled') }, { operator: 'QA 1' }),
  ]);
  await page.evaluate(`{
    window.notes = [];
    OscillatorNode.prototype.start = function () { notes.push(this.frequency.value); };
    OscillatorNode.prototype.stop = () => {};
  }`);
  for (const text of ['A', '25', '450']) await enter(text);
  await shows('#message .fail', '450 mA');
  expect(await page.evaluate('notes.at(-1)')).toBeLessThan(440);
  await enter('12');
  await shows('#decided.reject', 'rejected');
  await expectUsable(page);

  await page.click('#progress button');
  await shows('dialog', '450 mA');
  await press('Alt+r');
  await expectUsable(page);
  await enter('Cable reseated');
  await shows('#before', '450 mA');
  await shows('#steps', 'was 450 mA');
  await expectUsable(page);

  await press('Alt+v');
  await enter('Not from this lot');
  await expectUsable(page);
  await page.getByLabel('Void it although it failed').check();
  await page.locator('dialog .primary').click();
  await shows('#progress', 'failed, then voided');
  expect(await page.isVisible('#decided')).toBe(false);
  expect(errors).toEqual([]);
});

test('a dropped photo leaves the step and its typing alone, and a dropped sheet goes into the lot', async () => {
  const lot = lotOf(PANEL, ['some.yaml'], { 'some.yaml': suiteOf('vdd') });
  const { page, enter, shows } = await open([lot]);
  for (const text of ['A', '25']) await enter(text);
  await page.keyboard.type('3.');
  await drop(page, 'label.png', Buffer.from('89504e470d0a1a0a', 'hex'));
  await shows('#bench', '1 attachment');
  const sheet = 'serial,vdd (V)\nB,3.3\n';
  await drop(page, 'supplier.csv', sheet);
  await shows('#message a', "lot's page");
  await shows('#progress .units', 'B');
  expect(readFileSync(join(lot, 'supplier.csv'), 'utf8')).toBe(sheet);
  await enter('25');
  await page.locator('#progress button', { hasText: 'A' }).click();
  await shows('dialog', '3.25 V');
});

test('an address offers its lot while another is open, and changes nothing until it is taken', async () => {
  const yamlOf = (lot: string) => `lot: ${lot}\nprofile: ${PANEL}\n`;
  const lots = folderOf({ 'one/lot.yaml': yamlOf('L1'), 'two 2/lot.yaml': yamlOf('L2') });
  const { page, station, enter, press, shows } = await open([join(lots, 'one')]);
  const offer = async () => {
    await page.goto(`${station.url}station?lot=two%202`);
    await shows('dialog', /L2[^]*L1 is open/);
  };
  await offer();
  await expectUsable(page);
  await press('Escape');
  await enter('SN-1');
  await shows('#bench', 'SN-1');
  await shows('#title', 'L1');
  await offer();
  await enter('QA 2');
  await shows('#title', /L2.*QA 2/);

  await station.stop();
  await shows('#cut-off', 'not running');
  await expectUsable(page);
});

test('typed values are asked about before a step is left, follow a corrected serial, and end with a void', async () => {
  const suite = suiteOf('idd', 'length', 'width', 'thickness');
  const lot = lotOf(PANEL, ['some.yaml'], { 'some.yaml': suite }, { operator: 'QA 1', conditions: { ambient: 25 } });
  const { page, enter, press, shows, errors } = await open([lot]);
  const firstField = () => page.inputValue('#entry [name=length]');
  await enter('A1');
  await enter('200');
  await enter('320.1');
  await press('Alt+v');
  await enter('Not from this lot');
  await shows('#message', 'voided');
  await enter('A1');
  await enter('200');
  expect(await firstField()).toBe('');

  await enter('320.4');
  await enter('209');
  await press('Alt+n');
  await enter('A2');
  await enter('Typing mistake');
  await shows('#bench', 'A2');
  expect(await firstField()).toBe('320.4');
  await press('Alt+u');
  await shows('dialog', /Save what you typed[^]*209/);
  await expectUsable(page);
  await press('Enter');
  await shows('.verdict.fail', 'A2');

  await enter('A3');
  await press('Alt+s');
  await enter('320.4');
  await press('Alt+s', 'Alt+x');
  await shows('#message', 'Nothing was recorded for A3');
  expect(errors).toEqual([]);
});

test('a change of language returns to the address that the page has now', async () => {
  const { page, station } = await open([lotOf(PANEL, undefined, {})]);
  await page.goto(`${station.url}station?lot=gone`);
  await page.waitForSelector('dialog[open]');
  await page.keyboard.press('Escape');
  await page.evaluate(() => history.replaceState(null, '', '/station#here'));
  await page.click('.languages [value=zh-Hans]');
  await page.waitForSelector('html[lang=zh-Hans]');
  expect(page.url()).toBe(`${station.url}station#here`);
});
