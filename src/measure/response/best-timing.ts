import { subtract, type Interval } from '../../base/interval.js';
import { timeEdge, type EdgeCapture, type EdgeTiming } from './edge-timing.js';
import { findHum } from './hum.js';
import { averagedOver, type LightSeries } from './series.js';

// Averaging over whole periods of a flicker is safe only where it is finely sampled and far faster than the edge.
const MIN_SAMPLES_PER_PERIOD = 40;
const MIN_PERIODS_PER_EDGE = 10;
// Bounds closer together than this share of the time are not worth a second method.
const NARROW_SHARE = 0.15;
// Bounds with the hum left in must be narrower by this factor to be preferred.
const MUCH_NARROWER = 0.7;
// To check a template, whole periods are averaged until they hold this many samples: the fewest that steady the light.
const SAMPLES_AVERAGED = [8, 24, 72];
// Samples that repeat after this many or fewer each carry enough of the light to move a crossing.
const SHORT_PATTERNS = [2, 3, 4];
// A pattern that repeats fewer times than this in the capture is seen too seldom for a template to be trusted.
const MIN_BEATS = 8;

type Timed = Extract<EdgeTiming, { kind: 'timed' }>;
type CaptureOf = (series: LightSeries) => EdgeCapture;

export interface HumResult {
  mainsHz: number;
  isRemoved: boolean;
}

export interface TimingAttempt {
  series: LightSeries;
  timing: EdgeTiming;
  flickerHz?: number;
  /** Mains hum, if the plateaus show any. */
  hum?: HumResult;
}

/**
 * Times the edge at `position` with any hum subtracted. On short plateaus, a flicker leaks into the nearest harmonic of
 * the mains and is partly mistaken for hum. It is better removed whole, so the series is also tried as it is.
 */
export function bestTiming(series: LightSeries, position: number, captureOf: CaptureOf): TimingAttempt {
  const hum = findHum(series, captureOf(series).plateaus, position);
  if (!hum) return timeThroughFlicker(series, captureOf);
  const { mainsHz, variance } = hum;
  const cleaned = timeThroughFlicker(hum.cleaned, (part) => ({ ...captureOf(part), humVariance: variance }));
  if (cleaned.flickerHz && spreadOf(cleaned.timing) >= NARROW_SHARE) {
    const raw = timeThroughFlicker(series, captureOf);
    if (spreadOf(raw.timing) < MUCH_NARROWER * spreadOf(cleaned.timing))
      return { ...raw, hum: { mainsHz, isRemoved: false } };
  }
  return { ...cleaned, hum: { mainsHz, isRemoved: true } };
}

/** Templates need a flicker of steady frequency. Where one wanders, averaging over its periods serves. */
function timeThroughFlicker(series: LightSeries, captureOf: CaptureOf): TimingAttempt {
  const timing = timeEdge(captureOf(series));
  const { flicker } = timing;
  if (!flicker) return { series, timing };
  const flickerHz = flicker / series.intervalS;
  if (timing.kind === 'timed' && driftsInPhase(timing, series, flicker, captureOf)) {
    return { series, timing: { kind: 'untimed', problem: 'wandering' }, flickerHz };
  }
  const folded = timing.kind === 'timed' && timing.isSlipped ? widened(timing, series, 1 / flicker, captureOf) : timing;
  if (spreadOf(folded) >= NARROW_SHARE && series.merged / flicker >= MIN_SAMPLES_PER_PERIOD) {
    const averaged = averagedOver(series, 1 / flicker);
    const second = timeEdge(captureOf(averaged));
    const isSlowEnough = second.kind === 'timed' && second.end.low - second.start.high >= MIN_PERIODS_PER_EDGE;
    if (isSlowEnough && !second.isSlipped && spreadOf(second) < spreadOf(folded)) {
      return { series: averaged, timing: second, flickerHz };
    }
  }
  return { series, timing: folded, flickerHz };
}

/** Whether sampling that is nearly in step with the backlight slides into or out of its flashes around the edge. */
function driftsInPhase(timing: Timed, series: LightSeries, flicker: number, captureOf: CaptureOf): boolean {
  const pattern = SHORT_PATTERNS.find(
    (samples) =>
      Math.abs(samples * flicker - Math.round(samples * flicker)) * series.values.length < MIN_BEATS &&
      Math.round(samples * flicker) > 0,
  );
  if (!pattern) return false;
  const averaged = timeEdge(captureOf(averagedOver(series, pattern)));
  if (averaged.kind === 'untimed' || averaged.isSlipped) return true;
  return (
    !overlap(timing.start, inSamples(averaged.start, pattern)) || !overlap(timing.end, inSamples(averaged.end, pattern))
  );
}

function overlap(first: Interval, second: Interval): boolean {
  return first.low <= second.high && second.low <= first.high;
}

/** A position among averages of `width` samples. The light in each may have come at any time within it. */
function inSamples({ value, low, high }: Interval, width: number): Interval {
  return { value: (value + 0.5) * width - 0.5, low: low * width - 0.5, high: (high + 1) * width - 0.5 };
}

/** Widens the bounds to take in those from averaging over whole periods, which does not depend on the phase. */
function widened(timing: Timed, series: LightSeries, period: number, captureOf: CaptureOf): EdgeTiming {
  for (const width of new Set(SAMPLES_AVERAGED.map((samples) => period * Math.ceil(samples / period)))) {
    const averaged = timeEdge(captureOf(averagedOver(series, width)));
    if (averaged.kind === 'untimed' && averaged.problem === 'switched') break;
    if (averaged.kind === 'untimed' || averaged.isSlipped) continue;
    const spanning = (folded: Interval, cells: Interval): Interval => {
      const { value, low, high } = inSamples(cells, width);
      return {
        value: folded.value >= low && folded.value <= high ? folded.value : value,
        low: Math.min(low, folded.low),
        high: Math.max(high, folded.high),
      };
    };
    const start = spanning(timing.start, averaged.start);
    const end = spanning(timing.end, averaged.end);
    return { ...timing, start, end, isSlipped: false };
  }
  return { kind: 'untimed', problem: 'wandering' };
}

function spreadOf(timing: EdgeTiming): number {
  if (timing.kind === 'untimed') return Infinity;
  const { value, low, high } = subtract(timing.end, timing.start);
  return (high - low) / Math.abs(value);
}
