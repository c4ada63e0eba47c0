import fc from 'fast-check';
import { readOptical, type OpticalFile } from '../../../src/formats/optical/read-optical.js';
import { InputError } from '../../../src/base/input-error.js';
import { buildEdid, utf16 } from '../../support/edid-files.js';
import { panelPatches, writeCgats, type CgatsOptions } from '../../support/optical-files.js';

const patches = panelPatches();
// The keywords are on lines 2 to 4, NUMBER_OF_SETS on 9, and the five patches on 11 to 15.
const file = writeCgats();
const unstated = { NORMALIZED_TO_Y_100: undefined };

function read(content: string | Uint8Array): OpticalFile | undefined {
  return readOptical(Buffer.from(content), 'optical.ti3');
}

function readOrRefuse(content: string | Uint8Array): OpticalFile | undefined {
  try {
    return read(content);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function expectThePanel(content: string | Uint8Array): void {
  expect(read(content)?.quantities).toMatchObject({
    lum_white: expect.closeTo(200, 3),
    lum_black: expect.closeTo(0.4, 5),
    contrast: expect.closeTo(500, 2),
    red_x: expect.closeTo(0.585, 5),
    blue_y: expect.closeTo(0.135, 5),
  });
}

test('a .ti3 file gives its format, instrument and quantities', () => {
  expect(read(file)).toMatchObject({ format: 'CGATS .ti3', instrument: 'Bench colorimeter', notes: [] });
  expectThePanel(file);
});

test('any panel comes back through any scale, field set and normalisation', () => {
  const options = fc.record<CgatsOptions>({
    kind: fc.constantFrom('CTI3', 'CGATS.17', ''),
    fullScale: fc.constantFrom(1, 100, 255, 1023),
    fields: fc.constantFrom('XYZ', 'xyY'),
    luminance: fc.constantFrom('absolute', 'normalised'),
    separator: fc.constantFrom(' ', '\t', '   '),
  });
  fc.assert(
    fc.property(fc.integer({ min: 20, max: 1500 }), options, (lumWhite, chosen) => {
      const text = writeCgats(panelPatches({ lumWhite, cyan: [0.235, 0.33] }), chosen);
      expect(read(text)?.quantities).toMatchObject({
        lum_white: expect.closeTo(lumWhite, 3),
        lum_black: expect.closeTo(0.4, 4),
        green_y: expect.closeTo(0.57, 5),
        cyan_x: expect.closeTo(0.235, 5),
      });
    }),
  );
});

test.each([
  ['CRLF and a byte-order mark', `\ufeff${file.replaceAll('\n', '\r\n')}`],
  ['UTF-16', utf16(file)],
  ['a Latin-1 keyword', Buffer.from(file.replace('Bench', 'Labor Müller'), 'latin1')],
  ['comments', `# bench 2\n${file.replace('BEGIN_DATA\n', 'BEGIN_DATA\n# warm\n').replace('\n2 ', ' # white\n2 ')}`],
  ['quoted names that hold spaces and #', file.replace(/^(\d) /gm, '"patch #$1" ')],
  ['bare names that hold spaces, between tabs', writeCgats(patches, { separator: '\t' }).replace(/^\d/gm, 'patch $&')],
  ['field names on two lines', file.replace('RGB_B XYZ_X', 'RGB_B\nXYZ_X')],
  ['no counts', file.replace(/NUMBER_OF.*\n/g, '')],
  ['decimal commas', writeCgats(patches, { luminance: 'normalised' }).replaceAll('.', ',')],
  ['no word on normalisation', writeCgats(patches, { keywords: unstated })],
  [
    "only white's luminance to show normalisation",
    writeCgats(patches, { luminance: 'normalised', keywords: unstated }),
  ],
])('a file with %s is read', (_, content) => {
  expectThePanel(content);
});

test.each<[string, CgatsOptions]>([
  ['says so', {}],
  ['is a .ti3 that does not say', { keywords: unstated }],
  ['has white at exactly 100', { kind: 'CGATS.17', keywords: unstated }],
])('a relative file that %s gives contrast but no luminance', (_, options) => {
  const { quantities, notes } = read(writeCgats(patches, { luminance: 'relative', ...options }))!;
  expect(Object.keys(quantities).filter((id) => id.startsWith('lum'))).toEqual([]);
  expect(quantities.contrast).toBeCloseTo(500, 2);
  expect(notes).toMatchObject([
    { code: 'cgats-readings-relative', message: expect.stringContaining('relative to white') },
  ]);
});

test("a file's lightest grey is not taken for white", () => {
  const text = writeCgats([patches[1]!, { rgb: [0.8, 0.8, 0.8], xyz: [120, 125, 130] }]);
  expect(read(text)?.quantities).toEqual({ lum_black: 0.4 });
});

test('a black too dark for the meter gives 0 and no contrast', () => {
  const { quantities } = read(writeCgats(panelPatches({ lumBlack: 0 }), { fields: 'xyY' }))!;
  expect([quantities.lum_black, quantities.contrast]).toEqual([0, undefined]);
});

test('calibration curves are not readings, and are noted unless they are linear', () => {
  const bent = writeCgats(patches, { calibrationGamma: 1.1 });
  expectThePanel(bent);
  expect(read(bent)?.notes).toMatchObject([
    { code: 'cgats-readings-calibrated', message: expect.stringContaining('calibration curves') },
  ]);
  expect(read(writeCgats(patches, { calibrationGamma: 1 }))?.notes).toEqual([]);
});

test('whites that disagree are noted', () => {
  const text = writeCgats([...patches, panelPatches({ lumWhite: 180 })[0]!]);
  expect(read(text)?.notes).toEqual([
    {
      code: 'cgats-whites-differ',
      params: { count: 2, percent: 10 },
      message: 'the 2 readings of white differ by 10 %, and their mean is used',
    },
  ]);
});

test.each([
  ['is cut between rows', file.slice(0, file.indexOf('\n4 ')), /:13 .*ends before END_DATA,/],
  ['is cut in a row', file.slice(0, file.indexOf('\n4 ') + 12), /:14 .*2 values for 7 fields/],
  ['is cut in its header', file.slice(0, 28), /:2 .*cut short/],
  ['is cut in its calibration table', `${file}CAL\n`, /:17 .*cut short/],
  ['has lost a row', file.replace(/^3 .*\n/m, ''), /:9 .*NUMBER_OF_SETS is 5, but the table has 4/],
  ['miscounts its fields', file.replace('FIELDS 7', 'FIELDS 8'), /:5 .*NUMBER_OF_FIELDS is 8/],
  ['has a bad number', file.replace('0.400000', 'n/a'), /:12 .*"n\/a" is not a usable number/],
  ['mixes commas and points', file.replace('200.000000', '1,200'), /:11 .*decimals or thousands/],
  ['has no RGB', file.replace('RGB_R', 'CMYK_C'), /:6 .*RGB_R, RGB_G, RGB_B/],
  ['has no XYZ', file.replaceAll('XYZ_', 'LAB_'), /:6 .*XYZ_X/],
  ['has an unknown RGB scale', writeCgats(patches, { kind: 'CGATS.17', fullScale: 63 }), /:11 .*highest RGB .* 63/],
  ['has a negative drive', file.replace('\n2 0.0', '\n2 -1.0'), /:12 .*negative/],
  ['has xy in percent', writeCgats(patches, { fields: 'xyY' }).replace('0.313000', '31.3'), /:11 .*chromaticity/],
  ['wrongly says it is normalised', file.replace('"NO"', '"YES"'), /:4 .*white has Y = 200/],
  ['is unclear on normalisation', file.replace('"NO"', '"MAYBE"'), /:4 .*"YES" or "NO"/],
  [
    'states no real luminance',
    writeCgats(patches, { luminance: 'normalised', keywords: { LUMINANCE_XYZ_CDM2: '0 0 0' } }),
    /:5 .*LUMINANCE_XYZ_CDM2/,
  ],
  ['is a chart of patches to show', writeCgats(patches, { kind: 'CTI1' }), /:1 .*predicted, not measured/],
  ['is simulated', writeCgats(patches, { keywords: { ORIGINATOR: 'Argyll fakeread' } }), /predicted, not measured/],
  ['is of a printer', writeCgats(patches, { keywords: { DEVICE_CLASS: 'OUTPUT' } }), /:2 .*printer/],
  ['holds two sets of readings', file + file, /:22 .*second table/],
  ['has no patches', writeCgats([]), /no quantity follows/],
])('a file that %s is refused, with the line and the cause', (_, text, message) => {
  expect(() => read(text)).toThrow(InputError);
  expect(() => read(text)).toThrow(message);
});

test.each([
  ['an empty file', ''],
  ['a scope CSV', 'TIME,CH1\n0,3.3\n'],
  ['an EDID', buildEdid()],
])('%s is not CGATS', (_, content) => {
  expect(read(content)).toBeUndefined();
});

test('a file cut anywhere before END_DATA gives no quantities', () => {
  for (const bytes of [Buffer.from(file.trimEnd()), utf16(file.trimEnd())]) {
    for (let length = 0; length < bytes.length; length++) {
      expect(readOrRefuse(bytes.subarray(0, length))).toBeUndefined();
    }
  }
});

test('a damaged file gives finite quantities or is refused', () => {
  const text = writeCgats(patches, { luminance: 'normalised', calibrationGamma: 1.1 });
  const damage = fc.oneof(fc.string(), fc.constantFrom('\n', '"', '#', ',', '-', 'e99', '\nEND_DATA\n'));
  fc.assert(
    fc.property(fc.nat(text.length), fc.nat(20), damage, (at, lost, added) => {
      const quantities = readOrRefuse(text.slice(0, at) + added + text.slice(at + lost))?.quantities ?? {};
      return Object.values(quantities).every(Number.isFinite);
    }),
    { numRuns: 500 },
  );
});

test.each([' ', '\n', '"', '1', '1 ', '#'])('a long run of %j gives no readings, alone or in a cell', (text) => {
  expect(readOrRefuse(text.repeat(70_000))).toBeUndefined();
  expect(readOrRefuse(file.replace('0.400000', `${text.repeat(70_000)}x`))).toBeUndefined();
});
