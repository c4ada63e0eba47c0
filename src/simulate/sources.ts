import { UNDEFINED_SIGNAL } from '../datasheet/profile/draft-marks.js';
import { usualFile } from '../prepare/readings.js';
import { readingsOf } from '../test-plan/check-inputs.js';
import type { Quantity } from '../test-plan/quantities.js';
import type { SequenceInterval } from '../test-plan/sequence.js';
import type { Signal } from '../test-plan/signals.js';
import type { Check, TestPlan } from '../test-plan/test-plan.js';
import { isInPowerCycle } from './timeline.js';

/** Where a simulated unit's readings go: in the sheet, in its capture of a power cycle, or in both. */
export interface ReadingSources {
  columns: Quantity[];
  signals: Signal[];
  intervals: SequenceInterval[];
  /** The levels, frequencies and duties that the capture shows. */
  shown: Quantity[];
}

export function sourcesOf(
  plan: TestPlan,
  required: readonly Check[],
  defective: readonly Check[],
  mayCapture: (interval: SequenceInterval) => boolean,
): ReadingSources {
  const readings = readingsOf(plan, [...required, ...defective]);
  const cycle = plan.intervals.filter((one) => isInPowerCycle(one) && hasEdges(one) && mayCapture(one));
  const wanted = cycle.filter(({ id }) => readings.some((reading) => reading.id === id));
  const signals = [...plan.signals.values()].filter((signal) =>
    wanted.some(({ from, to }) => from.signal === signal || to.signal === signal),
  );
  const isProbed = ({ from, to }: SequenceInterval): boolean =>
    signals.includes(from.signal) && signals.includes(to.signal);
  const intervals = cycle.filter(isProbed);
  const shown = [...plan.quantities.values()].filter(
    ({ capture }) => capture?.from.includes('sequence') && signals.some(({ id }) => id === capture.signal),
  );
  const faulty = readingsOf(plan, defective);
  const isLeftToCapture = (quantity: Quantity): boolean =>
    intervals.some(({ id, confidence }) => id === quantity.id && confidence !== 'inferred-weak') ||
    (shown.includes(quantity) &&
      // A sequence is sampled too slowly to rule out an alias.
      quantity.capture?.measure !== 'frequency' &&
      usualFile(plan, quantity) !== undefined &&
      !faulty.includes(quantity));
  // With its signals in the capture, a check on a change of duty is missed even where it is optional.
  const missed = plan.checks.filter(({ interval }) => interval?.to.event === 'duty-change' && isProbed(interval));
  const columns = new Set([
    ...readings.filter((one) => !isLeftToCapture(one)),
    ...missed.map(({ quantity }) => quantity),
  ]);
  return { columns: [...columns], signals, intervals, shown };
}

function hasEdges({ from, to }: SequenceInterval): boolean {
  return from.signal.id !== UNDEFINED_SIGNAL && to.signal.id !== UNDEFINED_SIGNAL;
}
