import { type ByteSource, readRange } from '../../../base/byte-source.js';
import { distinct, coded, type Reason } from '../../../base/reason.js';
import type { Timebase, Trace } from '../../../measure/trace.js';
import type { CaptureFormat, CaptureContents } from '../capture-format.js';
import type { Head } from '../head.js';
import { checkSize } from '../limits.js';
import { firstLineOfPod, isBinary, podTraces } from '../logic.js';
import { envelope } from '../min-max.js';
import { damaged, notAgainstTime, quote, segmented, excerpt } from '../refusal.js';
import type { FloatSamples } from '../samples.js';
import { readFloats } from './codes.js';
import { asDecimal, readFields, requireSamplesUpTo, textField } from './fields.js';

interface DataBuffer {
  kind: number;
  bytesPerPoint: number;
  start: number;
}

interface Waveform {
  fields: DataView;
  label: string;
  points: number;
  buffers: DataBuffer[];
}

const HEADER_BYTES = 140;
const AT = {
  type: 4,
  buffers: 8,
  points: 12,
  interval: 32,
  origin: 40,
  xUnit: 48,
  yUnit: 52,
  model: 88,
  label: 112,
  segment: 136,
};
const KIND = { normal: 1, maximum: 2, minimum: 3 };
const RIGOL_LOGIC = { type: 6, kind: 5, lines: 16 };
const UNITS = ['', 'V', 's', 'constant', 'A', 'dB', 'Hz'];
const MAX_BUFFERS = 2;

export const keysightBin: CaptureFormat = {
  name: 'Keysight BIN',
  recognise: ({ latin1 }) => /^AG\d\d/.test(latin1) && latin1.slice(0, 16).includes('\0'),
  read: (head) => readWaveforms(head, 1),
};

/** Keysight's layout, except that the x origin has the opposite sign. */
export const rigolBin: CaptureFormat = {
  name: 'Rigol BIN',
  recognise: ({ latin1 }) => /^RG\d\d/.test(latin1) && latin1.slice(0, 16).includes('\0'),
  read: (head) => readWaveforms(head, -1),
};

function readWaveforms({ source, latin1 }: Head, originSign: 1 | -1): CaptureContents {
  const waveforms = listWaveforms(source, latin1.slice(2, 4) === '03');
  const segments = new Set(waveforms.map(({ fields }) => fields.getUint32(AT.segment, true))).size;
  const labels = waveforms.map(({ label }) => label).filter((label) => label !== '');
  if (segments > 1 && new Set(labels).size < waveforms.length) throw segmented(source, segments);
  const lines = waveforms.reduce((sum, waveform) => sum + linesOf(waveform), 0);
  checkSize(source, Math.max(0, ...waveforms.map(({ points }) => points)), lines);

  const notes: Reason[] = [];
  const traces = waveforms.flatMap((waveform, index) => {
    const { fields, label } = waveform;
    const xUnit = UNITS[fields.getUint32(AT.xUnit, true)] ?? '?';
    if (xUnit !== 's' && xUnit !== '') {
      if (waveforms.length === 1) throw notAgainstTime(source, xUnit);
      const message = `${quote(label)} is not drawn against time and is left out.`;
      notes.push(coded('bin-waveform-not-time', { channel: excerpt(label) }, message));
      return [];
    }
    if (label === '') {
      const message = 'The file does not name its channels; they are numbered in the order saved.';
      notes.push(coded('bin-channels-unnamed', {}, message));
    }
    const startS = originSign * fields.getFloat64(AT.origin, true) + 0;
    const time: Timebase = { kind: 'even', startS, intervalS: asDecimal(fields.getFloat64(AT.interval, true)) };
    const found = tracesOf(source, { ...waveform, label: label || `CH${index + 1}` }, time, lines);
    if (found.length === 0) {
      const message = `${quote(label)} holds neither voltages nor logic levels and is left out.`;
      notes.push(coded('bin-waveform-kind-unknown', { channel: excerpt(label) }, message));
    }
    return found;
  });
  const instrument = waveforms[0] && textField(waveforms[0].fields, AT.model, 24).split(':')[0];
  return { traces, notes: distinct(notes), instrument: instrument || undefined };
}

