import { averageOf } from './logic/pwm.js';
import { switchingLevels, thresholdsBetween, visitTransitions } from './logic/transitions.js';
import { wholeExtremes } from './sample-statistics.js';
import { idleNoiseOf } from './samples/noise.js';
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
const MIN_SWING_IN_NOISE = 3;

export function summarise(trace: Trace): ChannelSummary {
  const { name, unit, values, minima } = trace;
  const upper = wholeExtremes(values);
  const lower = minima && wholeExtremes(minima);
  const { edges, firstS, lastS, periods, lengthS, highS } = countEdges(trace);
  const finiteOrNull = (value: number | undefined): number | null => (Number.isFinite(value) ? value! : null);
  return {
    name,
    unit,
    min: finiteOrNull(Math.min(upper.min, lower?.min ?? Infinity)),
    max: finiteOrNull(Math.max(upper.max, lower?.max ?? -Infinity)),
    mean: finiteOrNull(meanOf(trace)),
    ...(periods > 0 ? averageOf(periods, lengthS, highS) : { frequencyHz: null, dutyPercent: null }),
    edges,
    firstEdgeS: finiteOrNull(firstS),
    lastEdgeS: finiteOrNull(lastS),
    overRangeHigh: upper.clippedHigh,
    overRangeLow: (lower ?? upper).clippedLow,
  };
}

/**
 * A period runs from a rise to the next, or from a fall to the next where there is only one rise. `lengthS` and `highS`
 * are the totals of the whole ones.
 */
function countEdges(trace: Trace): Record<'edges' | 'firstS' | 'lastS' | 'periods' | 'lengthS' | 'highS', number> {
  const counts = { edges: 0, firstS: NaN, lastS: NaN, lastRiseS: NaN, periods: 0, lengthS: 0, highS: 0 };
  const levels = switchingLevels(trace);
  if (!levels) return counts;
  if (trace.unit !== 'logic' && !(levels.high - levels.low > MIN_SWING_IN_NOISE * idleNoiseOf(trace.values)))
    return counts;
  visitTransitions(trace, thresholdsBetween(levels), 'middle', (timeS, rises) => {
    if (counts.edges++ === 0) counts.firstS = timeS;
    if (rises && counts.edges > 2) {
      counts.periods++;
      counts.lengthS += timeS - counts.lastRiseS;
      counts.highS += counts.lastS - counts.lastRiseS;
    }
    if (rises) counts.lastRiseS = timeS;
    counts.lastS = timeS;
  });
  if (counts.edges !== 3 || counts.periods > 0) return counts;
  return { ...counts, periods: 1, lengthS: counts.lastS - counts.firstS, highS: counts.lastS - counts.lastRiseS };
}

function meanOf({ time, values, minima }: Trace): number {
  let sum = 0;
  let weight = 0;
  for (const samples of minima ? [values, minima] : [values]) {
    if (time.kind !== 'changes') {
      const whole = wholeExtremes(samples);
      sum += whole.sum;
      weight += samples.length - whole.blanks - whole.clippedHigh - whole.clippedLow;
      continue;
    }
    for (let index = 0; index < samples.length - 1; index++) {
      const value = samples[index]!;
      if (value - value !== 0) continue;
      const heldS = timeAt(time, index + 1) - timeAt(time, index);
      sum += value * heldS;
      weight += heldS;
    }
  }
  return sum / weight;
}
