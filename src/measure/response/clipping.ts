import { extremes, quantile, survey } from '../sample-statistics.js';
import type { Samples, Trace } from '../trace.js';
import { lengthOf, type Range } from './series.js';

// A stray spike off the screen moves no level. More of a plateau than this does.
const CLIPPED_SHARE = 0.002;
const FEWEST_PILED_UP = 8;
// Noise thins out towards its extremes, so the last value is never this much commoner than the one before it.
const PILE_UP = 2;
// With less noise than this, in converter steps and in swings, a plateau may really stay on one value.
const LEAST_NOISE_IN_STEPS = 0.8;
const LEAST_NOISE_SHARE = 0.003;
// At one of the first few lags, a fast flicker repeats or hardly changes, and only noise is left.
const LAGS = 32;
const PLACES_SURVEYED = 4096;
const FEWEST_BENDS = 32;
// The median size of a second difference of white noise, in standard deviations: 0.6745 x sqrt(6).
const MEDIAN_BEND = 1.652;

/** Which level, if either, the instrument cut off. The ranges are the samples on each side of one edge. */
export function clippedLevel(photo: Trace, dark: Range, bright: Range, quantum: number): 'dark' | 'bright' | undefined {
  const lower = photo.minima ?? photo.values;
  if (extremes(photo.values, bright.from, bright.to).clippedHigh > CLIPPED_SHARE * lengthOf(bright)) return 'bright';
  if (extremes(lower, dark.from, dark.to).clippedLow > CLIPPED_SHARE * lengthOf(dark)) return 'dark';

  const [fromTop, fromBottom] = [
    survey(photo.values, bright.from, bright.to).reverse(),
    survey(lower, dark.from, dark.to),
  ];
  const piled = isPiledUp(fromTop) ? 'bright' : isPiledUp(fromBottom) ? 'dark' : undefined;
  if (!piled) return undefined;
  const [min, max] = [fromBottom[0]!, fromTop[0]!];
  const both = { from: Math.min(dark.from, bright.from), to: Math.max(dark.to, bright.to) };
  const noise = noiseBetween(photo.values, both, min, max);
  return noise > Math.max(LEAST_NOISE_IN_STEPS * quantum, LEAST_NOISE_SHARE * (max - min)) ? piled : undefined;
}

function isPiledUp(outermostFirst: Float64Array): boolean {
  const outermost = outermostFirst.lastIndexOf(outermostFirst[0]!) + 1;
  const next = Math.max(0, outermostFirst.lastIndexOf(outermostFirst[outermost]!) + 1 - outermost);
  return outermost > Math.max(FEWEST_PILED_UP, CLIPPED_SHARE * outermostFirst.length) + PILE_UP * next;
}

/** The noise on the samples that lie strictly between two values; zero if there are too few to tell. */
function noiseBetween(values: Samples, { from, to }: Range, min: number, max: number): number {
  const isInside = (index: number): boolean => values[index]! > min && values[index]! < max;
  let inside = 0;
  for (let index = from; index < to; index++) if (isInside(index)) inside++;
  const stride = Math.ceil(inside / PLACES_SURVEYED);
  const places: number[] = [];
  for (let index = from, seen = 0; index < to; index++)
    if (isInside(index) && seen++ % stride === 0) places.push(index);

  let least = Infinity;
  for (let lag = 1; lag <= LAGS; lag++) {
    const bends = places
      .filter((index) => isInside(index - lag) && isInside(index + lag))
      .map((index) => Math.abs(values[index - lag]! - 2 * values[index]! + values[index + lag]!));
    if (lag === 1 && bends.length < FEWEST_BENDS) return 0;
    if (bends.length >= FEWEST_BENDS) least = Math.min(least, quantile(Float64Array.from(bends), 0.5) / MEDIAN_BEND);
  }
  return least;
}
