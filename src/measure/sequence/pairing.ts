import { subtract } from '../../base/interval.js';
import { absent, measured, unusable, type Measured, type Measurement } from '../../base/measurement.js';
import { coded, type Reason } from '../../base/reason.js';
import type { SequenceInterval } from '../../test-plan/sequence.js';
import type { Edge, Signal } from '../../test-plan/signals.js';
import type { OnPeriod } from './switching.js';

/** One time that an interval occurs in a capture. */
export interface IntervalOccurrence {
  /** In seconds. */
  time: Measurement;
  /** Where its edges are, if both were found. */
  span?: { fromS: number; toS: number };
  /** Where a rail never falls to the second edge: the least that the interval can be. */
  atLeast?: Required<Pick<IntervalOccurrence, 'span'>> & { time: Measured };
}

const overlap = (a: OnPeriod, b: OnPeriod): boolean => a.fromS < b.toS && b.fromS < a.toS;
const isOff = ({ event }: Edge): boolean => event === 'off';
const shows = (onPeriod: OnPeriod, edge: Edge): boolean => (isOff(edge) ? onPeriod.showsOff : onPeriod.showsOn);

/** Every occurrence of an interval, given the on-periods of the signals that it runs from and to. */
export function occurrencesOf(
  interval: SequenceInterval,
  starts: readonly OnPeriod[],
  ends: readonly OnPeriod[],
): IntervalOccurrence[] {
  const { from, to } = interval;
  if (from.signal === to.signal) {
    const skip = isOff(from) && !isOff(to) ? 1 : 0;
    return starts.flatMap((start, n) => (ends[n + skip] ? between(interval, start, ends[n + skip]!) : []));
  }
  if (isOff(from) !== isOff(to)) {
    const at = (onPeriod: OnPeriod, edge: Edge): number => (isOff(edge) ? onPeriod.toS : onPeriod.fromS);
    return starts.flatMap((start) => {
      const distance = (end: OnPeriod): number => Math.abs(at(end, to) - at(start, from));
      const [end] = ends.filter((onPeriod) => shows(onPeriod, to)).sort((a, b) => distance(a) - distance(b));
      return end ? between(interval, start, end) : [];
    });
  }
  // On-periods nest: the signal that comes on first goes off last. Power-off is power-on read backwards.
  return isOff(from)
    ? nested(ends.toReversed(), starts.toReversed(), interval, (outer, inner) => between(interval, inner, outer))
    : nested(starts, ends, interval, (outer, inner) => between(interval, outer, inner));
}

/** Each outer on-period with the first inner one that it meets, and with any unpaired inner one that came before it. */
function nested(
  outers: readonly OnPeriod[],
  inners: readonly OnPeriod[],
  { from, to }: SequenceInterval,
  pair: (outer: OnPeriod, inner: OnPeriod) => IntervalOccurrence[],
): IntervalOccurrence[] {
  const precedes = (a: OnPeriod, b: OnPeriod): boolean => (isOff(from) ? a.fromS > b.fromS : a.fromS < b.fromS);
  const unpaired = inners.filter((inner) => !outers.some((outer) => overlap(outer, inner)));
  return outers.flatMap((outer, n) => {
    const unexpected = unpaired.find((inner) => precedes(inner, outer) && (n === 0 || precedes(outers[n - 1]!, inner)));
    const inner = unexpected ?? inners.find((onPeriod) => overlap(outer, onPeriod));
    if (inner) return pair(outer, inner);
    if (!outer.showsOn || !outer.showsOff) return [];
    return [
      {
        time: unusable(isOff(from) ? incompleteCycle(to.signal, from.signal) : incompleteCycle(from.signal, to.signal)),
      },
    ];
  });
}

function incompleteCycle(outer: Signal, inner: Signal): Reason {
  return coded(
    'cycle-lacks-signal',
    { signal: outer.id, missingSignal: inner.id },
    `In one cycle ${outer.title} goes on and off without ${inner.title}. Capture whole, normal cycles.`,
  );
}

function between({ from, to }: SequenceInterval, start: OnPeriod, end: OnPeriod): IntervalOccurrence[] {
  const first = shows(start, from) ? start.timeOf(from) : undefined;
  const second = shows(end, to) || (to.event === 'duty-change' && first) ? end.timeOf(to) : undefined;
  if (first?.kind === 'measured' && second?.kind === 'measured') {
    const time = subtract(second, first);
    // Two points on one ramp come in order, however few samples lie between them.
    const isOneRamp = from.signal === to.signal && from.event === to.event;
    const span = { fromS: first.value, toS: second.value };
    const explanation = { remedy: first.remedy ?? second.remedy };
    return [{ time: measured(isOneRamp ? { ...time, low: Math.max(0, time.low) } : time, explanation), span }];
  }
  const untilS = second && isOff(to) && first?.kind === 'measured' ? end.aboveUntil?.(to) : undefined;
  if (untilS !== undefined && first?.kind === 'measured') {
    const least = untilS - first.high;
    const note = coded(
      'rail-still-falling',
      { signal: to.signal.id, threshold: to.at!.value, unit: to.at!.unit },
      `${to.signal.title} has still not fallen to ${to.at!.value} ${to.at!.unit} by then.`,
    );
    const time = measured({ value: least, low: least, high: Infinity }, { note });
    return [{ time: second!, atLeast: { time, span: { fromS: first.value, toS: untilS } } }];
  }
  // An edge outside the capture can still prove a wrong order: the other signal was on already, or on still.
  const isAlike = from.signal !== to.signal && isOff(from) === isOff(to);
  if (isAlike && !isOff(to) && !second && first?.kind === 'measured')
    return provenWrongOrder(end.fromS - first.low, end.fromS, first.value);
  if (isAlike && isOff(to) && !first && second?.kind === 'measured')
    return provenWrongOrder(second.high - start.toS, second.value, start.toS);
  if (first && second) return [first, second].flatMap((time) => (time.kind === 'measured' ? [] : { time }));
  if (!first && !second) return [];
  const reason = first
    ? coded('capture-ends-before-edge', { edge: to.text }, `The capture ends before "${to.text}". Capture for longer.`)
    : coded(
        'capture-begins-after-edge',
        { edge: from.text },
        `The capture begins after "${from.text}". Start it earlier.`,
      );
  return [{ time: absent(reason) }];
}

function provenWrongOrder(atMost: number, toS: number, fromS: number): IntervalOccurrence[] {
  return atMost < 0 ? [{ time: measured({ value: atMost, low: -Infinity, high: atMost }), span: { fromS, toS } }] : [];
}