/** The size in the file header is not used: the MSO5000 gets it wrong. */
function listWaveforms(source: ByteSource, wideSizes: boolean): Waveform[] {
  let at = wideSizes ? 16 : 12;
  const count = readFields(source, 0, at).getUint32(at - 4, true);
  checkSize(source, 0, count);
  const step = (header: DataView): void => {
    const size = header.getUint32(0, true);
    if (size < header.byteLength) {
      const message = `a header gives its own size as ${size} bytes`;
      throw damaged(source, coded('bin-header-size-wrong', { bytes: size }, message));
    }
    at += size;
  };
  const waveforms = Array.from({ length: count }, (): Waveform => {
    const fields = readFields(source, at, HEADER_BYTES);
    const length = fields.getUint32(AT.buffers, true);
    const points = fields.getUint32(AT.points, true);
    if (length > MAX_BUFFERS) {
      const message = `a waveform claims ${length} buffers`;
      throw damaged(source, coded('bin-too-many-buffers', { buffers: length }, message));
    }
    step(fields);
    const buffers = Array.from({ length }, (): DataBuffer => {
      const header = readFields(source, at, wideSizes ? 16 : 12);
      const bytesPerPoint = header.getUint16(6, true);
      const bytes = wideSizes ? Number(header.getBigUint64(8, true)) : header.getUint32(8, true);
      if (bytes !== points * bytesPerPoint) {
        const message = `a buffer of ${points} points has ${bytes} bytes`;
        throw damaged(source, coded('bin-buffer-size-wrong', { points, bytes }, message));
      }
      step(header);
      const start = at;
      requireSamplesUpTo(source, (at += bytes));
      return { kind: header.getUint16(4, true), bytesPerPoint, start };
    });
    return { fields, label: textField(fields, AT.label, 16), points, buffers };
  });
  if (at !== source.size) {
    const message = `its waveforms add up to ${at} bytes, and the file has ${source.size}`;
    throw damaged(source, coded('bin-file-size-wrong', { expectedBytes: at, bytes: source.size }, message));
  }
  return waveforms;
}

/** Rigol keeps the word of its logic inputs in a float32. */
function holdsLogicWords({ fields, buffers: [first] }: Waveform): boolean {
  const isLogic = fields.getUint32(AT.type, true) === RIGOL_LOGIC.type;
  return isLogic && first?.kind === RIGOL_LOGIC.kind && first.bytesPerPoint === 4;
}

function linesOf(waveform: Waveform): number {
  if (holdsLogicWords(waveform)) return RIGOL_LOGIC.lines;
  return waveform.buffers[0]?.bytesPerPoint === 1 ? 8 : waveform.buffers.length;
}

/** None if the numbers are not words of 16 bits. */
function wordTraces(words: FloatSamples, time: Timebase): Trace[] {
  const low = new Uint8Array(words.length);
  const high = new Uint8Array(words.length);
  for (let index = 0; index < words.length; index++) {
    const word = words[index]!;
    if ((word & 0xffff) !== word) return [];
    low[index] = word;
    high[index] = word >> 8;
  }
  return [...podTraces(low, 0, time), ...podTraces(high, 8, time)];
}

function tracesOf(source: ByteSource, waveform: Waveform, time: Timebase, channels: number): Trace[] {
  const { fields, label: name, points, buffers } = waveform;
  if (holdsLogicWords(waveform)) return wordTraces(readFloats(source, buffers[0]!.start, points, channels), time);
  if (buffers[0]?.bytesPerPoint === 1) {
    const values = readRange(source, buffers[0].start, points);
    const firstLine = firstLineOfPod(name);
    if (firstLine === undefined && isBinary(values)) return [{ name, unit: 'logic', time, values }];
    return podTraces(values, firstLine ?? 0, time);
  }
  const [values, others] = buffers
    .filter(({ kind, bytesPerPoint }) => bytesPerPoint === 4 && Object.values(KIND).includes(kind))
    .map(({ start }) => readFloats(source, start, points, channels));
  if (!values) return [];
  const yUnit = UNITS[fields.getUint32(AT.yUnit, true)];
  const unit = yUnit === 'V' || yUnit === 'A' ? yUnit : 'none';
  return [{ name, unit, time, ...(others ? envelope(values, others) : { values }) }];
}
