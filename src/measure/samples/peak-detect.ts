import { extremes, quantile } from '../sample-statistics.js';
import { timeBetween, type Samples, type Timebase, type Trace } from '../trace.js';

const MIN_PAIRS = 50;
// As shares of all pairs. Rows that begin half a pair late are out of order at each edge.
const MAX_OUT_OF_ORDER = 0.01;
const MAX_EQUAL = 0.5;
const SMALLEST_CHANGE_V = 0.1;

/**
 * Many scopes save peak detect as a minimum and a maximum in turn, with no mark. Other traces are returned as they are.
 * A quiet channel has too many equal pairs to show it, so `isLikely` says that another channel of the capture does.
 */
export function withPeakDetectPairs(trace: Trace, isLikely = false): Trace {
  const { values, time } = trace;
  const pairs = values.length >> 1;
  if (
    trace.minima ||
    !['V', 'none'].includes(trace.unit) ||
    time.kind === 'changes' ||
    !isAlternating(values, pairs, isLikely)
  )
    return trace;
  const upper = new Float64Array(pairs);
  const lower = new Float64Array(pairs);
  for (let pair = 0; pair < pairs; pair++) {
    const first = values[2 * pair]!;
    const second = values[2 * pair + 1]!;
    upper[pair] = first > second ? first : second;
    lower[pair] = first > second ? second : first;
  }
  // A steady signal at half the sample rate alternates too, but it does not switch on or off.
  const { min, max } = extremes(upper);
  const narrowBand = quantile(peakDetectBand(upper, lower), 0.05);
  if (!(max - min > Math.max(SMALLEST_CHANGE_V, narrowBand / 2))) return trace;
  const middles: Timebase =
    time.kind === 'even'
      ? { kind: 'even', startS: time.startS + time.intervalS / 2, intervalS: 2 * time.intervalS }
      : { kind: 'uneven', timesS: upper.map((_, pair) => timeBetween(time, 2 * pair + 0.5)) };
  return { ...trace, time: middles, values: upper, minima: lower };
}

/** The height of each pair of a peak-detect record. */
export function peakDetectBand(upper: Samples, lower: Samples): Float64Array {
  const band = new Float64Array(upper.length);
  for (let index = 0; index < band.length; index++) band[index] = upper[index]! - lower[index]!;
  return band;
}

function isAlternating(values: Samples, pairs: number, isLikely: boolean): boolean {
  const allowed = MAX_OUT_OF_ORDER * pairs;
  let rises = 0;
  let falls = 0;
  for (let pair = 0; pair < pairs; pair++) {
    if (values[2 * pair + 1]! > values[2 * pair]!) rises++;
    else if (values[2 * pair + 1]! < values[2 * pair]!) falls++;
    if (rises > allowed && falls > allowed) return false;
  }
  return pairs >= MIN_PAIRS && (isLikely || rises + falls >= (1 - MAX_EQUAL) * pairs);
}
