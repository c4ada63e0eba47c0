import { zAbove } from '../../base/distributions.js';
import { robustStdDev, quantileOfSorted } from '../sample-statistics.js';
import type { Samples } from '../trace.js';

const MAX_DIFFERENCES = 4096;
// A scope's filters make neighbouring samples alike: for a few samples, and for 100 ns with the bandwidth limit on.
const SHORTEST_LAG = 3;
const FILTER_MEMORY_S = 100e-9;
// Differences beyond this many deviations are edges and spikes.
const OUTLIER = 4;
// Noise too small to show in most samples still turns the last bit now and then.
const MIN_IN_STEPS = 0.3;
// The ranks, from either end, between which a tail is measured. The margin covers the scatter of so few samples.
const TAIL = { outer: 6, inner: 80, margin: 1.6 };

/**
 * The standard deviation of the noise, from what no smooth signal explains. Ripple that is faster than the sampling
 * counts too, so this errs on the high side. `step` is the converter's.
 */
export function noiseFromDifferences(values: Samples, spacingS: number, step: number): number {
  const wanted = Math.max(SHORTEST_LAG, spacingS > 0 ? Math.ceil(FILTER_MEMORY_S / spacingS) : 0);
  const lag = Math.max(1, Math.min(wanted, values.length >> 3));
  const room = Math.max(0, values.length - 2 * lag);
  const count = Math.min(room, MAX_DIFFERENCES);
  const secondDifferences = Float64Array.from({ length: count }, (_, n) => {
    const index = Math.floor((n * room) / count);
    return values[index]! - 2 * values[index + lag]! + values[index + 2 * lag]!;
  });
  const largest = OUTLIER * Math.max(robustStdDev(secondDifferences), step);
  const usual = secondDifferences.filter((difference) => Math.abs(difference) <= largest);
  const variance = usual.reduce((sum, difference) => sum + difference * difference, 0) / usual.length / 6;
  return Math.max(Math.sqrt(variance) || 0, MIN_IN_STEPS * step);
}

/**
 * The most that the noise's standard deviation can be, from the spread of sorted, unclipped samples. Adding a signal
 * to Gaussian noise never brings two of its quantiles closer together, so sharp ends prove that the noise is small,
 * however fast the signal is.
 */
export function noiseFromTails(sorted: Float64Array, step: number): number {
  const count = sorted.length;
  if (count < 4 * TAIL.inner) return Infinity;
  const outer = TAIL.outer / count;
  const inner = TAIL.inner / count;
  const at = (share: number): number => quantileOfSorted(sorted, share);
  const tail = (at(inner) - at(outer) + at(1 - outer) - at(1 - inner)) / 2;
  return (TAIL.margin * (tail + step)) / (zAbove(outer) - zAbove(inner));
}
