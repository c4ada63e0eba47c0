import { BLOCK_SIZE, HEADER, splitBlocks } from './blocks.js';
import { DESCRIPTOR_OFFSETS, DESCRIPTOR_SIZE, descriptorAt, descriptorTiming, isTiming } from './descriptors.js';
import type { DetailedTiming, Edid } from './edid.js';
import { hexBytes, hexNumber } from './hex.js';
import * as wording from './wording.js';

export interface FieldComparison {
  field: string;
  /** Such as `0x38, 0x3A` or `0x0C-0x0F`. */
  offsets: string;
  reference: string;
  actual: string;
  /** Whether the field's bits are equal. */
  same: boolean;
}

interface Bits {
  offset: number;
  mask: number;
}

interface Field {
  name: string;
  bits: Bits[];
  describe: (edid: Edid) => string;
}

function whole(start: number, length = 1): Bits[] {
  return Array.from({ length }, (_, index) => ({ offset: start + index, mask: 0xff }));
}

function field(name: string, bits: Bits[], describe: Field['describe']): Field {
  return { name, bits, describe };
}

const CHROMATICITY_FIELDS = (['red', 'green', 'blue', 'white'] as const).flatMap((colour, position) =>
  (['x', 'y'] as const).map((axis, axisPosition) => {
    const index = 2 * position + axisPosition;
    const lowBits = { offset: 0x19 + (index >> 2), mask: 0xc0 >> (2 * (index & 3)) };
    const name = `${colour[0]!.toUpperCase()}${colour.slice(1)} ${axis}`;
    return field(name, [lowBits, ...whole(0x1b + index)], (edid) => edid.chromaticity[colour][axis].toFixed(4));
  }),
);

const LEADING_FIELDS: readonly Field[] = [
  field('Header', whole(0x00, HEADER.length), ({ bytes }) => hexBytes(bytes.subarray(0, HEADER.length))),
  field('Maker', whole(0x08, 2), (edid) => edid.manufacturer),
  field('Product code', whole(0x0a, 2), (edid) => hexNumber(edid.productCode, 4)),
  field('Serial number', whole(0x0c, 4), wording.describeSerial),
  field('Date', whole(0x10, 2), wording.describeDate),
  field('Version', whole(0x12, 2), (edid) => edid.version),
  field('Input', whole(0x14), wording.describeInput),
  field('Size', whole(0x15, 2), wording.describeSize),
  field('Gamma', whole(0x17), wording.describeGamma),
  field('Features', whole(0x18), wording.describeFeatures),
  ...CHROMATICITY_FIELDS,
  field('Established timings', whole(0x23, 3), wording.describeEstablishedTimings),
  field('Standard timings', whole(0x26, 16), wording.describeStandardTimings),
];

const TRAILING_FIELDS: readonly Field[] = [
  field('Extension blocks', whole(0x7e), (edid) => `${edid.extensionCount}`),
  field('Checksum', whole(0x7f), ({ bytes }) => hexNumber(bytes[0x7f]!)),
];

/** Every bit of the base block is in exactly one row. Each extension block that either EDID holds is a further row. */
export function compareEdids(reference: Edid, actual: Edid): FieldComparison[] {
  const descriptors = DESCRIPTOR_OFFSETS.flatMap((offset, index) => {
    const name = `Descriptor ${index + 1}`;
    if ([reference, actual].every(({ bytes }) => isTiming(descriptorAt(bytes, offset)))) {
      return timingFields(name, offset);
    }
    return field(name, whole(offset, DESCRIPTOR_SIZE), ({ bytes }) =>
      wording.describeDescriptor(descriptorAt(bytes, offset)),
    );
  });
  const blocks = Math.max(reference.bytes.length, actual.bytes.length) / BLOCK_SIZE;
  const extensions = Array.from({ length: blocks - 1 }, (_, index) => extensionField(index + 1));
  return [...LEADING_FIELDS, ...descriptors, ...TRAILING_FIELDS, ...extensions].map((each) =>
    compareField(each, reference, actual),
  );
}

