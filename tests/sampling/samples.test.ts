import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { switchSeverity, type PastLot } from '../../src/sampling/switching.js';
import { reachOf } from '../../src/record/reach.js';
import { panelcheck } from '../support/command.js';
import { goodUnit, suiteWith } from '../support/good-units.js';
import { folderOf, judge, lotOf, sheetOf, type Readings } from '../support/lots.js';

const PANEL = 'B140XW03-V1';
const WEIGHTS = { pass: 300, fail: 400, unproved: '>400', listed: '' };
type Kind = keyof typeof WEIGHTS;

const weighed = (kinds: Kind[], more: object, suite = suiteWith('weight')) =>
  judge(
    PANEL,
    ['s.yaml'],
    { 's.yaml': suite, 'readings.csv': sheetOf(kinds.map((kind) => ({ weight: WEIGHTS[kind] }))) },
    more,
  );
const plan = (n: number, ac: number, size = 100) => ({ size, sampling: { plan: { major: { n, ac } } } });

describe('a unit that was measured and not proved', () => {
  test('counts at its worst, so that testing on does not make a lot pass', () => {
    const { verdict, reasons, sampling } = weighed(['unproved', 'pass', 'unproved', 'pass'], plan(2, 0));
    expect([verdict, sampling!.classes[0]]).toMatchObject(['incomplete', { settled: 2, unproved: 2 }]);
    expect(reasons[0]).toMatch(/2 more were measured and not proved.*sampling.sample/);
  });

  test('stops nothing if the plan would accept it as a defect, or it is outside the named sample', () => {
    expect(weighed(['unproved', 'pass', 'pass'], plan(2, 1)).verdict).toBe('accept');
    const named = { size: 100, sampling: { ...plan(2, 0).sampling, sample: ['U2', 'U3'] } };
    expect(weighed(['unproved', 'pass', 'pass'], named).verdict).toBe('accept');
  });

  test('keeps the lot open if its check is critical', () => {
    const critical = 'title: Some\nchecks: { weight: { class: critical } }\n';
    expect(weighed(['unproved', 'pass', 'pass'], plan(2, 1), critical).verdict).toBe('incomplete');
  });

  test('a lot is accepted only if it would be with each of them failed', () => {
    const kinds = fc.array(fc.constantFrom<Kind>('pass', 'pass', 'pass', 'fail', 'unproved', 'listed'), {
      minLength: 3,
      maxLength: 8,
    });
    let accepted = 0;
    fc.assert(
      fc.property(kinds, fc.nat(2), (units, ac) => {
        if (weighed(units, plan(3, ac)).verdict !== 'accept') return;
        accepted++;
        expect(
          weighed(
            units.map((kind) => (kind === 'unproved' ? 'fail' : kind)),
            plan(3, ac),
          ).verdict,
        ).toBe('accept');
      }),
      { numRuns: 60 },
    );
    expect(accepted).toBeGreaterThan(5);
  });
});

test('a serial that is only listed is no part of the sample', () => {
  expect(weighed(['listed', 'pass', 'pass', 'listed'], plan(2, 0)).verdict).toBe('accept');
});

test('a plan that cannot reject accepts no failure', () => {
  const { verdict, reasons } = weighed(['fail', 'fail', 'pass'], plan(80, 3, 3));
  expect([verdict, reasons[0]]).toEqual(['incomplete', expect.stringMatching(/can never reject/)]);
  expect(weighed(['pass', 'pass', 'pass'], plan(80, 3, 3)).verdict).toBe('accept');
});

test('a lot that is rejected for a critical defect breaks a run of accepted lots, and counts towards tightening', () => {
  const past = (verdict: 'accept' | 'reject', own: 'accept' | 'incomplete' = 'accept'): PastLot => ({
    lot: 'L',
    verdict,
    classes: [{ class: 'major', severity: 'normal', verdict: own, failed: 0, accept: 0 }],
  });
  const approved = { reduced_approved: { by: 'QA', reason: 'Steady' } };
  const run = (count: number) => Array.from({ length: count }, () => past('accept'));
  expect(switchSeverity(run(10), 'major', approved).severity).toBe('reduced');
  expect(switchSeverity([...run(9), past('reject'), ...run(2)], 'major', approved).severity).toBe('normal');
  expect(switchSeverity([past('reject'), past('reject', 'incomplete')], 'major', {}).severity).toBe('tightened');
});

