import { prefixSums } from './series.js';

const MIN_BLOCKS = 6;

/**
 * Entry `k` is the variance of a sum of 2^k neighbouring samples, divided by their number. It is level for white noise,
 * and rises for hum, drift and filtered noise, which averaging does not remove as fast.
 */
export type NoiseByScale = readonly number[];

export function noiseOf(residuals: Float64Array): NoiseByScale {
  const sums = prefixSums(residuals);
  const noise: number[] = [];
  for (let size = 1; size === 1 || size * MIN_BLOCKS <= residuals.length; size *= 2) {
    const blocks = Math.floor(residuals.length / size);
    let squares = 0;
    for (let block = 0; block < blocks; block++) squares += (sums[(block + 1) * size]! - sums[block * size]!) ** 2;
    const variance = squares / size / Math.max(1, blocks - 1);
    const largest = noise.at(-1) ?? 0;
    const chanceFactor = 1 + 2 * Math.sqrt(2 / Math.max(1, blocks));
    noise.push(variance > largest * chanceFactor ? variance : largest);
  }
  return noise;
}

/** The variance of a sum of neighbouring samples, by the worst of several estimates of the noise. */
export function varianceOfSum(noises: readonly NoiseByScale[], count: number): number {
  const scale = Math.ceil(Math.log2(count));
  return count * Math.max(...noises.map((noise) => noise[Math.min(scale, noise.length - 1)]!));
}
