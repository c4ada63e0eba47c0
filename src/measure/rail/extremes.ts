import { hasFlatTop } from '../clipping.js';
import { medianFiltered } from '../median-filter.js';
import { converterStepOf, quietNoiseOf, rmsNoiseOf } from '../noise.js';
import { bandOf } from '../peak-detect.js';
import { centre, deviation, extremes, wholeExtremes } from '../sample-statistics.js';
import type { Rail } from '../sequence/rail.js';
import { GLITCH_S } from '../sequence/switching.js';
import { spacingOf, type Samples, type Trace } from '../trace.js';

/** Samples from the first index up to the second. */
export type Range = readonly [number, number];

/** 1 looks for the highest voltage, and -1 for the lowest. */
export type Side = 1 | -1;

/** The furthest that a rail goes, when it is averaged over some number of samples. */
export interface Extreme {
  volts: number;
  /** The most that the scope's noise and steps can have added to it. */
  error: number;
  index: number;
  /** Set where it is one sample, which may be pick-up. */
  isLone?: boolean;
  /** Set where the rail may have gone further, off the screen. */
  isClipped?: boolean;
}

// Anything shorter is taken for pick-up on the probe.
const SHORTEST_EVENT_S = 2e-6;
const FEWEST_BLOCKS = 16;
const QUIET_IN_STEPS = 0.75;
// What the median filter leaves of white noise: in one sample, and in the mean of many.
const NOISE_LEFT = { single: 0.75, mean: 1.15 };

/**
 * The extremes of a rail in some ranges, averaged over 1, 2, 4 and more samples. A short, deep dip shows in the first,
 * and a long, shallow one stands clear of the noise in the last. `raw` is the rail's trace as it was captured.
 */
export function extremesOf(rail: Rail, raw: Trace, ranges: readonly Range[], side: Side): Extreme[] {
  const samples = side < 0 && raw.minima ? raw.minima : raw.values;
  const { rest } = rail;
  // Peak detect adds the peaks of the scope's noise to each side.
  const bias = raw.minima ? (side * centre(bandOf(raw.values, raw.minima), rest?.from, rest?.to)) / 2 : 0;
  const step = converterStepOf(samples);
  const spacing = spacingOf(raw);
  const noise = Math.max(quietNoiseOf(samples), rest ? rmsNoiseOf(samples, rest.from, rest.to) : 0);
  // Noise goes this many standard deviations out in about one of 100,000 captures of this length.
  const reach = Math.sqrt(2 * Math.log(1e4 * samples.length));
  const whole = wholeExtremes(samples);
  const screenEdge = side > 0 ? whole.max : whole.min;

  const furthest = (values: Samples, width: number): { volts: number; index: number } | undefined => {
    let found: { volts: number; index: number } | undefined;
    for (const [from, to] of ranges) {
      const { min, max, minIndex, maxIndex } = extremes(values, Math.ceil(from / width), Math.floor(to / width));
      const volts = (side > 0 ? max : min) - bias;
      if (minIndex < 0 || (found && side * (volts - found.volts) <= 0)) continue;
      found = { volts, index: (side > 0 ? maxIndex : minIndex) * width + (width >> 1) };
    }
    return found;
  };

  const found: Extreme[] = [];
  const lone = spacing > GLITCH_S ? furthest(samples, 1) : undefined;
  if (lone) found.push({ ...lone, error: reach * noise + step / 2, isLone: true });
  let means = medianFiltered(samples);
  const isMarked = ranges.some((range) => isOffScreen(means, range, side, whole.clippedHigh + whole.clippedLow));
  // With less noise than a step, a steady level may well stay on one code.
  const isQuietLevel =
    noise < QUIET_IN_STEPS * step &&
    rail.spells.some(
      ({ afterRise, beforeFall }) =>
        Math.abs(((afterRise ?? beforeFall)?.level ?? Infinity) + bias - screenEdge) <= 1.5 * step,
    );
  const isFlat = (volts: number): boolean =>
    noise > 0 &&
    !isQuietLevel &&
    Math.abs(volts + bias - screenEdge) <= step / 2 + 1e-6 &&
    hasFlatTop(samples, screenEdge, step);
  if (whole.clippedHigh + whole.clippedLow > 0) {
    means = means.map((value) => Math.min(whole.max, Math.max(whole.min, value)));
  }
  for (let width = 1, colour = 1; ; width *= 2, means = halved(means)) {
    const white = noise * Math.min(NOISE_LEFT.single, NOISE_LEFT.mean / Math.sqrt(width));
    // Hum, and noise that a bandwidth limit has smoothed, average out more slowly. The time off shows by how much.
    const [restFrom, restTo] = rest ? [Math.ceil(rest.from / width), Math.floor(rest.to / width)] : [0, 0];
    if (restTo - restFrom >= FEWEST_BLOCKS && white > 0) {
      const { min, max } = extremes(means, restFrom, restTo);
      // Hum does not reach as far out as noise of the same spread does.
      const spread = Math.min(deviation(means, restFrom, restTo) - step / 2, (max - min) / reach);
      colour = Math.max(1, rmsNoiseOf(means, restFrom, restTo, step) / white, spread / white);
    }
    if (2 * width * spacing < SHORTEST_EVENT_S && means.length > 4 * FEWEST_BLOCKS) continue;
    const extreme = furthest(means, width);
    if (!extreme) return found;
    const error = reach * colour * white + step / 2;
    found.push({ ...extreme, error, isClipped: isMarked || isFlat(extreme.volts) });
  }
}

function isOffScreen(values: Samples, [from, to]: Range, side: Side, clipped: number): boolean {
  return clipped > 0 && values.subarray(from, to).includes(side * Infinity);
}

function halved(values: Samples): Samples {
  const means = new Float32Array(values.length >> 1);
  for (let index = 0; index < means.length; index++) means[index] = (values[2 * index]! + values[2 * index + 1]!) / 2;
  return means;
}
