import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderReport } from '../../src/api/index.js';
import { stepsOf } from '../../src/app/station/steps.js';
import { openLot } from '../../src/lot/open-lot.js';
import type { LotRecord } from '../../src/record/record.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { ROOT } from '../support/command.js';
import { lotOf, sheetOf, type Files, type Readings } from '../support/lots.js';

const PANEL = 'B140XW03-V1';
const suiteOf = (...checks: string[]) => `title: Own\nchecks:\n${checks.map((check) => `  ${check}\n`).join('')}`;
const lotWith = (suite: string, files: Files = {}) => lotOf(PANEL, ['own.yaml'], { 'own.yaml': suite, ...files });
const own = (id: string, unit: string, more = '', plausible = '{ min: 0, max: 1 }') =>
  `${id}: { ${more && `${more}, `}unit: "${unit}", plausible: ${plausible}, limit: { max: 1, source: own } }`;

function methodsOf(folder: string) {
  const { lot } = openLot(folder);
  const steps = stepsOf(lot, []).filter(({ checks }) => checks.length > 0);
  return Object.fromEntries(steps.flatMap(({ readings, method }) => readings.map(({ id }) => [id, method])));
}

/** The names on the chromaticity diagram of the first unit's page. */
function coloursIn(record: LotRecord): string[] {
  const page = [...renderReport(record)].find(({ path }) => path.startsWith('units/'))!;
  const label = /CIE 1931 chromaticity: ([^"<]*)/.exec(page.text)?.[1];
  return label?.split(', ').map((colour) => colour.replace(/ \w+$/, '')) ?? [];
}

const recordOf = (suite: string, row: Readings) => judgeLot(lotWith(suite, { 'readings.csv': sheetOf([row]) }));

function asVersion1(record: LotRecord): LotRecord {
  return { ...record, version: 1, checks: record.checks.map((check) => ({ ...check, plot: undefined })) };
}

describe('instrument', () => {
  test.each([
    ['vdd voltage', 'mV', { kind: 'meter', rail: 'vdd', measure: 'volts' }],
    ['vdd current', 'A', { kind: 'meter', rail: 'vdd', measure: 'amps' }],
    ['vled voltage', 'V', { kind: 'meter', rail: 'vled', measure: 'volts' }],
    ['vled current', 'mA', { kind: 'meter', rail: 'vled', measure: 'amps' }],
    ['light luminance', 'nits', { kind: 'light' }],
    ['light y', '', { kind: 'light' }],
    ['none', 'cd/m²', { kind: 'typed' }],
  ])('%s gives a reading in "%s"', (instrument, unit, method) => {
    const suite = suiteOf(own('reading', unit, `instrument: ${instrument}, pattern: red`));
    expect(methodsOf(lotWith(suite))).toMatchObject({ reading: method });
  });

  test('a name like a shipped one gives no meter', () => {
    expect(methodsOf(lotWith(suiteOf(own('idd_white', 'mA'))))).toEqual({ idd_white: { kind: 'typed' } });
  });

  test('with none declared, a colorimeter gives luminance, x and y, and not X or Z', () => {
    const suite = suiteOf(
      own('grey_x', '', 'pattern: grey, capture: { from: [optical], measure: colorimeter }'),
      own('grey_tri_y', 'cd/m²', 'pattern: grey'),
      own('grey_tri_z', 'cd/m²', 'pattern: grey'),
    );
    expect(methodsOf(lotWith(suite))).toMatchObject({
      grey_x: { kind: 'light' },
      grey_tri_y: { kind: 'light' },
      grey_tri_z: { kind: 'typed' },
    });
  });

  test("a shipped instrument is not used where the lab's unit of measure or formula rules it out", () => {
    const suite = `${suiteOf('lum_black: { unit: fL, limit: { max: 1, source: own } }', 'idd: { formula: shunt * 10 }')}readings:
  shunt: { unit: mV, plausible: { min: 0, max: 100 } }`;
    expect(methodsOf(lotWith(suite))).toMatchObject({ lum_black: { kind: 'capture' }, shunt: { kind: 'typed' } });
  });
});

test("a lab's profile may compute a measuring point, though points come from the light meter", () => {
  const profile = readFileSync(join(ROOT, 'profiles', `${PANEL}.yaml`), 'utf8');
  const files = { 'own.yaml': `${profile}\nquantities: { lum13_1: { formula: lum13_2 } }\n` };
  const methods = methodsOf(lotOf('own.yaml', ['optical'], files));
  expect([methods.lum13_1, methods.lum13_2]).toMatchObject([undefined, { kind: 'light', place: 'point 2' }]);
});

describe('plot', () => {
  const plotted = (id: string, colour: string, axis: string) =>
    own(id, '', `plot: { chromaticity: ${colour}, axis: ${axis} }`);

  test('two checks of any names make a colour', () => {
    const suite = suiteOf(plotted('b', 'logo', 'y'), plotted('a', 'logo', 'x'));
    const record = recordOf(suite, { a: 0.2, b: 0.6 });
    expect(record.checks.find(({ id }) => id === 'a')!.plot).toEqual({ chromaticity: 'logo', axis: 'x' });
    expect(coloursIn(record)).toEqual(['logo']);
    expect([...renderReport(record)].some(({ text }) => /0\.20*, 0\.60*</.test(text))).toBe(true);
  });

  test('offsets in mm are not drawn as a colour, in either version of the record', () => {
    const suite = suiteOf('white_x: {}', 'white_y: {}', own('offset_x', 'mm'), own('offset_y', 'mm'));
    const record = recordOf(suite, { white_x: 0.313, white_y: 0.329, offset_x: 0.3, offset_y: 0.4 });
    expect(record.units[0]!.checks.map(({ status }) => status)).toEqual(Array(4).fill('pass'));
    expect(coloursIn(record)).toEqual(['white']);
    expect(coloursIn(asVersion1(record))).toEqual(['white']);
  });

  test('a shipped coordinate that a lab gives in mm is not drawn', () => {
    const suite = suiteOf(own('cyan_x', 'mm'), own('cyan_y', 'mm'));
    expect(coloursIn(recordOf(suite, { cyan_x: 0.3, cyan_y: 0.4 }))).toEqual([]);
  });

  test.each([
    ['', undefined, ['grey']],
    ['plot: none', undefined, []],
    ['', '{ min: -1, max: 1 }', []],
  ])('grey_x and grey_y with "%s", plausible in %s, give the colours %j', (more, plausible, colours) => {
    const suite = suiteOf(own('grey_x', '', more, plausible), own('grey_y', '', more, plausible));
    expect(coloursIn(recordOf(suite, { grey_x: 0.3, grey_y: 0.3 }))).toEqual(colours);
  });

  test.each([
    [own('gap', 'mm', 'instrument: vdd current'), /3:22 .*gap is in mm.*"vdd current".*Change "unit" to "mA"/],
    [own('gap', 'V', 'instrument: vdd current'), /3:22 .*gap is in V/],
    [own('lum', 'fL', 'instrument: light luminance, pattern: red'), /3:22 .*Change "unit" to "cd\/m²"/],
    [own('lum', 'cd/m²', 'instrument: light luminance'), /3:22 .*Add a "pattern"/],
    [own('sum', 'mA', 'instrument: vdd current, formula: idd + iled'), /3:22 .*Move "instrument"/],
    [own('amp', 'mA', 'instrument: dmm'), /3:22 .*use one of: vdd voltage, vdd current/],
    [own('gap', 'mm', 'plot: { chromaticity: gap, axis: x }'), /3:16 .*gap is in mm.*Remove "plot"/],
    [own('cie', '', 'plot: white'), /3:16 .*Write none, or/],
    [plotted('cie', 'logo', 'x'), /3:16 .*"logo" has no y.*axis: y/],
    [plotted('cie', 'white', 'x'), /3:16 .*white_x is already the x of "white". Give cie another/],
  ])('%s is refused with its place and fix', (check, message) => {
    expect(() => openLot(lotWith(suiteOf(check)))).toThrow(new RegExp(`^own\\.yaml:${message.source}`));
  });
});

test("a lab's copies of the suites without either key give the same steps and figures", () => {
  const copies = Object.fromEntries(
    readdirSync(join(ROOT, 'suites')).map((file) => [
      file,
      readFileSync(join(ROOT, 'suites', file), 'utf8').replace(/^ +(?:instrument|plot): .*\n/gm, ''),
    ]),
  );
  const row = { red_x: 0.58, red_y: 0.34, white_x: 0.313, white_y: 0.329 };
  const files = { ...copies, 'readings.csv': sheetOf([row]) };
  const copied = lotOf(PANEL, ['optical.yaml', 'colour.yaml', 'electrical.yaml'], files);
  const methods = methodsOf(copied);
  expect(methods).toEqual(methodsOf(lotOf(PANEL, ['optical', 'electrical'], {})));
  expect(methods).toMatchObject({
    vdd: { rail: 'vdd', measure: 'volts' },
    idd: { rail: 'vdd', measure: 'amps' },
    vled: { rail: 'vled', measure: 'volts' },
    iled: { rail: 'vled', measure: 'amps' },
    red_x: { kind: 'light' },
    crosstalk_yb_top: { kind: 'light', place: 'the top' },
  });
  expect(coloursIn(judgeLot(copied))).toEqual(['red', 'white']);
});
