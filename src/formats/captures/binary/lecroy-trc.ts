import { coded, type Reason } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import { checkSize } from '../limits.js';
import { damaged, notAgainstTime, quote, refusal, segmented, excerpt } from '../refusal.js';
import { channelUnit, NO_UNIT, perSecond } from '../units.js';
import { CODE_TYPES, readCodes } from './codes.js';
import { asDecimal, readFields, requireSamplesUpTo, textField } from './fields.js';

const DESCRIPTOR_BYTES = 346;
const AT = {
  template: 16,
  sampleSize: 32,
  byteOrder: 34,
  blockLengths: [36, 40, 44, 48, 52, 56],
  dataBytes: 60,
  secondArrayBytes: 64,
  instrument: 76,
  points: 116,
  firstValid: 124,
  lastValid: 128,
  segments: 144,
  gain: 156,
  offset: 160,
  interval: 176,
  start: 180,
  verticalUnit: 196,
  horizontalUnit: 244,
  triggerTime: 296,
  source: 344,
} as const;

export const lecroyTrc: CaptureFormat = {
  name: 'LeCroy TRC',
  recognise: ({ latin1 }) => latin1.slice(0, 64).includes('WAVEDESC\0'),
  read({ source, latin1 }) {
    const origin = latin1.indexOf('WAVEDESC');
    const fields = readFields(source, origin, DESCRIPTOR_BYTES);
    const template = textField(fields, AT.template, 16);
    if (!/^LECROY_2_\d$/.test(template)) {
      const message = `the template is ${quote(template)}, and only LECROY_2_3 is read. Save it as text.`;
      throw refusal(source, coded('trc-template-unknown', { template: excerpt(template) }, message));
    }
    const littleEndian = fields.getUint8(AT.byteOrder) === 1;
    const count = (at: number): number => fields.getUint32(at, littleEndian);
    if (count(AT.segments) > 1) throw segmented(source, count(AT.segments));
    const horizontal = textField(fields, AT.horizontalUnit, 48);
    if (perSecond(horizontal) !== 1) throw notAgainstTime(source, horizontal);
    if (count(AT.secondArrayBytes) > 0) {
      const message = 'the trace has two arrays, as an extrema or complex one does. Save the channel itself.';
      throw refusal(source, coded('trc-two-arrays', {}, message));
    }

    const type = fields.getUint16(AT.sampleSize, littleEndian) === 0 ? 'int8' : 'int16';
    const { width } = CODE_TYPES[type];
    const points = count(AT.points);
    const first = count(AT.firstValid);
    const last = count(AT.lastValid);
    if (points * width !== count(AT.dataBytes) || first > last || last > points) {
      const message = `its ${points} points, valid from ${first} to ${last}, do not fit its sample data`;
      throw damaged(source, coded('trc-points-do-not-fit', { points, first, last }, message));
    }
    checkSize(source, points, 1);
    const dataStart = AT.blockLengths.reduce((sum, at) => sum + count(at), origin);
    if (dataStart < origin + DESCRIPTOR_BYTES) {
      const message = 'its samples begin inside its descriptor';
      throw damaged(source, coded('trc-samples-in-descriptor', {}, message));
    }
    requireSamplesUpTo(source, dataStart + points * width);

    const { unit, perBase } = channelUnit(textField(fields, AT.verticalUnit, 48)) ?? NO_UNIT;
    const gain = fields.getFloat32(AT.gain, littleEndian) / perBase;
    const offset = -fields.getFloat32(AT.offset, littleEndian) / perBase;
    const valid = Math.min(last + 1, points) - first;
    const start = dataStart + first * width;
    const values = readCodes(
      source,
      { start, count: valid, type, littleEndian, zeroCode: 0, gain, offset, clips: true },
      1,
    );
    const intervalS = asDecimal(fields.getFloat32(AT.interval, littleEndian));
    const startS = fields.getFloat64(AT.start, littleEndian) + first * intervalS;
    const input = fields.getUint16(AT.source, littleEndian);
    const isInput = input < 8;
    return {
      traces: [{ name: isInput ? `C${input + 1}` : 'Ampl', unit, time: { kind: 'even', startS, intervalS }, values }],
      notes: valid < points ? [invalidPoints(points - valid)] : [],
      instrument: textField(fields, AT.instrument, 16).replace(/^LECROY/, ''),
      oneChannelPerFile: true,
      unnamedChannel: !isInput,
      triggerStamp: Buffer.from(fields.buffer, AT.triggerTime, 14).toString('hex'),
    };
  },
};

function invalidPoints(count: number): Reason {
  return coded('trc-invalid-points', { count }, `Points that the scope marks as invalid are left out: ${count}.`);
}
