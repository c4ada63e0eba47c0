import { quantile } from '../sample-statistics.js';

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
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  values.forEach((value, index) => {
    real[index] = (value - mean) * Math.sin((Math.PI * (index + 0.5)) / values.length) ** 2;
  });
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

/** The discrete Fourier transform, in place, for a length that is a power of two. */
function transform(real: Float64Array, imaginary: Float64Array): void {
  const size = real.length;
  for (let index = 1, reversed = 0; index < size; index++) {
    let bit = size >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed ^= bit;
    if (index >= reversed) continue;
    [real[index], real[reversed]] = [real[reversed]!, real[index]!];
    [imaginary[index], imaginary[reversed]] = [imaginary[reversed]!, imaginary[index]!];
  }
  for (let half = 1; half < size; half *= 2) {
    for (let step = 0; step < half; step++) {
      const cos = Math.cos((Math.PI * step) / half);
      const sin = -Math.sin((Math.PI * step) / half);
      for (let even = step; even < size; even += 2 * half) {
        const odd = even + half;
        const turnedReal = real[odd]! * cos - imaginary[odd]! * sin;
        const turnedImaginary = real[odd]! * sin + imaginary[odd]! * cos;
        real[odd] = real[even]! - turnedReal;
        imaginary[odd] = imaginary[even]! - turnedImaginary;
        real[even]! += turnedReal;
        imaginary[even]! += turnedImaginary;
      }
    }
  }
}
