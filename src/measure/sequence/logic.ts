import { exactly, hull, type Interval } from '../../base/interval.js';
import { absent, measured, type Measurement } from '../../base/measurement.js';
import { amountText, durationText } from '../../base/number-text.js';
import { coded, withDetails, type Reason } from '../../base/reason.js';
import type { Edge, Signal } from '../../test-plan/signals.js';
import { logicLevelsOf, type LogicLevels } from '../logic/levels.js';
import { findTransitions, thresholdsBetween, type Thresholds } from '../logic/transitions.js';
import { signalNeverSwitches } from '../reasons/signal.js';
import { quantile, wholeExtremes } from '../sample-statistics.js';
import { endOf, spacingOf, startOf, timeAt, type Trace } from '../trace.js';
import { hiddenTimeOf, safeRateOf, showsSlowBeat } from './aliasing.js';
import { isDifferential, differentialSwitching } from './differential.js';
import {
  burstsOf,
  isGlitch,
  isSpike,
  pulsesOf,
  SHORTEST_PAUSE_S,
  spanOf,
  type Pulse,
  type OnPeriod,
  type Switching,
} from './switching.js';

const BOUNCE_S = 1e-3;
const LONGEST_DIMMING_GAP_S = 0.1;
const DUTY_CHANGE = 0.02;

/**
 * The periods for which a logic signal is high, or keeps toggling, as seen at the threshold of one edge. `fastestHz` is
 * the fastest PWM that the panel takes.
 */
export function logicSwitching(trace: Trace, edge: Edge, fastestHz: number): Switching {
  const { signal } = edge;
  // A profile that states a threshold for the signal has said what counts as on.
  const hasThreshold = edge.at !== undefined || signal.high !== undefined;
  if (signal.kind === 'activity' && !hasThreshold && isDifferential(trace)) return differentialSwitching(trace, signal);
  const levels = logicLevelsOf(trace, signal);
  if (levels.kind === 'absent') return levels;
  const stated = trace.unit === 'logic' ? undefined : statedThresholds(edge, levels);
  if (
    stated &&
    (levels.high < stated.rise || levels.low > stated.fall) &&
    wholeExtremes(trace.values).clippedHigh === 0
  ) {
    return absent(thresholdsNotCrossed(signal, levels, stated));
  }
  const thresholds = stated ?? thresholdsBetween(levels);
  const pulses = pulsesOf(trace, findTransitions(trace, thresholds, stated ? 'threshold' : 'middle'));
  const pauseS = shortestPauseOf(signal, pulses);
  const middle = (thresholds.fall + thresholds.rise) / 2;
  const timing = { trace, levels, rise: stated?.rise ?? middle, fall: stated?.fall ?? middle };
  const staysOn = (a: Pulse, b: Pulse): boolean =>
    b.fromS - a.toS <= pauseS || isSpike(trace, b.from - a.to, b.fromS - a.toS);
  const all = burstsOf(pulses, staysOn).map((burst) => withoutEndSpikes(trace, burst));
  const isOnly = (burst: readonly Pulse[], isBrief: typeof isGlitch): boolean =>
    burst.length === 1 && isBrief(trace, burst[0]!.to - burst[0]!.from, burst[0]!.toS - burst[0]!.fromS);
  const bursts = all.filter((burst) => !isOnly(burst, isSpike));
  const hiddenS = bursts.map((burst) =>
    signal.kind === 'pulses' ? hiddenTimeOf(trace, burst, fastestHz) : hiddenToggleTime(burst, signal, trace),
  );
  if (signal.kind === 'pulses' && (hiddenS.some((seconds) => seconds > pauseS) || showsSlowBeat(trace, bursts))) {
    const looksSteady = bursts.every((burst) => burst.length === 1);
    return absent(pulsesMayBeMissed(signal, spacingOf(trace), looksSteady ? safeRateOf(fastestHz) : undefined));
  }
  const onPeriods = bursts.map((burst, n) => onPeriodOf(burst, hiddenS[n]!, timing));
  const uncertain = all
    .filter((burst) => isOnly(burst, isSpike) && !isOnly(burst, isGlitch))
    .map((burst) => onPeriodOf(burst, 0, timing));
  if (onPeriods.some(({ showsOn, showsOff }) => showsOn || showsOff))
    return { kind: 'switching', onPeriods, uncertain };
  return absent(signalNeverSwitches(signal));
}

