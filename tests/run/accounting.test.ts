import fc from 'fast-check';
import { noticesOf } from '../../src/record/tallies.js';
import { rejudge } from '../../src/run/rejudge.js';
import { outlineLot, seal } from '../archive/archives.js';
import { goodUnit, railCapture, suiteWith } from '../support/good-units.js';
import { folderOf, judge, sheetOf, type Files } from '../support/lots.js';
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
import { workbookOf } from '../support/workbooks.js';

describe('what may hold a measurement stops accept, and the line in its message resolves it', () => {
  const second = csvOf([HEADINGS, ['QA04', 320.4, 205.1, 3.4, 400]]);
  test.each<[string, Files]>([
    ['a sheet in another folder', { 'old/readings.csv': second }],
    ['a file with a name that YAML must quote', { "it's #2: 复测.isf": second }],
    ['a packing list with weights', { 'Packing list.csv': 'Serial,Carton,Weight (g)\nQA09,4,400\n' }],
    ['an old workbook', { 'form.xls': Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0, 0) }],
    ['a capture beside lot.yaml', { 'tek0001.isf': 'binary' }],
    ['a folder of captures', { 'scope/QA01/sequence.csv': railCapture(1) }],
    ['a file loose in units', { 'units/sequence.csv': railCapture(1) }],
    ["a capture under the scope's own name", { 'units/QA01/scope_0.csv': railCapture(1) }],
    ['an unreadable sheet', { 'readings-2.csv': 'nothing,here\n' }],
    ['a heading with a unit', withColumn('Leakage peak (mA)', [2600, 900, 900])],
    ['a heading with a unit and a clerical word', withColumn('Line gap_mm', [1, 1, 1])],
    ['a column of decimals', withColumn('Bow', [0.2, 0.9, 0.3])],
    ['a column of counts', withColumn('异物', [0, 7, 0])],
    ['a column of bounds', withColumn('Bow', ['>5', '', ''])],
    ['a column with NG', withColumn('Appearance', ['OK', 'NG', 'OK'])],
    ['a column with one odd word among OKs', withColumn('Function', ['OK', 'Flickers', 'OK'])],
    ['a column of signs', withColumn('点灯', ['○', '×', '○'])],
    ['a column of letters', withColumn('Function', ['P', 'F', 'P'])],
    ['a column of verdicts in another language', withColumn('Ngoại quan', ['Đạt', 'Không đạt', 'Đạt'])],
    ['a defect that is ticked', withColumn('Mura', ['', 'Yes', ''])],
    ['a count of defects', withColumn('亮線數量', [0, 2, 0])],
    ['whole readings that happen to count up', withColumn('Peso', [321, 322, 323])],
    ['a sheet of verdicts', { 'Visual check.csv': '序號,檢查結果\nQA01,OK\nQA02,NG\n' }],
    ['a list of defects', { 'faults.csv': 'serial,defect,qty\nQA02,Vertical line,1\n' }],
    ['readings with no headings', { 'weights.txt': 'QA01\t305\nQA02\t335\n' }],
    ["a reading in a unit's note", { 'units/QA01/notes.txt': 'idd 380 mA on black\n' }],
    ['a remark that rejects', withColumn('Remark', ['', 'Vertical line after 5 min. NG', ''])],
    ['an uncertainty column in a wide sheet', withColumn('uncertainty', [0.1, 0.1, 0.1])],
    ['an unknown quantity in a long sheet', { 'readings-2.csv': 'serial,item,value,unit\nQA01,Bow,2,mm\n' }],
    ['a reference panel', withRows(['Golden', 320.4, 205.1, 3.45, 307])],
    ['limits of another revision, in words that are not known', withRows(['Bovengrens', 321, 205.7, 3.8, 330])],
  ])('%s', (_, files) => {
    const open = lot(files);
    expect([open.verdict, outcomes(open)]).toEqual(['incomplete', ['stops-accept']]);
    expect(noticesOf(open)[0]!.losesData).toBe(true);
    const settled = lot(files, offeredLine(open));
    expect([settled.verdict, outcomes(settled), serials(settled)]).toEqual([
      'accept',
      ['set-aside'],
      ['QA01', 'QA02', 'QA03'],
    ]);
  });

  test('a worksheet of numbers with no serial column', () => {
    const sheets = {
      Main: [HEADINGS, ...UNITS],
      Extra: [
        ['Panel', 'Bow'],
        ['QA01', 0.9],
      ],
    };
    const open = workbook(sheets);
    expect(open.verdict).toBe('incomplete');
    expect(judge(PANEL, ['mechanical'], { 'readings.xlsx': workbookOf(sheets) }, offeredLine(open)).verdict).toBe(
      'accept',
    );
  });

  test.each<[string, Files]>([
    ['a column with no heading', withColumn('', [0.2, 0.9, 0.3])],
    ['headings that were sorted into the middle', { 'readings.csv': csvOf([UNITS[0]!, HEADINGS, ...UNITS.slice(1)]) }],
    ['a row whose serial was forgotten', withRows(['', 320.4, 205.1, 3.45, 400])],
  ])('%s must be fixed in the sheet', (_, files) => {
    const record = lot(files);
    expect([record.verdict, outcomes(record)]).toEqual(['incomplete', ['stops-accept']]);
  });

  test('a failure that is proved still rejects', () => {
    expect(lot({ ...withRows(['QA04', 320.4, 205.1, 3.4, 400]), 'more.isf': 'x' }).verdict).toBe('reject');
  });

  test('a name under set_aside that fits nothing is reported', () => {
    expect(lot({}, { set_aside: { 'old.csv': 'Old' } }).notices).toMatchObject([
      { message: /nothing is called "old.csv"/ },
    ]);
  });

  test('a run is judged the same again from its archive', async () => {
    const files = {
      'scope/a.isf': 'x',
      'old.csv': 'serial,weight\nU9,\n,400\n',
      'units/U7/scope_0.csv': railCapture(1),
    };
    for (const aside of [{ U7: 'Reference' }, { U7: 'Reference', scope: 'Other lot', 'old.csv': 'Old' }]) {
      const { folder, record } = await seal(folderOf(), outlineLot([{}], { set_aside: aside }, files));
      expect(record.verdict).toBe('scope' in aside ? 'accept' : 'incomplete');
      expect(rejudge(folder).differences).toEqual([]);
    }
  });
});

