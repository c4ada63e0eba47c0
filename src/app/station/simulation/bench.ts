import { setTimeout as sleep } from 'node:timers/promises';
import type { Bench, LightMeter, Meter, MeterSample } from '../../../instruments/instrument.js';
import type { Rail } from '../../../test-plan/reading-instrument.js';
import type { SimulatedPanel } from './panel.js';

const SAMPLE_MS = 100;
const MEASURE_MS = 100;
const RESOLUTION = { amps: 0.0001, volts: 0.001 };

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));
const noisy = (value: number): number => value * (1 + (Math.random() - 0.5) / 1000);

function simulatedMeter(panel: SimulatedPanel, rail: Rail): Meter {
  const listeners = new Set<(sample: MeterSample) => void>();
  const timer = setInterval(() => {
    const { amps, volts } = panel.rail(rail);
    const sample: MeterSample = {
      kind: 'sample',
      notBeforeMs: performance.now(),
      range: '1 A DC',
      resolution: RESOLUTION,
      amps: rounded(noisy(amps), 4),
      volts: rounded(noisy(volts), 3),
      accuracy: { amps: amps * 0.005 + RESOLUTION.amps, volts: volts * 0.001 + RESOLUTION.volts },
    };
    for (const listener of listeners) listener(sample);
  }, SAMPLE_MS).unref();
  return {
    name: `Simulated ${rail.toUpperCase()} meter`,
    listen(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    close: () => Promise.resolve(clearInterval(timer)),
  };
}

function simulatedLightMeter(panel: SimulatedPanel): LightMeter {
  return {
    name: 'Simulated colorimeter',
    async measure(signal) {
      await sleep(MEASURE_MS * panel.delayScale, undefined, { signal });
      const { luminance, x, y } = panel.light();
      return {
        kind: 'light',
        luminance: Number(noisy(luminance).toPrecision(4)),
        x: x && rounded(x, 4),
        y: y && rounded(y, 4),
        warnings: [],
      };
    },
    close: () => Promise.resolve(),
  };
}

export function simulatedBench(panel: SimulatedPanel): Bench {
  const vdd = simulatedMeter(panel, 'vdd');
  const vled = simulatedMeter(panel, 'vled');
  const light = simulatedLightMeter(panel);
  return {
    vdd,
    vled,
    light,
    instruments: [
      { name: vdd.name, use: 'Logic supply' },
      { name: vled.name, use: 'Backlight supply' },
      { name: light.name, use: 'Luminance and colour' },
    ],
    close: async () => void (await Promise.all([vdd.close(), vled.close(), light.close()])),
  };
}
