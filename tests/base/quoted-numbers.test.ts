import { withHyphens } from '../../src/base/day.js';
import { parseYaml } from '../../src/base/yaml/document.js';
import { BenchSchema } from '../../src/instruments/bench-file.js';
import { LotSchema } from '../../src/lot/schema.js';
import { ProfileSchema } from '../../src/test-plan/schema/profile.js';
import { GOOD_OUTLINE, judge, sheetOf } from '../support/lots.js';

const lot = (text: string) => parseYaml(`profile: P\n${text}`, 'lot.yaml', LotSchema).value;

describe('a number in quotes', () => {
  test('is the number in lot.yaml', () => {
    const written = `lot: L\nsize: "1050"\nsampling: { aql: { major: '0.65' } }\nsubsamples: { optical: "5" }
captures: { inrush: { idd: { channel: "2", scale: "1e1" } } }`;
    expect(lot(written)).toMatchObject({
      size: 1050,
      sampling: { aql: { major: 0.65 } },
      subsamples: { optical: 5 },
      captures: { inrush: { idd: { channel: '2', scale: 10 } } },
    });
  });

  test('stays text where text is wanted', () => {
    expect(lot('lot: 0017\nsupplier: "0450"\nsheets: { serials: ["007", 008] }')).toMatchObject({
      lot: '0017',
      supplier: '0450',
      sheets: { serials: ['007', '008'] },
    });
  });

  test.each(['1,050', '1.000', '', '0x10', '12 units'])('"%s" is not a lot size', (size) => {
    expect(() => lot(`lot: L\nsize: "${size}"`)).toThrow(/size is ".*"; it must be a whole number/);
  });

  test('is the number in a limit, where a formula stays a formula', () => {
    const text = 'name: P\nextends: Q\nlimits: { idd: { min: "0.5 * pled", max: "450", source: "5.10" } }';
    expect(parseYaml(text, 'p.yaml', ProfileSchema).value.limits).toEqual({
      idd: { min: '0.5 * pled', max: 450, source: '5.10' },
    });
  });

  test('is the number in a bench file', () => {
    const text = 'vdd: { driver: ut61e, serial: "0042", accuracy: { mA: { percent: "0.5", counts: "10" } } }';
    expect(parseYaml(text, 'bench.yaml', BenchSchema).value.vdd).toMatchObject({
      serial: '0042',
      accuracy: { mA: { percent: 0.5, counts: 10 } },
    });
  });

  test('names a newer format too', () => {
    expect(() => lot('lot: L\nformat: "2"')).toThrow(/in format 2/);
  });
});

describe('a date', () => {
  test.each([
    ['2026/12/20', '2026-12-20'],
    ['2026.1.5', '2026-01-05'],
    ['2026. 12. 20.', '2026-12-20'],
    ['2026/12/20 09:30', '2026-12-20 09:30'],
    ['01/02/2026', '01/02/2026'],
    ['2026/20/12', '2026/20/12'],
    ['2026.12.20.3', '2026.12.20.3'],
  ])('written %s is %s', (written, read) => {
    expect(withHyphens(written)).toBe(read);
  });

  test('with slashes or points is compared with calibration dates', () => {
    const files = { 'readings.csv': sheetOf([{ serial: 'A1', ...GOOD_OUTLINE }]) };
    const instruments = [{ name: 'Caliper', calibration_due: '2026.3.1' }];
    const record = judge('B116XW01-V0', ['mechanical'], files, { date: '2026/12/20', instruments });
    expect(JSON.stringify(record)).toContain('Caliper was due on 2026-03-01');
  });
});
