import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { panelcheck } from '../support/command.js';
import { folderOf, judge, lotOf, sheetOf, type Readings } from '../support/lots.js';
import { profileOf, unitBy } from '../support/own-profile.js';

const ELECTRICAL = ['electrical'];
const checksBy = (limits: Record<string, object>, readings: Readings, suites = ELECTRICAL) =>
  unitBy(profileOf(limits), suites, readings).check;
const statuses = (check: Record<string, { status: string }>) =>
  Object.fromEntries(Object.entries(check).map(([id, { status }]) => [id, status]));

describe('a limit that is stated on a pattern', () => {
  test('moves the readings that it is computed from, where they have no bounds of their own', () => {
    const profile = profileOf({ idd: { typ: 326 }, pdd: { max: 1.24, pattern: 'mosaic' } });
    const record = judge('own.yaml', ELECTRICAL, {
      'own.yaml': profile,
      'readings.csv': sheetOf([{ vdd: 3.3, idd: 300 }]),
    });
    expect(record.checks.map(({ id, pattern }) => [id, pattern])).toEqual([
      ['idd', 'mosaic'],
      ['pdd', 'mosaic'],
    ]);
    expect(record.units[0]!.check.pdd).toMatchObject({ status: 'pass', value: 0.99 });
  });

  test('is never judged from a reading on the pattern of another limit', () => {
    const limits = { idd: { max: 450 }, pdd: { max: 1.24, pattern: 'mosaic' } };
    expect(checksBy(limits, { vdd: 3.3, idd: 300 }).pdd).toMatchObject({
      status: 'incomplete',
      reason: expect.stringContaining('idd_mosaic'),
    });
    expect(checksBy(limits, { vdd: 3.3, idd: 300, idd_mosaic: 400 }).pdd).toMatchObject({ status: 'fail', value: 1.32 });
  });

  test('current, power and total power each get the current of their own pattern', () => {
    const AMPS = { black: 400, white: 200, mosaic: 300 };
    const pattern = fc.constantFrom(undefined, ...(Object.keys(AMPS) as (keyof typeof AMPS)[]));
    const holds = fc.property(pattern, pattern, pattern, (current, power, total) => {
      const limits = {
        idd: { max: 500, pattern: current },
        pdd: { max: 5, pattern: power },
        power_total: { max: 9, pattern: total },
      };
      const others = [power, total].map((one) => one ?? 'black').filter((one) => one !== (current ?? 'black'));
      const readings = Object.fromEntries(others.map((one) => [`idd_${one}`, AMPS[one]]));
      const check = checksBy(limits, { vdd: 5, idd: AMPS[current ?? 'black'], vled: 10, iled: 300, ...readings });
      expect(check.pdd!.value).toBeCloseTo((5 * AMPS[power ?? 'black']) / 1000, 9);
      expect(check.power_total!.value).toBeCloseTo((5 * AMPS[total ?? 'black']) / 1000 + 3, 9);
    });
    fc.assert(holds, { numRuns: 30 });
  });

  test('a contrast on a mosaic does not follow from full white and full black', () => {
    const readings = { lum_white: 200, lum_black: 0.2 };
    const on = (pattern: string) => checksBy({ contrast: { min: 300, pattern } }, readings, ['optical']).contrast!;
    expect([on('mosaic').status, on('white').status]).toEqual(['incomplete', 'pass']);
  });

  test.each(['mosaic', 'vertical stripes', 'grey scale'])('a form that was filled on another does not prove %s', (pattern) => {
    const sheet = 'serial,item,pattern,value\nU1,idd,grey,300\nU2,idd,grey,310\n';
    const files = { 'own.yaml': profileOf({ idd: { max: 450, pattern } }), 'readings.csv': sheet };
    expect(judge('own.yaml', ELECTRICAL, files).verdict).toBe('incomplete');
  });

  test.each([
    ['vertical stripes', 'Vertical stripes', 'accept'],
    ['vertical stripes', 'horizontal stripes', 'incomplete'],
    ['vertical stripes', 'black', 'incomplete'],
    ['mosaic', '1 dot', 'incomplete'],
  ])('on %s, a form whose title says %s is %s', (pattern, said, verdict) => {
    const sheet = `Pattern: ${said}\nserial,idd\nU1,300\nU2,310\n`;
    const files = { 'own.yaml': profileOf({ idd: { max: 450, pattern } }), 'readings.csv': sheet };
    expect(judge('own.yaml', ELECTRICAL, files).verdict).toBe(verdict);
  });

  test("a meter's log counts for the pattern that it is named after", () => {
    const log = `time (s),current (mA)\n${Array.from({ length: 30 }, (_, n) => `${n},${400 + (n % 3) / 10}`).join('\n')}\n`;
    const profile = profileOf({ idd: { max: 450, pattern: 'mosaic', patterns: { vertical_stripes: { max: 390 } } } });
    const { check } = unitBy(profile, ELECTRICAL, { vdd: 3.3 }, { 'units/U1/idd_vertical_stripes.csv': log });
    expect(statuses(check)).toEqual({ idd: 'incomplete', idd_vertical_stripes: 'fail' });
  });
});

