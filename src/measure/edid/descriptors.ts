import { littleEndian } from './blocks.js';
import type { DetailedTiming } from './edid.js';

export const DESCRIPTOR_SIZE = 18;
export const DESCRIPTOR_OFFSETS: readonly number[] = [0x36, 0x48, 0x5a, 0x6c];
export const NAME_TAG = 0xfc;
export const TEXT_TAG = 0xfe;

export function descriptorAt(block: Uint8Array, offset: number): Uint8Array {
  return block.subarray(offset, offset + DESCRIPTOR_SIZE);
}

export function isTiming(descriptor: Uint8Array): boolean {
  return littleEndian(descriptor, 0, 2) !== 0;
}

export function descriptorTiming(descriptor: Uint8Array): DetailedTiming {
  const bits = (offset: number, shift: number, width: number): number =>
    (descriptor[offset]! >> shift) & ((1 << width) - 1);
  return {
    pixelClockHz: littleEndian(descriptor, 0, 2) * 10_000,
    hActive: bits(2, 0, 8) | (bits(4, 4, 4) << 8),
    hBlank: bits(3, 0, 8) | (bits(4, 0, 4) << 8),
    vActive: bits(5, 0, 8) | (bits(7, 4, 4) << 8),
    vBlank: bits(6, 0, 8) | (bits(7, 0, 4) << 8),
    hSyncOffset: bits(8, 0, 8) | (bits(11, 6, 2) << 8),
    hSyncWidth: bits(9, 0, 8) | (bits(11, 4, 2) << 8),
    vSyncOffset: bits(10, 4, 4) | (bits(11, 2, 2) << 4),
    vSyncWidth: bits(10, 0, 4) | (bits(11, 0, 2) << 4),
    widthMm: bits(12, 0, 8) | (bits(14, 4, 4) << 8),
    heightMm: bits(13, 0, 8) | (bits(14, 0, 4) << 8),
  };
}

export function descriptorText(descriptor: Uint8Array): string {
  const field = String.fromCharCode(...descriptor.subarray(5));
  // A line feed ends the text, but Dell's revision byte, between part number and model, can have the same value.
  const text = /^[0-9A-Z]{5}\n[0-9A-Z]{5}/.test(field) ? field.replace('\n', ' ') : field;
  return text
    .split('\n')[0]!
    .replace(/[^ -~]/g, ' ')
    .trim();
}
