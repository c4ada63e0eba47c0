import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { keyboardOf } from '../station/keyboard.js';
import { serve } from '../station/served.js';
import { startBrowser } from '../support/browser.js';
import { panelcheck } from '../support/command.js';
import { startBed, type Bed } from '../support/hid-bed/bed.js';
import { folderOf } from '../support/lots.js';

let bed: Bed;
let browser: Browser;
beforeAll(async () => {
  [bed, browser] = await Promise.all([startBed(), startBrowser()]);
});
afterAll(() => Promise.all([bed.stop(), browser.close()]));

// The B140XW03 V1 may draw 333 mA on black, and needs a contrast of 300.
test('a lot is inspected from the first scan to its report, by keyboard, through a kill, on a HID meter', async () => {
  const meter = await bed.plug('ut61e-plus', { amps: 0.12 });
  const cwd = folderOf({
    'bench.yaml': 'vdd: { driver: ut61e-plus, calibration_due: 2020-01-31 }\n',
    'lots/suites/quick.yaml': 'title: Quick\nchecks: { vdd: {}, idd: {}, contrast: {} }\n',
  });
  const command = ['station', '--bench', 'bench.yaml'];
  const station = await serve(command, { cwd, env: bed.env });

  // The panel: it draws its most only while the pattern page is really black.
  let onBlack = 0.187;
  const panel = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await panel.exposeFunction('lit', (red: number) => meter.set({ amps: red === 0 ? onBlack : 0.12 }));
  await panel.goto(station.patterns);
  await panel.waitForSelector('canvas', { state: 'attached' });
  await panel.evaluate(() => {
    const pen = document.querySelector('canvas')!.getContext('2d', { alpha: false })!;
    new MutationObserver(() => (window as any).lit(pen.getImageData(683, 384, 1, 1).data[0])).observe(document.body, {
      attributes: true,
    });
  });

  const page = await (await browser.newContext()).newPage();
  const { press, enter, shows } = keyboardOf(page);
  const sheet = () => readFileSync(join(cwd, 'lots/L-1/readings-station.csv'), 'utf8');
  await page.goto(station.url);
  await shows('#warnings', 'was due on 2020-01-31');
  await page.waitForSelector('[name=operator]:focus');
  await page.keyboard.type('QA 1\nL-1');
  await press('Tab');
  await page.keyboard.type('B140XW');
  while ((await page.locator('summary:focus', { hasText: 'Suites' }).count()) === 0) await press('Tab');
  await press('Space');
  for (const suite of ['suites/quick.yaml', 'incoming']) {
    while ((await page.getAttribute(':focus', 'name')) !== `suite ${suite}`) await press('Tab');
    await press('Space');
  }
  await press('Enter');

  await enter('');
  await shows('#message', 'The serial is blank');
  await enter('0017');
  await enter('24.5');
  await enter('3.3');
  await shows('.live.pass', '187');
  await press('Enter');
  await shows('#message', 'Saved. Logic supply current: 187 mA');
  expect(sheet()).toMatch(/'0017,1,idd,187,mA,[\d.]+,UNI-T UT61E\+[^,]*,[^,]*mA DC,\d+,0,/);

  await station.stop('SIGKILL');
  await shows('#cut-off', 'not running');
  await serve(command, { cwd, env: bed.env, port: station.port });
  await shows('#message', 'Resumed 0017');
  await shows('#steps', '187 mA');
  await shows('#lamps', '1366 × 768');
  await shows('h1', 'Warm-up');
  for (const value of ['35', '200', '0.5']) await enter(value);
  await shows('.verdict.pass', '0017');
  await page.reload();
  await shows('.verdict.pass', '0017');

  onBlack = 0.45;
  meter.set({ fault: 'hold' });
  await enter('0018');
  await press('Enter');
  await enter('3.3');
  await page.keyboard.press('Enter');
  await shows('#live', /HOLD/i);
  await shows('#live', 'Waiting for it to settle');
  expect(sheet()).not.toContain('0018,1,idd');
  meter.set({ fault: undefined });
  await shows('#message', 'above the maximum of 333 mA');
  for (const value of ['35', '200', '0.5']) await enter(value);
  await shows('.verdict.fail', '0018');

  onBlack = 0.19;
  await enter('0018');
  await shows('dialog[open]', '0018 is already in this lot');
  await press('Enter');
  await shows('dialog[open]', 'Give the reason');
  await enter('Cable reseated');
  await shows('#before', '450 mA');
  await press('Enter', 'Enter');
  await shows('.verdict.pass', '0018');
  await shows('#progress', '2 judged');

  await press('Alt+l', 'Alt+y');
  await shows('.verdict', 'ACCEPT');
  const [report] = await Promise.all([page.context().waitForEvent('page'), page.keyboard.press('Alt+o')]);
  await keyboardOf(report).shows('body', /accept[^]*0017[^]*0018/i);

  await page.goto(`${station.url}history/`);
  await shows('table', 'L-1');

  const { json } = await panelcheck(['run', 'lots/L-1', '--json'], { cwd });
  const { units, lot, simulated } = JSON.parse(readFileSync(json.record, 'utf8'));
  const current = ({ checks }: any) => checks.find(({ id }: any) => id === 'idd');
  expect(units.map(current)).toMatchObject([
    { value: 187, origin: 'read' },
    { value: 190, origin: 'read' },
  ]);
  expect(units[1].rows).toContainEqual(expect.objectContaining({ values: { idd: 450 }, superseded: ['idd'] }));
  expect([simulated, lot.instruments[0].calibration_due, meter.violations]).toEqual([false, '2020-01-31', []]);
}, 240_000);
