import { BLOCK_SIZE, littleEndian } from './blocks.js';
import { DESCRIPTOR_SIZE, descriptorAt, descriptorTiming, isTiming } from './descriptors.js';
import type { DetailedTiming } from './edid.js';

export const CTA_TAG = 0x02;
export const DISPLAY_ID_TAG = 0x70;

const DISPLAY_ID_TIMING_SIZE = 20;
const TYPE_I_TAG = 0x03;
const TYPE_VII_TAG = 0x22;

export function extensionTimings(block: Uint8Array): DetailedTiming[] {
  if (block[0] === CTA_TAG) return ctaTimings(block);
  if (block[0] === DISPLAY_ID_TAG) return displayIdTimings(block);
  return [];
}

function ctaTimings(block: Uint8Array): DetailedTiming[] {
  const timings: DetailedTiming[] = [];
  const first = block[2]!;
  if (first < 4) return timings;
  for (let offset = first; offset + DESCRIPTOR_SIZE < BLOCK_SIZE; offset += DESCRIPTOR_SIZE) {
    const descriptor = descriptorAt(block, offset);
    if (!isTiming(descriptor)) break;
    timings.push(descriptorTiming(descriptor));
  }
  return timings;
}

/** DisplayID marks its preferred timing with a flag, not by position, so that one is moved to the front. */
function displayIdTimings(block: Uint8Array): DetailedTiming[] {
  const preferred: DetailedTiming[] = [];
  const others: DetailedTiming[] = [];
  const section = block.subarray(5, Math.min(5 + block[2]!, BLOCK_SIZE - 2));
  for (let offset = 0; offset + 3 <= section.length; offset += 3 + section[offset + 2]!) {
    const tag = section[offset];
    if (tag !== TYPE_I_TAG && tag !== TYPE_VII_TAG) continue;
    const payload = section.subarray(offset + 3, offset + 3 + section[offset + 2]!);
    const size = DISPLAY_ID_TIMING_SIZE + (tag === TYPE_VII_TAG ? (section[offset + 1]! >> 4) & 7 : 0);
    for (let start = 0; start + size <= payload.length; start += size) {
      const entry = payload.subarray(start, start + size);
      (entry[3]! & 0x80 ? preferred : others).push(displayIdTiming(entry, tag === TYPE_I_TAG ? 10_000 : 1000));
    }
  }
  return [...preferred, ...others];
}

function displayIdTiming(entry: Uint8Array, clockStepHz: number): DetailedTiming {
  // Every field is stored less one. The top bit of a sync offset is the polarity.
  const count = (offset: number, mask = 0xffff): number => (littleEndian(entry, offset, 2) & mask) + 1;
  return {
    pixelClockHz: (littleEndian(entry, 0, 3) + 1) * clockStepHz,
    hActive: count(4),
    hBlank: count(6),
    vActive: count(12),
    vBlank: count(14),
    hSyncOffset: count(8, 0x7fff),
    hSyncWidth: count(10),
    vSyncOffset: count(16, 0x7fff),
    vSyncWidth: count(18),
    widthMm: 0,
    heightMm: 0,
  };
}
