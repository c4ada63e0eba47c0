import { coded } from '../../../base/reason.js';
import type { Trace } from '../../../measure/trace.js';
import type { CaptureFormat } from '../capture-format.js';
import type { Head } from '../head.js';
import { checkSize } from '../limits.js';
import { foldEnvelope } from '../min-max.js';
import { cutShort, damaged, notAgainstTime, quote, refusal, excerpt } from '../refusal.js';
import { numberIn } from '../text/cell-text.js';
import { channelUnit, NO_UNIT, perSecond } from '../units.js';
import { CODE_TYPES, type CodeType, readCodes } from './codes.js';

interface Preamble {
  /** By a key's long form. A file may shorten it to three letters or more. */
  text(key: string): string | undefined;
  number(key: string, fallback?: number): number;
  dataStart: number;
  dataBytes: number;
}

const TYPES: Record<string, CodeType> = { RI1: 'int8', RP1: 'uint8', RI2: 'int16', RP2: 'uint16', FP4: 'float32' };

export const tekIsf: CaptureFormat = {
  name: 'Tektronix ISF',
  recognise: ({ latin1 }) =>
    /^\s*:?(?:WFM[A-Z]*:)?(?:NR_PT?|BYT_NR?|BIT_NR?|ENC(?:DG)?|BN_F(?:MT)?) \w+;/i.test(latin1),
  read(head) {
    const { source } = head;
    const preamble = preambleOf(head);
    const horizontal = preamble.text('XUNIT') ?? 's';
    if (perSecond(horizontal) !== 1) throw notAgainstTime(source, horizontal);
    const coding = `${preamble.text('BN_FMT') ?? 'RI'}${preamble.number('BYT_NR')}`.toUpperCase();
    const type = TYPES[coding];
    if (!type) {
      const message = `its samples are coded as ${quote(coding)}, which is not read. Save it as CSV.`;
      throw refusal(source, coded('isf-coding-unknown', { coding: excerpt(coding) }, message));
    }
    const count = preamble.number('NR_PT');
    if (!Number.isInteger(count) || count * CODE_TYPES[type].width !== preamble.dataBytes) {
      const message = `the header gives ${count} points, but the curve has ${preamble.dataBytes} bytes`;
      throw damaged(source, coded('isf-curve-size-wrong', { points: count, bytes: preamble.dataBytes }, message));
    }
    checkSize(source, count, 1);

    const name = preamble.text('WFID')?.split(',')[0]!.trim() || undefined;
    const { unit, perBase } = channelUnit(preamble.text('YUNIT') ?? '') ?? NO_UNIT;
    const block = {
      start: preamble.dataStart,
      count,
      type,
      littleEndian: /^LSB/i.test(preamble.text('BYT_OR') ?? ''),
      zeroCode: preamble.number('YOFF', 0),
      gain: preamble.number('YMULT') / perBase,
      offset: preamble.number('YZERO', 0) / perBase,
      clips: !/^Math/i.test(name ?? ''),
    };
    const intervalS = preamble.number('XINCR');
    const startS = preamble.number('XZERO', 0) - preamble.number('PT_OFF', 0) * intervalS;
    const time = { kind: 'even', startS, intervalS } as const;
    const trace: Trace = { name: name ?? 'CH1', unit, time, values: readCodes(source, block, 1) };
    const computed = `${trace.name} is computed by the scope; clipping cannot be seen in it.`;
    const notes = block.clips ? [] : [coded('isf-math-channel', { channel: trace.name }, computed)];
    const paired = /^ENV/i.test(preamble.text('PT_FMT') ?? '');
    const traces = [paired ? foldEnvelope(trace, notes) : trace];
    return { traces, notes, oneChannelPerFile: true, unnamedChannel: name === undefined };
  },
};

function preambleOf({ source, latin1 }: Head): Preamble {
  const curve = /:CURVE? +(?:#([1-9]))?/i.exec(latin1);
  if (curve && !curve[1] && /;ENC\w* ASC/i.test(latin1)) {
    const message = 'the curve is written as text. Save it with binary encoding, or as CSV.';
    throw refusal(source, coded('isf-curve-is-text', {}, message));
  }
  if (!curve?.[1]) throw cutShort(source, coded('isf-curve-missing', {}, 'no curve follows its header'));
  const lengthStart = curve.index + curve[0].length;
  const dataStart = lengthStart + Number(curve[1]);
  const dataBytes = numberIn(latin1.slice(lengthStart, dataStart));
  if (dataBytes === undefined) throw damaged(source, coded('isf-curve-length-missing', {}, 'its curve has no length'));

  const items = (latin1.slice(0, curve.index).match(/(?:"[^"]*"|[^;"])+/g) ?? []).map((item) => {
    const [path = '', ...words] = item.trim().split(' ');
    return { key: path.split(':').at(-1)!.toUpperCase(), value: words.join(' ').replaceAll('"', '').trim() };
  });
  const text = (key: string): string | undefined =>
    items.findLast((item) => item.key.length >= 3 && key.startsWith(item.key))?.value;
  const number = (key: string, fallback?: number): number => {
    const value = text(key) === undefined ? fallback : numberIn(text(key));
    if (value === undefined) {
      const message = `its header has no number for ${key}`;
      throw damaged(source, coded('isf-setting-missing', { key }, message));
    }
    return value;
  };
  return { text, number, dataStart, dataBytes };
}
