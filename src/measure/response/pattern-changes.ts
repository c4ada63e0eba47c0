import { findTransitions } from '../logic/transitions.js';
import { countBelow, robustStdDev, extremes, quantileOfSorted, sortedSubsample } from '../sample-statistics.js';
import { endOf, startOf, type Trace } from '../trace.js';
import { movingAverage, seriesOf } from './series.js';

const MAX_SAMPLES = 1 << 17;
const NARROWEST_SMOOTHING_S = 0.25e-3;
// Three periods of the slowest backlight. Noise that survives this is larger than the step.
const WIDEST_SMOOTHING_S = 32e-3;
// Backlights switch at 100 Hz or more, so one of their two states lasts 5 ms or less. A frame lasts longer.
const SHORTEST_DWELL_S = 7e-3;
// Noise alone spans about ten standard deviations.
const MIN_SWING_IN_DEVIATIONS = 20;
// Smoothed roughness beyond this many times what white noise would leave is the edges themselves, or flicker.
const FILTERED_NOISE = 3;
// What is left of a steady flicker after smoothing is smaller than this share of it.
const MIN_SWING_SHARE = 0.01;
const MAINS_PERIOD_S = { least: 16e-3, most: 21e-3 };

/** A change of pattern, roughly placed. */
export interface PatternChange {
  brightens: boolean;
  atS: number;
  /** From half way to three quarters of the way. */
  quarterStepS: number;
  /** The light was already on its way when the capture began. */
  isUnderWay: boolean;
}

/** Smooths the trace more and more, until neither noise nor the backlight can be mistaken for a change of pattern. */
export function findPatternChanges(photo: Trace): PatternChange[] {
  const { startS, intervalS, values } = seriesOf(photo, startOf(photo), endOf(photo), MAX_SAMPLES);
  const raw = extremes(values);
  if (!(raw.max > raw.min)) return [];
  const rawNoise = noiseFromSecondDifferences(values, 1);
  const widest = Math.min(values.length / 8, Math.max(1, WIDEST_SMOOTHING_S / intervalS));
  const narrowest = Math.ceil(Math.min(NARROWEST_SMOOTHING_S / intervalS, widest / 2));
  for (let width = Math.max(1, narrowest); width <= widest; width = Math.ceil(1.5 * width)) {
    const smooth = movingAverage(movingAverage(values, width), width);
    const { min, max } = extremes(smooth);
    const swing = max - min;
    if (!(swing > MIN_SWING_SHARE * (raw.max - raw.min))) break;
    const isLostIn = (noise: number): boolean => swing < MIN_SWING_IN_DEVIATIONS * noise;
    if (isLostIn((FILTERED_NOISE * rawNoise) / Math.sqrt(width)) && isLostIn(noiseFromSecondDifferences(smooth, width)))
      continue;

    const time = { kind: 'even', startS: startS + (width - 1) * intervalS, intervalS } as const;
    const trace = { ...photo, time, values: smooth };
    const { low, high } = settledLevels(smooth, min, max);
    const thresholds = { fall: low + 0.25 * (high - low), rise: low + 0.75 * (high - low) };
    const { startsHigh, timesS, indices } = findTransitions(trace, thresholds);
    if (timesS.some((atS, index) => atS - (timesS[index - 1] ?? -Infinity) < SHORTEST_DWELL_S)) continue;
    const laterS = findTransitions(trace, thresholds, 'threshold').timesS;
    const opening = extremes(smooth, 0, indices[0]);
    const startsSettled = startsHigh ? opening.max >= thresholds.rise : opening.min <= thresholds.fall;
    return timesS.map((atS, index) => ({
      brightens: startsHigh === (index % 2 === 1),
      atS,
      quarterStepS: laterS[index]! - atS,
      isUnderWay: index === 0 && !startsSettled,
    }));
  }
  return [];
}

/** Whether most of the changes repeat after one period of the mains. */
export function followsMains(patternChanges: readonly PatternChange[]): boolean {
  const periodsS = patternChanges.slice(2).map(({ atS }, index) => atS - patternChanges[index]!.atS);
  const atMains = periodsS.filter((periodS) => periodS > MAINS_PERIOD_S.least && periodS < MAINS_PERIOD_S.most);
  return 2 * atMains.length > periodsS.length;
}

/** The medians on each side of the mean. Unlike the extremes, they do not follow an overshoot. */
function settledLevels(values: Float64Array, min: number, max: number): { low: number; high: number } {
  const sorted = sortedSubsample(values);
  const mean = sorted.reduce((sum, value) => sum + value, 0) / sorted.length;
  const margin = 0.25 * (max - min);
  const lower = countBelow(sorted, Math.max(min + margin, Math.min(max - margin, mean)));
  return {
    low: lower > 0 ? quantileOfSorted(sorted.subarray(0, lower), 0.5) : min,
    high: lower < sorted.length ? quantileOfSorted(sorted.subarray(lower), 0.5) : max,
  };
}

/** The noise, from second differences so that slopes do not count. */
function noiseFromSecondDifferences(values: Float64Array, lag: number): number {
  const secondDifferences = values
    .subarray(2 * lag)
    .map((value, index) => value - 2 * values[index + lag]! + values[index]!);
  return robustStdDev(secondDifferences) / Math.sqrt(6);
}
