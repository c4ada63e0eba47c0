import { didYouMean } from '../base/did-you-mean.js';
import { InputError, type Place } from '../base/input-error.js';
import type { SIGNAL_KINDS } from './schema/profile.js';

export interface Signal {
  id: string;
  title: string;
  /** `pulses` is dimming; `activity` is on while it is high or toggling. */
  kind: (typeof SIGNAL_KINDS)[number];
  /** The datasheet's input levels in volts: high from `high`, low up to `low`. */
  high?: number;
  low?: number;
}

export const STANDARD_SIGNALS: readonly Signal[] = [
  { id: 'vdd', title: 'VDD', kind: 'rail' },
  { id: 'hpd', title: 'HPD', kind: 'level' },
  { id: 'video', title: 'Video', kind: 'activity' },
  { id: 'vled', title: 'VLED', kind: 'rail' },
  { id: 'pwm', title: 'PWM', kind: 'pulses' },
  { id: 'led_en', title: 'LED_EN', kind: 'level' },
  { id: 'idd', title: 'IDD', kind: 'current' },
  { id: 'iled', title: 'ILED', kind: 'current' },
  { id: 'photo', title: 'Light', kind: 'light' },
  { id: 'de', title: 'DE', kind: 'activity' },
  { id: 'hsync', title: 'HSYNC', kind: 'activity' },
  { id: 'vsync', title: 'VSYNC', kind: 'activity' },
  { id: 'clock', title: 'Clock', kind: 'activity' },
];

/** A percentage of the settled level (or of the step), or a voltage. */
export interface Threshold {
  value: number;
  unit: '%' | 'V';
}

/** One end of a sequence interval. */
export interface Edge {
  text: string;
  signal: Signal;
  event: 'on' | 'off' | 'step-up' | 'step-down' | 'duty-change';
  /** Left out for a logic signal's own input levels. */
  at?: Threshold;
}

const EVENTS: Record<string, Edge['event']> = {
  on: 'on',
  rises: 'on',
  off: 'off',
  falls: 'off',
  'steps up': 'step-up',
  'steps down': 'step-down',
  changes: 'duty-change',
};

const EDGE = new RegExp(`^(?:next )?(\\w+) (${Object.keys(EVENTS).join('|')})(?: (\\d+(?:\\.\\d+)?) ?(%|V))?$`);

export function parseEdge(text: string, signals: ReadonlyMap<string, Signal>, place: Place): Edge {
  const refuse = (why: string): never => {
    throw new InputError({ place, message: `the edge "${text}" ${why}` });
  };
  const [, id = '', verb = '', value, unit] =
    EDGE.exec(text.trim().replace(/\s+/g, ' ')) ??
    refuse('cannot be read. Write it like "vdd rises 10%", "led_en falls 0.8 V", "video on" or "vled steps up 90%".');
  const signal =
    signals.get(id) ?? refuse(`names an unknown signal.${didYouMean(id, signals.keys())} Others go under "signals".`);
  const event = EVENTS[verb]!;
  const at: Threshold | undefined = value ? { value: Number(value), unit: unit === '%' ? '%' : 'V' } : undefined;
  if (signal.kind === 'current' || signal.kind === 'light') refuse('is not on a rail or a logic signal.');
  if (event.startsWith('step') && (signal.kind !== 'rail' || at?.unit !== '%'))
    refuse('needs a rail and a percentage.');
  if (event === 'duty-change' && signal.kind !== 'pulses') refuse('needs a signal of kind "pulses".');
  if (signal.kind === 'rail' && !at) refuse(`needs a threshold, as in "${id} rises 90%".`);
  if (at?.unit === '%' && (at.value < 1 || at.value > 99)) refuse('needs a threshold from 1% to 99%.');
  return { text, signal, event, at };
}
