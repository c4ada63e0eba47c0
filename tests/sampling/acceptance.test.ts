import fc from 'fast-check';
import { drawSample } from '../../src/sampling/draw-sample.js';
import { chanceForLot, chanceOfAcceptance, risksOf } from '../../src/sampling/risks.js';
import { samplingPlan } from '../../src/sampling/sampling-plan.js';
import { switchSeverity, type PastLot } from '../../src/sampling/switching.js';
import { GOOD_OUTLINE, judge, judgeRows, points, sheetOf, type Readings } from '../support/lots.js';
import { rail, scopeCsv } from '../support/power-cycle.js';

const PANEL = 'B116XW01-V0';

describe('plans of MIL-STD-105E', () => {
  test.each([
    [10, 0.65, 'normal', 'B 10/0/1'],
    [400, 0.65, 'normal', 'H 80/1/2'],
    [400, 0.65, 'tightened', 'H 125/1/2'],
    [400, 1.5, 'reduced', 'H 20/1/3'],
    [1000, 1.5, 'tightened', 'J 80/2/3'],
    [2000, 1, 'normal', 'K 125/3/4'],
  ] as const)('a lot of %d at AQL %d, %s', (size, aql, severity, expected) => {
    const { codeLetter, sampleSize, accept, reject } = samplingPlan(size, aql, 'II', severity);
    expect(`${codeLetter} ${sampleSize}/${accept}/${reject}`).toBe(expected);
  });

  test('80/1/2 has its published risks', () => {
    const plan = { sampleSize: 80, reject: 2 };
    expect(risksOf(plan, 0.65)).toMatchObject({
      producersRisk: expect.closeTo(9.6, 1),
      accepted10: expect.closeTo(4.78, 2),
    });
    expect([chanceOfAcceptance(plan, 0.01), chanceForLot(plan, 1000, 10)]).toEqual([
      expect.closeTo(0.809158, 6),
      expect.closeTo(0.812642, 6),
    ]);
  });
});

describe('a lot with a plan', () => {
  const KINDS: Record<string, Readings> = {
    '.': {},
    M: { weight: 300 },
    m: { bright_dots: 9 },
    '?': { length: '' },
    x: { bright_dots: 9, length: '' },
    C: { width: 100 },
  };
  const files = {
    'p.yaml': `name: P\nextends: ${PANEL}\nlimits: { bright_dots: { max: 2, reason: contract } }`,
    's.yaml':
      'title: S\ninclude: [mechanical, { suite: visual, only: [bright_dots] }]\nchecks: { width: { class: critical } }',
  };
  const lot = (units: string, sampling: object, size = 500) => {
    const rows = [...units].map((kind) => ({ ...GOOD_OUTLINE, bright_dots: 0, ...KINDS[kind] }));
    return judge('p.yaml', ['s.yaml'], { ...files, 'readings.csv': sheetOf(rows) }, { size, sampling });
  };
  const OWN = { plan: { major: { n: 5, ac: 1 }, minor: { n: 5, ac: 2 } } };

  test.each([
    ['.....', 'accept'],
    ['M.mm.', 'accept'],
    ['MM...', 'reject'],
    ['mmm..', 'reject'],
    ['MM', 'reject'],
    ['....', 'incomplete'],
    ['....?', 'incomplete'],
    ['....x', 'incomplete'],
    ['C....', 'reject'],
    ['M......', 'accept'],
    ['MM.....', 'incomplete'],
    ['MMMM...', 'reject'],
  ])('n 5, Ac 1 major and 2 minor: %s is %s', (units, verdict) => {
    expect(lot(units, OWN).verdict).toBe(verdict);
  });

  test('naming the sample settles an outcome that depends on it', () => {
    const named = (...numbers: number[]) => lot('MM.....', { ...OWN, sample: numbers.map((n) => `u${n}`) }).verdict;
    expect([named(2, 3, 4, 5, 6), named(1, 2, 3, 4, 5), named(3, 4, 5, 6, 99)]).toEqual([
      'accept',
      'reject',
      'incomplete',
    ]);
  });

  test('a lot no larger than its sample is inspected whole', () => {
    expect(lot('...', { aql: { major: 0.65 } }, 3)).toMatchObject({
      verdict: 'accept',
      sampling: { classes: [{ sampleSize: 3, codeLetter: 'A' }] },
    });
    expect(lot('....', { aql: { major: 0.65 } }, 3).verdict).toBe('incomplete');
  });

  test('under reduced inspection a count between Ac and Re accepts, and says what follows', () => {
    const record = lot('MM'.padEnd(20, '.'), { severity: 'reduced', aql: { major: 1.5 } }, 400);
    expect([record.verdict, record.reasons[0]]).toEqual(['accept', expect.stringContaining('next lot at normal')]);
  });

  test('it is accepted only if every sample that could be drawn from what was measured would be', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[.M?]{0,9}$/), (units) => {
        const count = (kind: string) => [...units].filter((one) => one === kind).length;
        const isProved = count('.') + count('M') >= 5 && count('M') + count('?') <= 1;
        expect(lot(units, { plan: { major: { n: 5, ac: 1 } } }).verdict === 'accept').toBe(isProved);
      }),
      { numRuns: 40 },
    );
  });
});

