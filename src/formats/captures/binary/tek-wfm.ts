import { type ByteSource, readRange } from '../../../base/byte-source.js';
import { coded, type Reason } from '../../../base/reason.js';
import type { Trace } from '../../../measure/trace.js';
import type { CaptureFormat } from '../capture-format.js';
import { checkSize } from '../limits.js';
import { foldEnvelope } from '../min-max.js';
import { damaged, excerpt, notAgainstTime, quote, refusal, segmented } from '../refusal.js';
import { perSecond, statedUnit } from '../units.js';
import { CODE_TYPES, type CodeType, readCodes } from './codes.js';
import { readFields, requireSamplesUpTo, textField } from './fields.js';
import { CHECKSUM_BYTES, hasChecksumAt } from './tek-checksum.js';

const AT = { bytesToEnd: 11, bytesPerPoint: 15, buffer: 16, extraFrames: 72, dataType: 122 };
/** Where the blocks of the header begin. Version 2 added a field, and version 3 widened four. */
const BLOCKS: Record<string, { vertical: number; horizontal: number; trigger: number; curve: number }> = {
  '001': { vertical: 166, horizontal: 478, trigger: 766, curve: 790 },
  '002': { vertical: 168, horizontal: 480, trigger: 768, curve: 792 },
  '003': { vertical: 168, horizontal: 488, trigger: 784, curve: 808 },
};
const IN_AXIS = { scale: 0, offset: 8, size: 16, unit: 20, codeType: 72, storage: 76 };
const IN_TRIGGER = { fraction: 4, seconds: 20 };
const IN_CURVE = { firstByte: 14, endByte: 18, paddingEnd: 22, bufferEnd: 26, length: 30 };
const UNIT_BYTES = 20;
const TYPES: CodeType[] = ['int16', 'int32', 'uint32', 'uint64', 'float32', 'float64', 'uint8', 'int8'];
const VECTOR = 2;
const STORAGE = { samples: 0, minMax: 1 };
const METADATA_BYTES = 4096;
const NOT_ANALOG = coded(
  'tek-wfm-not-analog',
  {},
  "this Tektronix .wfm does not hold an analog channel's samples. Save the channel itself, or save it as CSV.",
);
const CHECKSUM_WRONG = coded(
  'tek-wfm-checksum-wrong',
  {},
  'The checksum of this .wfm is missing or does not fit, so the file may be damaged. Copy it again, or save it as CSV.',
);

