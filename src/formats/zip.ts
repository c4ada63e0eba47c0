import { Inflate } from 'fflate';
import { describeSize } from '../base/byte-source.js';
import { InputError } from '../base/input-error.js';

export interface ZipOptions {
  wanted(entryName: string): boolean;
  /** The most that the wanted entries may expand to, together. */
  maxExpandedBytes: number;
}

interface Entry {
  name: string;
  encrypted: boolean;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

const SIGNATURE = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 };
const STORED = 0;
const DEFLATED = 8;
const IN_ZIP64_FIELD = 0xffffffff;
const BEST_DEFLATE_RATIO = 1032;
const INFLATE_STEP = 16 * 1024;
// No deflate block holds back its output for longer than a stored one, of 64 KiB.
const LONGEST_SILENCE = 128 * 1024;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

class Damage extends Error {}

/** The wanted entries of a ZIP archive, by name, each checked against its stated size and CRC. */
export function readZip(bytes: Uint8Array, name: string, options: ZipOptions): Map<string, Uint8Array> {
  const refusal = (message: string): InputError => new InputError({ place: { file: name }, message });
  try {
    const entries = listEntries(bytes).filter((entry) => options.wanted(entry.name));
    const expanded = entries.reduce((sum, entry) => sum + entry.size, 0);
    if (expanded > options.maxExpandedBytes) {
      const sizes = `${describeSize(expanded)}, and the limit is ${describeSize(options.maxExpandedBytes)}`;
      throw refusal(`the archive expands to ${sizes}. Save less in it.`);
    }
    if (entries.reduce((sum, entry) => sum + entry.packedSize, 0) > bytes.length) {
      throw new Damage('its entries are longer than the file');
    }
    const contents = new Map<string, Uint8Array>();
    for (const entry of entries) {
      if (entry.encrypted) throw refusal('the archive is encrypted. Save it without a password.');
      if (entry.method !== STORED && entry.method !== DEFLATED) {
        throw refusal(`"${entry.name}" is packed by method ${entry.method}, not by deflate. Save the file again.`);
      }
      if (contents.has(entry.name)) throw new Damage(`"${entry.name}" is in it twice`);
      contents.set(entry.name, extract(bytes, entry));
    }
    return contents;
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    throw refusal(`the archive is damaged: ${error.message}. Copy or save the file again.`);
  }
}

function field(bytes: Uint8Array, at: number, width: number): number {
  if (at < 0 || at + width > bytes.length) throw new Damage('its directory points outside the file');
  let value = 0;
  for (let index = width - 1; index >= 0; index--) value = value * 256 + bytes[at + index]!;
  return value;
}

function findDirectory(bytes: Uint8Array): { count: number; start: number } {
  const earliest = Math.max(0, bytes.length - 22 - 0xffff);
  for (let end = bytes.length - 22; end >= earliest; end--) {
    if (field(bytes, end, 4) !== SIGNATURE.end) continue;
    if (end < 20 || field(bytes, end - 20, 4) !== SIGNATURE.locator64) {
      return { count: field(bytes, end + 10, 2), start: field(bytes, end + 16, 4) };
    }
    const end64 = field(bytes, end - 12, 8);
    return { count: field(bytes, end64 + 32, 8), start: field(bytes, end64 + 48, 8) };
  }
  throw new Damage('it has no directory, so it is cut short or is not a ZIP archive');
}

function listEntries(bytes: Uint8Array): Entry[] {
  const { count, start } = findDirectory(bytes);
  const decoder = new TextDecoder();
  const entries: Entry[] = [];
  for (let at = start; entries.length < count;) {
    if (field(bytes, at, 4) !== SIGNATURE.central) throw new Damage('its directory is unreadable');
    const extraStart = at + 46 + field(bytes, at + 28, 2);
    const extraEnd = extraStart + field(bytes, at + 30, 2);
    const entry: Entry = {
      name: decoder.decode(bytes.subarray(at + 46, extraStart)),
      encrypted: (field(bytes, at + 8, 2) & 1) === 1,
      method: field(bytes, at + 10, 2),
      crc: field(bytes, at + 16, 4),
      packedSize: field(bytes, at + 20, 4),
      size: field(bytes, at + 24, 4),
      offset: field(bytes, at + 42, 4),
    };
    entries.push(withZip64Fields(entry, bytes.subarray(extraStart, extraEnd)));
    at = extraEnd + field(bytes, at + 32, 2);
  }
  return entries;
}

function withZip64Fields(entry: Entry, extra: Uint8Array): Entry {
  for (let at = 0; at + 4 <= extra.length; at += 4 + field(extra, at + 2, 2)) {
    if (field(extra, at, 2) !== 1) continue;
    const keys = (['size', 'packedSize', 'offset'] as const).filter((key) => entry[key] === IN_ZIP64_FIELD);
    return { ...entry, ...Object.fromEntries(keys.map((key, index) => [key, field(extra, at + 4 + 8 * index, 8)])) };
  }
  return entry;
}

function extract(bytes: Uint8Array, entry: Entry): Uint8Array {
  const { name, offset, packedSize, size } = entry;
  if (field(bytes, offset, 4) !== SIGNATURE.local) throw new Damage(`"${name}" is not where the directory says`);
  const start = offset + 30 + field(bytes, offset + 26, 2) + field(bytes, offset + 28, 2);
  const packed = bytes.subarray(start, start + packedSize);
  const content = entry.method === STORED ? packed : inflate(packed, size);
  if (content?.length !== size) throw new Damage(`"${name}" does not unpack to its stated size`);
  if (crc32(content) !== entry.crc) throw new Damage(`"${name}" fails its checksum`);
  return content;
}

/** Works in small steps, so that an entry which understates its size is stopped as soon as it passes it. */
function inflate(packed: Uint8Array, size: number): Uint8Array | undefined {
  if (size > packed.length * BEST_DEFLATE_RATIO) return undefined;
  const content = new Uint8Array(size);
  let filled = 0;
  let silence = 0;
  const stream = new Inflate((piece) => {
    if (piece.length === 0) return;
    content.set(piece, filled);
    filled += piece.length;
    silence = 0;
  });
  try {
    for (let at = 0; at < packed.length && silence <= LONGEST_SILENCE; at += INFLATE_STEP) {
      silence += INFLATE_STEP;
      stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
    }
  } catch {
    return undefined;
  }
  return content.subarray(0, filled);
}

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) crc = CRC_TABLE[(crc ^ bytes[index]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}
