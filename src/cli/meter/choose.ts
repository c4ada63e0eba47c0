import { didYouMean } from '../../base/did-you-mean.js';
import { InputError } from '../../base/input-error.js';
import {
  LIGHT_DRIVER_NAMES,
  LIGHT_DRIVERS,
  METER_DRIVER_NAMES,
  METER_DRIVERS,
  openLightMeter,
} from '../../instruments/drivers.js';
import type { UsbProduct } from '../../instruments/hid/devices.js';
import type { LightMeter, Meter } from '../../instruments/instrument.js';
import { HidMeter } from '../../instruments/meters/hid-meter.js';
import { printError } from '../print.js';
import { devicesOf } from './list.js';

export interface MeterChoice {
  driver?: string;
  path?: string;
  bench?: string;
  use?: string;
}

/** A meter that is not open yet. */
export type ChosenMeter = { kind: 'electrical'; open: () => Meter } | { kind: 'light'; open: () => LightMeter };

const DRIVER_NAMES = [...METER_DRIVER_NAMES, ...LIGHT_DRIVER_NAMES];
const USES = ['vdd', 'vled', 'light'] as const;

function refuse(message: string): never {
  throw new InputError({ message });
}

export function chooseMeter({ driver, path, bench, use }: MeterChoice): Promise<ChosenMeter> {
  if (bench !== undefined) {
    if ((driver ?? path) !== undefined) refuse('the bench file names the meter. Leave out --driver and --path.');
    return fromBench(bench, use);
  }
  if (use !== undefined) refuse('--use chooses a meter of a bench file. Add --bench.');
  return byDriver(driver ?? refuse(`give --bench, or --driver with one of: ${DRIVER_NAMES.join(', ')}.`), path);
}

async function byDriver(driver: string, given?: string): Promise<ChosenMeter> {
  const electrical = METER_DRIVER_NAMES.find((name) => name === driver);
  if (electrical) {
    const path = await pathAmong(METER_DRIVERS[electrical].products, given);
    return { kind: 'electrical', open: () => new HidMeter(METER_DRIVERS[electrical], { path }) };
  }
  const light =
    LIGHT_DRIVER_NAMES.find((name) => name === driver) ??
    refuse(`unknown driver "${driver}".${didYouMean(driver, DRIVER_NAMES)} The drivers: ${DRIVER_NAMES.join(', ')}.`);
  if (light === 'ca-410' && !given)
    refuse('ca-410 needs its serial port, because ports are never scanned. Add --path, as in COM3 or /dev/ttyACM0.');
  const path = await pathAmong(LIGHT_DRIVERS[light].products, given);
  return { kind: 'light', open: () => openLightMeter(light, { path }) };
}

/** With several devices, the path of one is fixed. A single device has none, so it is found again after a replug. */
async function pathAmong(products: readonly UsbProduct[], given?: string): Promise<string | undefined> {
  const [first, ...others] = products.length > 0 ? await devicesOf(products) : [];
  if (given !== undefined || others.length === 0) return given;
  const rest = others.map(({ path }) => path).join(', ');
  printError(`Reading ${first!.path}. For another, give --path: ${rest}.`);
  return first!.path;
}

async function fromBench(file: string, use?: string): Promise<ChosenMeter> {
  const { lightSettingsOf, readBenchFile } = await import('../../instruments/bench-file.js');
  const { openRail } = await import('../../instruments/open-bench.js');
  const bench = readBenchFile(file);
  const present = USES.filter((one) => bench[one]);
  const chosen = use === undefined && present.length === 1 ? present[0] : present.find((one) => one === use);
  if (!chosen) {
    const message =
      present.length > 0 ? `give --use with one of its meters: ${present.join(', ')}.` : 'it has no meter.';
    throw new InputError({ place: { file }, message });
  }
  if (chosen !== 'light') return { kind: 'electrical', open: () => openRail(bench[chosen]!) };
  return { kind: 'light', open: () => openLightMeter(bench.light!.driver, lightSettingsOf(bench.light!, file)) };
}