describe('subsamples', () => {
  const unit = (seed: number, ...blocks: ('optical' | 'sequence')[]): Readings =>
    Object.assign({}, goodUnit(seed).electrical, ...blocks.map((block) => goodUnit(seed)[block]));
  const SIZES = { optical: 2, 'power-sequence': 1 };
  const lot = (rows: Readings[], subsamples: object = SIZES, more: object = plan(4, 1)) =>
    judge(PANEL, undefined, { 'readings.csv': sheetOf(rows) }, { subsamples, ...more });
  const ROWS = [unit(1, 'optical', 'sequence'), unit(2, 'optical'), unit(3), unit(4)];

  test('let the other units pass without those checks, and the verdict says on how many they were made', () => {
    const record = lot(ROWS);
    expect([record.verdict, ...record.units.map(({ verdict }) => verdict)]).toEqual([
      'accept',
      'pass',
      'pass',
      'pass',
      'pass',
    ]);
    expect(reachOf(record)[0]!.message).toBe(
      '4 of 100 units were inspected. Subsamples: optical on 2 units and power-sequence on 1 unit.',
    );
    expect(lot(ROWS, SIZES, {}).verdict).toBe('accept');
  });

  test('need that many units with every required check, and say what the nearest lacks', () => {
    expect(lot([{ ...ROWS[0], t13: '' }, ...ROWS.slice(1)])).toMatchObject({
      verdict: 'incomplete',
      reasons: ['The subsample for power-sequence needs 1 fully judged unit, and has 0. U1 lacks t13.'],
    });
  });

  test.each([1, 0])('reject on one failure, on any unit, though the plan accepts one (size %d)', (size) => {
    const record = lot([...ROWS.slice(0, 3), { ...unit(4), t1: 14 }], { ...SIZES, 'power-sequence': size });
    expect(record).toMatchObject({ verdict: 'reject', sampling: { classes: [{ verdict: 'accept' }] } });
  });

  test.each<[string, Readings]>([
    ['an unreadable cell', { t1: '>10' }],
    ['twelve points of thirteen', { ...goodUnit(5).optical, lum13_1: '' }],
  ])('stay open while a further unit has %s', (_, readings) => {
    expect(lot([...ROWS, { ...unit(5), ...readings }]).verdict).toBe('incomplete');
  });

  test('judge what a further unit has, such as its centre alone', () => {
    const { verdict, units } = lot([...ROWS.slice(0, 3), { ...unit(4), lum13_7: 201, lum_black: 0.5 }]);
    expect([verdict, units[3]!.check.contrast!.status, units[3]!.check.uniformity13]).toEqual([
      'accept',
      'pass',
      undefined,
    ]);
  });

  test('of 0 are not inspected, and the verdict says so', () => {
    const record = lot([unit(1, 'optical'), ...ROWS.slice(1)], { ...SIZES, 'power-sequence': 0 });
    expect([record.verdict, reachOf(record)[1]!.message]).toEqual([
      'accept',
      expect.stringMatching(/^Not inspected: power-sequence \(its subsample is 0\)/),
    ]);
  });

  test('ask for a suite that was optional', () => {
    expect(lot(ROWS, { ...SIZES, mechanical: 1 }).reasons).toEqual([
      expect.stringMatching(/mechanical needs 1 fully judged unit/),
    ]);
  });

  test('are at most the whole lot', () => {
    expect(lot(ROWS.slice(0, 2), { ...SIZES, optical: 5 }, { size: 2 }).verdict).toBe('accept');
  });

  test('name a suite of the lot', () => {
    expect(() => lot(ROWS, { optcal: 2 })).toThrow(/lot.yaml:\d+:\d+.*unknown suite "optcal". Did you mean optical/);
    expect(() => judge(PANEL, ['mechanical'], {}, { subsamples: { optical: 2 } })).toThrow(/Add it to "suites"/);
  });

  test('are followed by init and explain', async () => {
    const folder = folderOf();
    const made = await panelcheck([
      'init',
      folder,
      '--profile',
      PANEL,
      '--subsamples',
      'optical=5,power-sequence=0',
      '--typed',
      '--json',
    ]);
    expect(made.json.unitFiles).toEqual([]);
    expect(made.json.columns).toContain('lum13_1 (cd/m2)');
    expect(made.json.columns).not.toContain('t1 (ms)');
    const { stdout } = await panelcheck(['explain', folder]);
    expect(stdout).toMatch(/optical +5 units: lum13_1.*\n +power-sequence +not inspected/);
  });
});