function timingFields(descriptor: string, start: number): Field[] {
  const split = (name: string, key: keyof DetailedTiming, unit: string, masks: Record<number, number>): Field =>
    field(
      `${descriptor}: ${name}`,
      Object.entries(masks).map(([offset, mask]) => ({ offset: start + Number(offset), mask })),
      (edid) => `${timing(edid)[key]} ${unit}`,
    );
  const timing = ({ bytes }: Edid): DetailedTiming => descriptorTiming(descriptorAt(bytes, start));
  return [
    field(`${descriptor}: pixel clock`, whole(start, 2), (edid) => `${timing(edid).pixelClockHz / 1e6} MHz`),
    split('horizontal active', 'hActive', 'pixels', { 2: 0xff, 4: 0xf0 }),
    split('horizontal blanking', 'hBlank', 'pixels', { 3: 0xff, 4: 0x0f }),
    split('vertical active', 'vActive', 'lines', { 5: 0xff, 7: 0xf0 }),
    split('vertical blanking', 'vBlank', 'lines', { 6: 0xff, 7: 0x0f }),
    split('horizontal sync offset', 'hSyncOffset', 'pixels', { 8: 0xff, 11: 0xc0 }),
    split('horizontal sync width', 'hSyncWidth', 'pixels', { 9: 0xff, 11: 0x30 }),
    split('vertical sync offset', 'vSyncOffset', 'lines', { 10: 0xf0, 11: 0x0c }),
    split('vertical sync width', 'vSyncWidth', 'lines', { 10: 0x0f, 11: 0x03 }),
    split('image width', 'widthMm', 'mm', { 12: 0xff, 14: 0xf0 }),
    split('image height', 'heightMm', 'mm', { 13: 0xff, 14: 0x0f }),
    field(
      `${descriptor}: borders`,
      whole(start + 15, 2),
      ({ bytes }) => `${bytes[start + 15]} pixels, ${bytes[start + 16]} lines`,
    ),
    field(`${descriptor}: flags`, whole(start + 17), ({ bytes }) =>
      wording.describeTimingFlags(descriptorAt(bytes, start)),
    ),
  ];
}

function extensionField(index: number): Field {
  return field(`Extension block ${index}`, whole(index * BLOCK_SIZE, BLOCK_SIZE), (edid) => {
    const block = splitBlocks(edid.bytes)[index];
    if (block) return wording.describeExtension(block);
    return index <= edid.extensionCount ? 'not in the dump' : 'none';
  });
}

function compareField({ name, bits, describe }: Field, reference: Edid, actual: Edid): FieldComparison {
  const differing = bits.filter(({ offset, mask }) => {
    const one = reference.bytes[offset];
    const other = actual.bytes[offset];
    return one === undefined || other === undefined || ((one ^ other) & mask) !== 0;
  });
  const same = differing.length === 0;
  // Reserved bits and padding leave the words alike, so the bytes that differ are spelled out.
  const hidden = !same && describe(reference) === describe(actual);
  const words = (edid: Edid): string => {
    if (!hidden) return describe(edid);
    const values = hexBytes(differing.map(({ offset }) => edid.bytes[offset]!));
    return `${describe(edid)} (${values} at ${describeOffsets(differing)})`;
  };
  return { field: name, offsets: describeOffsets(bits), reference: words(reference), actual: words(actual), same };
}

function describeOffsets(bits: readonly Bits[]): string {
  const runs: [number, number][] = [];
  for (const { offset } of bits) {
    const last = runs.at(-1);
    if (last?.[1] === offset - 1) last[1] = offset;
    else runs.push([offset, offset]);
  }
  return runs.map(([from, to]) => (from === to ? hexNumber(from) : `${hexNumber(from)}-${hexNumber(to)}`)).join(', ');
}