function thresholdsNotCrossed({ id, title }: Signal, { low, high }: LogicLevels, { fall, rise }: Thresholds): Reason {
  const text = (volts: number): string => amountText(Number(volts.toFixed(2)), 'V');
  return coded(
    'thresholds-not-crossed',
    { signal: id, lowV: low, highV: high, fallV: fall, riseV: rise },
    `${title} moves between ${text(low)} and ${text(high)}, so it does not cross ${text(fall)} and ${text(rise)}. ` +
      'Check the probe ratio and the driver.',
  );
}

/** `sampleRateHz` is the rate to advise where the signal looks like a steady level. */
function pulsesMayBeMissed({ id, title }: Signal, spacingS: number, sampleRateHz: number | undefined): Reason {
  const missed = coded(
    'pwm-start-unknown',
    { signal: id, spacingS },
    `With samples ${durationText(spacingS)} apart, ${title} may show only some of its pulses, so its start and end are not known.`,
  );
  const fix =
    sampleRateHz === undefined
      ? coded('sample-each-pulse-twice', {}, 'Use peak detect, or sample at least twice in its shortest pulse.')
      : coded(
          'pwm-looks-steady',
          { sampleRateHz },
          `Fast PWM can look like 100 % duty. Use peak detect, or sample at ${amountText(sampleRateHz / 1000, 'kS/s')} or more.`,
        );
  return withDetails(missed, fix);
}

function statedThresholds({ signal, event, at }: Edge, { low, high }: LogicLevels): Thresholds | undefined {
  const volts = at && (at.unit === 'V' ? at.value : low + ((high - low) * at.value) / 100);
  const [rise, fall] = event === 'off' ? [signal.high, volts ?? signal.low] : [volts ?? signal.high, signal.low];
  if (rise === undefined) return fall === undefined ? undefined : { fall, rise: (fall + high) / 2 };
  return { rise, fall: fall !== undefined && fall < rise ? fall : (low + rise) / 2 };
}

function shortestPauseOf({ kind }: Signal, pulses: readonly Pulse[]): number {
  if (kind === 'level') return BOUNCE_S;
  if (kind === 'activity' || pulses.length < 2) return SHORTEST_PAUSE_S;
  const period = quantile(new Float64Array(pulses.slice(1).map(({ fromS }, n) => fromS - pulses[n]!.fromS)), 0.5);
  return Math.min(LONGEST_DIMMING_GAP_S, Math.max(SHORTEST_PAUSE_S, 3 * period));
}

function gapsOf(burst: readonly Pulse[]): Float64Array {
  return new Float64Array(burst.slice(1).map(({ fromS }, n) => fromS - burst[n]!.toS));
}

function longestOf(gaps: Float64Array): number {
  return gaps.reduce((longest, gap) => Math.max(longest, gap), 0);
}

/** A spike shortly before or after a burst is not part of it, unless the burst has pulses and gaps like that. */
function withoutEndSpikes(trace: Trace, burst: Pulse[]): Pulse[] {
  const isGlitchPulse = ({ from, to, fromS, toS }: Pulse): boolean => isGlitch(trace, to - from, toS - fromS);
  const gaps = gapsOf(burst);
  const longestInner = longestOf(gaps.subarray(1, -1));
  const isApart = (pulse: Pulse, gap: number | undefined): boolean =>
    isGlitchPulse(pulse) && gap !== undefined && gap > 2 * longestInner + 4 * spacingOf(trace);
  const kept = burst.slice(
    Number(isApart(burst[0]!, gaps[0])),
    burst.length - Number(isApart(burst.at(-1)!, gaps.at(-1))),
  );
  return kept.length > 0 ? kept : burst.slice(0, 1);
}