describe('the switching rules', () => {
  const APPROVED = { by: 'QA manager', reason: 'Production is steady.' };
  /** A is accepted, R rejected, G between Ac and Re, and ? incomplete. Each lot is inspected as the rules say. */
  const after = (outcomes: string, approvals = {}) => {
    const history: PastLot[] = [];
    for (const [n, outcome] of [...outcomes].entries()) {
      const { severity } = switchSeverity(history, 'major', approvals);
      const verdict = outcome === 'R' ? 'reject' : outcome === '?' ? 'incomplete' : 'accept';
      history.push({
        lot: `L${n + 1}`,
        classes: [{ class: 'major', severity, verdict, accept: 1, failed: { R: 3, G: 2 }[outcome] ?? 0 }],
      });
    }
    return switchSeverity(history, 'major', approvals);
  };

  test.each([
    ['', 'normal'],
    ['RR', 'tightened'],
    ['RAAAR', 'tightened'],
    ['RAAAAR', 'normal'],
    ['RA???AAR', 'tightened'],
    ['RRAAAA', 'tightened'],
    ['RRAAAARA', 'tightened'],
    ['RRAAAAA', 'normal'],
    ['RRAAAAAR', 'normal'],
    ['AAAAAAAAAA', 'normal'],
  ])('after "%s" inspection is %s', (outcomes, severity) => {
    expect(after(outcomes).severity).toBe(severity);
  });

  test.each([
    ['AAAAAAAAA', 'normal'],
    ['AAAAAAAAAA', 'reduced'],
    ['AAAAAAAAAAA', 'reduced'],
    ['AAAAAAAAAAG', 'normal'],
    ['AAAAAAAAAARA', 'normal'],
  ])('with approval, after "%s" it is %s', (outcomes, severity) => {
    expect(after(outcomes, { reduced_approved: APPROVED }).severity).toBe(severity);
  });

  test('it says why, and that reduced inspection awaits a person', () => {
    expect(after('RAR').why).toContain('L1 and L3 were rejected');
    expect(after('AAAAAAAAAA').why).toContain('reduced_approved');
  });

  test('five rejections under tightened inspection stop it until someone resumes it', () => {
    expect([after('RRRRARR').discontinued, after('RRRRARRR').discontinued]).toEqual([undefined, true]);
    expect(after('RRRRARRR', { resumed: APPROVED })).toEqual({
      severity: 'tightened',
      why: expect.stringContaining('QA manager'),
      codedWhy: expect.objectContaining({ details: [{ code: 'inspection-resumed', params: APPROVED }] }),
    });
  });

  const since = (accepted: number, count: number) => ({ code: 'lots-accepted-since', params: { accepted, count } });
  const approved = { reduced_approved: APPROVED };
  test.each([
    ['ARA', {}, 'starts-at-normal', undefined, [since(2, 3)]],
    ['RAR', {}, 'two-of-five-rejected', { lots: ['L1', 'L3'] }, undefined],
    ['RRAAAAAR', {}, 'five-accepted-under-tightened', { lot: 'L7' }, [since(0, 1)]],
    [
      'RRRRARRR',
      {},
      'five-rejected-under-tightened',
      { lots: ['L3', 'L4', 'L6', 'L7', 'L8'] },
      [{ code: 'record-resumption' }],
    ],
    ['AAAAAAAAAAA', {}, 'accepted-in-a-row', { count: 11 }, [{ code: 'reduced-needs-approval' }]],
    ['AAAAAAAAAA', approved, 'accepted-in-a-row', { count: 10 }, [{ code: 'reduced-approved', params: APPROVED }]],
    ['AAAAAAAAAAA', approved, 'inspected-at-severity', { lot: 'L11', severity: 'reduced' }, [since(1, 1)]],
    ['AAAAAAAAAAG', approved, 'between-ac-and-re-under-reduced', { lot: 'L11' }, undefined],
    ['AAAAAAAAAAR', approved, 'rejected-under-reduced', { lot: 'L11' }, undefined],
  ])('after "%s" with %j, the code is %s', (outcomes, approvals, code, params, details) => {
    const { why, codedWhy } = after(outcomes, approvals);
    expect(codedWhy).toEqual({ code, params, details, message: why });
  });
});

