import { anywhere } from '../phrase.js';
import {
  INTERVAL_KINDS,
  INTERVAL_WORDS,
  isAtPowerOff,
  isStep,
  signalsOf,
  type IntervalKind,
} from './sequence-schemes.js';

/** What a datasheet says of an interval, besides its limits. */
export interface Description {
  /** The one or two signals that it is about. */
  signals: string[];
  isAtPowerOff?: boolean;
  /** Where the words leave only one. */
  kind?: IntervalKind;
}

const MENTION = new RegExp(
  Object.entries(INTERVAL_WORDS.mentions)
    .map(([signal, pattern]) => `(?<${signal}>${anywhere(pattern).source})`)
    .join('|'),
  'g',
);
const ON = anywhere(INTERVAL_WORDS.switching.on);
const OFF = anywhere(INTERVAL_WORDS.switching.off);
const LINK = anywhere('to(?! \\d)|until|till|before');
// A remark may follow the description in the same row.
const WORDS_AFTER_SIGNAL = 3;
const LONGEST_DESCRIPTION = 300;

/** Reads words such as "delay from backlight disable to end of valid video". A backlight's "power" is its own supply. */
export function readDescription(text: string, isBacklight: boolean): Description {
  const words = text.slice(0, LONGEST_DESCRIPTION);
  const mentions = [...words.matchAll(MENTION)].map(({ 0: name, index, groups }) => {
    const signal = Object.keys(groups!).find((key) => groups![key] !== undefined)!;
    const isOwnSupply = isBacklight && signal === 'vdd' && /^(?:power|vin)/.test(name);
    return { signal: isOwnSupply ? 'vled' : signal, start: index, end: index + name.length };
  });
  const [first] = mentions;
  const second = mentions.find(({ signal }) => signal !== first!.signal);
  if (first && second && LINK.test(words.slice(first.end, second.start))) {
    const after = words.slice(second.end).trim().split(' ').slice(0, WORDS_AFTER_SIGNAL);
    return between(
      first.signal,
      second.signal,
      [words.slice(0, second.start).replace(MENTION, ''), ...after].join(' '),
    );
  }
  const own = words.slice(0, second?.start).trim();
  const kinds = INTERVAL_KINDS.filter((kind) => {
    const [from, to] = signalsOf(kind);
    const isOfSignal = first ? from === first.signal && to === first.signal : from !== to;
    return kind.words !== undefined && isOfSignal && anywhere(kind.words).test(own);
  });
  return { signals: first ? [first.signal] : [], kind: kinds.length === 1 ? kinds[0] : undefined };
}

function between(from: string, to: string, words: string): Description {
  const isOff = ON.test(words) === OFF.test(words) ? undefined : OFF.test(words);
  const kind = INTERVAL_KINDS.find(
    (one) => signalsOf(one).join() === `${from},${to}` && isAtPowerOff(one) === (isOff ?? isAtPowerOff(one)),
  );
  const isAcrossCycle = ON.test(words) && OFF.test(words);
  return { signals: [from, to], isAtPowerOff: isOff, kind: isAcrossCycle ? undefined : kind };
}

/** Whether the words could be about this interval. Some datasheets name the later edge first. */
export function allows(description: Description, kind: IntervalKind): boolean {
  if (description.kind) return description.kind.id === kind.id;
  // Without a converter, the backlight is switched by its supply.
  const own = signalsOf(kind).flatMap((signal) => (signal === 'vled' ? [signal, 'led_en'] : signal));
  const isInHalf = isStep(kind) || (description.isAtPowerOff ?? isAtPowerOff(kind)) === isAtPowerOff(kind);
  return isInHalf && description.signals.every((signal) => own.includes(signal));
}
