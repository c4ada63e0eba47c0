import { quantile } from '../sample-statistics.js';
import type { Range } from './series.js';

// Under Jest each look-up of a global is slow, and these are used for every sample.
const { cos, PI, sin } = Math;

// A peak is compared with this many bins on each side: many times its own width.
const NEIGHBOURS = 96;

export interface Peak {
  /** In cycles a sample. */
  frequency: number;
  /** Its power over the median power near it. */
  prominence: number;
}

/** The strongest peaks at or above a frequency, strongest first. */
export function spectralPeaks(values: Float64Array, lowest: number, count: number): Peak[] {
  const size = 2 ** Math.ceil(Math.log2(2 * values.length));
  const [real, imaginary] = [new Float64Array(size), new Float64Array(size)];
  real.set(tapered(values));
  transform(real, imaginary);
  const power = real.subarray(0, size / 2 + 2).map((part, bin) => part ** 2 + imaginary[bin]! ** 2);

  const bins: number[] = [];
  for (let bin = Math.max(1, Math.floor(lowest * size)); bin <= size / 2; bin++) {
    if (power[bin]! > power[bin - 1]! && power[bin]! >= power[bin + 1]!) bins.push(bin);
  }
  return bins
    .sort((a, b) => power[b]! - power[a]!)
    .slice(0, count)
    .map((bin) => {
      const [left, top, right] = [Math.log(power[bin - 1]!), Math.log(power[bin]!), Math.log(power[bin + 1]!)];
      const offset = (left - right) / (2 * (left - 2 * top + right)) || 0;
      const reach = Math.min(NEIGHBOURS, Math.max(NEIGHBOURS / 4, bin));
      const floor = quantile(power, 0.5, Math.max(0, bin - reach), Math.min(power.length, bin + reach));
      return { frequency: (bin + offset) / size, prominence: power[bin]! / floor };
    });
}

/** One frequency in a range: its size, and its phase in cycles as seen from the first sample of all. */
export function toneOf(
  values: Float64Array,
  { from, to }: Range,
  frequency: number,
): { amplitude: number; cycles: number } {
  let [real, imaginary] = [0, 0];
  tapered(values.subarray(from, to)).forEach((value, index) => {
    real += value * cos(2 * PI * frequency * (from + index));
    imaginary -= value * sin(2 * PI * frequency * (from + index));
  });
  return {
    amplitude: (4 * Math.hypot(real, imaginary)) / (to - from),
    cycles: Math.atan2(imaginary, real) / (2 * PI),
  };
}

/** Without its mean, and faded in and out by a Hann window. */
function tapered(values: Float64Array): Float64Array {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.map((value, index) => (value - mean) * sin((PI * (index + 0.5)) / values.length) ** 2);
}

/** The discrete Fourier transform, in place, for a length that is a power of two. `imaginary` begins as zeros. */
function transform(real: Float64Array, imaginary: Float64Array): void {
  const size = real.length;
  for (let index = 1, reversed = 0; index < size; index++) {
    let bit = size >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed ^= bit;
    if (index >= reversed) continue;
    const held = real[index]!;
    real[index] = real[reversed]!;
    real[reversed] = held;
  }
  for (let half = 1; half < size; half *= 2) {
    for (let step = 0; step < half; step++) {
      const along = cos((PI * step) / half);
      const across = -sin((PI * step) / half);
      for (let even = step; even < size; even += 2 * half) {
        const odd = even + half;
        const turnedReal = real[odd]! * along - imaginary[odd]! * across;
        const turnedImaginary = real[odd]! * across + imaginary[odd]! * along;
        real[odd] = real[even]! - turnedReal;
        imaginary[odd] = imaginary[even]! - turnedImaginary;
        real[even]! += turnedReal;
        imaginary[even]! += turnedImaginary;
      }
    }
  }
}
