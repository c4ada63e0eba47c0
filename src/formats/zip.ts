import { Inflate } from 'fflate';
import { describeSize, fileError } from '../base/byte-source.js';
import type { InputError } from '../base/input-error.js';
import { coded, withDetails, type Reason } from '../base/reason.js';

export interface ZipOptions {
  wanted(entryName: string): boolean;
  /** The most that the wanted entries may expand to, together. */
  maxExpandedBytes: number;
  /** Names are UTF-8 unless this says otherwise. */
  decodeName?: (bytes: Uint8Array) => string;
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
const MAX_INPUT_WITHOUT_OUTPUT = 128 * 1024;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

class Damage extends Error {
  constructor(readonly evidence: Reason) {
    super(evidence.message);
  }
}

/** The wanted entries of a ZIP archive, by name, each checked against its stated size and CRC. */
export function readZip(bytes: Uint8Array, name: string, options: ZipOptions): Map<string, Uint8Array> {
  const refusal = (reason: Reason): InputError => fileError(name, reason);
  try {
    const entries = listEntries(bytes, options).filter((entry) => options.wanted(entry.name));
    const expanded = entries.reduce((sum, entry) => sum + entry.size, 0);
    if (expanded > options.maxExpandedBytes) {
      const sizes = `${describeSize(expanded)}, and the limit is ${describeSize(options.maxExpandedBytes)}`;
      const message = `the archive expands to ${sizes}. Save less in it.`;
      throw refusal(coded('zip-too-large', { bytes: expanded, limitBytes: options.maxExpandedBytes }, message));
    }
    if (entries.reduce((sum, entry) => sum + entry.packedSize, 0) > bytes.length) {
      throw new Damage(coded('zip-entries-too-long', {}, 'its entries are longer than the file'));
    }
    const contents = new Map<string, Uint8Array>();
    for (const entry of entries) {
      if (entry.encrypted) {
        const message = 'the archive is encrypted. Save it without a password.';
        throw refusal(coded('zip-encrypted', {}, message));
      }
      if (entry.method !== STORED && entry.method !== DEFLATED) {
        const message = `"${entry.name}" is packed by method ${entry.method}, not by deflate. Save the file again.`;
        throw refusal(coded('zip-method-unknown', { entry: entry.name, method: entry.method }, message));
      }
      if (contents.has(entry.name)) {
        const message = `"${entry.name}" is in it twice`;
        throw new Damage(coded('zip-entry-repeated', { entry: entry.name }, message));
      }
      contents.set(entry.name, extract(bytes, entry));
    }
    return contents;
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    const { evidence } = error;
    const cause = { ...evidence, message: `the archive is damaged: ${evidence.message}.` };
    throw refusal(withDetails(cause, coded('zip-damaged', {}, 'Copy or save the file again.')));
  }
}

function field(bytes: Uint8Array, at: number, width: number): number {
  if (at < 0 || at + width > bytes.length) {
    const message = 'its directory points outside the file';
    throw new Damage(coded('zip-directory-outside', {}, message));
  }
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
  const message = 'it has no directory, so it is cut short or is not a ZIP archive';
  throw new Damage(coded('zip-no-directory', {}, message));
}

function listEntries(bytes: Uint8Array, { decodeName }: ZipOptions): Entry[] {
  const { count, start } = findDirectory(bytes);
  const decoder = new TextDecoder();
  const decode = decodeName ?? ((name: Uint8Array): string => decoder.decode(name));
  const entries: Entry[] = [];
  for (let at = start; entries.length < count;) {
    if (field(bytes, at, 4) !== SIGNATURE.central)
      throw new Damage(coded('zip-directory-unreadable', {}, 'its directory is unreadable'));
    const extraStart = at + 46 + field(bytes, at + 28, 2);
    const extraEnd = extraStart + field(bytes, at + 30, 2);
    const entry: Entry = {
      name: decode(bytes.subarray(at + 46, extraStart)),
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
  if (field(bytes, offset, 4) !== SIGNATURE.local) {
    const message = `"${name}" is not where the directory says`;
    throw new Damage(coded('zip-entry-misplaced', { entry: name }, message));
  }
  const start = offset + 30 + field(bytes, offset + 26, 2) + field(bytes, offset + 28, 2);
  const packed = bytes.subarray(start, start + packedSize);
  const content = entry.method === STORED ? packed : inflate(packed, size);
  if (content?.length !== size) {
    const message = `"${name}" does not unpack to its stated size`;
    throw new Damage(coded('zip-entry-size-wrong', { entry: name }, message));
  }
  if (crc32(content) !== entry.crc)
    throw new Damage(coded('zip-checksum-wrong', { entry: name }, `"${name}" fails its checksum`));
  return content;
}

/** Works in small steps, so that an entry which understates its size is stopped as soon as it passes it. */
function inflate(packed: Uint8Array, size: number): Uint8Array | undefined {
  if (size > packed.length * BEST_DEFLATE_RATIO) return undefined;
  const content = new Uint8Array(size);
  let filled = 0;
  let inputWithoutOutput = 0;
  const stream = new Inflate((piece) => {
    if (piece.length === 0) return;
    content.set(piece, filled);
    filled += piece.length;
    inputWithoutOutput = 0;
  });
  try {
    for (let at = 0; at < packed.length && inputWithoutOutput <= MAX_INPUT_WITHOUT_OUTPUT; at += INFLATE_STEP) {
      inputWithoutOutput += INFLATE_STEP;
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
