import { noticesOf } from '../../src/record/tallies.js';
import { goodUnit, suiteWith } from '../support/good-units.js';
import { judge, sheetOf } from '../support/lots.js';
import {
  CLEAN,
  csvOf,
  HEADINGS,
  lot,
  offeredLine,
  outcomes,
  PANEL,
  serials,
  UNITS,
  withColumn,
  withRows,
  workbook,
} from '../support/outline-sheet.js';

const said = (record: ReturnType<typeof lot>) =>
  noticesOf(record)
    .map(({ message }) => message)
    .join('\n');
const some = (ids: string[], sheet: string, more = {}) =>
  judge(PANEL, ['s.yaml'], { 's.yaml': suiteWith(...ids), 'readings.csv': sheet }, more);

describe("a formula over other rows, in a unit's row", () => {
  const heavy = ['QA04', 320.4, 205.1, 3.4, 400];

  test('may number the rows', () => {
    const rows = [...UNITS, heavy].map((row, n) => [{ formula: `MAX(A$1:A${n + 1})+1`, stored: n + 1 }, ...row]);
    const record = workbook({ Main: [['No.', ...HEADINGS], ...rows] });
    expect([record.verdict, record.units.length]).toEqual(['reject', 4]);
  });

  test('is no reading, and costs only its own check', () => {
    const { check } = workbook({
      Main: [HEADINGS, ...UNITS, heavy.with(1, { formula: 'AVERAGE(B2:B4)', stored: 320.5 } as never)],
    }).units[3]!;
    expect([check.length!.status, check.weight!.status]).toEqual(['incomplete', 'fail']);
  });
});

describe('a formula that was filled down in advance', () => {
  test('makes no unit of a spare row', () => {
    expect(lot(withRows(['', '', '', '#DIV/0!', 0]))).toMatchObject({ verdict: 'accept', notices: [] });
  });

  test('is no measurement of a unit outside the subsample', () => {
    const sheet = (second: string) =>
      `serial,weight,lum_white,lum_black,contrast\nA1,300,200,0.5,400\nA2,301,${second},#DIV/0!\n`;
    const verdictOf = (second: string) =>
      some(['weight', 'contrast'], sheet(second), { subsamples: { optical: 1 } }).verdict;
    expect([',', '200,0'].map(verdictOf)).toEqual(['accept', 'incomplete']);
  });
});

describe("the inspector's own words", () => {
  const plan = { size: 500, sampling: { plan: { major: { n: 3, ac: 0 } } } };
  const withBlank = (remark: string) =>
    lot({ 'readings.csv': csvOf([[...HEADINGS, 'Remark'], ...UNITS, ['QA04', '', '', '', '', remark]]) }, plan).verdict;

  test('keep a panel that gave no readings in the sample', () => {
    expect(['dead on arrival', 'ne s’allume pas', 'not sampled', ''].map(withBlank)).toEqual([
      'incomplete',
      'incomplete',
      'accept',
      'accept',
    ]);
  });

  test('stop accept where the form says NG and the readings do not', () => {
    const files = withColumn('Result', ['OK', 'NG', 'OK']);
    const record = lot(files);
    expect(record.reasons[0]).toMatch(/"Result" says "NG" for QA02, and no check of it failed/);
    expect([record.verdict, lot(files, offeredLine(record)).verdict]).toEqual(['incomplete', 'accept']);
  });

  test('add nothing to a failure that the readings show', () => {
    const sheet = csvOf([[...HEADINGS, 'Result'], ...UNITS.slice(1), ['QA04', 320.4, 205.1, 3.4, 400, 'NG']]);
    const lenient = { size: 500, sampling: { plan: { major: { n: 3, ac: 1 } } } };
    expect(lot({ 'readings.csv': sheet }, lenient).verdict).toBe('accept');
  });

  test('block nothing when they are harmless, or tell why a unit was retested', () => {
    expect(lot(withColumn('Remark', ['new scale', 'no NG found', 'carton wet'])).verdict).toBe('accept');
    const sheet = 'serial,attempt,weight,Result,note\nA1,1,400,NG,\nA1,2,300,OK,First was NG: cable on the scale\n';
    expect(some(['weight'], sheet).verdict).toBe('accept');
  });

  test('keep a row with no proper serial from being taken for a signature', () => {
    expect(lot(withRows(['no label', 'broken'])).verdict).toBe('incomplete');
  });
});

