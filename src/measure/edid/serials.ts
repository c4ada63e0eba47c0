import { littleEndian } from './blocks.js';
import { DESCRIPTOR_OFFSETS, descriptorAt, descriptorText, isTiming } from './descriptors.js';
import type { Edid } from './edid.js';

const SERIAL_TAG = 0xff;
// Makers fill an unused serial number with one of these.
const UNUSED = [0, 0x01010101, 0xffffffff];

/** What an EDID gives as its panel's serial: as a text, then as a number. Most panels give neither. */
export function serialsOf({ bytes }: Edid): string[] {
  const texts = DESCRIPTOR_OFFSETS.map((offset) => descriptorAt(bytes, offset))
    .filter((descriptor) => !isTiming(descriptor) && descriptor[3] === SERIAL_TAG)
    .map(descriptorText);
  const number = littleEndian(bytes, 0x0c, 4);
  return [...texts, UNUSED.includes(number) ? '' : String(number)].filter(Boolean);
}