/** One channel, which only the file's name tells. */
export const tekWfm: CaptureFormat = {
  name: 'Tektronix WFM',
  recognise: ({ latin1 }) =>
    ['\x0f\x0f', '\xf0\xf0'].includes(latin1.slice(0, 2)) && latin1.slice(2, 7).includes('WFM#'),
  read({ source, latin1 }) {
    const version = latin1.slice(latin1.indexOf('#') + 1).slice(0, 3);
    const blocks = BLOCKS[version];
    if (!blocks) {
      const message = `this Tektronix .wfm is of version ${quote(version)}, and only 001 to 003 are read. Save it as CSV.`;
      throw refusal(source, coded('tek-wfm-version-unknown', { version: excerpt(version) }, message));
    }
    const { vertical, horizontal, trigger, curve } = blocks;
    const fields = readFields(source, 0, curve + IN_CURVE.length);
    const littleEndian = latin1[0] === '\x0f';
    const whole = (at: number): number => fields.getUint32(at, littleEndian);
    const real = (at: number): number => fields.getFloat64(at, littleEndian);

    if (whole(AT.extraFrames) > 0) throw segmented(source, whole(AT.extraFrames) + 1);
    const storage = whole(vertical + IN_AXIS.storage);
    if (whole(AT.dataType) !== VECTOR || !Object.values(STORAGE).includes(storage)) throw refusal(source, NOT_ANALOG);
    const horizontalUnit = textField(fields, horizontal + IN_AXIS.unit, UNIT_BYTES);
    if (perSecond(horizontalUnit) !== 1) throw notAgainstTime(source, horizontalUnit);

    const isPaired = storage === STORAGE.minMax;
    const bytesPerPoint = fields.getUint8(AT.bytesPerPoint);
    const type = codeTypeOf(source, whole(vertical + IN_AXIS.codeType), bytesPerPoint, isPaired);
    const { width } = CODE_TYPES[type];
    const buffer = whole(AT.buffer);
    const firstByte = whole(curve + IN_CURVE.firstByte);
    const endByte = whole(curve + IN_CURVE.endByte);
    const paddingEnd = Math.max(endByte, whole(curve + IN_CURVE.paddingEnd));
    if (buffer < fields.byteLength || firstByte > endByte || firstByte % width !== 0 || endByte % width !== 0) {
      throw damaged(source, coded('tek-wfm-curve-misplaced', {}, 'its header puts the samples where they cannot be'));
    }
    const count = (endByte - firstByte) / width;
    checkSize(source, count, 1);
    requireSamplesUpTo(source, buffer + paddingEnd);
    if (isPaired && holdsIq(source, buffer + paddingEnd)) throw refusal(source, NOT_ANALOG);

    const notes: Reason[] = [];
    const { unit, perBase } = statedUnit('CH1', textField(fields, vertical + IN_AXIS.unit, UNIT_BYTES), notes);
    const gain = real(vertical + IN_AXIS.scale) / perBase;
    const offset = real(vertical + IN_AXIS.offset) / perBase;
    const block = { start: buffer + firstByte, count, type, littleEndian, zeroCode: 0, gain, offset, clips: true };
    const pointS = real(horizontal + IN_AXIS.scale);
    const startS = real(horizontal + IN_AXIS.offset) + real(trigger + IN_TRIGGER.fraction) * pointS;
    const perPoint = isPaired
      ? valuesPerPoint(source, whole(horizontal + IN_AXIS.size), [count, paddingEnd / width])
      : 1;
    const time = { kind: 'even', startS, intervalS: pointS / perPoint } as const;
    const trace: Trace = { name: 'CH1', unit, time, values: readCodes(source, block, 1) };
    // The checksum follows the samples or, where marks lie between, ends the length that the header gives.
    const ends = [buffer + whole(curve + IN_CURVE.bufferEnd), AT.bytesPerPoint + whole(AT.bytesToEnd) - CHECKSUM_BYTES];
    return {
      doubt: ends.some((end) => hasChecksumAt(source, end, littleEndian)) ? undefined : CHECKSUM_WRONG,
      traces: [isPaired ? foldEnvelope(trace, notes) : trace],
      notes,
      oneChannelPerFile: true,
      unnamedChannel: true,
      triggerStamp: String(whole(trigger + IN_TRIGGER.seconds)),
    };
  },
};

function codeTypeOf(source: ByteSource, number: number, bytesPerPoint: number, isPaired: boolean): CodeType {
  const type = TYPES[number];
  const values = type ? bytesPerPoint / CODE_TYPES[type].width : NaN;
  if (type && (values === 1 || (isPaired && values === 2))) return type;
  const message = `its samples are of type ${number}, with ${bytesPerPoint} bytes each`;
  throw damaged(source, coded('tek-wfm-type-unknown', { type: number, bytes: bytesPerPoint }, message));
}

/** The interval is that of a value or of a min/max pair: whichever the record's length counts, padded or not. */
function valuesPerPoint(source: ByteSource, points: number, valueCounts: number[]): number {
  const found = [1, 2].find((values) => valueCounts.includes(values * points));
  if (found) return found;
  const message = `its min/max pairs do not make up its ${points} points`;
  throw damaged(source, coded('tek-wfm-pairs-do-not-fit', { points }, message));
}

/** A spectrum view's I and Q are stored as pairs too. Only the names in the metadata tell them apart. */
function holdsIq(source: ByteSource, end: number): boolean {
  return Buffer.from(readRange(source, end, METADATA_BYTES)).includes('IQ_');
}
