import type { DeviceChoice, UsbProduct } from './hid/devices.js';
import type { LightMeter } from './instrument.js';
import { ca410 } from './light/ca410.js';
import { COLORHUG2, colorHug2, type Matrix } from './light/colorhug2.js';
import { lightMeter, type MeasureLight } from './light/light-meter.js';
import { spotread, type SpotreadSettings } from './light/spotread.js';
import { brymenBm86x } from './meters/brymen-bm86x.js';
import { fnb48, fnb48s, fnb58, fnirsiC1 } from './meters/fnirsi.js';
import type { MeterDriver } from './meters/hid-meter.js';
import { km002c, km003c } from './meters/km003c.js';
import { ut61ePlusOnCh9329, ut61ePlusOnCp2110 } from './meters/ut61e-plus.js';
import { ut61eOnCh9325, ut61eOnHe2325u } from './meters/ut61e.js';

export const METER_DRIVERS = {
  'ut61e-plus': { name: ut61ePlusOnCp2110.name, products: [ut61ePlusOnCp2110, ut61ePlusOnCh9329] },
  ut61e: { name: ut61eOnCh9325.name, products: [ut61eOnCh9325, ut61eOnHe2325u] },
  'brymen-bm86x': { name: brymenBm86x.name, products: [brymenBm86x] },
  km003c: { name: km003c.name, products: [km003c, km002c] },
  fnirsi: { name: 'FNIRSI USB meter', products: [fnb58, fnb48s, fnb48, fnirsiC1] },
} satisfies Record<string, MeterDriver>;
export type MeterDriverName = keyof typeof METER_DRIVERS;

export interface LightSettings extends DeviceChoice, SpotreadSettings {
  name?: string;
  matrix?: Matrix;
}

interface LightDriver {
  name: string;
  products: readonly UsbProduct[];
  measure: (settings: LightSettings) => MeasureLight;
}

export const LIGHT_DRIVERS = {
  'ca-410': { name: 'Konica Minolta CA-410', products: [], measure: ({ path }) => ca410(path!) },
  colorhug2: { name: COLORHUG2.name, products: [COLORHUG2], measure: colorHug2 },
  spotread: { name: 'ArgyllCMS spotread', products: [], measure: spotread },
} satisfies Record<string, LightDriver>;
export type LightDriverName = keyof typeof LIGHT_DRIVERS;

export const METER_DRIVER_NAMES = Object.keys(METER_DRIVERS) as MeterDriverName[];
export const LIGHT_DRIVER_NAMES = Object.keys(LIGHT_DRIVERS) as LightDriverName[];

/** Every product that is found by its USB IDs. */
export const USB_PRODUCTS: readonly (UsbProduct & { driver: string })[] = Object.entries({
  ...METER_DRIVERS,
  ...LIGHT_DRIVERS,
}).flatMap(([driver, { products }]) => products.map((product) => ({ ...product, driver })));

export function openLightMeter(driver: LightDriverName, settings: LightSettings): LightMeter {
  const { name, measure } = LIGHT_DRIVERS[driver];
  return lightMeter(settings.name ?? name, measure(settings));
}