describe('what is plainly no evidence blocks nothing, and the record says so', () => {
  test.each<[string, Files]>([
    ['a carton number', withColumn('Carton No.', [12, 12, 40])],
    ['a date code', withColumn('Date code', [2649, 2649, 2650])],
    ['a firmware version', withColumn('FW', [1.2, 1.2, 1.3])],
    ['a running number', withColumn('Volgnummer', [1, 2, 3])],
    ['a long code', withColumn('Ref', [2612000117, 2612000931, 2612000004])],
    ['dates', withColumn('Made', ['2026-11-02', '02.11.2026', '11/2/2026'])],
    ['a fixture', withColumn('治具', [3, 1, 3])],
    ['a result', withColumn('Result', ['OK', 'OK', 'OK'])],
    ['an inspection that every unit passed', withColumn('Appearance', ['OK', '○', 'pass'])],
    ['a firmware version with a stroke', withColumn('F/W', [1.02, 1.02, 1.03])],
    ['a remark in Vietnamese', withColumn('Ghi chú', ['无不良', '', '外箱轻微压痕'])],
    ['a signature', withRows(['Inspector', 'Lin'])],
    ["the form's conclusion", withRows(['Lot result', 'PASS'])],
    ['a row of instruments', withRows(['Instrument', 'CD-15', 'CD-15', 'CD-15', 'EK-600'])],
    ['a count of NG units', withRows(['NG qty', 0, 0, 0, 0])],
    ['a packing list', { 'packing list.csv': 'Serial,Carton,Qty\nQA01,4,1\nQA09,17,1\n' }],
    ['a note', { 'notes.txt': 'Delivered on 14 December, in 3 cartons.\nCall the supplier.\n' }],
    ['an exact copy of the sheet', { 'backup/readings.csv': CLEAN }],
    ['papers and pictures', { 'delivery.pdf': '%PDF', 'photos/box.jpg': 'x' }],
    ['an unreadable capture that no check needs', { 'units/QA01/sequence.csv': 'garbage' }],
  ])('%s', (_, files) => {
    const record = lot(files);
    expect([record.verdict, outcomes(record)]).toEqual(['accept', ['no-evidence']]);
  });

  test('a cover sheet and a sheet of limits', () => {
    const cover = [['Incoming inspection'], ['Lot size', 1050], ['PO', 4500012345]];
    const record = workbook({ Cover: cover, Main: [HEADINGS, ...UNITS], Spec: [['Weight (g)', 320]] });
    expect([record.verdict, outcomes(record)]).toEqual(['accept', ['no-evidence', 'no-evidence']]);
  });

  test('another lot or an archive in the folder is passed over', () => {
    expect(lot({ 'next/lot.yaml': '', 'next/readings.csv': 'serial,weight\nA,1.5\n' }).notices).toEqual([]);
  });
});

