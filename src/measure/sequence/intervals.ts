import { absent, measured, type Absent } from '../../judge/measurement.js';
import { subtract } from '../../spec/interval.js';
import { durationText, listText } from '../../spec/number-text.js';
import type { SequenceInterval } from '../../spec/sequence.js';
import type { Edge, Signal } from '../../spec/signals.js';
import { spacingOf, type Trace } from '../trace.js';
import { logicSwitching } from './logic.js';
import { occurrencesOf, type Occurrence } from './pairing.js';
import { railSwitching, type Rail } from './rail.js';
import { stepTimes } from './steps.js';
import type { Switching } from './switching.js';

/** The signals of one capture. Undefined is a signal that it does not hold. */
export interface Probed {
  trace: (signal: Signal) => Trace | Absent | undefined;
  rail: (signal: Signal) => Rail | Absent | undefined;
}

// No sequence has so many; a probe that fell off does, and pairing them all would take for ever.
const MOST_SPELLS = 500;

/** Returns the means to measure any interval on one capture. Each result has at least one entry. */
export function intervalMeter(probed: Probed): (interval: SequenceInterval) => Occurrence[] {
  const found = new Map<string, Switching>();
  const switching = (edge: Edge): Switching => {
    const { signal, event, at } = edge;
    const key = signal.kind === 'rail' || !at ? signal.id : `${signal.id} ${event} ${at.value}${at.unit}`;
    if (!found.has(key)) found.set(key, switchingOf(probed, edge));
    return found.get(key)!;
  };
  return (interval) => {
    const { from, to } = interval;
    const signals = [...new Set([from.signal, to.signal])];
    const traces = signals.map(probed.trace);
    if (traces.includes(undefined)) {
      const fix = 'name its channels under "captures" in lot.yaml';
      return [{ time: absent(`Needs ${listText(signals.map(({ id }) => id))} in one capture; ${fix}.`) }];
    }
    const occurrences = from.event.startsWith('step')
      ? steps(probed.rail(from.signal)!, interval)
      : paired(interval, switching);
    const spacing = Math.max(...traces.map((trace) => ('values' in trace! ? spacingOf(trace) : 0)));
    const remedy = `The samples are ${durationText(spacing)} apart: add a faster, quieter capture of these edges.`;
    return occurrences.map((one) => (one.time.kind === 'measured' ? { ...one, time: { ...one.time, remedy } } : one));
  };
}

function switchingOf(probed: Probed, edge: Edge): Switching {
  const { signal } = edge;
  const source = signal.kind === 'rail' ? probed.rail(signal)! : probed.trace(signal)!;
  const switching =
    'values' in source ? logicSwitching(source, edge) : source.kind === 'rail' ? railSwitching(source) : source;
  if (switching.kind === 'absent' || switching.spells.length <= MOST_SPELLS) return switching;
  return absent(`${signal.title} switches over ${MOST_SPELLS} times. Check its probe, and which channel it is on.`);
}

function paired(interval: SequenceInterval, switching: (edge: Edge) => Switching): Occurrence[] {
  const { from, to } = interval;
  const [starts, ends] = [switching(from), switching(to)];
  if (starts.kind === 'absent') return [{ time: starts }];
  if (ends.kind === 'absent') return [{ time: ends }];
  const occurrences = occurrencesOf(interval, starts.spells, ends.spells);
  if (occurrences.length > 0) return occurrences;
  const isOffTime = from.event === 'off' && to.event === 'on' && from.signal === to.signal;
  const wanted = isOffTime
    ? 'a power-off and the next power-on together'
    : from.event === 'off'
      ? 'the power-off'
      : 'the power-on';
  return [{ time: absent(`The capture does not show "${from.text}" and "${to.text}". Capture ${wanted}.`) }];
}

function steps(rail: Rail | Absent, { from, to }: SequenceInterval): Occurrence[] {
  if (rail.kind === 'absent') return [{ time: rail }];
  const occurrences = stepTimes(rail, from, to).map(([start, end]): Occurrence => {
    const time = subtract(end, start);
    return { time: measured({ ...time, low: Math.max(0, time.low) }), span: { fromS: start.value, toS: end.value } };
  });
  const action = from.event === 'step-up' ? 'plugged in' : 'unplugged';
  const why = `${from.signal.title} makes no such step between two steady levels. Capture it while the adapter is ${action}.`;
  return occurrences.length > 0 ? occurrences : [{ time: absent(why) }];
}
