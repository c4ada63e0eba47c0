import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unitDetailView } from '../../src/app/station/views/unit-detail.js';
import { beginSerialChange } from '../../src/lot/write/change-serial.js';
import { HEADING } from '../../src/lot/write/station-sheet.js';
import { verdictReasons } from '../../src/record/reach.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { railRiseCsv, stationOn, stationWith, type Operator } from './bench.js';

// The B116XW01 V0 may weigh 235 g.
const weigh = async (operator: Operator, serial: string, weight = 220) => {
  await operator.scan(serial);
  await operator.go('Weight');
  await operator.type({ weight });
};
const correct = (operator: Operator, serial: string, to: string) =>
  operator.act({ do: 'correct', serial, to, reason: 'Typing mistake' });
const voidUnit = (operator: Operator, serial: string, more = {}) =>
  operator.act({ do: 'void', serial, reason: 'Wrong panel', ...more });
const serialsOf = (operator: Operator) => operator.judged().units.map(({ serial }) => serial);
const detailOf = (operator: Operator, serial: string) => unitDetailView(operator.station.inspection!, serial);

describe('a correction', () => {
  test('during the unit keeps its step, and its readings and captures follow', async () => {
    const operator = await stationWith(['weight', 't1']);
    await operator.scan('0071');
    await operator.drop({ 'a.csv': railRiseCsv(5, 'vdd') });
    await operator.go('Weight');
    await correct(operator, '0071', '0017');
    expect(operator.lot.unit).toMatchObject({ serial: '0017', step: { title: 'Weight' } });
    await operator.type({ weight: 220 });
    const { units, notices, lot, verdict } = operator.judged();
    expect(units).toMatchObject([{ serial: '0017', check: { weight: { value: 220 }, t1: { status: 'pass' } } }]);
    expect(verdict).toBe('accept');
    expect(readdirSync(join(operator.folder, 'units'))).toEqual(['0017']);
    expect(lot.serial_changes).toEqual([
      {
        serial: '0071',
        corrected_to: '0017',
        by: 'QA 1',
        at: expect.stringMatching(/^20.*Z$/),
        reason: 'Typing mistake',
      },
    ]);
    expect(notices).toContainEqual(expect.objectContaining({ code: 'serial-corrected' }));
  });

  test.each(['A/1,"2"', '面板7', '=1+1', 'null1', '1e5'])(
    'of an earlier unit to %s changes no other line',
    async (to) => {
      const operator = await stationWith(['weight']);
      await weigh(operator, 'U1', 221);
      await weigh(operator, 'U11', 222);
      await operator.scan('U3');
      const before = operator.sheet().split('\n');
      await correct(operator, 'u1', to);
      expect(operator.sheet().split('\n').toSpliced(1, 1)).toEqual(before.toSpliced(1, 1));
      expect(operator.judged().units).toMatchObject([
        { serial: to, check: { weight: { value: 221 } } },
        { serial: 'U11' },
      ]);
      expect(operator.lot.unit!.serial).toBe('U3');
      await correct(operator, to, 'U2');
      expect(serialsOf(operator)).toEqual(['U2', 'U11']);
      expect(detailOf(operator, 'U2').corrections).toHaveLength(2);
    },
  );

  test('frees the wrong serial for the panel that really has it', async () => {
    const operator = await stationWith(['weight']);
    await weigh(operator, 'U2', 300);
    await correct(operator, 'U2', 'U1');
    await weigh(operator, 'U2');
    expect(operator.lot.units).toEqual([
      { serial: 'U1', verdict: 'fail' },
      { serial: 'U2', verdict: 'pass' },
    ]);
    expect(detailOf(operator, 'U2').corrections).toEqual([]);
  });

  test.each([
    ['U1', 'u2', /already in this lot/],
    ['U1', 'U3', /already in this lot/],
    ['U1', 'u1', /the serial that it has/],
    ['U1', 'Total', /would not take/],
    ['U1', ' ', /blank/],
    ['U9', 'U4', /not in this lot/],
  ])('of %s to "%s" is refused, and nothing changes', async (serial, to, refusal) => {
    const operator = await stationWith(['weight']);
    await weigh(operator, 'U1');
    await weigh(operator, 'U2');
    await operator.scan('U3');
    await expect(correct(operator, serial, to)).rejects.toThrow(refusal);
    expect(serialsOf(operator)).toEqual(['U1', 'U2']);
    expect(operator.judged().lot.serial_changes).toBeUndefined();
  });

  test('takes along a file that was set aside', async () => {
    const operator = await stationWith(['weight'], 'set_aside: { units/U1/scan.dat: Not a capture }', {
      'L1/units/U1/scan.dat': 'x',
    });
    await operator.act({ do: 'continue', serial: 'U1' });
    await operator.type({ weight: 220 });
    await correct(operator, 'U1', 'U2');
    expect(operator.judged()).toMatchObject({
      verdict: 'accept',
      lot: { set_aside: { 'units/U2/scan.dat': 'Not a capture' } },
    });
  });

  test('takes along a waiver, which then does not cover the next panel of that serial', async () => {
    const waiver = 'waivers: [{ by: QA 2, date: 2026-01-05, reason: Agreed, units: [U1], checks: [weight] }]';
    const operator = await stationWith(['weight'], waiver);
    await weigh(operator, 'U1', 300);
    await correct(operator, 'U1', '002');
    await weigh(operator, 'U1', 301);
    expect(operator.judged().units.map(({ serial, check }) => [serial, check.weight!.waiver])).toEqual([
      ['002', 1],
      ['U1', undefined],
    ]);
  });

  test.each([
    ['before lot.yaml had it', '', 'U1', 'U1'],
    [
      'between the sheet and the folder',
      'serial_changes: [{ serial: U1, corrected_to: U2, by: QA 1, at: x, reason: y }]',
      'U2',
      'U2',
    ],
  ])('that was cut short %s leaves one whole unit', async (_, terms, inSheet, serial) => {
    const operator = await stationWith(['weight'], terms, {
      'L1/readings-station.csv': `${HEADING}${inSheet},1,weight,220,g,,typed,,,,,,\r\n`,
      'L1/units/U1/photo.png': '',
      'L1/unfinished-serial-change.json': readFileSync('tests/fixtures/unfinished-serial-change-v1.json', 'utf8'),
    });
    expect(operator.lot.units).toEqual([{ serial, verdict: 'pass' }]);
    expect(operator.judged().verdict).toBe('accept');
  });

  test('that a crash cut short stops an accept, and is finished when the lot is resumed', async () => {
    const operator = await stationWith(['weight']);
    await operator.scan('U1');
    await operator.type({ weight: 220 });
    await operator.act({ do: 'retest', serial: 'U1', reason: 'To be sure' });
    const { folder } = operator;
    operator.station.close();
    expect(judgeLot(folder).verdict).toBe('accept');
    beginSerialChange(folder, { serial: 'U1', corrected_to: 'U2', by: 'QA 1', at: '2026-01-05', reason: 'Mistyped' });
    expect(judgeLot(folder).verdict).toBe('incomplete');
    const resumed = stationOn(folder);
    expect(resumed.lot.unit!.serial).toBe('U2');
    expect(resumed.judged()).toMatchObject({ verdict: 'accept', units: [{ serial: 'U2' }] });
  });

  test('that cannot write the sheet holds every action back until it can', async () => {
    const operator = await stationWith(['weight']);
    await weigh(operator, 'U1');
    const obstacle = join(operator.folder, '.readings-station.csv.partial');
    mkdirSync(obstacle);
    await expect(correct(operator, 'U1', 'U2')).rejects.toThrow('EISDIR');
    await expect(operator.scan('U2')).rejects.toThrow('EISDIR');
    rmdirSync(obstacle);
    expect(await operator.scan('U2')).toEqual({ serial: 'U2', verdict: 'pass' });
    expect(operator.judged().verdict).toBe('accept');
  });
});

