import { damagedFile } from '../workbook/refusals.js';

// The container of Office's files before 2007, and of its encrypted ones. SheetJS's own reader of it checks neither
// that a stream is whole nor that its directory has no loop.

const HEADER_BYTES = 512;
const FAT_SECTORS_IN_HEADER = 109;
const ENTRY_BYTES = 128;
const MINI_SECTOR_BYTES = 64;
const SMALLEST_FULL_STREAM = 4096;
/** A sector's or an entry's number above this marks the end of a chain, or no entry. */
const LAST_NUMBER = 0xfffffffa;

/** The streams at the top of a compound file, by their names in lower case. Each is read when it is called. */
export function compoundStreams(bytes: Buffer, file: string): Map<string, () => Buffer> {
  const damaged = (): never => {
    throw damagedFile(file);
  };
  const word = (buffer: Buffer, at: number): number => (at + 4 <= buffer.length ? buffer.readUInt32LE(at) : damaged());
  const follow = (table: Buffer, start: number, read: (sector: number) => Buffer): Buffer => {
    const seen = new Set<number>();
    for (let at = start; at <= LAST_NUMBER; at = word(table, 4 * at)) {
      if (seen.has(at)) damaged();
      seen.add(at);
    }
    return Buffer.concat([...seen].map(read));
  };
  const cut = (from: Buffer, start: number, length: number): Buffer =>
    start < from.length ? from.subarray(start, start + length) : damaged();

  if (bytes.length < HEADER_BYTES) damaged();
  const sectorBytes = 2 ** bytes.readUInt16LE(30);
  if (sectorBytes !== 512 && sectorBytes !== 4096) damaged();
  const sector = (number: number): Buffer => cut(bytes, (number + 1) * sectorBytes, sectorBytes);

  const fatLength = word(bytes, 44);
  if (fatLength * sectorBytes > bytes.length) damaged();
  const fatSectors = Array.from({ length: FAT_SECTORS_IN_HEADER }, (_, index) => word(bytes, 76 + 4 * index));
  for (let next = word(bytes, 68); fatSectors.length < fatLength; next = word(sector(next), sectorBytes - 4)) {
    for (let at = 0; at < sectorBytes - 4; at += 4) fatSectors.push(word(sector(next), at));
  }
  const fat = Buffer.concat(fatSectors.slice(0, fatLength).map(sector));
  const chain = (start: number): Buffer => follow(fat, start, sector);

  const directory = chain(word(bytes, 48));
  const entry = (index: number): Buffer => cut(directory, index * ENTRY_BYTES, ENTRY_BYTES);
  const miniChain = (start: number): Buffer => {
    const all = chain(word(entry(0), 116));
    return follow(chain(word(bytes, 60)), start, (number) => cut(all, number * MINI_SECTOR_BYTES, MINI_SECTOR_BYTES));
  };
  const contentOf = (stream: Buffer): Buffer => {
    const size = word(stream, 120);
    const content = (size < SMALLEST_FULL_STREAM ? miniChain : chain)(word(stream, 116));
    return content.length < size ? damaged() : content.subarray(0, size);
  };

  const streams = new Map<string, () => Buffer>();
  // The root names one child, and each child two of its siblings.
  const children = new Set([word(entry(0), 76)]);
  for (const index of children) {
    if (index > LAST_NUMBER) continue;
    const child = entry(index);
    children.add(word(child, 68)).add(word(child, 72));
    streams.set(child.toString('utf16le', 0, 64).split('\0')[0]!.toLowerCase(), () => contentOf(child));
  }
  return streams;
}
