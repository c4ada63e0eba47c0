import type FFT from 'fft.js';
import { loadModule } from '../../base/precomputed.js';
import { quantile } from '../sample-statistics.js';
import type { SampleRange } from './series.js';

// A peak is compared with this many bins on each side: many times its own width.
const NEIGHBOURS = 96;

// By size. Each holds a table of sines, which takes longer to make than a transform does.
const transforms = new Map<number, FFT>();

export interface SpectralPeak {
  /** In cycles a sample. */
  frequency: number;
  /** Its power over the median power near it. */
  prominence: number;
}

/** The strongest peaks at or above a frequency, strongest first. */
export function spectralPeaks(values: Float64Array, lowest: number, count: number): SpectralPeak[] {
  const size = 2 ** Math.ceil(Math.log2(2 * values.length));
  const power = powerSpectrum(hannWindow(values), size);

  const bins: number[] = [];
  for (let bin = Math.max(1, Math.floor(lowest * size)); bin <= size / 2; bin++) {
    if (power[bin]! > power[bin - 1]! && power[bin]! >= power[bin + 1]!) bins.push(bin);
  }
  return bins
    .sort((a, b) => power[b]! - power[a]!)
    .slice(0, count)
    .map((bin) => {
      const left = Math.log(power[bin - 1]!);
      const top = Math.log(power[bin]!);
      const right = Math.log(power[bin + 1]!);
      const offset = (left - right) / (2 * (left - 2 * top + right)) || 0;
      const reach = Math.min(NEIGHBOURS, Math.max(NEIGHBOURS / 4, bin));
      const floor = quantile(power, 0.5, Math.max(0, bin - reach), Math.min(power.length, bin + reach));
      return { frequency: (bin + offset) / size, prominence: power[bin]! / floor };
    });
}

/** One frequency in a range: its size, and its phase in cycles as seen from the first sample of all. */
export function toneOf(
  values: Float64Array,
  { from, to }: SampleRange,
  frequency: number,
): { amplitude: number; cycles: number } {
  let real = 0;
  let imaginary = 0;
  hannWindow(values.subarray(from, to)).forEach((value, index) => {
    real += value * Math.cos(2 * Math.PI * frequency * (from + index));
    imaginary -= value * Math.sin(2 * Math.PI * frequency * (from + index));
  });
  return {
    amplitude: (4 * Math.hypot(real, imaginary)) / (to - from),
    cycles: Math.atan2(imaginary, real) / (2 * Math.PI),
  };
}

/** Subtracts the mean and applies a Hann window. */
function hannWindow(values: Float64Array): Float64Array {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.map((value, index) => (value - mean) * Math.sin((Math.PI * (index + 0.5)) / values.length) ** 2);
}

/** The power in bins 0 to `size / 2 + 1` of values that are padded with zeros to `size`, a power of two. */
function powerSpectrum(values: Float64Array, size: number): Float64Array {
  const padded = new Float64Array(size);
  padded.set(values);
  const complex = new Float64Array(2 * size);
  fftOfSize(size).realTransform(complex, padded);
  const nyquist = size / 2;
  const power = new Float64Array(nyquist + 2);
  for (let bin = 0; bin <= nyquist; bin++) power[bin] = complex[2 * bin]! ** 2 + complex[2 * bin + 1]! ** 2;
  // The spectrum is mirrored about the Nyquist frequency. A peak there needs its neighbour on each side.
  power[nyquist + 1] = power[nyquist - 1]!;
  return power;
}

function fftOfSize(size: number): FFT {
  if (!transforms.has(size)) {
    const Fft = loadModule('fft.js') as typeof FFT;
    transforms.set(size, new Fft(size));
  }
  return transforms.get(size)!;
}
