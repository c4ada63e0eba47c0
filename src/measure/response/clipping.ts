import { extremes, quantile, sortedSubsample } from '../sample-statistics.js';
import type { Samples, Trace } from '../trace.js';
import { lengthOf, type SampleRange } from './series.js';

// A spike off the screen moves no level. More of a plateau than this does.
const CLIPPED_SHARE = 0.002;
const MIN_PILED_UP = 8;
// Noise thins out towards its extremes, so the last value is never this much commoner than the one before it.
const PILE_UP = 2;
// With less noise than this, in converter steps and in swings, a plateau may really stay on one value.
const MIN_NOISE_IN_STEPS = 0.8;
const MIN_NOISE_SHARE = 0.003;
// At one of the first few lags, a fast flicker repeats or hardly changes, and only noise is left.
const LAGS = 32;
const MAX_POSITIONS = 4096;
const MIN_DIFFERENCES = 32;
// The median size of a second difference of white noise, in standard deviations: 0.6745 x sqrt(6).
const MEDIAN_SECOND_DIFFERENCE = 1.652;

/** Which level, if either, the instrument cut off. The ranges are the samples on each side of one edge. */
export function clippedLevel(
  photo: Trace,
  dark: SampleRange,
  bright: SampleRange,
  quantum: number,
): 'dark' | 'bright' | undefined {
  const lower = photo.minima ?? photo.values;
  if (extremes(photo.values, bright.from, bright.to).clippedHigh > CLIPPED_SHARE * lengthOf(bright)) return 'bright';
  if (extremes(lower, dark.from, dark.to).clippedLow > CLIPPED_SHARE * lengthOf(dark)) return 'dark';

  const fromTop = sortedSubsample(photo.values, bright.from, bright.to).reverse();
  const fromBottom = sortedSubsample(lower, dark.from, dark.to);
  const piled = isPiledUp(fromTop) ? 'bright' : isPiledUp(fromBottom) ? 'dark' : undefined;
  if (!piled) return undefined;
  const min = fromBottom[0]!;
  const max = fromTop[0]!;
  const both = { from: Math.min(dark.from, bright.from), to: Math.max(dark.to, bright.to) };
  const noise = noiseBetween(photo.values, both, min, max);
  return noise > Math.max(MIN_NOISE_IN_STEPS * quantum, MIN_NOISE_SHARE * (max - min)) ? piled : undefined;
}

function isPiledUp(outermostFirst: Float64Array): boolean {
  const extremeSamples = outermostFirst.lastIndexOf(outermostFirst[0]!) + 1;
  const next = Math.max(0, outermostFirst.lastIndexOf(outermostFirst[extremeSamples]!) + 1 - extremeSamples);
  return extremeSamples > Math.max(MIN_PILED_UP, CLIPPED_SHARE * outermostFirst.length) + PILE_UP * next;
}

/** The noise on the samples that lie strictly between two values; zero if there are too few to tell. */
function noiseBetween(values: Samples, { from, to }: SampleRange, min: number, max: number): number {
  const isInside = (index: number): boolean => values[index]! > min && values[index]! < max;
  let inside = 0;
  for (let index = from; index < to; index++) if (isInside(index)) inside++;
  const stride = Math.ceil(inside / MAX_POSITIONS);
  const positions: number[] = [];
  for (let index = from, seen = 0; index < to; index++)
    if (isInside(index) && seen++ % stride === 0) positions.push(index);

  let least = Infinity;
  for (let lag = 1; lag <= LAGS; lag++) {
    const secondDifferences = positions
      .filter((index) => isInside(index - lag) && isInside(index + lag))
      .map((index) => Math.abs(values[index - lag]! - 2 * values[index]! + values[index + lag]!));
    if (lag === 1 && secondDifferences.length < MIN_DIFFERENCES) return 0;
    if (secondDifferences.length >= MIN_DIFFERENCES)
      least = Math.min(least, quantile(Float64Array.from(secondDifferences), 0.5) / MEDIAN_SECOND_DIFFERENCE);
  }
  return least;
}
