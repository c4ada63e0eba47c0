import { channelKey } from '../../../evidence/channels.js';
import { guessSignals } from '../../../evidence/guess-signals.js';
import type { ChannelSummary } from '../../../measure/channel-summary.js';
import { WAVEFORM_KINDS, type WaveformKind } from '../../../test-plan/schema/quantity.js';
import { partsOfName } from './file-names.js';

const word = (latin: string, han: string): string => `(?<![a-z])(?:${latin})(?![a-z])|${han}`;

const KIND_WORDS: Record<WaveformKind, string> = {
  sequence: word('(?:power[-_ ]?|pwr[-_ ]?)?seq(?:uence|uencing)?', '(?:上[电電]|[电電]源|开机|開機)[时時]序'),
  inrush: word('in[-_ ]?rush|rush', '浪[涌湧]|突波|湧浪|[冲衝][击擊][电電]流'),
  ripple: word('ripple', '[纹紋涟漣]波'),
  pwm: word('pwm|dimming', '[调調]光'),
  response: word('response(?:[-_ ]?time)?', '(?:[响響]|反)[应應](?:[时時][间間])?'),
  video: word('video', '[视視][频頻]|視訊'),
};
const OTHER_WORDS = word('edid|optical|idd|iled|vdd|vled|c(?:h(?:an)?)?[1-8](?!\\d)', '波形');

/** What a capture must be, if its channels are named after these signals and no others. */
const KIND_BY_SIGNALS: readonly [WaveformKind, RegExp][] = [
  ['response', /^photo$/],
  ['inrush', /^idd vdd$/],
  ['pwm', /^pwm$/],
  ['video', /^(?:clock )?de(?: hsync)?(?: vsync)?$/],
  ['sequence', /^(?=.*\b(?:vdd|vled)\b)(?:(?:hpd|leden|pwm|vdd|video|vled)(?: |$)){3,}$/],
];

const kindsIn = (name: string): WaveformKind[] =>
  WAVEFORM_KINDS.filter((kind) => new RegExp(KIND_WORDS[kind], 'i').test(name));

/** The kind of capture that a file's name or one of its folders speaks of, the nearest first. */
export function kindNamedIn(path: string): WaveformKind | undefined {
  return path.split('/').toReversed().flatMap(kindsIn)[0];
}

/** A name without the words that say what a file is, which may leave its serial. */
export function withoutKindWords(name: string): string {
  const words = new RegExp([...Object.values(KIND_WORDS), OTHER_WORDS].join('|'), 'gi');
  return name
    .replace(/^c[1-8](?!\d)/i, '')
    .replace(words, '')
    .replace(/^[-_ .]+|[-_ .]+$/g, '');
}

/** The kind of a capture, by its name, else by its nearest folder that names one, else by its channels. */
export function matchKind(
  folders: readonly string[],
  stem: string,
  channels: readonly ChannelSummary[],
): { value: WaveformKind; isSure: boolean } {
  for (const name of [stem, ...folders.toReversed()]) {
    const leading = WAVEFORM_KINDS.find((kind) => kind === partsOfName(name).kind);
    const [value, other] = leading ? [leading] : kindsIn(name);
    if (value) return { value, isSure: other === undefined };
  }
  const signals = channels.map(({ name }) => channelKey(name)).sort();
  const [named] = KIND_BY_SIGNALS.find(([, pattern]) => pattern.test(signals.join(' '))) ?? [];
  return { value: named ?? guessSignals('', channels).kind, isSure: named !== undefined };
}
