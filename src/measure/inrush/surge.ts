import { interquartileMean } from '../sample-statistics.js';
import { endOf, timeAt, type Samples, type Trace } from '../trace.js';

/** The outline of a current at power-on. No single sample decides any part of it. */
export interface CurrentSurge {
  /** The highest and the lowest current that two samples in a row reach. */
  sustainedPeak: number;
  lowest: number;
  /** The current when the capture begins and when it ends. */
  start: number;
  end: number;
  /** Whether the current rests before it rises. */
  beginsFlat: boolean;
  /** The first sample near the top of the peak. */
  peakIndex: number;
  /** A standard deviation. */
  noise: number;
}

const MIN_SAMPLES_AT_REST = 4;
const MIN_SAMPLES_AFTER = 16;
// These are shares of the peak's height.
const NEAR_TOP = 0.9;
const FLAT = 0.02;
const STEADY = 0.04;
const LARGEST_OFFSET = 0.15;
// A current that stays near its peak may be a pause in a longer rise, so it must be seen for longer.
const SHORTEST_AFTER_S = { fallen: 0.5e-3, nearPeak: 5e-3 };

export function surgeOf(values: Samples, noise: number): CurrentSurge {
  let sustainedPeak = -Infinity;
  let lowest = Infinity;
  for (let index = 1; index < values.length; index++) {
    const before = values[index - 1]!;
    const value = values[index]!;
    const lesser = before < value ? before : value;
    const greater = before < value ? value : before;
    if (lesser > sustainedPeak && lesser < Infinity) sustainedPeak = lesser;
    if (greater < lowest && greater > -Infinity) lowest = greater;
  }
  const firstAt = (share: number): number => {
    const level = lowest + share * (sustainedPeak - lowest);
    return Math.max(
      0,
      values.findIndex((value, index) => value >= level && values[index + 1]! >= level),
    );
  };
  const onset = firstAt(0.5);
  const rest = Math.max(MIN_SAMPLES_AT_REST, onset >> 2);
  const level = (from: number, to: number): number => interquartileMean(values, from, Math.min(to, values.length));
  const drift = level(rest >> 1, rest) - level(0, Math.max(MIN_SAMPLES_AT_REST, rest >> 1));
  const peakIndex = firstAt(NEAR_TOP);
  return {
    sustainedPeak,
    lowest,
    start: level(0, rest),
    end: level(values.length - Math.ceil((values.length - peakIndex) / 4), values.length),
    beginsFlat:
      onset > MIN_SAMPLES_AT_REST && Math.abs(drift) <= FLAT * (sustainedPeak - lowest) + noiseMargin(noise, rest / 2),
    peakIndex,
    noise,
  };
}

/** From the current alone: it is already moving, or is too large beside the rest to be the probe's offset. */
export function beginsLate({ sustainedPeak, start, end, beginsFlat, noise }: CurrentSurge): boolean {
  const isNearZero = start <= FLAT * sustainedPeak + 2 * noise;
  return !beginsFlat || (!isNearZero && (start > end / 2 || start > LARGEST_OFFSET * sustainedPeak));
}

/** Whether the current is still moving in the last half of what follows the peak, or too little follows it. */
export function endsEarly(current: Trace, { sustainedPeak, lowest, end, peakIndex, noise }: CurrentSurge): boolean {
  const { values } = current;
  const { length } = values;
  const shortestS = end - lowest > (sustainedPeak - lowest) / 2 ? SHORTEST_AFTER_S.nearPeak : SHORTEST_AFTER_S.fallen;
  if (length - peakIndex < MIN_SAMPLES_AFTER || endOf(current) - timeAt(current.time, peakIndex) < shortestS)
    return true;
  const quarter = (length - peakIndex) >> 2;
  const tolerance = (count: number): number => STEADY * (sustainedPeak - lowest) + noiseMargin(noise, count);
  const from = length - 2 * quarter;
  if (Math.abs(interquartileMean(values, from, length - quarter) - end) > tolerance(quarter)) return true;
  // A running panel's load comes and goes. The last samples are a new rise only if they exceed all that it did before.
  for (let size = MIN_SAMPLES_AT_REST; size < quarter; size *= 2) {
    const last = interquartileMean(values, length - size, length);
    if (last > highestMean(values, from, length - quarter, size) + tolerance(size)) return true;
  }
  return false;
}

/** How much noise alone can make the means of two runs of this many samples differ. */
function noiseMargin(noise: number, count: number): number {
  return (5 * noise) / Math.sqrt(count);
}

function highestMean(values: Samples, from: number, to: number, size: number): number {
  let sum = 0;
  let highest = -Infinity;
  for (let index = from; index < to; index++) {
    sum += values[index]! - (index - size >= from ? values[index - size]! : 0);
    if (index - from >= size - 1 && sum > highest) highest = sum;
  }
  return highest / size;
}
