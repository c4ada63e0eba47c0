import { findTransitions, switchingLevels, thresholdsBetween } from '../logic/transitions.js';
import { robustStdDev, sortedSubsample } from '../sample-statistics.js';
import { endOf, startOf, timeAt, type Samples, type Trace } from '../trace.js';

// What the source's clock and the instrument's input add to any edge, however finely it is sampled.
const EDGE_JITTER_S = 2e-9;
// Noise reaches four standard deviations each way.
const NOISE_SPAN = 8;

/** The edges of a two-level signal. */
export interface SignalEdges {
  /** Each is the middle of the sample interval in which the edge fell, so it is right to half of `spacingS`. */
  risesS: Float64Array;
  fallsS: Float64Array;
  startsHigh: boolean;
  /** The longest sample interval that holds an edge. Zero for a list of changes. */
  spacingS: number;
  /** How far apart noise alone may put two edges that should coincide. */
  jitterS: number;
  /** The two levels stand clear of the noise. Noise alone also crosses any pair of thresholds. */
  isClean: boolean;
  startS: number;
  endS: number;
}

/** Pulses that the capture holds from beginning to end. */
export interface PulseTrain {
  startsS: Float64Array;
  endsS: Float64Array;
}

/** Undefined for a signal that never changes. */
export function edgesOf(trace: Trace): SignalEdges | undefined {
  const levels = switchingLevels(trace);
  if (!levels) return undefined;
  const thresholds = thresholdsBetween(levels);
  const { startsHigh, indices } = findTransitions(trace, thresholds);
  if (indices.length === 0) return undefined;

  const { time, values } = trace;
  const first = new Float64Array((indices.length + 1) >> 1);
  const second = new Float64Array(indices.length >> 1);
  let spacingS = 0;
  indices.forEach((index, order) => {
    const widthS = time.kind === 'changes' ? 0 : timeAt(time, index) - timeAt(time, index - 1);
    (order % 2 === 0 ? first : second)[order >> 1] = timeAt(time, index) - widthS / 2;
    spacingS = Math.max(spacingS, widthS);
  });

  const noise = noiseOf(values, (levels.low + levels.high) / 2);
  // Noise moves an edge by its share of the time that the signal spends between the thresholds.
  const noiseShare = Math.min(1, (NOISE_SPAN * noise) / (thresholds.rise - thresholds.fall));
  const isUndecided = (index: number): boolean => values[index]! > thresholds.fall && values[index]! < thresholds.rise;
  let undecided = 0;
  for (const index of indices) {
    for (let after = index; isUndecided(after); after++) undecided++;
    for (let before = index - 1; isUndecided(before); before--) undecided++;
  }
  return {
    risesS: startsHigh ? second : first,
    fallsS: startsHigh ? first : second,
    startsHigh,
    spacingS,
    jitterS: EDGE_JITTER_S + (noiseShare * spacingS * undecided) / indices.length,
    isClean: levels.high - levels.low > NOISE_SPAN * noise,
    startS: startOf(trace),
    endS: endOf(trace),
  };
}

export function pulsesOf({ risesS, fallsS, startsHigh }: SignalEdges, level: 'high' | 'low'): PulseTrain {
  const [startsS, allEndsS] = level === 'high' ? [risesS, fallsS] : [fallsS, risesS];
  const endsS = allEndsS.subarray(startsHigh === (level === 'high') ? 1 : 0);
  return { startsS: startsS.subarray(0, endsS.length), endsS };
}

export function widthsOf({ startsS, endsS }: PulseTrain): Float64Array {
  return endsS.map((endS, index) => endS - startsS[index]!);
}

export function stepsOf(timesS: Float64Array): Float64Array {
  return timesS.subarray(1).map((timeS, index) => timeS - timesS[index]!);
}

/** The noise on whichever level the signal holds for longer. */
function noiseOf(values: Samples, middle: number): number {
  const sorted = sortedSubsample(values);
  const split = sorted.findLastIndex((value) => value < middle) + 1;
  return 2 * split > sorted.length ? robustStdDev(sorted, 0, split) : robustStdDev(sorted, split);
}
