import fc from 'fast-check';
import { reasonWith } from '../reason-with.js';
import type { Measurement } from '../../../src/base/measurement.js';
import { decodeEdid } from '../../../src/measure/edid/decode.js';
import { checkIntegrity } from '../../../src/measure/edid/integrity.js';
import { buildEdid, corrupted, ctaExtension, withChecksums } from '../../support/edid-files.js';

const check = (bytes: Uint8Array): Measurement => checkIntegrity(decodeEdid(bytes));
const extended = buildEdid({ extensions: [ctaExtension()] });

test('a sound EDID is exactly 1', () => {
  expect(check(extended)).toMatchObject({ kind: 'measured', value: 1, low: 1, high: 1 });
});

test('any one wrong byte makes it 0', () => {
  fc.assert(
    fc.property(fc.nat(255), fc.integer({ min: 1, max: 255 }), (offset, mask) => {
      expect(check(corrupted(extended, offset, mask))).toMatchObject({ kind: 'measured', value: 0, high: 0 });
    }),
  );
});

test('a wrong header fails even with a right checksum', () => {
  expect(check(withChecksums(corrupted(buildEdid(), 0)))).toMatchObject({
    value: 0,
    note: { code: 'edid-header-wrong', message: 'the header is 01 FF FF FF FF FF FF 00, not 00 FF FF FF FF FF FF 00' },
  });
});

test('the note names the block whose checksum is wrong', () => {
  // The block is 02 03 04 and zeros, so its checksum is 256 - 9.
  expect(check(corrupted(extended, 255))).toMatchObject({
    note: {
      code: 'edid-extension-checksum-wrong',
      params: { block: 1, found: 0xf6, expected: 0xf7 },
      message: 'the checksum of extension block 1 is 0xF6, but its bytes call for 0xF7',
    },
  });
});

test('a dump without its announced extension proves nothing', () => {
  expect(check(extended.subarray(0, 128))).toEqual({
    kind: 'unusable',
    reason: reasonWith('edid-blocks-missing', 'lacks 1'),
  });
});

test('a wrong base block fails whether or not the extension is there', () => {
  expect(check(corrupted(extended, 0x20).subarray(0, 128))).toMatchObject({
    value: 0,
    note: reasonWith('edid-base-checksum-wrong', 'base block'),
  });
});

test('two faults make one sentence, and each keeps its code', () => {
  expect(check(corrupted(buildEdid(), 0))).toMatchObject({
    note: {
      code: 'edid-header-wrong',
      message: expect.stringContaining('FF 00; the checksum of the base block'),
      details: [{ code: 'edid-base-checksum-wrong' }],
    },
  });
});
