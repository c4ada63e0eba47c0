import { restingNoiseOf } from './noise.js';
import { findTransitions, switchingLevels, thresholdsBetween } from './pulses.js';
import { averageOf, periodsOf } from './pwm.js';
import { extremes } from './sample-statistics.js';
import { timeAt, type Trace } from './trace.js';

/** What `inspect` says of a channel. Clipped and empty samples are in none of the figures. */
export interface ChannelSummary {
  name: string;
  unit: Trace['unit'];
  min: number | null;
  max: number | null;
  mean: number | null;
  /** Averaged over whole periods. Null where there is none, or only noise. */
  frequencyHz: number | null;
  dutyPercent: number | null;
  edges: number;
  firstEdgeS: number | null;
  lastEdgeS: number | null;
  overRangeHigh: number;
  overRangeLow: number;
}

// Noise alone has its two halves' medians 1.35 standard deviations apart.
const CLEAR_OF_NOISE = 3;

export function summarise(trace: Trace): ChannelSummary {
  const { name, unit, values, minima } = trace;
  const [upper, lower] = [extremes(values), minima && extremes(minima)];
  const levels = switchingLevels(trace);
  const isSwitching =
    levels && (unit === 'logic' || levels.high - levels.low > CLEAR_OF_NOISE * restingNoiseOf(values));
  const timesS = isSwitching ? findTransitions(trace, thresholdsBetween(levels)).timesS : [];
  const periods = isSwitching ? periodsOf(trace, levels) : [];
  const known = (value: number | undefined): number | null => (Number.isFinite(value) ? value! : null);
  return {
    name,
    unit,
    min: known(Math.min(upper.min, lower?.min ?? Infinity)),
    max: known(Math.max(upper.max, lower?.max ?? -Infinity)),
    mean: known(meanOf(trace)),
    ...(periods.length > 0 ? averageOf(periods) : { frequencyHz: null, dutyPercent: null }),
    edges: timesS.length,
    firstEdgeS: known(timesS[0]),
    lastEdgeS: known(timesS.at(-1)),
    overRangeHigh: upper.clippedHigh,
    overRangeLow: (lower ?? upper).clippedLow,
  };
}

function meanOf({ time, values, minima }: Trace): number {
  let sum = 0;
  let weight = 0;
  const isHeld = time.kind === 'changes';
  for (const samples of minima ? [values, minima] : [values]) {
    for (let index = 0; index < samples.length - Number(isHeld); index++) {
      const value = samples[index]!;
      if (value - value !== 0) continue;
      const share = isHeld ? timeAt(time, index + 1) - timeAt(time, index) : 1;
      sum += value * share;
      weight += share;
    }
  }
  return sum / weight;
}
