import { surveyLot } from '../../src/lot/lot-folder.js';
import { openLot } from '../../src/lot/open-lot.js';
import { noticesOf } from '../../src/record/tallies.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { lotOf } from '../support/lots.js';
import { PANEL } from './random-lot.js';

const folderWith = (sheet: string) => lotOf(PANEL, ['optical', 'electrical', 'mechanical'], { 'readings.csv': sheet });
const opened = openLot(folderWith(''));

/** The values of each unit, and the questions, for a sheet whose rows are separated by " ¶ ". */
function read(sheet: string) {
  const record = judgeLot({ ...opened, folder: surveyLot(folderWith(`${sheet.split(/\s*¶\s*/).join('\n')}\n`)) });
  const valuesOf = ({ checks }: (typeof record.units)[number]) =>
    Object.fromEntries(checks.map(({ id, value }) => [id, value]));
  return {
    units: Object.fromEntries(record.units.map((unit) => [unit.serial, valuesOf(unit)])),
    questions: noticesOf(record)
      .filter(({ outcome }) => outcome === 'stops-accept')
      .map(({ message }) => message),
  };
}

function expectRead(_: string, sheet: string, expected: Record<string, Record<string, number>>) {
  const { units, questions } = read(sheet);
  expect(questions).toEqual([]);
  expect(Object.keys(units)).toEqual(Object.keys(expected));
  expect(units).toMatchObject(expected);
}

type Example = Parameters<typeof expectRead>;
const ONE = { QA01: { idd: 230, weight: 221 } };
const TWO = { ...ONE, QA02: { idd: 240, weight: 222 } };
const MEAN = { QA01: { lum5_avg: 203 } };
const fivePoints = (row: (point: number) => string) => [1, 2, 3, 4, 5].map(row).join(' ¶ ');

test.each<Example>([
  ['units down', 'S/N,IDD (A),Weight (g) ¶ Spec,<=0.45,- ¶ QA01,0.23,221 ¶ QA02,0.24,222 ¶ Average,0.235,221.5', TWO],
  ['units across', 'Item,Unit,QA01,QA02 ¶ IDD,mA,230,240 ¶ Weight,g,221,222', TWO],
  ['headings of two rows', 'S/N,Luminance (nit),,,, ¶ ,P1,P2,P3,P4,P5 ¶ QA01,201,202,203,204,205', MEAN],
  ['a row for each item', 'S/N,Item,Value ¶ QA01,IDD,230 ¶ ,Weight,221 ¶ QA02,IDD,240 ¶ ,Weight,222', TWO],
  ['a row for each point', `S/N,Pattern,Point,Lv ¶ ${fivePoints((n) => `QA01,White,${n},20${n}`)}`, MEAN],
  ['a block for each unit', 'S/N:,QA01 ¶ IDD,230 ¶ Weight,221 ¶ ¶ S/N:,QA02 ¶ IDD,240 ¶ Weight,222', TWO],
  ['points as on the panel', 'S/N:,QA01 ¶ Luminance (nit) ¶ ,201,,202 ¶ ,,203, ¶ ,204,,205', MEAN],
])('a form is read with %s', expectRead);

describe('no value is taken for another', () => {
  test.each<Example>([
    [
      'a limit that stands under the serial',
      'S/N:,QA01 ¶ Item,Min,Max,Value ¶ CR,400,-,330 ¶ VDD,3,3.6,3.3',
      { QA01: { contrast: 330, vdd: 3.3 } },
    ],
    ["another unit's, beside one label", '項目,#1,#2 ¶ 序號,QA01,QA02 ¶ IDD,230,240 ¶ 重量,221,222', TWO],
    ["another unit's, under a heading of two lines", '序號,"IDD\n(mA)",重量 ¶ QA01,230,221 ¶ QA02,240,222', TWO],
    ["another unit's, under one label", '項目,序號, ¶ ,QA01,QA02 ¶ IDD,230,240 ¶ 重量,221,222', TWO],
    [
      "a line's number for a point's",
      `S/N:,QA01 ¶ Pos.,Merkmal,Istwert ¶ ${fivePoints((n) => `${n + 1},Leuchtdichte P${n},20${n}`)}`,
      MEAN,
    ],
    [
      "another unit's, in a list of items",
      '条码,项目,实测值 ¶ QA01,IDD,230 ¶ ,重量,221 ¶ QA02,IDD,240 ¶ ,重量,222',
      TWO,
    ],
    [
      'a word for a unit of measure',
      'S/N,VDD, ¶ ,Voltage,Current ¶ Unit,V,mA ¶ QA01,3.3,230',
      { QA01: { vdd: 3.3, idd: 230 } },
    ],
  ])('%s', expectRead);

  test('the mean of point 5 for the mean of 5 points', () => {
    const { units, questions } = read('S/N,Luminance P5 average,Weight ¶ QA01,200,221');
    expect([units.QA01!.lum5_avg, questions.length]).toEqual([null, 1]);
  });

  test('the mean of the units for the mean of 5 points', () => {
    const { units, questions } = read('项目,条码,平均 ¶ ,QA01, ¶ 亮度,203,203 ¶ 重量,221,221');
    expect([units.QA01!.lum5_avg, units.QA01!.weight, questions.length]).toEqual([null, 221, 1]);
  });

  test('the first five of thirteen points for the five', () => {
    const rows = Array.from({ length: 13 }, (_, n) => `Luminance P${n + 1},${n < 5 ? 201 + n : ''}`);
    const form = `S/N:,QA01 ¶ Item,Value ¶ ${rows.join(' ¶ ')}`;
    const log = `S/N,Point,Lv ¶ ${rows.join(' ¶ ').replaceAll('Luminance ', 'QA01,')}`;
    const sheets = [form, form.replace('S/N:,QA01', 'S/N: QA01'), log];
    expect(sheets.map((sheet) => read(sheet).units.QA01!.lum5_avg)).toEqual([null, null, null]);
  });
});

