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
  [
    'units of measure in the title',
    'Units: inch / oz\nS/N,Thickness,Weight\nQA01,0.125,10\n',
    { QA01: { thickness: 3.175, weight: 283.49523125 } },
  ],
  [
    'forms side by side',
    'S/N,QA01,,S/N,QA02\nItem,Measured,,Item,Measured\nCR,420,,CR,426\n',
    { QA01: { contrast: 420 }, QA02: { contrast: 426 } },
  ],
  [
    'an export of a test station',
    'SerialNumber,TestName,Measurement,Units\nQA01,VDD_Current,0.24,A\nQA01,CR,420,－\n',
    { QA01: { idd: 240, contrast: 420 } },
  ],
  [
    'a count of defects beside the units',
    'Item,QA01,QA02,不良数\nCR,420,426,0\n',
    { QA01: { contrast: 420 }, QA02: { contrast: 426 } },
  ],
  [
    'an example worksheet',
    workbookOf({
      記入例: [
        ['S/N', 'QA00'],
        ['CR', 400],
      ],
      One: [
        ['S/N', 'QA01'],
        ['CR', 420],
      ],
    }),
    { QA01: { contrast: 420 } },
  ],
  [
    'statistics under a running number',
    'Pos.,S/N,Red x\n1,QA01,0.57\n2,QA02,0.59\nMean,,0.58\nMax,,0.59\nMin,,0.57\n',
    { QA01: { red_x: 0.57 }, QA02: { red_x: 0.59 } },
  ],
  [
    'an item that was left blank',
    'S/N,QA01\nResponse time rise\nResponse time fall,2.2\n',
    { QA01: { response_fall: 2.2 } },
  ],
  [
    'one sample and its statistics',
    '項目,,#1,平均,最大值\n序號,,QA01\n對比,,468,468,468\n',
    { QA01: { contrast: 468 } },
  ],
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
  [
    'or the first five are the inner ones',
    `S/N,${Array.from({ length: 13 }, (_, n) => `P${n + 1}`)}\nQA01,208,206,218,207,203,184,181,176,184,195,173,185,186\n`,
  ],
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

describe('no value is lost, or taken for what it is not', () => {
  const good = [
    ['Serial No.', 'QA02'],
    ['Item', 'Measured'],
    ['CR', 426],
  ];
  test.each<[string, Files[string], string]>([
    [
      'a worksheet whose serial is blank',
      workbookOf({ A: [['Serial No.'], ['Item', 'Measured'], ['CR', 220]], B: good }),
      'worksheet-without-serials',
    ],
    [
      'the same, with the label over its values',
      workbookOf({ A: [['Model', 'Serial No.'], [], ['Item', 'Measured'], ['IDD', 352.5]], B: good }),
      'worksheet-without-serials',
    ],
    ['two tables across, side by side', 'Item,QA01,QA02,,Item,QA03,QA04\nCR,220,426,,CR,420,416\n', 'no-serial-column'],
    ['a column of retests', 'Item,QA01,QA02,Retest\nCR,420,426,220\n', 'readings-without-serial'],
    [
      "NG in a unit's second column",
      'Item,QA01,,QA02,\n,Measured,Judge,Measured,Judge\nCR,420,OK,426,NG\n',
      'comment-without-failure',
    ],
    ['a note at the foot', 'S/N,CR\nQA01,420\nQA02,426\n\nNote: QA02 has a cracked glass\n', 'note-rejects-unit'],
    ['a title that names another pattern', 'Test pattern: White\nS/N,IDD\nQA01,120\n', 'unknown-column-looks-measured'],
    [
      'a uniformity that is a spread',
      'Uniformity = (Lmax-Lmin)/Lmin\nS/N,Uniformity 13P (%)\nQA01,72\n',
      'unknown-column-looks-measured',
    ],
  ])('%s', (_, form, code) => {
    const { units, stops } = read(form);
    expect([stops, Object.keys(units).filter((serial) => !serial.startsWith('QA'))]).toEqual([[code], []]);
  });

  test("a unit's least and greatest value are not its least alone", () => {
    const form = 'Item,QA01,,QA02,\n,Min,Max,Min,Max\nThickness,3.52,3.75,3.3,3.3\n';
    const { units } = judge('B140XW03-V1', ['mechanical'], { 'readings.csv': form });
    expect(units.map(({ check }) => check.thickness!.status)).toEqual(['incomplete', 'pass']);
  });
});
