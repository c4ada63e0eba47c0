import { interquartileMean, extremes, wholeExtremes, type Extremes } from '../sample-statistics.js';
import { hasFlatTop } from '../samples/clipping.js';
import { medianFiltered } from '../samples/median-filter.js';
import { converterStepOf } from '../samples/noise.js';
import { peakDetectBand } from '../samples/peak-detect.js';
import type { CapturedRail } from '../sequence/rail.js';
import { GLITCH_S } from '../sequence/switching.js';
import { spacingOf, type Samples, type Trace } from '../trace.js';
import { averagesOf, MIN_BLOCKS } from './averages.js';

/** Samples from the first index up to the second. */
export type IndexRange = readonly [number, number];

/** 1 looks for the highest voltage, and -1 for the lowest. */
export type ExcursionSide = 1 | -1;

/** The furthest that a rail goes, when it is averaged over some number of samples. */
export interface Extreme {
  volts: number;
  /** The most that the scope's noise and steps can have added to it. */
  error: number;
  index: number;
  /** Set where it is one sample, which may be pick-up. */
  isSingleSample?: boolean;
  /** Set where the rail may have gone further, off the screen. */
  isClipped?: boolean;
}

// Anything shorter counts as pick-up on the probe.
const SHORTEST_EVENT_S = 2e-6;
const QUIET_IN_STEPS = 0.75;

/**
 * The extremes of a rail in some ranges, averaged over 1, 2, 4 and more samples. A short, deep dip shows in the first,
 * and a long, shallow one stands clear of the noise in the last. `raw` is the rail's trace as it was captured.
 */
export function extremesOf(
  rail: CapturedRail,
  raw: Trace,
  ranges: readonly IndexRange[],
  side: ExcursionSide,
): Extreme[] {
  const samples = side < 0 && raw.minima ? raw.minima : raw.values;
  const bias = side * peakDetectBias(raw, rail);
  const step = converterStepOf(samples);
  const spacing = spacingOf(raw);
  const { noise, sampleError, averages } = averagesOf(samples, rail.offLevel);
  const whole = wholeExtremes(samples);
  const screenEdge = side > 0 ? whole.max : whole.min;

  const furthest = (values: Samples, width: number): { volts: number; index: number } | undefined => {
    let found: { volts: number; index: number } | undefined;
    for (const [from, to] of ranges) {
      const { min, max, minIndex, maxIndex } = cachedExtremes(values, Math.ceil(from / width), Math.floor(to / width));
      const volts = (side > 0 ? max : min) - bias;
      if (minIndex < 0 || (found && side * (volts - found.volts) <= 0)) continue;
      found = { volts, index: (side > 0 ? maxIndex : minIndex) * width + (width >> 1) };
    }
    return found;
  };

  const found: Extreme[] = [];
  const singleSample = spacing > GLITCH_S ? furthest(samples, 1) : undefined;
  if (singleSample) found.push({ ...singleSample, error: sampleError, isSingleSample: true });
  const isMarked =
    whole.clippedHigh + whole.clippedLow > 0 &&
    ranges.some(([from, to]) =>
      medianFiltered(samples)
        .subarray(from, to)
        .includes(side * Infinity),
    );
  // With less noise than a step, a steady level may well stay on one code.
  const isQuietLevel =
    noise < QUIET_IN_STEPS * step &&
    rail.onPeriods.some(
      ({ afterRise, beforeFall }) =>
        Math.abs(((afterRise ?? beforeFall)?.level ?? Infinity) + bias - screenEdge) <= 1.5 * step,
    );
  const isFlat = (volts: number): boolean =>
    noise > 0 &&
    !isQuietLevel &&
    Math.abs(volts + bias - screenEdge) <= step / 2 + 1e-6 &&
    hasFlatTop(samples, screenEdge, step);
  for (const { width, means, error } of averages) {
    if (2 * width * spacing < SHORTEST_EVENT_S && means.length > 4 * MIN_BLOCKS) continue;
    const extreme = furthest(means, width);
    if (!extreme) break;
    found.push({ ...extreme, error, isClipped: isMarked || isFlat(extreme.volts) });
  }
  return found;
}

/** How much the peaks of the scope's noise add to each side of a peak-detect record. */
function peakDetectBias({ values, minima }: Trace, { offLevel }: CapturedRail): number {
  if (!minima) return 0;
  return (
    interquartileMean(
      peakDetectBand(values.subarray(offLevel?.from, offLevel?.to), minima.subarray(offLevel?.from, offLevel?.to)),
    ) / 2
  );
}

function cachedExtremes(values: Samples, from: number, to: number): Extremes {
  return from === 0 && to === values.length ? wholeExtremes(values) : extremes(values, from, to);
}
