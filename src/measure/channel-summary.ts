import { restingNoiseOf } from './noise.js';
import { switchingLevels, thresholdsBetween, visitTransitions } from './pulses.js';
import { averageOf } from './pwm.js';
import { wholeExtremes } from './sample-statistics.js';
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
  const [upper, lower] = [wholeExtremes(values), minima && wholeExtremes(minima)];
  const { edges, firstS, lastS, periods, lengthS, highS } = tallyEdges(trace);
  const known = (value: number | undefined): number | null => (Number.isFinite(value) ? value! : null);
  return {
    name,
    unit,
    min: known(Math.min(upper.min, lower?.min ?? Infinity)),
    max: known(Math.max(upper.max, lower?.max ?? -Infinity)),
    mean: known(meanOf(trace)),
    ...(periods > 0 ? averageOf(periods, lengthS, highS) : { frequencyHz: null, dutyPercent: null }),
    edges,
    firstEdgeS: known(firstS),
    lastEdgeS: known(lastS),
    overRangeHigh: upper.clippedHigh,
    overRangeLow: (lower ?? upper).clippedLow,
  };
}

/**
 * A period runs from a rise to the next, or from a fall to the next where there is only one rise. `lengthS` and `highS`
 * are the totals of the whole ones.
 */
function tallyEdges(trace: Trace): Record<'edges' | 'firstS' | 'lastS' | 'periods' | 'lengthS' | 'highS', number> {
  const tally = { edges: 0, firstS: NaN, lastS: NaN, lastRiseS: NaN, periods: 0, lengthS: 0, highS: 0 };
  const levels = switchingLevels(trace);
  if (!levels) return tally;
  if (trace.unit !== 'logic' && !(levels.high - levels.low > CLEAR_OF_NOISE * restingNoiseOf(trace.values)))
    return tally;
  visitTransitions(trace, thresholdsBetween(levels), 'middle', (timeS, rises) => {
    if (tally.edges++ === 0) tally.firstS = timeS;
    if (rises && tally.edges > 2) {
      tally.periods++;
      tally.lengthS += timeS - tally.lastRiseS;
      tally.highS += tally.lastS - tally.lastRiseS;
    }
    if (rises) tally.lastRiseS = timeS;
    tally.lastS = timeS;
  });
  if (tally.edges !== 3 || tally.periods > 0) return tally;
  return { ...tally, periods: 1, lengthS: tally.lastS - tally.firstS, highS: tally.lastS - tally.lastRiseS };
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
