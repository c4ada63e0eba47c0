import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { judgeLot } from '../../src/run/judge-lot.js';
import { openLot } from '../../src/lot/open-lot.js';
import { cleanName, folderName } from '../../src/lot/names.js';
import { appendRows, repairSheet, survivesSheet } from '../../src/lot/write/station-sheet.js';
import { lotOf } from '../support/lots.js';

const SHEET = 'readings-station.csv';
const weight = (serial: string, value = 228, more = {}) => ({
  serial,
  attempt: 1,
  reading: { quantity: 'weight', value, instrument: 'typed' },
  ...more,
});
function newLot(more = {}) {
  const folder = lotOf('B116XW01-V0', ['mechanical'], {}, more);
  return { folder, path: join(folder, SHEET), lot: openLot(folder).lot };
}
const weights = (folder: string) =>
  judgeLot(folder).units.map(({ serial, checks }) => [serial, checks.find(({ id }) => id === 'weight')!.value]);

const AWKWARD = [
  ...['0017', '12345678901234567890', '1E5', 'MAR1', 'TRUE', '=1+1', '@SUM(A1)', '-5', '+1', 'A,B;C', 'say "x"'],
  ...[
    '面板-01',
    'Ünï',
    'A/17',
    '..',
    '.',
    '.hidden',
    'end.',
    'CON',
    'nul.txt',
    'C:\\x',
    '50%2F',
    '~$1',
    'Thumbs.db',
    '<b>',
  ],
];

test('awkward serials come back from the sheet and from their folders as one unit each', () => {
  const { folder, lot } = newLot();
  appendRows(
    folder,
    AWKWARD.map((serial) => weight(serial)),
    lot,
  );
  for (const serial of AWKWARD) {
    expect(survivesSheet(serial, lot)).toBe(true);
    mkdirSync(join(folder, 'units', folderName(serial)), { recursive: true });
    writeFileSync(join(folder, 'units', folderName(serial), 'photo.png'), '');
  }
  expect(judgeLot(folder).units.map(({ serial, inputs }) => [serial, inputs.length])).toEqual(
    AWKWARD.map((serial) => [serial, 1]),
  );
  expect(readdirSync(folder).sort()).toEqual(['lot.yaml', SHEET, 'units']);
});

test('no cell is a formula, and no serial a number, to a spreadsheet', () => {
  const { folder, path, lot } = newLot();
  appendRows(
    folder,
    AWKWARD.map((serial) => weight(serial, 228, { operator: '=cmd()', reason: '@a\n+b' })),
    lot,
  );
  const rows: string[][] = parse(readFileSync(path), { from_line: 2 });
  expect(rows).toHaveLength(AWKWARD.length);
  expect(rows.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  expect(rows.filter(([serial]) => /^(?:\d|MAR1|TRUE)/.test(serial!))).toEqual([]);
});

test('any serial that the station accepts is judged under that serial, in a folder that Windows allows', () => {
  const { folder, path, lot } = newLot();
  const opened = openLot(folder);
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ minLength: 1 }), fc.string({ unit: 'grapheme', minLength: 1, maxLength: 8 })),
      (text) => {
        fc.pre(/[\p{L}\p{N}\p{P}\p{S}]/u.test(text));
        const serial = cleanName(text, 'serial');
        fc.pre(survivesSheet(serial, lot));
        writeFileSync(
          path,
          '\ufeffserial,attempt,quantity,value,unit,uncertainty,instrument,range,count,spread,time,operator,reason\r\n',
        );
        appendRows(folder, [weight(serial)], lot);
        expect(folderName(serial)).not.toMatch(/[<>:"/\\|?*]|^\.|[. ]$/);
        expect(
          judgeLot({ ...opened, folder: { ...opened.folder, sheets: [{ path, name: SHEET }] } }).units.map(
            (unit) => unit.serial,
          ),
        ).toEqual([serial]);
      },
    ),
    { numRuns: 60 },
  );
});

test('a last line torn at any byte never gives a wrong value, before or after it is fixed', () => {
  const { folder, path, lot } = newLot();
  appendRows(folder, [weight('A')], lot);
  const start = readFileSync(path).length;
  appendRows(folder, [weight('B', 231.5, { operator: 'Q, A', reason: 'é' })], lot);
  const whole = readFileSync(path);
  const opened = openLot(folder);
  const valueOfB = () => judgeLot(opened).units[1]?.checks.find(({ id }) => id === 'weight')?.value ?? null;
  for (let end = start + 1; end < whole.length; end++) {
    writeFileSync(path, whole.subarray(0, end));
    expect([null, 231.5]).toContain(valueOfB());
    const { torn } = repairSheet(folder);
    expect(valueOfB()).toBe(torn === undefined ? 231.5 : null);
    expect(readFileSync(path).subarray(0, start)).toEqual(whole.subarray(0, start));
    expect(readFileSync(path).at(-1)).toBe(10);
  }
});

test('a sheet that a spreadsheet saved in its own way is left alone, and still counts', () => {
  const { folder, path, lot } = newLot();
  const saved = 'serial;attempt;quantity;value\r\nA;1;weight;227,5';
  writeFileSync(path, saved);
  appendRows(folder, [weight('B')], lot);
  expect(readFileSync(path, 'utf8')).toBe(saved);
  expect(weights(folder).sort()).toEqual([
    ['A', 227.5],
    ['B', 228],
  ]);
});

test('a lot that states a decimal comma does not read 228.125 as thousands', () => {
  const { folder, lot } = newLot({ sheets: { decimal: 'comma' } });
  appendRows(folder, [weight('A', 228.125)], lot);
  expect(weights(folder)).toEqual([['A', 228.125]]);
});

test.each([{}, { sheets: { decimal: 'comma' } }])(
  'negative numbers and any text come back as written, with %j',
  (more) => {
    const { folder, lot } = newLot(more);
    const reading = (value: number) => ({ quantity: 'ambient', value, instrument: '007' });
    const rows = [-5, -0.5].map((value, n) => ({
      serial: `A${n}`,
      attempt: 1,
      reading: reading(value),
      reason: '-1; "a", b',
    }));
    appendRows(folder, rows, lot);
    expect(judgeLot(folder).units.map((unit) => unit.rows[0])).toMatchObject(
      [-5, -0.5].map((ambient) => ({
        values: { ambient },
        notes: expect.arrayContaining(['instrument: 007', 'reason: -1; "a", b']),
      })),
    );
  },
);
