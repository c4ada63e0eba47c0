import { appendFileSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { LotState } from '../../src/app/station/lot/lot-state.js';
import { LotReader } from '../../src/lot/incremental/lot-reader.js';
import { loadSpecs, openLot } from '../../src/lot/open-lot.js';
import { readLot } from '../../src/lot/read-lot.js';
import type { StationRow } from '../../src/lot/write/station-sheet.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { lotOf, points, sheetOf, type Readings } from '../support/lots.js';
import { railRiseCsv, stationOn, suiteOf, until } from './bench.js';

const SHEET = 'readings-station.csv';
const CONDITIONS = { conditions: { ambient: 25, warmup: 30 } };
// Its datasheet: IDD at most 333 mA, T1 from 0.5 to 10 ms, and five points of at least 170 cd/m² on average.
const lotWith = (ids: string[], files = {}, more = {}) =>
  lotOf('B140XW03-V1', ['some.yaml'], { 'some.yaml': suiteOf(...ids), ...files }, { ...CONDITIONS, ...more });

const FIVE_POINTS = points('lum5', [201.1, 203.2, 207.3, 199.4, 202.6]);
const rowsOf = (serial: string, readings: Readings, attempt = 1): StationRow[] =>
  Object.entries(readings).map(([quantity, value]) => ({
    serial,
    attempt,
    reading: { quantity, value: Number(value), instrument: 'typed' },
  }));
const verdictsOf = (state: LotState) =>
  Object.fromEntries([...state.units.values()].map((one) => [one.serial, one.verdict]));

function edit(path: string, from: string | RegExp, to: string) {
  writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
}

function dropFile(folder: string, serial: string, name: string, content: string) {
  mkdirSync(join(folder, 'units', serial), { recursive: true });
  writeFileSync(join(folder, 'units', serial, name), content);
}

function expectAsRun(state: LotState) {
  const opened = openLot(state.folder);
  const { units } = judgeLot(opened);
  expect(verdictsOf(state)).toEqual(Object.fromEntries(units.map(({ serial, verdict }) => [serial, verdict])));
  const notices = [
    ...readLot(opened.lot, opened.folder, [...opened.inputs]).notices,
    ...units.flatMap((unit) => unit.notices),
  ];
  const texts = (all: typeof notices) => all.map(({ where, message }) => `${where} ${message}`).sort();
  expect(texts(state.blockingNotices)).toEqual(texts(notices.filter(({ losesData }) => losesData)));
  for (const unit of units) expect(state.unit(unit.serial).record).toEqual(unit);
}

test('a save reads back only its own unit, whatever the form of the serials', () => {
  for (const serials of [
    ['SN1', '0017', 'A/3', '12345678901234567890', '12345678901234500000'],
    ['CN 0K 1', 'CN 0K 2', 'CN 0K 3'],
    ['SN1', 'SN2', 'TEST', 'SN3'],
  ]) {
    const folder = lotWith(['idd'], {}, { set_aside: { TEST: 'A trial' } });
    const { lot, inputs } = loadSpecs(folder);
    const reader = new LotReader(folder, lot, inputs);
    const changes = serials.map((serial) => {
      reader.append(rowsOf(serial, { idd: 200 }));
      return reader.update(serial, 0);
    });
    // The first save makes the sheet.
    expect(changes).toEqual(['all', ...serials.slice(1).map((serial) => [serial])]);
  }
});

test("a meter's log that is dropped in a unit's folder is judged as a run judges it", () => {
  const state = new LotState(lotWith(['idd']));
  dropFile(state.folder, 'U1', 'idd.csv', 'Current (A)\n0.352\n0.352\n');
  state.append(rowsOf('U1', { idd: 200 }));
  expect(verdictsOf(state)).toEqual({ U1: 'fail' });
  expectAsRun(state);
});

test('an edit of the sheet that keeps its size is seen at the next save', () => {
  const state = new LotState(lotWith(['idd']));
  state.append(rowsOf('U1', { idd: 200 }));
  edit(join(state.folder, SHEET), ',200,', ',400,');
  state.append(rowsOf('U2', { idd: 200 }));
  expect(verdictsOf(state)).toEqual({ U1: 'fail', U2: 'pass' });
});

test("readings that repeat an earlier unit's count only once that unit has been measured again", () => {
  const state = new LotState(lotWith(['lum5_avg', 'idd']));
  state.append(rowsOf('U1', { ...FIVE_POINTS, idd: 200 }));
  state.append(rowsOf('U2', { ...FIVE_POINTS, idd: 210 }));
  expect(verdictsOf(state)).toEqual({ U1: 'pass', U2: 'incomplete' });
  state.append(rowsOf('U1', { lum5_1: 204.7 }, 2));
  expect(verdictsOf(state)).toEqual({ U1: 'pass', U2: 'pass' });
  state.append(rowsOf('U1', FIVE_POINTS, 3));
  expect(verdictsOf(state)).toEqual({ U1: 'pass', U2: 'incomplete' });
});

test("a capture that repeats another unit's proves nothing at the station either", async () => {
  const operator = stationOn(lotWith(['t1']));
  for (const serial of ['U1', 'U2']) {
    await operator.scan(serial);
    // The same samples in other bytes, which a drop does not refuse.
    await operator.drop({ 'sequence.csv': railRiseCsv(5, 'vdd') + (serial === 'U2' ? '\n' : '') });
  }
  await operator.on('end');
  expect(operator.lot.last).toMatchObject({ serial: 'U2', verdict: 'incomplete' });
  expect(operator.view.warnings).toEqual([expect.stringContaining('repeats a file of U1')]);
  expect(operator.judged().units.map(({ verdict }) => verdict)).toEqual(['pass', 'incomplete']);
});

test('a capture is a copy only while an earlier unit has the same', () => {
  const capture = railRiseCsv(5, 'vdd');
  const state = new LotState(lotWith(['t1'], { 'units/U2/sequence.csv': capture }));
  dropFile(state.folder, 'U1', 'sequence.csv', capture);
  state.refresh();
  expect(verdictsOf(state)).toEqual({ U1: 'pass', U2: 'incomplete' });
  dropFile(state.folder, 'U1', 'sequence.csv', railRiseCsv(5, 'vdd', 2));
  state.refresh();
  expect(verdictsOf(state)).toEqual({ U1: 'pass', U2: 'pass' });
});

test('in a large lot, a dropped file is seen at once for the unit in hand, and within one round for any other', () => {
  const serials = Array.from({ length: 50 }, (_, n) => `U${n + 1}`);
  const state = new LotState(
    lotWith(['t1'], Object.fromEntries(serials.map((serial) => [`units/${serial}/a.png`, '']))),
  );
  dropFile(state.folder, 'U50', 'sequence.csv', railRiseCsv(5, 'vdd'));
  dropFile(state.folder, 'U45', 'sequence.csv', railRiseCsv(20, 'vdd', 2));
  expect(state.unit('U50').record.verdict).toBe('pass');
  for (let round = 0; round < 3; round++) state.refresh();
  expect(verdictsOf(state)).toMatchObject({ U45: 'fail', U50: 'pass' });
});

test('an idle station takes in a change of lot.yaml, and says when it cannot read it', async () => {
  const operator = stationOn(lotWith(['idd']));
  const lotFile = join(operator.folder, 'lot.yaml');
  await operator.scan('U1');
  await operator.type({ idd: 330 });
  appendFileSync(lotFile, 'uncertainty: { idd: 10 mA }\n');
  await until(() => operator.lot.last!.verdict === 'incomplete');
  appendFileSync(lotFile, 'sise: 3\n');
  operator.station.inspection!.poll();
  expect(operator.view.warnings).toEqual([expect.stringContaining('sise')]);
  edit(lotFile, 'sise', 'size');
  operator.station.inspection!.poll();
  expect(operator.view.warnings).toEqual([]);
});

test('the page is sent the latest hundred units, the earlier failures, and the counts of all', () => {
  const rows = Array.from({ length: 150 }, (_, n) => ({ idd: n === 6 ? 400 : 200 }));
  const { units, counts } = stationOn(lotWith(['idd'], { 'readings.csv': sheetOf(rows) })).lot;
  expect(counts).toEqual({ pass: 149, fail: 1, incomplete: 0 });
  expect(units.map(({ serial }) => serial)).toEqual(['U7', ...Array.from({ length: 100 }, (_, n) => `U${n + 51}`)]);
});

describe('the station shows what `run` judges', () => {
  test.each<[string, (state: LotState) => void]>([
    ['a serial unlike the others', (state) => state.append(rowsOf('WRONG', { idd: 205 }))],
    ['a serial that is a word for a summary', (state) => state.append(rowsOf('Max/1', { idd: 205 }))],
    [
      'long serials that all look rounded',
      (state) => ['1234567890123450', '1234567890123460'].forEach((one) => state.append(rowsOf(one, { idd: 205 }))),
    ],
    [
      'a decimal comma in another row',
      ({ folder }) => appendFileSync(join(folder, SHEET), 'U3,1,idd,"1,250",mA\r\nU4,1,idd,"200,5",mA\r\n'),
    ],
    ['a torn line', ({ folder }) => appendFileSync(join(folder, SHEET), 'U3,1,idd,20')],
    ['an unknown quantity', ({ folder }) => appendFileSync(join(folder, SHEET), 'U3,1,iddd,200,mA,,,,,,,,\r\n')],
    ['a backup of the sheet', ({ folder }) => copyFileSync(join(folder, SHEET), join(folder, 'backup.csv'))],
    ['a sheet that is deleted', ({ folder }) => rmSync(join(folder, SHEET))],
  ])('after %s', (_, change) => {
    const state = new LotState(lotWith(['idd']));
    for (const serial of ['U1', 'U2']) state.append(rowsOf(serial, { idd: 200 }));
    change(state);
    state.refresh();
    expectAsRun(state);
    state.append(rowsOf('U5', { idd: 400 }));
    expectAsRun(state);
  });

  test('after any mix of saves, edits and dropped files', () => {
    const serial = fc.constantFrom('U1', 'U2', 'u2', 'U10', 'SPARE');
    const readings = fc.constantFrom<Readings>(
      { idd: 200 },
      { idd: 400 },
      FIVE_POINTS,
      { lum5_3: 188.8 },
      { ...FIVE_POINTS, idd: 210 },
    );
    const capture = fc.constantFrom(railRiseCsv(5, 'vdd'), railRiseCsv(20, 'vdd', 2), 'no capture');
    const change = fc.oneof(
      {
        weight: 4,
        arbitrary: fc.record({ do: fc.constant('save'), serial, readings, attempt: fc.constantFrom(1, 2) }),
      },
      { weight: 2, arbitrary: fc.record({ do: fc.constant('drop'), serial, capture }) },
      { weight: 1, arbitrary: fc.record({ do: fc.constant('write a sheet'), serial, readings }) },
      { weight: 1, arbitrary: fc.record({ do: fc.constantFrom('remove folder', 'remove rows'), serial }) },
    );
    fc.assert(
      fc.property(fc.array(change, { minLength: 8, maxLength: 12 }), (changes) => {
        const state = new LotState(lotWith(['lum5_avg', 'idd', 't1']));
        const { folder } = state;
        state.append(rowsOf('U0', { idd: 200 }));
        for (const one of changes) {
          if (one.do === 'save') state.append(rowsOf(one.serial, one.readings, one.attempt));
          else if (one.do === 'drop') dropFile(folder, one.serial, 'sequence.csv', one.capture);
          else if (one.do === 'write a sheet')
            writeFileSync(join(folder, 'readings.csv'), sheetOf([{ serial: one.serial, ...one.readings }]));
          else if (one.do === 'remove folder')
            rmSync(join(folder, 'units', one.serial), { recursive: true, force: true });
          else edit(join(folder, SHEET), new RegExp(`^${one.serial},.*\r\n`, 'gm'), '');
          state.refresh();
        }
        expectAsRun(state);
      }),
      { numRuns: 15 },
    );
  });
});
