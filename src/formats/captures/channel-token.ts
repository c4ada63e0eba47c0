import { STANDARD_SIGNALS } from '../../test-plan/signals.js';

/** The part of a file's name that says which channel it holds. */
export interface ChannelToken {
  kind: 'input' | 'signal';
  /** As written: "CH2", "C2", "digital_0", "led_en". */
  text: string;
  before: string;
  after: string;
}

// A lower-case "ch1" may end a word ("switch1"), and a "C1" may end a serial number.
const INPUT =
  /(?:(?<![A-Z])CH|(?<![A-Za-z])[Cc][Hh](?:an(?:nel)?[ _]?)?|(?<![A-Za-z\d])[Cc])[1-8](?!\d)|(?<![A-Za-z])(?:digital|analog)_\d\d?(?!\d)/g;
// Any other word may name a separate acquisition, as in "sequence-on" and "sequence-off".
const SIGNAL = new RegExp(`(?<=.[-_ .])(?:${STANDARD_SIGNALS.map(({ id }) => id).join('|')})(?=$|[-_ .])`, 'gi');

/** The last token in a name that has no folder or extension. A scope input counts before a signal. */
export function findChannelToken(name: string): ChannelToken | undefined {
  const input = [...name.matchAll(INPUT)].at(-1);
  const match = input ?? [...name.matchAll(SIGNAL)].at(-1);
  if (!match) return undefined;
  const before = name.slice(0, match.index);
  const after = name.slice(match.index + match[0].length);
  return { kind: input ? 'input' : 'signal', text: match[0], before, after };
}

/** The name without the token and its separator. */
export function stemAround({ before, after }: ChannelToken): string {
  if (before === '') return after.replace(/^[-_ .]+/, '');
  return /^[^-_ .]/.test(after) ? before + after : before.replace(/[-_ .]+$/, '') + after;
}

/** 2 for "CH2", "C2" or "Channel 2". */
export function inputNumber(name: string): number | undefined {
  const digit = /^c(?:h(?:an(?:nel)?)?)?[ _]?(\d)$/i.exec(name)?.[1];
  return digit === undefined ? undefined : Number(digit);
}
