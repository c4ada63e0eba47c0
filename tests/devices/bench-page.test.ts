import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { expectUsable, openApp } from '../browser/app.js';
import { withBed } from '../support/hid-bed/bed.js';

test(
  'two meters of one kind are told apart, tried and handed to the station, on the page',
  () =>
    withBed(async (bed) => {
      const logic = await bed.plug('ut61e-plus', { amps: 0.187 }, { serial: 'LOGIC' });
      const backlight = await bed.plug('ut61e-plus', { amps: 0.12 }, { serial: 'BACKLIGHT' });
      const { page, url, cwd, errors, close } = await openApp({ env: bed.env });
      await page.goto(`${url}bench`);
      const [vdd, vled, light] = [/VDD/, /VLED/, /Luminance/].map((name) => page.getByRole('region', { name }));
      const tried = async (card: typeof vdd, text: RegExp) => {
        await card.getByRole('button', { name: /try/i }).click();
        await card.locator('.trial').getByText(text).waitFor();
      };
      for (const card of [vdd, vled]) await card.getByLabel('Instrument').selectOption('ut61e-plus');
      await vdd.getByLabel('Calibration due').fill('2020-01-31');
      await tried(vdd, /Choose the USB device of each/);

      await page.reload();
      await vdd.getByText('Overdue').waitFor();
      for (const [card, serial] of [
        [vdd, 'LOGIC'],
        [vled, 'BACKLIGHT'],
      ] as const) {
        await card.getByText('More settings').click();
        await card.getByRole('button', { name: 'Look on USB' }).click();
        await card.getByLabel('USB device').selectOption(`USB serial ${serial}`);
      }
      await tried(vdd, /^187 mA/);
      await tried(vled, /^120 mA/);
      await light.getByLabel('Instrument').selectOption('colorhug2');
      await tried(light, /not found on USB/i);
      await expectUsable(page);

      const { view }: any = await (await fetch(`${url}station/act`, { method: 'POST', body: '{"do":"leave"}' })).json();
      expect(view.warnings.join()).toContain('2020-01-31');
      logic.set({ fault: 'hold' });
      await logic.sent(5);
      await tried(vdd, /HOLD/);
      await bed.plug('colorhug2');
      await tried(light, /^200 cd/);
      expect(parse(readFileSync(join(cwd, 'lots/bench.yaml'), 'utf8')).vled).toEqual({
        driver: 'ut61e-plus',
        usb_serial: 'BACKLIGHT',
      });
      expect([logic.violations, backlight.violations, errors]).toEqual([[], [], []]);
      await close();
    }),
  180_000,
);