interface Timing extends Thresholds {
  trace: Trace;
  levels: LogicLevels;
}

function onPeriodOf(burst: readonly Pulse[], hiddenS: number, timing: Timing): OnPeriod {
  const { trace } = timing;
  const { from, to, fromS, toS } = spanOf(burst);
  const longestGap = longestOf(gapsOf(burst));
  // A low stretch at either end of the capture proves nothing unless it outlasts the signal's own gaps.
  const showsOn = from > 0 && fromS - startOf(trace) > 1.5 * longestGap;
  const showsOff = to < trace.values.length && endOf(trace) - toS > 1.5 * longestGap;
  // A single sample at either end may be pick-up, so the edge may be as far in as the next pulse.
  const isSingle = (pulse: Pulse): boolean =>
    burst.length > 1 && trace.time.kind !== 'changes' && pulse.to - pulse.from === 1;
  const first = burst[Number(isSingle(burst[0]!))]!;
  const last = burst.at(-1 - Number(isSingle(burst.at(-1)!)))!;
  const timeOf = ({ event }: Edge): Measurement => {
    if (event === 'duty-change') return dutyChangeOf(burst, trace);
    if (event === 'on') {
      const time = hull(bracket(timing, from, fromS, 1), bracket(timing, first.from, first.fromS, 1));
      return measured({ ...time, low: time.low - hiddenS });
    }
    const time = hull(bracket(timing, to, toS, -1), bracket(timing, last.to, last.toS, -1));
    return measured({ ...time, high: time.high + hiddenS });
  };
  return { fromS, toS, showsOn, showsOff, timeOf };
}

/**
 * For how long the signal may have been toggling between the samples, before the first pulse seen or after the last.
 */
function hiddenToggleTime(burst: readonly Pulse[], { kind }: Signal, trace: Trace): number {
  const gaps = gapsOf(burst);
  if (gaps.length === 0 || trace.time.kind === 'changes') return 0;
  // A level that bounces may have begun to do so between samples. A longer gap is one outlier.
  if (kind === 'level') return longestOf(gaps.filter((gap) => gap <= BOUNCE_S));
  const widths = new Float64Array(burst.map((pulse) => pulse.to - pulse.from));
  if (quantile(widths, 0.1) < 2) return longestOf(gaps);
  // A clock far above the sample rate shows as a slow beat, which looks like clean pulses.
  return quantile(gaps, 0.9);
}

/**
 * The samples either side of a crossing, and further out for as long as noise could be all that separates them from it.
 */
function bracket(
  { trace: { time, values }, levels, rise, fall }: Timing,
  after: number,
  timeS: number,
  direction: 1 | -1,
): Interval {
  if (time.kind === 'changes') return exactly(timeS);
  const threshold = direction > 0 ? rise : fall;
  const margin = Math.min(3 * levels.noise, (levels.high - threshold) / 2, (threshold - levels.low) / 2);
  let first = after - 1;
  let last = after;
  while (first > 0 && direction * (values[first]! - threshold) > -margin && margin > 0) first--;
  while (last < values.length - 1 && direction * (values[last]! - threshold) < margin && margin > 0) last++;
  return { value: timeS, low: timeAt(time, first), high: timeAt(time, last) };
}

function dutyChangeOf(burst: readonly Pulse[], trace: Trace): Measurement {
  const widthOf = ({ fromS, toS }: Pulse): number => toS - fromS;
  // The first and last pulses may be cut short by the switching itself.
  const [, first, second] = burst;
  const slack = first && second ? 2 * spacingOf(trace) + DUTY_CHANGE * (second.fromS - first.fromS) : 0;
  const changed = first && burst.slice(2, -1).find((pulse) => Math.abs(widthOf(pulse) - widthOf(first)) > slack);
  if (!changed) return absent(coded('duty-does-not-change', {}, 'The duty does not change in the capture.'));
  return measured({ value: changed.fromS, low: changed.fromS - spacingOf(trace), high: changed.toS });
}
