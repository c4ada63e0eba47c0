import { type ByteSource, readInto } from '../../../base/byte-source.js';
import { coded } from '../../../base/reason.js';
import type { Trace } from '../../../measure/trace.js';
import type { CaptureFormat } from '../capture-format.js';
import { checkSize } from '../limits.js';
import { damaged, refusal } from '../refusal.js';
import { readFloats } from './codes.js';
import { readFields, requireSamplesUpTo } from './fields.js';

const AT = { version: 8, type: 12, parts: 16 };
const TYPE = { digital: 0, analog: 1 };
/** By version. The samples follow the count. */
const DIGITAL = [
  { level: 16, begin: 20, end: 28, count: 36 },
  { level: 24, begin: 36, end: 44, count: 52 },
];
const ANALOG = [
  { begin: 16, rate: 24, downsample: 32, count: 40 },
  { begin: 24, rate: 40, downsample: 48, count: 56 },
];
const CHANNEL_IN_NAME = /(?<![A-Za-z])(?:digital|analog)_\d\d?(?!\d)(?=[^/\\]*$)/;

/** The binary export of Logic 2: a file for each channel, which only the file's name tells. */
export const saleaeBin: CaptureFormat = {
  name: 'Saleae Logic 2 binary',
  recognise: ({ latin1 }) => latin1.startsWith('<SALEAE>'),
  read({ source }) {
    const fields = readFields(source, 0, AT.parts + 8);
    const version = fields.getUint32(AT.version, true);
    const type = fields.getUint32(AT.type, true);
    if (version >= DIGITAL.length || !Object.values(TYPE).includes(type)) {
      const cause = `this is a Saleae file of version ${version} and type ${type}, which panelcheck does not read`;
      const message = `${cause}. In Logic 2, choose File > Export Raw Data, and CSV.`;
      throw refusal(source, coded('saleae-bin-kind-unknown', { version, type }, message));
    }
    const parts = version === 0 ? 1 : countAt(fields, AT.parts);
    if (parts !== 1) {
      const message = `the export has ${parts} separate stretches of time. Export a time range that has one.`;
      throw refusal(source, coded('saleae-bin-has-gaps', { parts }, message));
    }
    const name = CHANNEL_IN_NAME.exec(source.name)?.[0];
    const samples = type === TYPE.digital ? readChanges(source, version) : readVolts(source, version);
    return {
      traces: [{ name: name ?? 'CH1', ...samples }],
      notes: [],
      oneChannelPerFile: true,
      unnamedChannel: name === undefined,
      ownTimes: true,
    };
  },
};

function countAt(fields: DataView, at: number): number {
  return Number(fields.getBigUint64(at, true));
}

function requireEnd(source: ByteSource, end: number): void {
  requireSamplesUpTo(source, end);
  if (end === source.size) return;
  const message = `its samples end at byte ${end}, and the file has ${source.size}`;
  throw damaged(source, coded('saleae-bin-size-wrong', { expectedBytes: end, bytes: source.size }, message));
}

function readChanges(source: ByteSource, version: number): Omit<Trace, 'name'> {
  const at = DIGITAL[version]!;
  const fields = readFields(source, 0, at.count + 8);
  const changes = countAt(fields, at.count);
  requireEnd(source, fields.byteLength + 8 * changes);
  checkSize(source, changes + 2, 1);
  const timesS = new Float64Array(changes + 2);
  readInto(source, fields.byteLength, new Uint8Array(timesS.buffer, 8, 8 * changes));
  timesS[0] = fields.getFloat64(at.begin, true);
  timesS[changes + 1] = fields.getFloat64(at.end, true);
  const level = fields.getUint32(at.level, true);
  if (level > 1) throw damaged(source, coded('saleae-bin-level-wrong', { level }, `its first level is ${level}`));
  const values = new Uint8Array(changes + 2).fill(level, 0, 1);
  for (let index = 1; index < values.length; index++) {
    if (!(timesS[index]! >= timesS[index - 1]!)) {
      throw damaged(source, coded('saleae-bin-times-fall', {}, 'its changes are not in order of time'));
    }
    values[index] = level ^ (Math.min(index, changes) & 1);
  }
  return { unit: 'logic', time: { kind: 'changes', timesS }, values };
}

function readVolts(source: ByteSource, version: number): Omit<Trace, 'name'> {
  const at = ANALOG[version]!;
  const fields = readFields(source, 0, at.count + 8);
  const count = countAt(fields, at.count);
  requireEnd(source, fields.byteLength + 4 * count);
  checkSize(source, count, 1);
  const rate = version === 0 ? countAt(fields, at.rate) : fields.getFloat64(at.rate, true);
  const startS = fields.getFloat64(at.begin, true);
  const time = { kind: 'even', startS, intervalS: countAt(fields, at.downsample) / rate } as const;
  return { unit: 'V', time, values: readFloats(source, fields.byteLength, count, 1) };
}
