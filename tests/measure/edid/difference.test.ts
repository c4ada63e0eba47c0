import fc from 'fast-check';
import { decodeEdid } from '../../../src/measure/edid/decode.js';
import { compareEdids, type FieldComparison } from '../../../src/measure/edid/difference.js';
import { buildEdid, corrupted, ctaExtension } from '../../support/edid-files.js';

const reference = buildEdid();

function differences(actual: Uint8Array, against = reference): FieldComparison[] {
  return compareEdids(decodeEdid(against), decodeEdid(actual)).filter((row) => !row.same);
}

function covers(offsets: string, offset: number): boolean {
  return offsets.split(', ').some((range) => {
    const [from, to = from] = range.split('-').map(Number);
    return from! <= offset && offset <= to!;
  });
}

test('an EDID does not differ from itself', () => {
  expect(differences(reference)).toEqual([]);
});

test('each bit of the base block shows in exactly one row, at its offset and in different words', () => {
  for (let bit = 0; bit < 1024; bit++) {
    const rows = differences(corrupted(reference, bit >> 3, 1 << (bit & 7)));
    const shown = rows.map((row) => covers(row.offsets, bit >> 3) && row.reference !== row.actual);
    expect({ bit, shown }).toEqual({ bit, shown: [true] });
  }
});

test('a timing is compared field by field', () => {
  expect(differences(buildEdid({ timings: [{ pixelClockHz: 69.3e6, hBlank: 106 }] })).slice(0, -1)).toEqual([
    { field: 'Descriptor 1: pixel clock', offsets: '0x36-0x37', reference: '72 MHz', actual: '69.3 MHz', same: false },
    {
      field: 'Descriptor 1: horizontal blanking',
      offsets: '0x39-0x3A',
      reference: '128 pixels',
      actual: '106 pixels',
      same: false,
    },
  ]);
});

test('descriptors of different kinds are compared whole', () => {
  expect(differences(buildEdid({ timings: [{}, {}], texts: ['B116XW01 V0'] }))[0]).toMatchObject({
    field: 'Descriptor 2',
    reference: 'text "AUO"',
    actual: 'timing 1366x768, blanking 128x35, 72 MHz',
  });
});

test.each<[string, number, number[], string]>([
  ['Date', 0x10, [12, 21], 'week 12 of 2011'],
  ['Date', 0x10, [255, 21], 'model year 2011'],
  ['Input', 0x13, [4, 0x95], 'digital, 6 bits per colour, DisplayPort'],
  ['Gamma', 0x17, [140], '2.40'],
  ['Features', 0x18, [0x8e], 'standby, RGB colour, sRGB, first timing preferred'],
  ['Blue y', 0x20, [0x99], '0.5986'],
  ['Established timings', 0x23, [0x21, 0x08], '640x480@60, 800x600@60, 1024x768@60'],
  ['Standard timings', 0x26, [0x81, 0x80], '1280x1024@60'],
  ['Descriptor 4', 0x6f, [0xfd, 0, 48, 60, 30, 80, 15], 'range 48-60 Hz, 30-80 kHz, up to 150 MHz'],
])('%s is put in words', (field, offset, values, words) => {
  const actual = reference.slice();
  actual.set(values, offset);
  expect(differences(actual).find((row) => row.field === field)?.actual).toBe(words);
});

test('an extension that only one has is shown', () => {
  expect(differences(buildEdid({ extensions: [ctaExtension()] })).at(-1)).toMatchObject({
    field: 'Extension block 1',
    reference: 'none',
    actual: 'CTA-861, checksum 0xF7',
  });
});

test('any two EDIDs can be put in words', () => {
  const content = fc.uint8Array({ minLength: 128, maxLength: 300, size: 'max' });
  fc.assert(
    fc.property(content, content, (one, other) => {
      expect(JSON.stringify(differences(one, other))).not.toMatch(/undefined|NaN/);
    }),
  );
});