describe('a limit for each pattern', () => {
  const PATTERNS = { white: { max: 0.3 }, vertical_stripes: { typ: 0.4, max: 0.5 } };
  const LIMITS = { idd: { max: 0.45, unit: 'A', patterns: PATTERNS }, pdd: { patterns: { white: { max: 1 } } } };

  test("is a check of its own, in the limit's unit of measure, and formulas follow", () => {
    const check = checksBy(LIMITS, { vdd: 3.3, idd: 400, idd_white: 310, idd_vertical_stripes: 500 });
    expect(statuses(check)).toEqual({
      idd: 'pass',
      idd_white: 'fail',
      idd_vertical_stripes: 'pass',
      pdd: 'info',
      pdd_white: 'fail',
    });
    expect(check.pdd_white!.value).toBe(1.023);
  });

  test("is required by its parent's suite, and optional in incoming", () => {
    const verdict = (suites: string[], more = {}) =>
      unitBy(profileOf(LIMITS), suites, { vdd: 3.3, idd: 400, ...more }).verdict;
    expect([verdict(ELECTRICAL), verdict(['incoming']), verdict(['incoming'], { idd_white: 310 })]).toEqual([
      'incomplete',
      'pass',
      'fail',
    ]);
  });

  test("on the parent's own pattern, judges the parent's reading", () => {
    const limits = { vdd: { min: 3 }, idd: { patterns: { black: { max: 450 } } } };
    const verdict = (readings: Readings) => unitBy(profileOf(limits), undefined, { vdd: 3.3, ...readings }).verdict;
    expect([{ idd: 460 }, { idd: 440 }, { idd_black: 440 }, {}].map((one) => verdict(one as Readings))).toEqual([
      'fail',
      'pass',
      'pass',
      'incomplete',
    ]);
  });

  test("is found under a form's own heading", () => {
    const { check } = unitBy(profileOf(LIMITS), undefined, {
      vdd: 3.3,
      'Logic current black (mA)': 400,
      'Logic current white (mA)': 310,
    });
    expect([check.idd!.value, check.idd_white!.status]).toEqual([400, 'fail']);
  });

  test("takes the place of the limit in a lab's own idd_white, whatever its unit of measure", () => {
    const suite = `title: Ours
include: [incoming]
checks:
  idd_white: { unit: A, plausible: { min: 0.005, max: 10 }, pattern: white, class: critical, limit: { max: 0.4, source: contract } }
`;
    const limits = { ...LIMITS, idd: { max: 450, patterns: { white: { max: 300 } } } };
    const { check } = unitBy(profileOf(limits), ['ours.yaml'], { vdd: 3.3, idd: 400, idd_white: 0.31 }, { 'ours.yaml': suite });
    expect(check.idd_white).toMatchObject({ status: 'fail', limits: { max: 0.3 } });
    expect(check.pdd_white!.value).toBe(1.023);
  });

  describe('in a profile that extends it', () => {
    const whiteBy = (limits: string) => {
      const lab = `name: Ours\nextends: base.yaml\nlimits:\n  ${limits}\n`;
      return unitBy(lab, ELECTRICAL, { idd: 400, idd_white: 290 }, { 'base.yaml': profileOf(LIMITS) }).check;
    };

    test.each(['idd: { patterns: { white: { max: 0.28 } }, reason: r }', 'idd_white: { max: 0.28, reason: r }'])(
      'can be tightened by %s, and the others remain',
      (limits) => {
        expect(statuses(whiteBy(limits))).toMatchObject({ idd_white: 'fail', idd_vertical_stripes: 'incomplete' });
      },
    );

    test.each([
      ['idd: { patterns: { white: { max: 0.31 } }, reason: r }', /looser than the datasheet's 0.3/],
      ['idd_white: { max: 0.31, reason: r }', /looser/],
      ['idd: { pattern: white, reason: r }', /is on the suite's pattern/],
      ['idd_white: { pattern: black, reason: r }', /is on white/],
    ])('cannot be loosened by %s', (limits, message) => {
      expect(() => whiteBy(limits)).toThrow(message);
    });
  });

  test('is refused where it would not be judged', () => {
    const suite = 'title: Ours\nchecks:\n  idd: { limit: { source: x, patterns: { white: { max: 1 } } } }\n';
    expect(() => unitBy(profileOf({}), ['ours.yaml'], { idd: 9 }, { 'ours.yaml': suite })).toThrow(/only under a profile/);
  });
});

describe('the commands', () => {
  const PLACE = { page: 12, box: [70, 200.5, 520, 214] };
  const LIMITS = {
    vdd: { min: 3, max: 3.6 },
    idd: { max: 375, pattern: 'mosaic', patterns: { dot: { max: 500 } }, ...PLACE },
    power_total: { max: 6, pattern: 'white' },
  };
  const folder = folderOf({ 'a.yaml': profileOf(LIMITS), 'b.yaml': profileOf({ ...LIMITS, idd: { max: 375 } }) });
  const own = join(folder, 'a.yaml');

  test('explain and profile show name the pattern and the page', async () => {
    expect((await panelcheck(['explain', '--profile', own])).stdout).toMatch(/idd +.*\n.*\n +source +4.1, page 12\n.*\n +pattern +mosaic/);
    expect((await panelcheck(['profile', 'show', own])).stdout).toMatch(/idd .*\[4.1, page 12\] +≤ 375 mA on mosaic/);
  });

  test('init says what to show for each column', async () => {
    const lot = join(folder, 'new');
    await panelcheck(['init', lot, '--profile', own]);
    expect(readFileSync(join(lot, 'lot.yaml'), 'utf8')).toMatch(/mosaic: idd\n## +white: idd_white\n/);
  });

  test('diff does not compare figures on different patterns, and ignores the place in the PDF', async () => {
    const moved = folderOf({ 'c.yaml': profileOf({ ...LIMITS, idd: { ...LIMITS.idd, page: 3, box: [1, 2, 3, 4] } }) });
    const diff = async (other: string) => (await panelcheck(['profile', 'diff', own, other])).stdout;
    expect(await diff(join(folder, 'b.yaml'))).toMatch(/different patterns\s+≤ 375 mA on mosaic +-> +≤ 375 mA on black/);
    expect(await diff(join(moved, 'c.yaml'))).not.toContain('idd');
  });

  test("a unit's report names the pattern and the page", async () => {
    const readings = sheetOf([{ vdd: 3.3, idd: 300, idd_white: 250, vled: 12, iled: 300 }]);
    const lot = lotOf('own.yaml', undefined, { 'own.yaml': profileOf(LIMITS), 'readings.csv': readings });
    const { verdict, report } = JSON.parse((await panelcheck(['run', lot, '--out', folderOf(), '--json'])).stdout);
    expect(verdict).toBe('accept');
    const pages = join(report, '../units');
    expect(readFileSync(join(pages, readdirSync(pages)[0]!), 'utf8')).toMatch(/on mosaic[^]*4.1, page 12/);
  });

  test('a simulated lot is accepted', async () => {
    const lot = join(folder, 'simulated');
    await panelcheck(['simulate', lot, '--profile', own, '--suites', 'electrical', '--units', '2']);
    const { verdict, units } = JSON.parse((await panelcheck(['run', lot, '--out', folderOf(), '--json'])).stdout);
    expect([verdict, units[0].checks.map(({ id }: any) => id)]).toEqual(['accept', ['vdd', 'idd', 'idd_dot', 'power_total']]);
  });
});