describe('a signature', () => {
  const SHEET = 'No.,S/N,IDD,Weight ¶ 1,QA01,230,221 ¶ ¶ ';

  test.each<Example>([
    ['is no unit', `${SHEET}Inspector:,QC-07,Approved by:,`, ONE],
    ['is no item', 'S/N,Item,Value ¶ QA01,IDD,230 ¶ ,Weight,221 ¶ QA02,IDD,240 ¶ ,Weight,222 ¶ ¶ 検査員,QC-07', TWO],
  ])('%s', expectRead);

  test('is told from a unit that was checked and has no readings', () => {
    expect(Object.keys(read(`${SHEET}Checked,QA02,,`).units)).toEqual(['QA01', 'QA02']);
  });
});

test.each<Example>([
  [
    'an item in two cells',
    'S/N,Item,,Value ¶ QA01,White,x,0.31 ¶ QA01,,y,0.33',
    { QA01: { white_x: 0.31, white_y: 0.33 } },
  ],
  ['numbered lines', 'S/N:,QA01 ¶ #,Item,Value ¶ 1,IDD,230 ¶ 2,Weight,221', ONE],
  [
    'a line whose numbers rise',
    'S/N:,QA01 ¶ No.,Item,,Min,Value ¶ 1,Viewing angle,left,40,46 ¶ 2,,right,40,47',
    { QA01: { view_left: 46, view_right: 47 } },
  ],
  [
    'a square of limits',
    'S/N:,QA01 ¶ Item,Min,Typ,Max,Value ¶ Wx,0.283,0.313,0.343,0.31 ¶ Wy,0.299,0.329,0.359,0.33 ¶ Rx,0.554,0.584,0.614,0.58 ¶ CR,400,-,-,480',
    { QA01: { red_x: 0.58 } },
  ],
  [
    'limits labelled left of the serials',
    'No.,S/N,Viewing angle, ¶ ,,Left,Right ¶ Min,,40,40 ¶ 1,QA01,46,47',
    { QA01: { view_right: 47 } },
  ],
  [
    'a line break in a heading',
    'S/N,"Response time\n(ms)", ¶ ,Tr,Tf ¶ QA01,6,2',
    { QA01: { response_rise: 6, response_fall: 2 } },
  ],
  [
    "a maker's serials",
    'S/N:,7K18OV0ZA1B ¶ IDD,230 ¶ ¶ S/N:,7K1R0S0ZA4B ¶ IDD,240',
    { '7K18OV0ZA1B': { idd: 230 }, '7K1R0S0ZA4B': { idd: 240 } },
  ],
  ['values under a barcode', '测试项目,单位,条码 ¶ ,,QA01 ¶ 逻辑电流,mA,230 ¶ 重量,g,221', ONE],
  [
    'points numbered in a column',
    `Item,,S/N, ¶ ,,QA01,QA02 ¶ ${fivePoints((n) => `${n === 1 ? 'Luminance' : ''},${n},20${n},20${n}`)}`,
    { ...MEAN, QA02: MEAN.QA01 },
  ],
  [
    'points called L1 to L5',
    `S/N,Pattern,Point,Lv,x,y ¶ ${fivePoints((n) => `QA01,White,L${n},20${n},0.31${n},0.33`)}`,
    { QA01: { white_x: 0.313 } },
  ],
])('nothing is asked about %s', expectRead);
