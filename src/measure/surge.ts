import { centre } from './sample-statistics.js';
import { endOf, timeAt, type Samples, type Trace } from './trace.js';

/** The outline of a current at power-on. No single sample decides any part of it. */
export interface Surge {
  /** The highest and the lowest current that two samples in a row reach. */
  held: number;
  lowest: number;
  /** The current when the capture begins and when it ends. */
  start: number;
  end: number;
  /** Whether the current rests before it rises. */
  beginsLevel: boolean;
  /** The first sample near the top of the peak. */
  crest: number;
  /** A standard deviation. */
  noise: number;
}

const FEWEST_SAMPLES_AT_REST = 4;
const FEWEST_SAMPLES_AFTER = 16;
// These are shares of the peak's height.
const NEAR_TOP = 0.9;
const LEVEL = 0.02;
const STEADY = 0.04;
const LARGEST_OFFSET = 0.15;
// A current that stays near its peak may be a pause in a longer rise, so it must be seen for longer.
const SHORTEST_AFTER_S = { fallen: 0.5e-3, nearPeak: 5e-3 };

export function surgeOf(values: Samples, noise: number): Surge {
  let [held, lowest] = [-Infinity, Infinity];
  for (let index = 1; index < values.length; index++) {
    const before = values[index - 1]!;
    const value = values[index]!;
    const lesser = before < value ? before : value;
    const greater = before < value ? value : before;
    if (lesser > held && lesser < Infinity) held = lesser;
    if (greater < lowest && greater > -Infinity) lowest = greater;
  }
  const firstAt = (share: number): number => {
    const level = lowest + share * (held - lowest);
    return Math.max(
      0,
      values.findIndex((value, index) => value >= level && values[index + 1]! >= level),
    );
  };
  const onset = firstAt(0.5);
  const rest = Math.max(FEWEST_SAMPLES_AT_REST, onset >> 2);
  const level = (from: number, to: number): number => centre(values, from, Math.min(to, values.length));
  const drift = level(rest >> 1, rest) - level(0, Math.max(FEWEST_SAMPLES_AT_REST, rest >> 1));
  const crest = firstAt(NEAR_TOP);
  return {
    held,
    lowest,
    start: level(0, rest),
    end: level(values.length - Math.ceil((values.length - crest) / 4), values.length),
    beginsLevel:
      onset > FEWEST_SAMPLES_AT_REST && Math.abs(drift) <= LEVEL * (held - lowest) + scatter(noise, rest / 2),
    crest,
    noise,
  };
}

/** From the current alone: it is already moving, or is too large beside the rest to be the probe's offset. */
export function beginsLate({ held, start, end, beginsLevel, noise }: Surge): boolean {
  const isNearZero = start <= LEVEL * held + 2 * noise;
  return !beginsLevel || (!isNearZero && (start > end / 2 || start > LARGEST_OFFSET * held));
}

/** Whether the current is still moving in the last half of what follows the peak, or too little follows it. */
export function endsEarly(current: Trace, { held, lowest, end, crest, noise }: Surge): boolean {
  const { values } = current;
  const { length } = values;
  const shortestS = end - lowest > (held - lowest) / 2 ? SHORTEST_AFTER_S.nearPeak : SHORTEST_AFTER_S.fallen;
  if (length - crest < FEWEST_SAMPLES_AFTER || endOf(current) - timeAt(current.time, crest) < shortestS) return true;
  const quarter = (length - crest) >> 2;
  const tolerance = (count: number): number => STEADY * (held - lowest) + scatter(noise, count);
  const from = length - 2 * quarter;
  if (Math.abs(centre(values, from, length - quarter) - end) > tolerance(quarter)) return true;
  // A running panel's load comes and goes. The last samples are a new rise only if they exceed all that it did before.
  for (let size = FEWEST_SAMPLES_AT_REST; size < quarter; size *= 2) {
    const last = centre(values, length - size, length);
    if (last > highestMean(values, from, length - quarter, size) + tolerance(size)) return true;
  }
  return false;
}

/** How far noise can set the means of two stretches of this many samples apart. */
function scatter(noise: number, count: number): number {
  return (5 * noise) / Math.sqrt(count);
}

function highestMean(values: Samples, from: number, to: number, size: number): number {
  let [sum, highest] = [0, -Infinity];
  for (let index = from; index < to; index++) {
    sum += values[index]! - (index - size >= from ? values[index - size]! : 0);
    if (index - from >= size - 1 && sum > highest) highest = sum;
  }
  return highest / size;
}
