import fc from 'fast-check';
import { zipSync } from 'fflate';
import { readZip } from '../../../src/formats/zip.js';
import { InputError } from '../../../src/base/input-error.js';

const TEXT = Buffer.from('serial,idd\n'.repeat(50));
const archive = (files: Record<string, Uint8Array>, level: 0 | 6 = 6): Buffer =>
  Buffer.from(zipSync(files, { level, mtime: new Date(2025, 0, 1) }));
const unzip = (bytes: Uint8Array, maxExpandedBytes = 1e6): Map<string, Uint8Array> =>
  readZip(bytes, 'a.zip', { wanted: (name) => name !== 'unwanted', maxExpandedBytes });
const directoryOf = (bytes: Buffer): number => bytes.lastIndexOf('PK\x01\x02');

test.each([0, 6] as const)('gives the wanted entries of an archive packed at level %d', (level) => {
  const entries = unzip(archive({ a: TEXT, unwanted: Buffer.alloc(2e6), empty: Buffer.alloc(0) }, level));
  expect([...entries].map(([name, bytes]) => [name, Buffer.from(bytes).toString()])).toEqual([
    ['a', TEXT.toString()],
    ['empty', ''],
  ]);
});

test('inflates a long entry that does not compress', () => {
  let state = 1;
  const noise = Uint8Array.from({ length: 600_000 }, () => (state = (state * 48_271) % 2_147_483_647) >> 8);
  expect(Buffer.compare(unzip(archive({ noise })).get('noise')!, noise)).toBe(0);
});

test('takes sizes from a ZIP64 field', () => {
  const extra = Buffer.alloc(8);
  extra.writeUInt32LE(TEXT.length);
  const bytes = Buffer.from(zipSync({ a: [TEXT, { extra: { 9: extra } }] }));
  bytes.writeUInt16LE(1, directoryOf(bytes) + 46 + 'a'.length);
  bytes.writeUInt32LE(0xffffffff, directoryOf(bytes) + 24);
  expect(Buffer.compare(unzip(bytes).get('a')!, TEXT)).toBe(0);
});

test('refuses entries that expand past the limit together', () => {
  expect(() => unzip(archive({ a: TEXT, b: TEXT }), 1024)).toThrow(
    /^a.zip {2}the archive expands to 1.1 KiB, and the limit is 1 KiB/,
  );
});

test.each<[string, number, number, RegExp]>([
  ['understates its size', 24, 100, /does not unpack to its stated size/],
  ['overstates its size', 24, 900_000, /does not unpack to its stated size/],
  ['has a wrong checksum', 16, 1, /"a" fails its checksum/],
  ['is encrypted', 8, 0x80001, /encrypted/],
  ['is packed by another method', 8, 12 << 16, /method 12/],
])('refuses an entry that %s', (_, offset, value, message) => {
  const bytes = archive({ a: Buffer.alloc(500_000) });
  bytes.writeUInt32LE(value, directoryOf(bytes) + offset);
  expect(() => unzip(bytes)).toThrow(message);
});

test('refuses an archive that is cut short', () => {
  expect(() => unzip(archive({ a: TEXT }).subarray(0, -5))).toThrow(/cut short/);
});

test('never gives altered content', () => {
  const bytes = archive({ a: TEXT });
  fc.assert(
    fc.property(fc.integer({ min: 0, max: bytes.length - 1 }), fc.nat(255), (at, value) => {
      let entries = new Map<string, Uint8Array>();
      try {
        entries = unzip(Buffer.from(bytes).fill(value, at, at + 1));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
      for (const content of entries.values()) expect(Buffer.compare(content, TEXT)).toBe(0);
    }),
    { numRuns: 300 },
  );
});