describe('rows of limits and statistics are not units', () => {
  test.each<[string, unknown[]]>([
    ['by their words', ['Spec. Max', 321, 206, 3.7, 330]],
    ['by their words, with a count', ['Mean (n=3)', 1, 2, 3, 4]],
    ['by their words in Chinese', ['規格上限', 321, 206, 3.7, 330]],
    ["by being the datasheet's limits", ['Bovengrens', 320.9, 205.6, 3.6, 320]],
    ['by being the mean', ['Gemiddelde', 320.5, 205.2, 3.43, 307]],
    ['by being the standard deviation', ['Écart-type', 0.2, 0.2, 0.036, 2.6]],
    ['by being the maximum, with no label', ['', 320.7, 205.4, 3.47, 310]],
  ])('%s', (_, row) => {
    const record = lot(withRows(row));
    expect([record.verdict, outcomes(record), serials(record)]).toEqual([
      'accept',
      ['no-evidence'],
      ['QA01', 'QA02', 'QA03'],
    ]);
  });

  test('by their formulas', () => {
    const sums = [...'BCDE'].map((column) => ({ formula: `SUM(${column}2:${column}4)*2`, stored: 1 }));
    expect(serials(workbook({ Main: [HEADINGS, ...UNITS, ['T', ...sums]] }))).toEqual(['QA01', 'QA02', 'QA03']);
  });

  test('a label that lot.yaml calls a serial is a unit', () => {
    const record = lot(withRows(['Bovengrens', 321, 205.7, 3.8, 330]), { sheets: { serials: ['Bovengrens'] } });
    expect([record.verdict, record.units.length]).toEqual(['reject', 4]);
  });

  test('a row with a serial like the others is a unit, whatever its numbers and letters', () => {
    const row = fc.tuple(
      fc.constantFrom('QA', 'MAX', 'MIN-', 'N', 'SPEC_', 'SD', ''),
      fc.constantFrom(
        [320.9, 205.6, 3.6, 320],
        [320.5, 205.2, 3.43, 307],
        [320.7, 205.4, 3.47, 310],
        [325, 210, 4, 400],
      ),
    );
    fc.assert(
      fc.property(row, ([prefix, values]) => {
        expect(serials(lot(withRows([`${prefix}04`, ...values])))).toContain(`${prefix}04`);
      }),
      { numRuns: 30 },
    );
  });
});

describe('a workbook', () => {
  const withWeight = (stored: number, calculation: string) =>
    workbook({ Main: [HEADINGS, ['QA01', 320.4, 205.1, 3.4, { formula: '300+5', stored }]] }, calculation).units[0]!
      .check.weight!;

  test('gives the stored result of a formula only if it was calculated and is kept up to date', () => {
    expect(withWeight(305, 'calcId="191029"')).toMatchObject({ status: 'pass', value: 305 });
    expect(withWeight(0, 'fullCalcOnLoad="1"')).toMatchObject({
      status: 'incomplete',
      reason: expect.stringMatching(/never calculated/),
    });
    expect(withWeight(305, 'calcMode="manual"')).toMatchObject({
      status: 'incomplete',
      reason: expect.stringMatching(/manual calculation/),
    });
  });

  test('cannot hold a serial of sixteen digits as a number', () => {
    const withSerial = (serial: number | string) =>
      workbook({ Main: [HEADINGS, [serial, ...UNITS[0]!.slice(1)]] }).verdict;
    expect([2612000000000010, '2612000000000010', 261200000000010].map(withSerial)).toEqual([
      'incomplete',
      'accept',
      'accept',
    ]);
  });

  test('leaves long serials that all end in zeros when it is saved as CSV', () => {
    const withSerials = (...own: string[]) =>
      lot({ 'readings.csv': csvOf([HEADINGS, ...own.map((serial, n) => [serial, ...UNITS[n]!.slice(1)])]) }).verdict;
    expect(withSerials('2612000000000010', '2612000000000020')).toBe('incomplete');
    expect(withSerials('2612000000000010', '2612000000000011')).toBe('accept');
  });
});