describe('conditions in the title of a sheet', () => {
  const statusUnder = (title: string, conditions?: object) =>
    some(['contrast'], `${title}\n\nserial,contrast\nA1,120\n`, { conditions }).units[0]!.check.contrast!.status;

  test.each([
    'Ambient,31 °C',
    'Room light (lx),450',
    'Lot,L1,Warm-up:,5 min',
    'Temperature: 25 °C   Illuminance: 450 lx',
    '溫度：31℃',
    '预热时间,5分钟',
  ])('count: %s', (title) => expect(statusUnder(title)).toBe('incomplete'));

  test.each([
    'Ambient,25 °C',
    'Ambient,30±7 °C',
    'Temperature: 15 ~ 35 °C',
    'Storage temperature,60 °C',
    'Warm-up,>30 min',
    'Colour temperature: 6500 K',
  ])('leave the check to be judged: %s', (title) => expect(statusUnder(title)).toBe('fail'));

  test('do not replace those of lot.yaml', () => {
    expect(statusUnder('Ambient,25 °C', { ambient: 31 })).toBe('incomplete');
  });
});

test('a warm-up may be a lower bound, and the room light an upper one', () => {
  const statusWith = (cells: string) =>
    some(['contrast'], `serial,contrast,warmup,illuminance\nA1,400,${cells}\n`).units[0]!.check.contrast!.status;
  expect(['>30,<1', '>10,<1', '<40,<1', '>30,<500'].map(statusWith)).toEqual([
    'pass',
    'incomplete',
    'incomplete',
    'incomplete',
  ]);
  expect(some(['contrast'], 'serial,contrast\nA1,400\n', { conditions: { warmup: '≥ 30 min' } }).verdict).toBe(
    'accept',
  );
});

test("a title that names another of the maker's panels stops accept, and a part number does not", () => {
  const verdictWith = (model: string) => lot({ 'readings.csv': `Model,${model}\n${CLEAN}` }).verdict;
  expect(['B156XW04 V6', 'B140XW03 V1', 'B140XW03V1', 'LCD-1400-A'].map(verdictWith)).toEqual([
    'incomplete',
    'accept',
    'accept',
    'accept',
  ]);
});

test('a table beside the first is not joined to its serials', () => {
  const record = some(['length', 'weight'], 'serial,length,,serial,weight\nA1,320.4,,A2,400\nA2,320.5,,A1,300\n');
  expect(record.units.map(({ verdict }) => verdict)).toEqual(['incomplete', 'incomplete']);
});

test('a name is offered for an unknown column only if it is near, and its unit fits', () => {
  const offerFor = (heading: string) =>
    /nearest known name is (\w+)/.exec(
      said(lot(withColumn(heading, heading.includes('mA') ? [900, 950, 980] : [1.5, 2.5, 3.5]))),
    )?.[1];
  const headings = ['Inrsh (mA)', 'Flatnes (mm)', 'Temp (°C)', 'Luminance', 'Height (mm)', 'Masse', 'Weight 2'];
  expect(headings.map(offerFor)).toEqual(['inrush', 'flatness', ...Array(5).fill(undefined)]);
});

test('a typed result gives way when one of its readings is taken again', () => {
  const first = 'serial,attempt,lum_white,lum_black,contrast\n';
  expect(some(['contrast'], `${first}A1,1,200,0.8,250\nA1,2,,0.4,\n`).units[0]!.check.contrast).toMatchObject({
    status: 'pass',
    value: 500,
    earlier: [{ value: 250, status: 'fail' }],
  });
  expect(some(['contrast'], `${first}A1,1,,0.8,250\nA1,2,,0.4,\n`).units[0]!.check.contrast!.status).toBe('incomplete');
});

test("a suite's limit that gives way to the profile's stops accept where it would fail a unit", () => {
  const withLimit = (max: number) =>
    judge(PANEL, ['s.yaml'], {
      's.yaml': `title: Ours\nchecks: { weight: { limit: { max: ${max}, source: ours } } }`,
      'readings.csv': CLEAN,
    });
  const tighter = withLimit(309);
  expect([withLimit(310).verdict, tighter.verdict]).toEqual(['accept', 'incomplete']);
  expect(said(tighter)).toMatch(/QA03 would fail it/);
});

test('one point ten times as bright as the rest is a slip, and one dark point a fault', () => {
  const statusWith = (lum13_3: number) =>
    some(['uniformity13'], sheetOf([{ ...goodUnit(1).optical, lum13_3 }])).units[0]!.check.uniformity13!.status;
  expect([1790, 90].map(statusWith)).toEqual(['incomplete', 'fail']);
});

test('a serial with the mark of a retest is named beside its first', () => {
  const record = lot(withRows(['QA03-R', 320.4, 205.1, 3.4, 305]));
  expect([serials(record).length, outcomes(record)]).toEqual([4, []]);
  expect(said(record)).toMatch(/QA03 and QA03-R are judged as two units/);
});
