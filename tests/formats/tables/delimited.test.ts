import fc from 'fast-check';
import { readDelimited } from '../../../src/formats/tables/delimited.js';
import '../../support/seed.js';
import { gridsOf, refusalOf, textsOf } from './reading.js';

describe('with no heading that is known', () => {
  test.each([
    [';', 'Report, lot 7\nMaker Co., Ltd.\nNr;Strom;Spannung\nA1;241,5;3,3\nA2;242,5;3,31\n'],
    [';', 'A1;241,5\nA2;242,5\n'],
    ['\t', 'Checked by: Lin, Chen\nA1\t241,5\t3,3\nA2\t242,5\t3,3\n'],
    [',', 'Lot 7; line 2\nA; B; C\nNo,I,U,Note\nA1,241,3.3,dust; wiped\nA2,242,3.3,"a; b; c; d; e; f"\n'],
    [',', '"241,5","3,3"\n"242,5","3,3"\n'],
    ['|', 'Report, lot 7\nA1|241|3.3\nA2|242|3.3\n'],
  ])('the separator is %j in %j', (separator, text) => {
    expect(gridsOf(text)[0].separator).toBe(separator);
  });

  test('a title that looks like a heading does not choose the separator', () => {
    const text = 'Model, serial, date\nNr;Strom\nA1;241,5\nA2;242,5\n';
    expect(readDelimited(text, 'f', (cells) => Number(cells.includes('serial'))).separator).toBe(';');
  });

  test('any table under any title block is split as it was joined', () => {
    const title = fc.constantFrom('Report', 'Maker Co., Ltd.', 'Lot 7; line 2', 'OK | NG', '');
    const table = fc.array(fc.array(fc.nat(9999), { minLength: 3, maxLength: 3 }), { minLength: 3 });
    const separators = fc.constantFrom(',', ';', '\t', '|');
    fc.assert(
      fc.property(
        fc.array(title, { maxLength: 4 }),
        table,
        separators,
        fc.boolean(),
        (titles, rows, separator, hasComma) => {
          const written = (tenths: number) =>
            (tenths / 10).toFixed(1).replace('.', hasComma && separator !== ',' ? ',' : '.');
          const cells = rows.map((row, n) => [`A${n}`, ...row.map(written)]);
          const [grid] = gridsOf([...titles, ...cells.map((row) => row.join(separator))].join('\n'));
          expect(textsOf(grid)?.slice(-cells.length)).toEqual(cells);
        },
      ),
    );
  });
});

test('a value past the last column is refused, even after empty cells', () => {
  expect(gridsOf(`a${','.repeat(16_383)}b,,,\n`)[0].rows[0].cells[16_383]).toBe('b');
  expect(refusalOf(`a${','.repeat(17_000)}b\n`)).toMatchObject({ code: 'sheet-too-large' });
});

describe('a NUL', () => {
  const SHEET = 'serial,idd,vdd\nQA1,241,3.3\nQA2,242,3.2\nQA3,243,3.1\n';
  const CLEAN = textsOf(gridsOf(SHEET)[0])!;

  test.each([
    ['in a heading', SHEET.replace('serial', 'serial\0')],
    ['before a serial', SHEET.replace('QA2', '\0QA2')],
    ['on a line of its own', SHEET.replace('QA2', '\0\nQA2')],
    ['at the end of each line', SHEET.replaceAll('\n', '\0\r\n')],
    ['that fills the last block', SHEET.padEnd(512, '\0')],
    ['that ends the text', `${SHEET.trimEnd()}\0`],
    ['after each line', SHEET.replaceAll('\n', '\r\n\0')],
  ])('%s changes nothing', (_, text) => {
    expect(gridsOf(text)[0].rows.map(({ cells }) => cells)).toEqual(CLEAN);
  });

  test('in a number costs that cell alone', () => {
    expect(gridsOf(SHEET.replace('242', '2\x002'))[0].rows[2].cells).toMatchObject([
      'QA2',
      { text: '2␀2', fault: { code: 'cell-has-nul' } },
      '3.2',
    ]);
  });

  test('from inside the last value to the end of the file costs that value', () => {
    const [grid] = gridsOf(SHEET.slice(0, -3).padEnd(512, '\0'));
    expect(grid.rows[3].cells).toMatchObject(['QA3', '243', { text: '3␀', fault: { code: 'cell-has-nul' } }]);
  });

  test('added or written over anything never gives a unit another value', () => {
    const place = fc.integer({ min: SHEET.indexOf('\n') + 1, max: SHEET.lastIndexOf('QA3') - 1 });
    fc.assert(
      fc.property(place, fc.integer({ min: 1, max: 12 }), fc.boolean(), (at, length, overwrites) => {
        const text = SHEET.slice(0, at) + '\0'.repeat(length) + SHEET.slice(overwrites ? at + length : at);
        for (const { cells } of gridsOf(text)[0].rows) {
          const own = CLEAN.find(([serial]) => serial === cells[0]) ?? cells;
          expect(cells.filter((cell, column) => typeof cell === 'string' && cell !== own[column])).toEqual([]);
        }
      }),
      { numRuns: 500 },
    );
  });

  test('among other control characters is a binary file', () => {
    expect(refusalOf(Uint8Array.from({ length: 600 }, (_, n) => n % 128))).toEqual({ code: 'sheet-not-text' });
  });
});
