import { type ByteSource, readRange } from '../../../base/byte-source.js';
import { coded } from '../../../base/reason.js';
import { damaged } from '../refusal.js';
import { type FloatSamples, floatSamples, meaningOfMarker, SMALLEST_MARKER } from '../samples.js';
import { requireSamplesUpTo } from './fields.js';

export type CodeType = keyof typeof CODE_TYPES;

/** A run of samples in a file. Each stands for `(code - zeroCode) * gain + offset`. */
export interface CodeBlock {
  start: number;
  count: number;
  type: CodeType;
  littleEndian: boolean;
  zeroCode: number;
  gain: number;
  offset: number;
  /** The codes come straight from a converter, so those at either end of its range are clipped. */
  clips: boolean;
  /** The codes from which on a sample is clipped, if the file states them. */
  rails?: readonly [number, number];
  /** The code of a sample that has no value. */
  blank?: number | undefined;
}

const NO_RAILS = [-Infinity, Infinity] as const;

// An 8-bit converter fills only the upper byte of a 16-bit code, and some stop at -127.
export const CODE_TYPES = {
  int8: { width: 1, rails: [-127, 127] },
  uint8: { width: 1, rails: [0, 255] },
  int16: { width: 2, rails: [-127 * 256, 127 * 256] },
  uint16: { width: 2, rails: [0, 255 * 256] },
  int32: { width: 4, rails: NO_RAILS },
  uint32: { width: 4, rails: NO_RAILS },
  uint64: { width: 8, rails: NO_RAILS },
  float32: { width: 4, rails: NO_RAILS },
  float64: { width: 8, rails: NO_RAILS },
} as const;

const CODES_PER_READ = 65_536;

export function readCodes(source: ByteSource, block: CodeBlock, channels: number): FloatSamples {
  const { start, count, type, littleEndian, zeroCode, gain, offset, blank = NaN } = block;
  const { width, rails } = CODE_TYPES[type];
  const [lowest, highest] = block.clips ? (block.rails ?? rails) : NO_RAILS;
  if (gain === 0 || !(Math.abs(gain) + Math.abs(offset) + Math.abs(zeroCode) < SMALLEST_MARKER)) {
    throw damaged(source, coded('binary-scale-impossible', {}, 'its vertical scale is impossible'));
  }
  requireSamplesUpTo(source, start + count * width);
  const values = floatSamples(count, channels);
  for (let done = 0; done < count; done += CODES_PER_READ) {
    const length = Math.min(CODES_PER_READ, count - done);
    const view = new DataView(readRange(source, start + done * width, length * width).buffer);
    for (let index = 0; index < length; index++) {
      let code = codeAt(view, index * width, type, littleEndian);
      if (code === blank) code = NaN;
      else if (code >= highest) code = Infinity;
      else if (code <= lowest) code = -Infinity;
      else if (Math.abs(code) >= SMALLEST_MARKER) code = meaningOfMarker(code);
      values[done + index] = (code - zeroCode) * gain + offset;
    }
  }
  return values;
}

/** Little-endian float32 that is already in base units. */
export function readFloats(source: ByteSource, start: number, count: number, channels: number): FloatSamples {
  const coding = { type: 'float32', littleEndian: true, zeroCode: 0, gain: 1, offset: 0, clips: false } as const;
  return readCodes(source, { start, count, ...coding }, channels);
}

function codeAt(view: DataView, at: number, type: CodeType, littleEndian: boolean): number {
  switch (type) {
    case 'int8':
      return view.getInt8(at);
    case 'uint8':
      return view.getUint8(at);
    case 'int16':
      return view.getInt16(at, littleEndian);
    case 'uint16':
      return view.getUint16(at, littleEndian);
    case 'int32':
      return view.getInt32(at, littleEndian);
    case 'uint32':
      return view.getUint32(at, littleEndian);
    case 'uint64':
      return Number(view.getBigUint64(at, littleEndian));
    case 'float64':
      return view.getFloat64(at, littleEndian);
    case 'float32':
      return view.getFloat32(at, littleEndian);
  }
}
