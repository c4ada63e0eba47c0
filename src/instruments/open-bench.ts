import { choiceOf, lightSettingsOf, readBenchFile, type WrittenBench, type WrittenRail } from './bench-file.js';
import { LIGHT_DRIVERS, METER_DRIVERS, openLightMeter } from './drivers.js';
import type { Bench, InstrumentNote, Meter } from './instrument.js';
import { HidMeter } from './meters/hid-meter.js';

const USES = { vdd: 'VDD rail', vled: 'VLED rail', light: 'luminance and colour' } as const;

/** It rejects only for a fault in the file. An instrument that is absent is a Trouble until it is plugged in. */
export function openBench(path: string): Promise<Bench> {
  return Promise.resolve().then(() => benchOf(readBenchFile(path), path));
}

/** Opens the instruments that a bench file has been found to name. */
export function benchOf(written: WrittenBench, path: string): Bench {
  const vdd = written.vdd && openRail(written.vdd);
  const vled = written.vled && openRail(written.vled);
  const light = written.light && openLightMeter(written.light.driver, lightSettingsOf(written.light, path));
  return {
    vdd,
    vled,
    light,
    instruments: notesOf(written),
    close: async () => void (await Promise.all([vdd, vled, light].map(async (one) => one?.close()))),
  };
}

export function openRail(rail: WrittenRail): Meter {
  const { driver, name, accuracy } = rail;
  return new HidMeter(METER_DRIVERS[driver], { ...choiceOf(rail), name, accuracy, staysWithFirstDevice: true });
}

export function notesOf(bench: WrittenBench): InstrumentNote[] {
  const connected = (['vdd', 'vled', 'light'] as const).flatMap((role) => {
    if (!bench[role]) return [];
    const { driver, name = { ...METER_DRIVERS, ...LIGHT_DRIVERS }[driver].name, serial, calibration_due } = bench[role];
    return [{ name, use: USES[role], ...(serial && { serial }), ...(calibration_due && { calibration_due }) }];
  });
  return [...connected, ...(bench.instruments ?? [])];
}
