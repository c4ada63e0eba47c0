import { subtract } from '../../base/interval.js';
import { absent, measured, type Absent, tooCoarse } from '../../base/measurement.js';
import { durationText, listText } from '../../base/number-text.js';
import { coded, type Reason } from '../../base/reason.js';
import type { SequenceInterval } from '../../test-plan/sequence.js';
import type { Edge, Signal } from '../../test-plan/signals.js';
import { spacingOf, type Trace } from '../trace.js';
import type { FixedLimits } from './fixed-limits.js';
import { occurrencesOf, type IntervalOccurrence } from './pairing.js';
import type { CapturedRail } from './rail.js';
import { stepTimes } from './steps.js';
import type { OnPeriod, Switching } from './switching.js';

/** The signals of one capture. Undefined is a signal that it does not hold. */
export interface CapturedSignals {
  trace: (signal: Signal) => Trace | Absent | undefined;
  rail: (signal: Signal) => CapturedRail | Absent | undefined;
  /** When a signal is on, as seen at the threshold of one edge. The capture must hold the signal. */
  switching: (edge: Edge) => Switching;
}

// The sampling alone cannot cause wider bounds than this.
const WIDEST_IN_SAMPLES = 20;

/** Every time that an interval occurs in one capture, given its limits in seconds. There is at least one entry. */
export function measureInterval(
  captured: CapturedSignals,
  interval: SequenceInterval,
  { max = Infinity }: FixedLimits,
): IntervalOccurrence[] {
  const { from, to } = interval;
  const signals = [...new Set([from.signal, to.signal])];
  const traces = signals.map(captured.trace);
  if (traces.includes(undefined)) {
    const ids = signals.map(({ id }) => id);
    const message = `Needs ${listText(ids)} in one capture; name its channels under "captures" in lot.yaml.`;
    return [{ time: absent(coded('needs-signals', { signals: ids }, message)) }];
  }
  const occurrences = from.event.startsWith('step')
    ? steps(captured.rail(from.signal)!, interval)
    : paired(interval, captured.switching);
  const spacing = spacingFor(captured, interval);
  const faster = coded(
    'add-faster-capture',
    { spacingS: spacing },
    `The samples are ${durationText(spacing)} apart: add a faster, quieter capture of these edges.`,
  );
  // Peak detect does not say when in each pair's time the signal changed.
  const peakDetectErrorS = traces.some((trace) => 'values' in trace! && trace.minima) ? spacing : 0;
  return occurrences.map((one): IntervalOccurrence => {
    if (one.atLeast && one.atLeast.time.low - peakDetectErrorS > max) return one.atLeast;
    if (one.time.kind !== 'measured') return one;
    const { low, high } = one.time;
    const isOneRamp = from.signal === to.signal && from.event === to.event;
    const isSlow = isOneRamp && high - low > WIDEST_IN_SAMPLES * spacing;
    const remedy = one.time.remedy ?? (isSlow ? edgeTooSlow(from.signal) : faster);
    const time = {
      ...one.time,
      low: isOneRamp ? Math.max(0, low - peakDetectErrorS) : low - peakDetectErrorS,
      high: high + peakDetectErrorS,
      remedy,
    };
    return { ...one, time };
  });
}

function edgeTooSlow({ id, title }: Signal): Reason {
  return coded(
    'edge-too-slow',
    { signal: id },
    `${title} crosses its threshold so slowly that noise hides when. Capture it with less noise, or in high-resolution mode.`,
  );
}

/** The time between the samples on which an interval is measured. */
export function spacingFor(captured: CapturedSignals, { from, to }: SequenceInterval): number {
  const traces = [from.signal, to.signal].map(captured.trace);
  return Math.max(...traces.map((trace) => (trace && 'values' in trace ? spacingOf(trace) : 0)));
}

function paired(interval: SequenceInterval, switching: (edge: Edge) => Switching): IntervalOccurrence[] {
  const { from, to } = interval;
  const starts = switching(from);
  const ends = switching(to);
  if (starts.kind === 'absent') return [{ time: starts }];
  if (ends.kind === 'absent') return [{ time: ends }];
  const occurrences = occurrencesOf(interval, starts.onPeriods, ends.onPeriods);
  const [unexpected] = [...(starts.uncertain ?? []), ...(ends.uncertain ?? [])];
  if (unexpected) {
    const all = ({ onPeriods, uncertain = [] }: { onPeriods: OnPeriod[]; uncertain?: OnPeriod[] }): OnPeriod[] =>
      [...onPeriods, ...uncertain].sort((a, b) => a.fromS - b.fromS);
    const spansOf = (found: IntervalOccurrence[]): string =>
      found.map(({ span }) => `${span?.fromS} ${span?.toS}`).join();
    if (spansOf(occurrencesOf(interval, all(starts), all(ends))) !== spansOf(occurrences)) {
      const signal = starts.uncertain?.length ? from.signal : to.signal;
      return [...occurrences, { time: tooCoarse(oneSampleHigh(signal, unexpected.fromS)) }];
    }
  }
  return occurrences.length > 0 ? occurrences : [{ time: absent(edgesNotShown(interval)) }];
}

function oneSampleHigh({ id, title }: Signal, atS: number): Reason {
  return coded(
    'one-sample-high',
    { signal: id, atS },
    `One sample of ${title} is high at ${durationText(atS)}. It may be pick-up or a real pulse. Capture it again, at 10 kS/s or more.`,
  );
}

function edgesNotShown({ from, to }: SequenceInterval): Reason {
  const missing = (code: string, wanted: string): Reason =>
    coded(
      code,
      { from: from.text, to: to.text },
      `The capture does not show "${from.text}" and "${to.text}". Capture ${wanted}.`,
    );
  if (from.event !== 'off') return missing('power-on-not-shown', 'the power-on');
  return to.event === 'on' && from.signal === to.signal
    ? missing('off-time-not-shown', 'a power-off and the next power-on together')
    : missing('power-off-not-shown', 'the power-off');
}

function steps(rail: CapturedRail | Absent, { from, to }: SequenceInterval): IntervalOccurrence[] {
  if (rail.kind === 'absent') return [{ time: rail }];
  const occurrences = stepTimes(rail, from, to).map(([start, end]): IntervalOccurrence => {
    const time = subtract(end, start);
    return { time: measured({ ...time, low: Math.max(0, time.low) }), span: { fromS: start.value, toS: end.value } };
  });
  return occurrences.length > 0 ? occurrences : [{ time: absent(stepNotShown(from)) }];
}

function stepNotShown({ signal, event }: Edge): Reason {
  const missing = (code: string, action: string): Reason =>
    coded(
      code,
      { signal: signal.id },
      `${signal.title} makes no such step between two steady levels. Capture it while the adapter is ${action}.`,
    );
  return event === 'step-up' ? missing('step-up-not-shown', 'plugged in') : missing('step-down-not-shown', 'unplugged');
}
