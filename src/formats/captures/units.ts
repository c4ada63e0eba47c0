import { coded, type Reason } from '../../base/reason.js';
import type { Trace } from '../../measure/trace.js';
import { excerpt, quote } from './refusal.js';

/** A channel's unit. A number in the file, divided by `perBase`, is in the base unit. */
export interface ChannelUnit {
  unit: Trace['unit'];
  perBase: number;
}

export const NO_UNIT: ChannelUnit = { unit: 'none', perBase: 1 };
export const LOGIC: ChannelUnit = { unit: 'logic', perBase: 1 };

// Case is ignored: headings are often in capitals, and no panel draws megaamperes.
const PER_BASE: Record<string, number> = {
  '': 1,
  k: 1e-3,
  m: 1e3,
  milli: 1e3,
  u: 1e6,
  µ: 1e6,
  μ: 1e6,
  micro: 1e6,
  n: 1e9,
  nano: 1e9,
  p: 1e12,
  pico: 1e12,
  f: 1e15,
};
const TIME = /^(|[muµμnpf]|milli|micro|nano|pico)(?:s|secs?|seconds?)$/;
const ELECTRIC = /^(|[kmuµμn]|milli|micro|nano)(v|volts?|a|amps?|amperes?)(?: ?dc)?$/;

/** How many of a unit of time make a second. */
export function perSecond(text: string): number | undefined {
  const unit = bare(text);
  if (/^min(?:ute)?s?$/.test(unit)) return 1 / 60;
  const match = TIME.exec(unit);
  return match ? PER_BASE[match[1]!] : undefined;
}

export function channelUnit(text: string): ChannelUnit | undefined {
  const unit = bare(text);
  if (unit === 'logic') return LOGIC;
  const match = ELECTRIC.exec(unit);
  return match ? { unit: match[2]!.startsWith('v') ? 'V' : 'A', perBase: PER_BASE[match[1]!]! } : undefined;
}

/** The unit that a setting gives a channel. One that is not volts or amperes gets a note. */
export function statedUnit(channel: string, text: string | undefined, notes: Reason[]): ChannelUnit {
  const unit = channelUnit(text ?? '');
  if (!unit && text) {
    const message = `${channel} is in ${quote(text)}, not volts or amperes; it is read as written.`;
    notes.push(coded('csv-channel-unit-unknown', { channel, unit: excerpt(text) }, message));
  }
  return unit ?? NO_UNIT;
}

/** A sample rate such as "12 MHz" or "1.5kHz", in hertz. */
export function parseRate(text: string): number | undefined {
  const match = /^(\d+(?:[.,]\d+)?(?:e[+-]?\d+)?) ?([kMG]?)(?:Hz)?$/i.exec(text.trim());
  if (!match) return undefined;
  const factor = { '': 1, k: 1e3, K: 1e3, M: 1e6, G: 1e9, m: 1e-3 }[match[2]!] ?? NaN;
  const rate = Number(match[1]!.replace(',', '.')) * factor;
  return rate > 0 && Number.isFinite(rate) ? rate : undefined;
}

function bare(text: string): string {
  return text
    .trim()
    .replace(/^[([](.*)[)\]]$/, '$1')
    .trim()
    .toLowerCase();
}
