import { littleEndian } from './blocks.js';
import { descriptorText, descriptorTiming, isTiming, NAME_TAG, TEXT_TAG } from './descriptors.js';
import type { Edid } from './edid.js';
import { CTA_TAG, DISPLAY_ID_TAG } from './extensions.js';
import { hexBytes, hexNumber } from './hex.js';

const INTERFACES = [undefined, 'DVI', 'HDMI-a', 'HDMI-b', 'MDDI', 'DisplayPort'];
const DIGITAL_ENCODINGS = ['RGB', 'RGB and YCbCr 4:4:4', 'RGB and YCbCr 4:2:2', 'RGB, YCbCr 4:4:4 and 4:2:2'];
const COLOUR_TYPES = ['monochrome', 'RGB colour', 'non-RGB colour', 'colour type not stated'];
const ESTABLISHED_TIMINGS = (
  '720x400@70 720x400@88 640x480@60 640x480@67 640x480@72 640x480@75 800x600@56 800x600@60 800x600@72 800x600@75 ' +
  '832x624@75 1024x768i@87 1024x768@60 1024x768@70 1024x768@75 1280x1024@75 1152x870@75'
).split(' ');
const TEXT_KINDS = new Map([
  [NAME_TAG, 'name'],
  [TEXT_TAG, 'text'],
  [0xff, 'serial number'],
]);
const EXTENSION_KINDS = new Map([
  [CTA_TAG, 'CTA-861'],
  [DISPLAY_ID_TAG, 'DisplayID'],
]);

function list(items: readonly (string | false | undefined)[]): string {
  return items.filter(Boolean).join(', ') || 'none';
}

function isVersion14({ bytes }: Edid): boolean {
  return bytes[0x13]! >= 4;
}

export function describeDate({ bytes }: Edid): string {
  const week = bytes[0x10]!;
  const year = 1990 + bytes[0x11]!;
  if (week === 0xff) return `model year ${year}`;
  return week === 0 ? `${year}` : `week ${week} of ${year}`;
}

export function describeInput(edid: Edid): string {
  const input = edid.bytes[0x14]!;
  if (input < 0x80) return 'analogue';
  if (!isVersion14(edid)) return 'digital';
  const depth = (input >> 4) & 7;
  return list(['digital', depth > 0 && depth < 7 && `${4 + 2 * depth} bits per colour`, INTERFACES[input & 0x0f]]);
}

export function describeSize({ widthCm, heightCm }: Edid): string {
  return widthCm > 0 && heightCm > 0 ? `${widthCm} x ${heightCm} cm` : 'not stated';
}

export function describeGamma({ bytes }: Edid): string {
  return bytes[0x17] === 0xff ? 'not stated' : ((bytes[0x17]! + 100) / 100).toFixed(2);
}

export function describeFeatures(edid: Edid): string {
  const features = edid.bytes[0x18]!;
  const has = (bit: number): boolean => (features & (1 << bit)) !== 0;
  const colours = isVersion14(edid) && edid.bytes[0x14]! >= 0x80 ? DIGITAL_ENCODINGS : COLOUR_TYPES;
  return list([
    has(7) && 'standby',
    has(6) && 'suspend',
    has(5) && 'active off',
    colours[(features >> 3) & 3],
    has(2) && 'sRGB',
    has(1) && 'first timing preferred',
    has(0) && (isVersion14(edid) ? 'continuous frequency' : 'GTF'),
  ]);
}

export function describeEstablishedTimings({ bytes }: Edid): string {
  const set = ESTABLISHED_TIMINGS.filter((_, bit) => bytes[0x23 + (bit >> 3)]! & (0x80 >> (bit & 7)));
  const makers = bytes[0x25]! & 0x7f;
  return list([...set, makers !== 0 && `maker's timings ${hexNumber(makers)}`]);
}

export function describeStandardTimings({ bytes }: Edid): string {
  const heightRatios = [bytes[0x13]! >= 3 ? 10 / 16 : 1, 3 / 4, 4 / 5, 9 / 16];
  const timings = Array.from({ length: 8 }, (_, slot) => {
    const size = bytes[0x26 + 2 * slot]!;
    const shape = bytes[0x27 + 2 * slot]!;
    const width = (size + 31) * 8;
    return size > 1 && `${width}x${Math.round(width * heightRatios[shape >> 6]!)}@${60 + (shape & 0x3f)}`;
  });
  return list(timings);
}

export function describeTimingFlags(descriptor: Uint8Array): string {
  const flags = descriptor[17]!;
  const polarity = (bit: number): string => (flags & (1 << bit) ? '+' : '-');
  const syncs = [
    'analogue sync',
    'bipolar analogue sync',
    `composite sync ${polarity(1)}`,
    `separate sync H${polarity(1)} V${polarity(2)}`,
  ];
  return list([flags >= 0x80 && 'interlaced', (flags & 0x60) !== 0 && 'stereo', syncs[(flags >> 3) & 3]]);
}

export function describeDescriptor(descriptor: Uint8Array): string {
  if (isTiming(descriptor)) {
    const { pixelClockHz, hActive, hBlank, vActive, vBlank } = descriptorTiming(descriptor);
    return `timing ${hActive}x${vActive}, blanking ${hBlank}x${vBlank}, ${pixelClockHz / 1e6} MHz`;
  }
  const tag = descriptor[3]!;
  const textKind = TEXT_KINDS.get(tag);
  if (textKind) return `${textKind} "${descriptorText(descriptor)}"`;
  if (tag === 0xfd) return describeRangeLimits(descriptor);
  if (tag === 0x10) return 'unused';
  return `${tag <= 0x0f ? "maker's data" : 'data'}, tag ${hexNumber(tag)}: ${hexBytes(descriptor.subarray(5))}`;
}

function describeRangeLimits(descriptor: Uint8Array): string {
  // Each of the four low bits of byte 4 adds 255 to one of the rates.
  const rate = (index: number): number => descriptor[5 + index]! + 255 * ((descriptor[4]! >> index) & 1);
  return `range ${rate(0)}-${rate(1)} Hz, ${rate(2)}-${rate(3)} kHz, up to ${descriptor[9]! * 10} MHz`;
}

export function describeSerial({ bytes }: Edid): string {
  return `${littleEndian(bytes, 0x0c, 4) || 'none'}`;
}

export function describeExtension(block: Uint8Array): string {
  const kind = EXTENSION_KINDS.get(block[0]!) ?? `tag ${hexNumber(block[0]!)}`;
  return `${kind}, checksum ${hexNumber(block.at(-1)!)}`;
}
