import { noticesOf } from '../../src/record/tallies.js';
import { judge, type Files } from '../support/lots.js';
import { workbookOf } from '../support/workbooks.js';

function read(form: Files[string], more = {}) {
  const record = judge('B140XW03-V1', ['qualification'], { 'readings.csv': form }, more);
  const units = record.units.map(({ serial, rows }) => [
    serial,
    Object.assign({}, ...rows.map(({ values }) => values)),
  ]);
  const stops = noticesOf(record).filter(({ outcome }) => outcome === 'stops-accept');
  return { units: Object.fromEntries(units), stops: stops.map(({ code }) => code), notices: record.notices };
}

const FIVE = { lum5_1: 207, lum5_2: 202, lum5_3: 215, lum5_4: 200, lum5_5: 210 };

test.each<[string, Files[string], object]>([
  [
    'ounces, pounds and inches',
    'S/N,Weight (oz),Thk (Zoll)\nQA01,10,0.125\n',
    { QA01: { weight: 283.49523125, thickness: 3.175 } },
  ],
  [
    'two values in a cell',
    'S/N,"Red (x, y)",Tr/Tf (ms)\nQA01,"(0.592, 0.338)",2.0/3.4\n',
    { QA01: { red_x: 0.592, red_y: 0.338, response_rise: 2, response_fall: 3.4 } },
  ],
  [
    'the outline in a cell',
    'S/N,L×W×T (mm)\nQA01,320.5×205×3.4\n',
    { QA01: { length: 320.5, width: 205, thickness: 3.4 } },
  ],
  [
    'a limit beside no value',
    'S/N,QA01\n\nChar #,Feature,LSL,USL,Actual\n1,IDD,,333,\n2,CR,300,,420\n',
    { QA01: { contrast: 420 } },
  ],
  [
    'items down and points across',
    'S/N,Item,P1,P2,P3,P4,P5\nQA01,Lv,207,202,215,200,210\nQA01,x,0.31,0.32,0.33,0.34,0.35\n',
    { QA01: { ...FIVE, white_x: 0.33 } },
  ],
  [
    'a log with a running number',
    'No.,S/N,Pattern,Lv,Probe S/N\n1,QA01,Black,0.5,80001234\n2,QA01,Red,44,80001234\n',
    { QA01: { lum_black: 0.5 } },
  ],
  [
    'a column of gauges',
    'Merkmal,Tol. +,Messzeug,DE01,DE02,i.O./n.i.O.\nDicke,0.2,Messschieber,3.4,3.5,i.O.\nMasse,10,Waage,305,306,i.O.\n',
    { DE01: { thickness: 3.4, weight: 305 }, DE02: { thickness: 3.5, weight: 306 } },
  ],
  [
    'a unit of measure with a digit',
    'Item,,Unit,S/N,\n,,,QA01,QA02\nLuminance,1,cd/m2,207,\n,2,cd/m2,202,\n,3,cd/m2,215,\n,4,cd/m2,200,\n,5,cd/m2,210,\nCR,,,,426\n',
    { QA01: FIVE, QA02: { contrast: 426 } },
  ],
  ['a badge number under a value', 'S/N,CR\nQA01,420\nTested by:,QC-07\n', { QA01: { contrast: 420 } }],
  ['points down', 'Point,QA01,QA02\n1,207,\n2,202,\n3,215,\n4,200,\n5,210,\n', { QA01: FIVE, QA02: {} }],
  ['corners by name', 'S/N,右下,左上,右上,中央,左下\nQA01,210,207,202,215,200\n', { QA01: FIVE }],
  [
    'a folded list',
    'No.,S/N,CR,No.,S/N,CR\n1,QA01,420,3,QA03,416\n2,QA02,426,,,\n',
    { QA01: { contrast: 420 }, QA02: { contrast: 426 }, QA03: { contrast: 416 } },
  ],
  [
    'a temperature beside an item',
    'Item,Condition,QA01,QA02\nWx,Ta=25℃,0.31,0.32\n',
    { QA01: { white_x: 0.31, ambient: 25 }, QA02: { white_x: 0.32, ambient: 25 } },
  ],
  [
    'worksheets with the same headings',
    workbookOf({
      Logic: [
        ['S/N', 'Current (mA)'],
        ['QA01', 216],
      ],
      Backlight: [
        ['S/N', 'Current (mA)'],
        ['QA01', 163],
      ],
    }),
    { QA01: { idd: 216, iled: 163 } },
  ],
])('%s', (_, form, units) => {
  expect(read(form)).toMatchObject({ stops: [] });
  expect(read(form).units).toEqual(units);
});

test('a map with a blank and a word in it keeps its other points in place', () => {
  const { QA01 } = read('S/N,QA01\nLuminance\n181,,,,179\n,195,,196\n188,,201,,187\n,OL,,193\n180,,186,,178\n').units;
  expect([QA01.lum13_2, QA01.lum13_3, QA01.lum13_7, QA01.lum13_9, QA01.lum13_10]).toEqual([
    undefined,
    179,
    201,
    'OL',
    193,
  ]);
});

test.each([
  ['a ripple in rms', 'S/N,Ripple (mVrms)\nQA01,53\n'],
  ['the current on white alone', 'S/N,IDD (White)\nQA01,180\n'],
  ['pairs under an unknown heading', 'S/N,Farbpunkt\nQA01,"(0.512, 0.34)"\n'],
])('%s stops accept, and no quantity is offered for it', (_, form) => {
  const { units, notices } = read(form);
  expect(units).toEqual({ QA01: {} });
  expect(notices).toMatchObject([{ outcome: 'stops-accept', details: [{ code: 'rename-or-ignore-column' }] }]);
});

test.each([
  ['by its heading', 'S/N,P1 (Center),P2,P3,P4,P5\nQA01,205,206,204,210,202\n'],
  ['by being the brightest', 'S/N,P1,P2,P3,P4,P5\nQA01,230,206,195,206,199\n'],
])('points are asked about where the first is the centre, %s', (_, form) => {
  expect(read(form)).toMatchObject({ units: { QA01: {} }, stops: ['points-numbered-otherwise'] });
});

test('columns that are only numbered are units once the lab says so', () => {
  const form = 'No.,Item,X1,X2\n1,CR,420,426\n2,IDD,241,244\n';
  expect([read(form).units, read(form).stops]).toEqual([{}, ['samples-without-serials']]);
  expect(read(form, { columns: { Item: 'serial' } }).units).toEqual({
    X1: { contrast: 420, idd: 241 },
    X2: { contrast: 426, idd: 244 },
  });
});

test('repeated readings of a unit make no units', () => {
  expect(Object.keys(read('S/N,Item,X1,X2\nQA01,Thickness,3.3,3.5\nQA01,Weight,303,304\n').units)).toEqual(['QA01']);
});