test('a draw depends on the seed and not on the order of the list, and favours no serial', () => {
  const serials = Array.from({ length: 10 }, (_, n) => `S${n}`);
  expect(drawSample(serials.toReversed(), 4, 'a')).toEqual(drawSample(serials, 7, 'a').slice(0, 4));
  const draws = Array.from({ length: 1000 }, (_, seed) => drawSample(serials, 3, String(seed))).flat();
  // 300 each is expected, with a standard deviation of 14.5.
  for (const serial of serials)
    expect(Math.abs(draws.filter((drawn) => drawn === serial).length - 300)).toBeLessThan(60);
});

describe('decision rules', () => {
  const statuses = (decision?: object) =>
    judgeRows(
      PANEL,
      ['optical'],
      [190, 178, 175, 170, 165, 162, 160].map((lum5_avg) => ({ lum5_avg })),
      { uncertainty: { lum5_avg: '8 cd/m²' }, decision },
    )
      .map(({ lum5_avg }) => lum5_avg.status[0])
      .join('');

  test.each([
    [undefined, 'ppiiiif'],
    [{ rule: 'simple' }, 'ppppfff'],
    [{ rule: 'guard-band-binary' }, 'ppfffff'],
    [{ rule: 'guard-band', factor: 0.5 }, 'pppifff'],
  ])('with U = 8 on a minimum of 170, under %j', (decision, expected) => {
    expect(statuses(decision)).toBe(expected);
  });

  test('uncertainty is carried through a formula and shown', () => {
    const [found] = judgeRows(PANEL, ['optical'], [points('lum5', [172, 172, 172, 172, 172])], {
      uncertainty: { lum5: '2 %' },
    });
    expect(found.lum5_avg).toMatchObject({
      status: 'incomplete',
      uncertainty: 3.44,
      reason: expect.stringContaining('Conditional pass'),
    });
  });

  test("an instrument's own uncertainty comes with its reading", () => {
    const sheet =
      'serial,quantity,value,unit,uncertainty,instrument\nA,idd,0.264,A,0.005,DMM 1\nB,idd,0.264,A,,typed\n';
    const { units } = judge(PANEL, ['electrical'], { 'readings.csv': sheet });
    expect(units.map(({ check }) => check.idd)).toMatchObject([
      { status: 'incomplete', uncertainty: 5, origin: 'read' },
      { status: 'pass', origin: 'typed' },
    ]);
  });

  test('no rule turns a coarse capture into a verdict', () => {
    const files = {
      'units/A/sequence.csv': scopeCsv({ vdd: rail(3.3, [[0, 2]]) }, { fromMs: -101, toMs: 400, stepMs: 5 }),
    };
    for (const rule of ['simple', 'guard-band-binary']) {
      expect(
        judge(PANEL, ['power-sequence'], files, { uncertainty: { t1: 0.1 }, decision: { rule } }).units[0].check.t1
          .status,
      ).toBe('incomplete');
    }
  });
});

describe('a waiver', () => {
  const WAIVER = { by: 'Engineering', reason: 'The bezel has room.', checks: ['weight'] };
  const lot = (waivers: object[]) =>
    judge(
      PANEL,
      ['mechanical'],
      {
        'readings.csv': sheetOf([
          { ...GOOD_OUTLINE, weight: 240 },
          { ...GOOD_OUTLINE, weight: 241 },
        ]),
      },
      { waivers },
    );

  test('stands beside the failure and changes no verdict', () => {
    const record = lot([{ ...WAIVER, units: 'all' }]);
    expect(record).toMatchObject({ verdict: 'reject', verdictIfWaived: 'accept' });
    expect(record.units[0]).toMatchObject({
      verdict: 'fail',
      check: { weight: { status: 'fail', value: 240, waiver: 1 } },
    });
  });

  test('covers only the units that it names, and one that covers nothing is reported', () => {
    const record = lot([
      { ...WAIVER, units: ['u2'] },
      { ...WAIVER, units: ['U9'] },
    ]);
    expect([record.verdictIfWaived, ...record.units.map(({ check }) => check.weight.waiver)]).toEqual([
      'reject',
      undefined,
      1,
    ]);
    expect(record.notices).toMatchObject([{ message: expect.stringContaining('covers no failure') }]);
  });
});
