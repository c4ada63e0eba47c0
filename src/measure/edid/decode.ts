import { BLOCK_SIZE, dueChecksum, littleEndian, splitBlocks, startsWithHeader, storedChecksum } from './blocks.js';
import {
  DESCRIPTOR_OFFSETS,
  descriptorAt,
  descriptorText,
  descriptorTiming,
  isTiming,
  NAME_TAG,
  TEXT_TAG,
} from './descriptors.js';
import type { Chromaticity, Edid } from './edid.js';
import { extensionTimings } from './extensions.js';

/** Decodes the EDID that `bytes` begins with, sound or not. Bytes past its announced blocks are ignored. */
export function decodeEdid(bytes: Uint8Array): Edid {
  if (bytes.length < BLOCK_SIZE) throw new RangeError(`An EDID has at least 128 bytes, not ${bytes.length}.`);
  const extensionCount = bytes[0x7e]!;
  const extensions = presentExtensions(bytes, extensionCount);
  const descriptors = DESCRIPTOR_OFFSETS.map((offset) => descriptorAt(bytes, offset));
  return {
    bytes: Uint8Array.from(bytes.subarray(0, (1 + extensions.length) * BLOCK_SIZE)),
    headerOk: startsWithHeader(bytes),
    checksumOk: [bytes, ...extensions].every((block) => storedChecksum(block) === dueChecksum(block)),
    extensionCount,
    missingBlocks: extensionCount - extensions.length,
    manufacturer: manufacturer(bytes),
    productCode: littleEndian(bytes, 0x0a, 2),
    version: `${bytes[0x12]}.${bytes[0x13]}`,
    widthCm: bytes[0x15]!,
    heightCm: bytes[0x16]!,
    chromaticity: {
      red: chromaticity(bytes, 0),
      green: chromaticity(bytes, 1),
      blue: chromaticity(bytes, 2),
      white: chromaticity(bytes, 3),
    },
    timings: [...descriptors.filter(isTiming).map(descriptorTiming), ...extensions.flatMap(extensionTimings)],
    texts: descriptors
      .filter((descriptor) => !isTiming(descriptor) && (descriptor[3] === NAME_TAG || descriptor[3] === TEXT_TAG))
      .map(descriptorText),
  };
}

function presentExtensions(bytes: Uint8Array, count: number): Uint8Array[] {
  const blocks = splitBlocks(bytes.subarray(BLOCK_SIZE, (1 + count) * BLOCK_SIZE));
  // A repeat of the base block and a padding of zeros both have a good checksum, and stand where nothing was read.
  const unread = blocks.findIndex((block) => startsWithHeader(block) || block.every((byte) => byte === 0));
  return unread < 0 ? blocks : blocks.slice(0, unread);
}

function manufacturer(base: Uint8Array): string {
  const packed = (base[0x08]! << 8) | base[0x09]!;
  return String.fromCharCode(...[10, 5, 0].map((shift) => 0x40 + ((packed >> shift) & 0x1f)));
}

function chromaticity(base: Uint8Array, colour: number): Chromaticity {
  const coordinate = (index: number): number => {
    const lowBits = (base[0x19 + (index >> 2)]! >> (6 - 2 * (index & 3))) & 3;
    return (base[0x1b + index]! * 4 + lowBits) / 1024;
  };
  return { x: coordinate(2 * colour), y: coordinate(2 * colour + 1) };
}