describe('a void', () => {
  test("keeps the unit's data out of the verdict, and frees its serial", async () => {
    const operator = await stationWith(['weight', 't1']);
    await operator.scan('U1');
    await operator.drop({ 'a.csv': railRiseCsv(5, 'vdd') });
    await voidUnit(operator, 'U1');
    expect(operator.lot).toMatchObject({ unit: undefined, units: [], voided: [{ serial: 'U1', hadFailed: false }] });
    expect(existsSync(join(operator.folder, 'units/U1-void1/sequence-a.csv'))).toBe(true);
    await weigh(operator, 'U1', 221);
    await voidUnit(operator, 'U1');
    await weigh(operator, 'U1', 222);
    expect(operator.sheet()).toMatch(/U1-void2,1,weight,221/);
    expect(operator.judged().units).toMatchObject([
      { serial: 'U1', check: { weight: { value: 222 }, t1: { value: null } } },
    ]);
  });

  test('of a failed unit must be confirmed, and then stands beside the verdict', async () => {
    const operator = await stationWith(['weight']);
    const failed = ['U1', 'U2', 'U3', 'U4', 'U5'];
    for (const serial of failed) await weigh(operator, serial, 300);
    await weigh(operator, 'U6');
    await expect(voidUnit(operator, 'U1')).rejects.toThrow(detailOf(operator, 'U1').voidWarning);
    expect(operator.lot.counts.fail).toBe(5);
    for (const serial of failed) await voidUnit(operator, serial, { despiteFailure: true });
    const record = operator.judged();
    expect(record.verdict).toBe('accept');
    expect(verdictReasons(record)[1]).toMatchObject({ code: 'voided-after-failing', params: { serials: failed } });
    await operator.act({ do: 'finish' });
    const report = readFileSync(operator.lot.finished!.report, 'utf8');
    expect(report).toContain('Failed, then voided, and not counted in this verdict: U1, U2, U3, U4 and U5.');
    expect(report).toMatch(/U5 was voided by QA 1 at 20\S+: Wrong panel \(It had failed weight\.\)/);
  });

  test('of a serial with nothing recorded sets nothing aside', async () => {
    const operator = await stationWith(['weight']);
    await operator.scan('U1');
    await voidUnit(operator, 'U1');
    expect(operator.lot.unit).toBeUndefined();
    expect(operator.judged().notices.map(({ code }) => code)).toEqual(expect.arrayContaining(['unit-voided']));
    expect(operator.judged().lot.set_aside).toBeUndefined();
  });
});

