import { absent, measured } from '../../base/measurement.js';
import { amountText } from '../../base/number-text.js';
import { coded } from '../../base/reason.js';
import type { Signal } from '../../test-plan/signals.js';
import { MAX_CLIPPED_SPIKES } from '../logic/levels.js';
import { CHECK_PROBE_AND_SWITCHING, signalFlat, signalNeverSwitches } from '../reasons/signal.js';
import { countBelow, quantile, quantileOfSorted, wholeExtremes, wholeSubsample } from '../sample-statistics.js';
import { medianFiltered } from '../samples/median-filter.js';
import { converterStepOf, quietNoiseOf } from '../samples/noise.js';
import { peakDetectBand } from '../samples/peak-detect.js';
import { spacingOf, timeAt, type Samples, type Trace } from '../trace.js';
import { SHORTEST_PAUSE_S, type OnPeriod, type Switching } from './switching.js';

// One wire of an LVDS pair stays between these voltages. Logic at 1.8 V is above them.
const WIRE_V = { low: 0.8, high: 1.6 };
const SMALLEST_SWING_V = 0.09;
// In standard deviations of the noise: a swing that noise seldom makes, and a spread that it never makes.
const SWING_IN_NOISE = 6;
const SPREAD_IN_NOISE = 1.8;
const MIN_SWINGS = 12;
// The step to the common mode, one outlier and noise together make fewer swings than this.
const CERTAIN_SWINGS = 5;
const LONGEST_PAUSE = { samples: 24, usualGaps: 10 };

/** Whether a video channel is a wire or a pair of a differential link, rather than a logic signal. */
export function isDifferential({ values, unit, time }: Trace): boolean {
  if (unit === 'logic' || time.kind === 'changes' || wholeExtremes(values).clippedHigh > MAX_CLIPPED_SPIKES)
    return false;
  const sorted = wholeSubsample(values);
  const onWire = countBelow(sorted, WIRE_V.high) - countBelow(sorted, WIRE_V.low);
  const above = sorted.length - countBelow(sorted, WIRE_V.high);
  return above <= 2 || onWire > above / 2;
}

/** The periods for which a wire toggles. Its common mode is there as soon as the driver has power, and is not video. */
export function differentialSwitching(trace: Trace, signal: Signal): Switching {
  const onPeriods = burstsOf(trace).map((swings) => onPeriodOf(trace, swings));
  if (onPeriods.some(({ showsOn, showsOff }) => showsOn || showsOff)) return { kind: 'switching', onPeriods };
  if (onPeriods.length > 0) return absent(signalNeverSwitches(signal));
  const sorted = wholeSubsample(medianFiltered(trace.values));
  const low = quantileOfSorted(sorted, 0.02);
  const high = quantileOfSorted(sorted, 0.98);
  const rounded = (volts: number): number => Number(volts.toFixed(1));
  if (high - low < WIRE_V.low / 2)
    return absent(signalFlat(signal, rounded((low + high) / 2), CHECK_PROBE_AND_SWITCHING));
  return absent(
    coded(
      'only-common-mode',
      { signal: signal.id, volts: rounded(high) },
      `${signal.title} goes to ${amountText(rounded(high), 'V')} but shows no toggling, so this may be only the wire's common mode. ` +
        'Turn off averaging and the bandwidth limit, or use peak detect or fewer volts per division.',
    ),
  );
}

/** The samples at which the wire swings, grouped into on-periods of video. */
function burstsOf(trace: Trace): number[][] {
  const { values, minima } = trace;
  const swings = minima ? widePairsOf(values, minima) : swingsOf(values);
  const pause = Math.max(LONGEST_PAUSE.samples, LONGEST_PAUSE.usualGaps * quantile(gapsOf(swings), 0.5));
  const spread = Math.max(SPREAD_IN_NOISE * quietNoiseOf(values), SMALLEST_SWING_V / 3);
  const toggling = grouped(swings, pause).filter(
    (run) => run.length >= MIN_SWINGS && (minima !== undefined || spreadOf(values, run) >= spread),
  );
  return grouped(toggling.flat(), Math.max(2 * pause, SHORTEST_PAUSE_S / spacingOf(trace)));
}

function swingsOf(values: Samples): number[] {
  const smallest = Math.max(SMALLEST_SWING_V, SWING_IN_NOISE * quietNoiseOf(values), 1.5 * converterStepOf(values));
  const { indices, sizes } = reversalsOf(values, smallest);
  // Crosstalk on an idle wire can be above the scope's noise, and is still far below the video's own swing.
  const half = quantile(Float64Array.from(sizes), 0.9) / 2;
  return half > smallest && indices.length >= 4 * MIN_SWINGS ? reversalsOf(values, half).indices : indices;
}