describe('an optional check that was attempted is not dropped', () => {
  const incoming = (readings: object, files: Files = {}) =>
    judge(PANEL, undefined, { 'readings.csv': sheetOf([{ ...goodUnit(1).all, ...readings }]), ...files });

  test('a good unit is accepted without it', () => {
    expect(incoming({}).verdict).toBe('accept');
  });

  test.each<[string, object, Files]>([
    ['response_total', {}, { 'units/U1/response.csv': 'garbage' }],
    ['response_total', {}, { 'units/U1/response.csv': `time (s),photo\n${'0,1\n0.1,1\n0.2,1\n'}` }],
    ['response_total', { response_rise: 30 }, {}],
    ['crosstalk', { crosstalk_ya: 50 }, {}],
  ])('%s with %j %j', (id, readings, files) => {
    const { verdict, units } = incoming(readings, files);
    expect([verdict, units[0]!.check[id]?.status]).toEqual(['incomplete', 'incomplete']);
  });

  test('an unreadable capture stops accept even where the value was typed too', () => {
    const files = { 'units/U1/sequence.csv': 'garbage' };
    expect(incoming({}, files)).toMatchObject({ verdict: 'incomplete', units: [{ verdict: 'pass' }] });
  });

  test('so does a capture whose channels nobody named', () => {
    const record = incoming({}, { 'units/U1/sequence.csv': railCapture(1, { heading: 'CH1' }) });
    expect([record.verdict, record.reasons[0]]).toEqual([
      'incomplete',
      expect.stringMatching(/nothing could be measured.*captures/),
    ]);
  });
});

describe('an entry under captures', () => {
  // The capture is of 3.3 V, so the short entry gives 3.3 V and the long one 3.96 V.
  const vddOf = (file: string, long: string) => {
    const captures = { sequence: { vdd: 'CH1' }, [long]: { vdd: { channel: 'CH1', scale: 1.2 } } };
    const files = { 'some.yaml': suiteWith('vdd'), [`units/A/${file}`]: railCapture(1, { heading: 'CH1' }) };
    const { verdict, units } = judge(PANEL, ['some.yaml'], files, { captures });
    return [verdict, units[0]!.check.vdd!.status];
  };

  test.each([
    ['sequence-hi.csv', 'sequence-hi'],
    ['C1sequence-hi00000.csv', 'sequence-hi'],
    ['Sequence_Hi 2.csv', 'sequence-hi'],
    ['sequence-c300001.csv', 'sequence-c3'],
  ])('applies to %s as %s', (file, long) => {
    expect(vddOf(file, long)).toEqual(['reject', 'fail']);
  });

  test('does not apply to another number, or to the plain name', () => {
    expect(vddOf('sequence-12.csv', 'sequence-1')).toEqual(['accept', 'pass']);
    expect(vddOf('sequence.csv', 'sequence-hi')).toEqual(['accept', 'pass']);
  });

  test('never loses to a shorter one in silence', () => {
    expect(vddOf('sequence-high.csv', 'sequence-hi')).toEqual(['incomplete', 'incomplete']);
    expect(vddOf('sequence-hi.csv', 'sequence-high')[0]).toBe('incomplete');
  });
});

describe('a stated uncertainty', () => {
  const luminance = (readings: object, uncertainty: object) =>
    judge(
      PANEL,
      ['some.yaml'],
      { 'some.yaml': suiteWith('lum5_avg'), 'readings.csv': sheetOf([{ ...readings }]) },
      { uncertainty },
    );
  // The five inner points average 174, against a minimum of 170.
  const thirteen = Object.fromEntries(
    [160, 165, 157, 172, 173, 165, 178, 164, 174, 173, 157, 162, 158].map((value, n) => [`lum13_${n + 1}`, value]),
  );

  test('goes with a reading that another stands in for, and is applied once', () => {
    expect(luminance(thirteen, { lum5: '5 %' }).units[0]!.check.lum5_avg).toMatchObject({
      status: 'incomplete',
      uncertainty: 8.7,
    });
    expect(luminance(thirteen, { lum5: '2 %', lum13: '2 %' })).toMatchObject({
      verdict: 'accept',
      notices: [{ outcome: 'no-evidence' }],
    });
  });

  test('stops accept if it reached no check', () => {
    const { verdict, reasons } = luminance({ lum5_avg: 172 }, { lum13: '5 %' });
    expect([verdict, reasons[0]]).toEqual([
      'incomplete',
      expect.stringMatching(/lot.yaml:\d+.*lum13 reached no check/),
    ]);
  });
});
