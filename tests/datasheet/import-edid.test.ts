import fc from 'fast-check';
import { judge } from '../support/lots.js';
import { bin, hex, madeUpEdid, rows, sheetWith } from './part-sheets.js';

const BYTES = madeUpEdid();
const withEdid = (lines: string[], heading = '5. EDID') => sheetWith({ rest: rows(heading, ...lines) });
const bytesOf = ({ profile }: any) =>
  profile.edid?.bytes
    .trim()
    .split(/\s+/)
    .map((byte: string) => parseInt(byte, 16));
const short = (value: number) => value.toString(16).toUpperCase();
const plain = (bytes: number[]) => bytes.map((byte, n) => `${hex(n)}|Field|${hex(byte)}|${bin(byte)}`);

const LAYOUTS: Record<string, (bytes: number[]) => string[]> = {
  'address, hex, binary and decimal': (bytes) =>
    bytes.map((byte, n) => `${hex(n)}||${hex(byte)}|${bin(byte)}|${byte}|`),
  'both addresses, in columns of spaces': (bytes) =>
    bytes.map((byte, n) => `${n}   ${short(n)}   Field 10   ${hex(byte)}   ${bin(byte)}`),
  'a group before both addresses': (bytes) =>
    bytes.map((byte, n) => `Timing|${n}|${hex(n)}|Field|${hex(byte)}|${bin(byte)}`),
  'decimal addresses, without binary': (bytes) => bytes.map((byte, n) => `${n}|Field|${hex(byte)}`),
  'hex and decimal, and a remark': (bytes) => bytes.map((byte, n) => `${hex(n)}|Field|${hex(byte)}|${byte}|1280|note`),
  'values without leading zeros': (bytes) => bytes.map((byte, n) => `${short(n)}|Field|${short(byte)}|${byte}`),
  'bytes in halves': (bytes) =>
    bytes.map((byte, n) => `${n}|${hex(n)}|Field|${[...hex(byte)].join('|')}|${bin(byte).replace(/^..../, '$& ')}`),
  'two tables side by side': (bytes) => [
    'Add (Hex)|Field|Data|Add (Hex)|Field|Data',
    ...bytes.slice(0, 64).map((byte, n) => `${hex(n)}|1|${hex(byte)}|${hex(n + 64)}|A|${hex(bytes[n + 64]!)}`),
  ],
  'a dump': (bytes) =>
    [0, 1, 2, 3, 4, 5, 6, 7].map(
      (n) =>
        `${n}0: ${bytes
          .slice(16 * n, 16 * n + 16)
          .map(hex)
          .join(' ')}`,
    ),
};

test.each(Object.entries(LAYOUTS))('an EDID is read from %s, without a flag', (_, layout) => {
  const draft = withEdid(layout(BYTES));
  expect(draft.profile.edid).toMatchObject({ manufacturer: 'ABC', product_codes: [0x1234], names: ['ZX140AA1'] });
  expect(bytesOf(draft)).toEqual(BYTES);
  expect(draft.assumed).not.toMatch(/EDID on/);
});

test('whatever its bytes, and whichever row is lost or misprinted, an EDID is right or flagged', () => {
  const serial = fc.array(fc.nat(255), { minLength: 4, maxLength: 4 });
  const fault = fc.constantFrom('none', 'lost', 'misprinted');
  fc.assert(
    fc.property(serial, fc.constantFrom(...Object.values(LAYOUTS)), fault, fc.nat(127), (own, layout, kind, at) => {
      const bytes = madeUpEdid('ZX140AA1', own);
      const lines = layout(kind === 'misprinted' ? bytes.with(at, bytes[at]! ^ 4) : bytes);
      const draft = withEdid(kind === 'lost' ? lines.toSpliced(at % lines.length, 1) : lines);
      if (kind === 'none' || !/EDID on line/.test(draft.assumed)) expect(bytesOf(draft)).toEqual(bytes);
    }),
    { seed: 13, numRuns: 60 },
  );
});

test('a table without a heading is found by its header', () => {
  expect(bytesOf(withEdid(plain(BYTES).with(0, '00|Header|00|00000000'), '5. Appendix'))).toEqual(BYTES);
});

test('a misprinted address costs nothing when the checksum proves the order', () => {
  expect(bytesOf(withEdid(plain(BYTES).with(0x2b, `2A|Field|00|${bin(0)}`)))).toEqual(BYTES);
});

test.each([
  ['binary', `20|Field|99|${bin(0)}`],
  ['hex', `20|Field|00|${bin(0x99)}`],
])('where hex and binary differ, the checksum chooses the %s, and the address is flagged', (column, row) => {
  const draft = withEdid(plain(BYTES).with(0x20, row));
  expect(bytesOf(draft)).toEqual(BYTES);
  expect(draft.assumed).toMatch(new RegExp(`differ at 0x20. The ${column} values`));
});

test.each([
  ['fits neither column', plain(BYTES).with(0x20, `20|Field|99|${bin(1)}`), /EDID on line \d+ is left out.*0x20/],
  ['lacks a row', plain(BYTES).toSpliced(0x31, 1), /is left out.*0x31 cannot/],
  ['is still to come', ['TBD'], /EDID on line \d+ is TBD/],
  ['is a picture', [], /EDID on line \d+ cannot be read/],
])('a table that %s is left out, with its place', (_, lines, message) => {
  const { profile, assumed } = withEdid(lines);
  expect(profile.edid).toBeUndefined();
  expect(assumed).toMatch(message);
});

test('a wrong checksum is flagged', () => {
  expect(withEdid(plain(BYTES.with(127, 1))).assumed).toMatch(/checksum of the EDID on line \d+ is wrong/);
});

test.each([
  ['ZX140AA1', 'pass', false],
  ['AB123 140AA1', 'pass', false],
  ['140AA1', 'pass', true],
  ['ZX156BB2', 'fail', true],
])('a unit with the EDID of a sheet that says %j is a %s on its draft', (text, status, isFlagged) => {
  const bytes = madeUpEdid(text);
  const { yaml, assumed } = withEdid(plain(bytes));
  const { units } = judge('d.yaml', ['edid'], { 'd.yaml': yaml, 'units/A1/edid.txt': bytes.map(hex).join(' ') });
  expect(units[0]!.check.edid_model).toMatchObject({ status });
  expect(/EDID on line/.test(assumed)).toBe(isFlagged);
});
