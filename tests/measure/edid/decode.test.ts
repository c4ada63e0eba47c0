import fc from 'fast-check';
import { decodeEdid } from '../../../src/measure/edid/decode.js';
import { buildEdid, ctaExtension, dellText, displayIdExtension, WXGA_TIMING } from '../../support/edid-files.js';

function withBytes(offset: number, values: number[]): Uint8Array {
  const bytes = buildEdid();
  bytes.set(values, offset);
  return bytes;
}

describe('the base block', () => {
  test('packs the maker high byte first and the product code low byte first', () => {
    // D, E and L are letters 4, 5 and 12: 0 00100 00101 01100.
    expect(decodeEdid(withBytes(8, [0x10, 0xac, 0x34, 0x12]))).toMatchObject({
      manufacturer: 'DEL',
      productCode: 0x1234,
    });
  });

  test('gives the version and the size', () => {
    const edid = decodeEdid(buildEdid({ revision: 4, size: { widthCm: 31, heightCm: 17 } }));
    expect(edid).toMatchObject({ version: '1.4', widthCm: 31, heightCm: 17, headerOk: true, checksumOk: true });
  });

  test('gives sRGB chromaticity from its ten-bit fractions', () => {
    const srgb = [0xee, 0x91, 0xa3, 0x54, 0x4c, 0x99, 0x26, 0x0f, 0x50, 0x54];
    expect(decodeEdid(withBytes(0x19, srgb)).chromaticity).toEqual({
      red: { x: 655 / 1024, y: 338 / 1024 },
      green: { x: 307 / 1024, y: 614 / 1024 },
      blue: { x: 154 / 1024, y: 61 / 1024 },
      white: { x: 320 / 1024, y: 337 / 1024 },
    });
  });

  test('gives the 1080p60 timing of CTA-861 from its descriptor', () => {
    const descriptor = [0x02, 0x3a, 0x80, 0x18, 0x71, 0x38, 0x2d, 0x40, 0x58, 0x2c, 0x45, 0x00, 0x13, 0x2b, 0x21];
    expect(decodeEdid(withBytes(0x36, descriptor)).timings).toEqual([
      {
        pixelClockHz: 148_500_000,
        hActive: 1920,
        hBlank: 280,
        vActive: 1080,
        vBlank: 45,
        hSyncOffset: 88,
        hSyncWidth: 44,
        vSyncOffset: 4,
        vSyncWidth: 5,
        widthMm: 531,
        heightMm: 299,
      },
    ]);
  });

  test('keeps every bit of a timing', () => {
    const bits = (count: number): fc.Arbitrary<number> => fc.nat(2 ** count - 1);
    const timings = fc.record({
      pixelClockHz: fc.integer({ min: 1, max: 0xffff }).map((steps) => steps * 10_000),
      hActive: bits(12),
      hBlank: bits(12),
      vActive: bits(12),
      vBlank: bits(12),
      hSyncOffset: bits(10),
      hSyncWidth: bits(10),
      vSyncOffset: bits(6),
      vSyncWidth: bits(6),
      widthMm: bits(12),
      heightMm: bits(12),
    });
    fc.assert(
      fc.property(timings, (timing) => {
        expect(decodeEdid(buildEdid({ timings: [timing] })).timings).toEqual([{ ...timing }]);
      }),
    );
  });

  test('ends a text at its line feed', () => {
    expect(decodeEdid(buildEdid({ texts: ['MAKER A\n L\xa3AT'] })).texts).toEqual(['MAKER A']);
  });

  test.each([0x00, 0x0a, 0x80])("shows Dell's revision byte %i as a space", (revision) => {
    const texts = [dellText('HPD96', 'B140XTN', revision)];
    expect(decodeEdid(buildEdid({ texts })).texts).toEqual(['HPD96 B140XTN']);
  });
});

describe('extensions', () => {
  test("add a CTA block's timings after those of the base block", () => {
    const edid = decodeEdid(buildEdid({ extensions: [ctaExtension([{ pixelClockHz: 48e6 }])] }));
    expect(edid.timings.map((timing) => timing.pixelClockHz)).toEqual([72e6, 48e6]);
  });

  test.each(['I', 'VII'] as const)('give DisplayID type %s timings, the preferred one first', (type) => {
    const extension = displayIdExtension(type, [{}, { pixelClockHz: 1_125_270_000, preferred: true }]);
    const unsized = { ...WXGA_TIMING, widthMm: 0, heightMm: 0 };
    expect(decodeEdid(buildEdid({ timings: [], extensions: [extension] })).timings).toEqual([
      { ...unsized, pixelClockHz: 1_125_270_000 },
      unsized,
    ]);
  });

  test('are those that the count announces, however long the dump', () => {
    const edid = decodeEdid(Buffer.concat([buildEdid(), ctaExtension([{}])]));
    expect(edid).toMatchObject({ bytes: buildEdid(), checksumOk: true, missingBlocks: 0, timings: [WXGA_TIMING] });
  });

  test('are missing where the dump has the base block again, or zeros, in their place', () => {
    const base = buildEdid({ extensions: [ctaExtension()] }).subarray(0, 128);
    for (const filler of [base, new Uint8Array(128)]) {
      expect(decodeEdid(Buffer.concat([base, filler]))).toMatchObject({ extensionCount: 1, missingBlocks: 1 });
    }
  });
});

test('any 128 bytes or more can be decoded', () => {
  const content = fc.uint8Array({ minLength: 128, maxLength: 400, size: 'max' });
  fc.assert(
    fc.property(content, fc.constantFrom(0x02, 0x70), (bytes, tag) => {
      bytes[128] = tag;
      const edid = decodeEdid(bytes);
      expect(edid.bytes.length).toBe(128 * (1 + edid.extensionCount - edid.missingBlocks));
    }),
  );
});