describe('the verdict says how far it reaches', () => {
  test('in the terminal, in the JSON and on the page', async () => {
    const rows = [
      { serial: 'A1', attempt: 1, weight: 400, idd: 900 },
      { serial: 'A1', attempt: 2, weight: 300 },
    ];
    const instruments = [{ name: 'Scale 3', calibration_due: '2020-01-31' }];
    const files = { 's.yaml': suiteWith('weight'), 'readings.csv': sheetOf(rows), 'old.isf': 'x' };
    const folder = lotOf(PANEL, ['s.yaml'], files, {
      size: 1000,
      instruments,
      set_aside: { 'old.isf': 'Another lot' },
    });
    const [text, json] = await Promise.all([panelcheck(['run', folder]), panelcheck(['run', folder, '--json'])]);
    const page = readFileSync(json.json.report, 'utf8');
    for (const shown of [text.stdout, json.json.reasons.join('\n'), page.slice(0, page.indexOf('class="facts"'))]) {
      expect(shown).toMatch(
        /1 of 1000 units was inspected. There is no sampling plan, so this says nothing of the other 999/,
      );
      expect(shown).toMatch(/Not inspected: \d+ limits of the datasheet/);
      expect(shown).toMatch(/not judged by these suites: A1 idd, 900 mA is above the maximum of 333 mA/);
      expect(shown).toMatch(/Retested: A1 \(had failed weight\)/);
      expect(shown).toMatch(/old.isf: this is set aside: Another lot/);
      expect(shown).toMatch(/Calibration overdue: Scale 3/);
    }
    expect(json.json.codedReasons).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ code: 'out-of-limit-not-judged', params: { names: ['A1'], count: 1, ids: ['idd'] } }),
        expect.objectContaining({
          code: 'retested',
          params: { names: ['A1'], count: 1, failedChecks: [1], failedIds: ['weight'] },
        }),
      ]),
    );
    expect(json.json.units[0].checks[0].earlier).toEqual([{ where: 'attempt 1', value: 400, status: 'fail' }]);
  });

  test('an accepted failure of a check that few units had is shown as such', async () => {
    const rows = [1, 2, 3, 4, 5].map((n) => ({ ...goodUnit(n).all, serial: `A${n}`, weight: n === 1 ? 400 : '' }));
    const terms = { size: 500, sampling: { plan: { major: { n: 5, ac: 1 } } } };
    const { stdout } = await panelcheck(['run', lotOf(PANEL, undefined, { 'readings.csv': sheetOf(rows) }, terms)]);
    expect(stdout).toMatch(/ACCEPT[^]*Measured on only some units: weight failed on 1 of 1 unit/);
  });

  test('a computed check keeps its earlier value when one input is retested', () => {
    const rows = [
      { serial: 'A1', attempt: 1, lum_white: 200, lum_black: 1, weight: 300 },
      { serial: 'A1', attempt: 2, lum_black: 0.5 },
    ];
    const { check } = judge(PANEL, ['s.yaml'], {
      's.yaml': suiteWith('contrast', 'weight'),
      'readings.csv': sheetOf(rows),
    }).units[0]!;
    expect(check.contrast).toMatchObject({ status: 'pass', value: 400, earlier: [{ value: 200, status: 'fail' }] });
    expect(check.weight!.earlier).toBeUndefined();
  });

  test('a class with nothing inspected is not shown as accepted', async () => {
    const sampling = { plan: { major: { n: 1, ac: 0 }, minor: { n: 1, ac: 0 } } };
    const folder = lotOf(
      PANEL,
      ['s.yaml'],
      { 's.yaml': suiteWith('weight'), 'readings.csv': sheetOf([{ weight: 300 }]) },
      { size: 9, sampling },
    );
    const { json } = await panelcheck(['run', folder, '--json']);
    const page = readFileSync(json.report, 'utf8');
    expect(/<th>Minor<\/th>.*?<\/tr>/.exec(page)![0]).toMatch(/Not inspected<\/span>/);
    expect(/<th>Major<\/th>.*?<\/tr>/.exec(page)![0]).toMatch(/Accept<\/span>/);
  });
});