/** Each sample at which the signal has turned back by more than `size` from its last peak or trough. */
function reversalsOf(values: Samples, size: number): { indices: number[]; sizes: number[] } {
  const indices: number[] = [];
  const sizes: number[] = [];
  let peak = values[0]!;
  let trough = peak;
  let direction = 0;
  for (let index = 1; index < values.length; index++) {
    const value = values[index]!;
    if (value > peak) peak = value;
    if (value < trough) trough = value;
    if (!(direction <= 0 && value - trough > size) && !(direction >= 0 && peak - value > size)) continue;
    direction = direction === 0 ? (value === peak ? 1 : -1) : -direction;
    indices.push(index);
    sizes.push(direction > 0 ? value - trough : peak - value);
    peak = trough = value;
  }
  return { indices, sizes };
}

/** In peak detect, toggling shows as a band that is wider than the noise alone makes it. */
function widePairsOf(upper: Samples, lower: Samples): number[] {
  const band = medianFiltered(peakDetectBand(upper, lower));
  const idle = quantile(band, 0.02);
  const widening = Math.max(SMALLEST_SWING_V, SWING_IN_NOISE * quietNoiseOf(upper), (quantile(band, 0.98) - idle) / 2);
  const indices: number[] = [];
  for (let index = 0; index < band.length; index++) if (band[index]! > idle + widening) indices.push(index);
  return indices;
}

function gapsOf(swings: readonly number[]): Float64Array {
  const gaps = new Float64Array(Math.max(0, swings.length - 1));
  for (let n = 0; n < gaps.length; n++) gaps[n] = swings[n + 1]! - swings[n]!;
  return gaps;
}

function grouped(swings: readonly number[], longestGap: number): number[][] {
  const groups: number[][] = [];
  let last = -Infinity;
  for (const index of swings) {
    if (index - last > longestGap) groups.push([]);
    groups[groups.length - 1]!.push(index);
    last = index;
  }
  return groups;
}

/** The standard deviation of the samples of a run, clear of its ends. */
function spreadOf(values: Samples, run: readonly number[]): number {
  const part = values.subarray(run[CERTAIN_SWINGS - 1], run.at(-CERTAIN_SWINGS)! + 1);
  let sum = 0;
  let squares = 0;
  for (let index = 0; index < part.length; index++) {
    sum += part[index]!;
    squares += part[index]! ** 2;
  }
  return Math.sqrt(squares / part.length - (sum / part.length) ** 2);
}

function onPeriodOf({ values, minima, time }: Trace, swings: readonly number[]): OnPeriod {
  const last = values.length - 1;
  const gaps = gapsOf(swings.slice(CERTAIN_SWINGS - 1, 1 - CERTAIN_SWINGS));
  const longestGap = gaps.reduce((longest, gap) => Math.max(longest, gap), 1);
  // An aliased clock can repeat one level for several samples.
  const unseen = longestGap > 1 ? 2 * longestGap : 2;
  const lowest = quantile(minima ?? values, 0.02, swings[CERTAIN_SWINGS - 1], swings.at(-CERTAIN_SWINGS));
  const isUnpowered = (index: number): boolean => lowest > WIRE_V.low / 2 && values[index]! < lowest / 2;

  /** `ends` are the outermost swings, from the outside inwards. */
  const edgeOf = (ends: readonly number[], outwards: 1 | -1): { shows: boolean; timesS: number[] } => {
    const certain = ends.at(-1)!;
    const limit = ends[0]! + outwards * unseen;
    let outer = certain;
    while (outer !== limit && outer > 0 && outer < last && !(isUnpowered(outer) && isUnpowered(outer + outwards))) {
      outer += outwards;
    }
    const isInStep = (index: number, n: number): boolean =>
      (outer - index) * outwards >= 0 && Math.abs((ends[n + 1] ?? index) - index) <= longestGap;
    const timesS = [ends.find(isInStep)!, certain, outer].map((index) => timeAt(time, index));
    return { shows: outer > 0 && outer < last, timesS };
  };
  const on = edgeOf(swings.slice(0, CERTAIN_SWINGS), -1);
  const off = edgeOf(swings.slice(-CERTAIN_SWINGS).reverse(), 1);
  return {
    fromS: on.timesS[0]!,
    toS: off.timesS[0]!,
    showsOn: on.shows,
    showsOff: off.shows,
    timeOf({ event }) {
      const { timesS } = event === 'on' ? on : off;
      return measured({ value: timesS[0]!, low: Math.min(...timesS), high: Math.max(...timesS) });
    },
  };
}
