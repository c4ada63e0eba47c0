import { points, type Readings } from './lots.js';
import { gaussian } from './random.js';

const LUMINANCE = [180, 189, 179, 194, 196, 187, 200, 186, 193, 192, 180, 185, 178];
const SEQUENCE = [2, 20, 350, 3, 40, 40, 20, 40, 4, 300, 20, 4, 900];

/** Readings of a good B140XW03-V1, by suite. Each seed gives another unit. */
export function goodUnit(seed: number) {
  const noise = gaussian(seed);
  const near = (value: number, spread = 0.005) => Number((value * (1 + spread * noise())).toPrecision(4));
  const optical: Readings = {
    ...points(
      'lum13',
      LUMINANCE.map((value) => near(value)),
    ),
    lum_black: near(0.48),
    white_x: near(0.315),
    white_y: near(0.33),
  };
  const electrical: Readings = { vdd: near(3.3, 0.002), idd: near(230), vled: near(12, 0.002), iled: near(145) };
  const sequence: Readings = Object.fromEntries(SEQUENCE.map((value, n) => [`t${n + 1}`, near(value)]));
  return { optical, electrical, sequence, all: { ...optical, ...electrical, ...sequence } };
}

/** A noisy capture of a 3.3 V rail that rises in 2 ms, from 10 % to 90 %. */
export function railCapture(seed: number, { heading = 'vdd', noise = 0.02 } = {}): string {
  const next = gaussian(seed);
  const rows = Array.from({ length: 3000 }, (_, n) => {
    const volts = 3.3 * Math.min(1, Math.max(0, (n - 1000) / 125)) + noise * next();
    return `${(n * 2e-5).toFixed(5)},${volts.toFixed(3)}`;
  });
  return `time (s),${heading} (V)\n${rows.join('\n')}\n`;
}

/** A suite of some shipped checks. */
export const suiteWith = (...ids: string[]) =>
  `title: Some\ninclude: [{ suite: qualification, only: [${ids.join(', ')}] }]\n`;