describe('a lot that was made from a sheet', () => {
  const fromSheet = () =>
    stationWith(['weight', 'idd'], '', { 'L1/supplier.csv': 'serial,weight,idd\nU1,220,\nU2,300,200\n' });

  test('shows any of its units, and what can be done with it', async () => {
    const operator = await fromSheet();
    expect(detailOf(operator, 'u1')).toMatchObject({
      serial: 'U1',
      verdict: 'incomplete',
      openSteps: 1,
      voidWarning: undefined,
    });
    expect(detailOf(operator, 'U2')).toMatchObject({
      findings: [{ title: 'Weight', tone: 'fail', value: '300 g' }],
      readings: [{ value: '300 g' }, { value: '200 mA' }],
      openSteps: 0,
      retestSteps: { needed: 1, all: 2 },
      cannotCorrect: expect.stringContaining('did not write'),
    });
    expect(() => detailOf(operator, 'U3')).toThrow('not in this lot');
  });

  test('is carried on, retested and added to, and its own sheet is never changed', async () => {
    const operator = await fromSheet();
    await operator.act({ do: 'continue', serial: 'U1' });
    await operator.type({ idd: 201 });
    await operator.act({ do: 'retest', serial: 'U2', reason: 'Weighed with its film' });
    await operator.type({ weight: 221 });
    writeFileSync(join(operator.folder, 'more.csv'), 'serial,weight,idd\nU3,222,202\n');
    operator.station.inspection!.poll();
    expect(operator.lot.counts).toEqual({ pass: 3, fail: 0, incomplete: 0 });
    await expect(correct(operator, 'U2', 'U4')).rejects.toThrow('did not write');
    await voidUnit(operator, 'U2');
    await expect(operator.scan('U2')).rejects.toThrow('set aside');
    expect(serialsOf(operator).sort()).toEqual(['U1', 'U3']);
    expect(readFileSync(join(operator.folder, 'supplier.csv'), 'utf8')).toContain('U2,300,200');
  });
});
