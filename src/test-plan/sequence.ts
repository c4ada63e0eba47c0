import { InputError } from '../base/input-error.js';
import { coded } from '../base/reason.js';
import { entriesOf, type Located } from '../base/yaml/document.js';
import type { Profile } from './profile.js';
import type { Confidence } from './schema/profile.js';
import { parseEdge, STANDARD_SIGNALS, type Edge, type Signal } from './signals.js';

/** One of the datasheet's Tn: the time from one edge to another. */
export interface SequenceInterval {
  id: string;
  from: Edge;
  to: Edge;
  confidence: Confidence;
}

export function signalsOf(profile: Located<Profile>): Map<string, Signal> {
  const signals = new Map(STANDARD_SIGNALS.map((signal) => [signal.id, signal]));
  for (const [id, { value, at }] of entriesOf(profile, profile.value.signals, 'signals')) {
    const { kind, title = id.toUpperCase(), high, low } = { ...signals.get(id), ...value };
    if (!kind)
      throw new InputError({
        place: at(),
        ...coded('signal-needs-kind', { id }, `the signal ${id} needs a "kind", such as rail or level.`),
      });
    if (high !== undefined && low !== undefined && low >= high) {
      throw new InputError({
        place: at('low'),
        ...coded('signal-levels-reversed', { id }, `the low level of ${id} must be below its high level.`),
      });
    }
    signals.set(id, { id, kind, title, high, low });
  }
  return signals;
}

export function intervalsOf(profile: Located<Profile>, signals: ReadonlyMap<string, Signal>): SequenceInterval[] {
  return entriesOf(profile, profile.value.sequence, 'sequence').map(([id, { value, at }]) => {
    if (value.from === undefined || value.to === undefined || value.edges === undefined) {
      throw new InputError({
        place: at(),
        ...coded('interval-needs-edges', { id }, `${id} needs "from", "to" and "edges" (how sure they are).`),
      });
    }
    const from = parseEdge(value.from, signals, at('from'));
    const to = parseEdge(value.to, signals, at('to'));
    const isStep = ({ event }: Edge): boolean => event.startsWith('step');
    if ((isStep(from) || isStep(to)) && (from.event !== to.event || from.signal !== to.signal)) {
      throw new InputError({
        place: at('to'),
        ...coded('interval-steps-differ', { id }, `both edges of ${id} must be on the same step of one rail.`),
      });
    }
    return { id, from, to, confidence: value.edges };
  });
}
