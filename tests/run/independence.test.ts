import fc from 'fast-check';
import { goodUnit, railCapture, suiteWith } from '../support/good-units.js';
import { judge, points, sheetOf, type Files, type Readings } from '../support/lots.js';
import { panelPatches, writeCgats } from '../support/optical-files.js';

const PANEL = 'B140XW03-V1';
const incoming = (rows: Readings[]) => judge(PANEL, undefined, { 'readings.csv': sheetOf(rows) });
const verdicts = ({ units }: ReturnType<typeof judge>) => units.map(({ verdict }) => verdict);

describe('readings that repeat those of another unit', () => {
  test('prove nothing of the second, and name the first', () => {
    const record = incoming([goodUnit(1).all, goodUnit(2).all, goodUnit(1).all]);
    expect([record.verdict, verdicts(record)]).toEqual(['incomplete', ['pass', 'pass', 'incomplete']]);
    expect(record.units[2]!.check.idd!.reason).toMatch(/repeat those of U1/);
  });

  test.each([
    ['optical', 'uniformity13'],
    ['sequence', 't1'],
  ] as const)('cost only the %s checks where only those were copied', (block, id) => {
    const { check } = incoming([goodUnit(1).all, { ...goodUnit(2).all, ...goodUnit(1)[block] }]).units[1]!;
    expect([check[id]!.status, check.idd!.status]).toEqual(['incomplete', 'pass']);
  });

  test('are found in a long sheet, in any order', () => {
    const lines = (serial: string) => Object.entries(goodUnit(1).all).map(([id, value]) => `${serial},${id},${value}`);
    const sheet = ['serial,quantity,value', ...lines('A1'), ...lines('A2').reverse()].join('\n');
    expect(verdicts(judge(PANEL, undefined, { 'readings.csv': sheet }))).toEqual(['pass', 'incomplete']);
  });

  test('are normal where they are coarse, or come from the bench', () => {
    const same = { vdd: 3.301, vled: 12.02, length: 320.3, width: 205.2, thickness: 3.4, weight: 305, h_total: 1606 };
    const timed = {
      t1: 2.05,
      t2: 20.1,
      t3: 351,
      t4: 3.02,
      t5: 40.2,
      t6: 39.9,
      t7: 20.3,
      t8: 40.4,
      t9: 4.01,
      t10: 302,
      t11: 19.9,
      t12: 4.03,
      t13: 901,
    };
    expect(incoming([1, 2, 3].map((seed) => ({ ...goodUnit(seed).all, ...same, ...timed }))).verdict).toBe('accept');
  });

  test('are never found among 300 units that were each measured', () => {
    expect(incoming(Array.from({ length: 300 }, (_, seed) => goodUnit(seed).all)).verdict).toBe('accept');
  });
});

test('one luminance at every point is a meter on hold, unless five coarse readings agree', () => {
  const uniformity = (set: string, values: number[]) =>
    judge(PANEL, ['optical'], { 'readings.csv': sheetOf([points(set, values)]) }).units[0]!.check.uniformity5!.status;
  expect(uniformity('lum13', Array(13).fill(200))).toBe('incomplete');
  expect(uniformity('lum5', Array(5).fill(201.3))).toBe('incomplete');
  expect(uniformity('lum5', Array(5).fill(200))).toBe('pass');
  expect(uniformity('lum13', [199, ...Array(12).fill(200)])).toBe('pass');
});

describe("a file that repeats another unit's", () => {
  const lot = (id: string, files: Files) => judge(PANEL, ['some.yaml'], { 'some.yaml': suiteWith(id), ...files });
  const captures = (a: string, b: string) => lot('t1', { 'units/A/sequence.csv': a, 'units/B/sequence-1.csv': b });

  test('proves nothing if it has noise, however it was saved', () => {
    const resaved = railCapture(1).replaceAll(',', ';').replaceAll('\n', '\r\n');
    const record = captures(railCapture(1), resaved);
    expect([record.verdict, verdicts(record)]).toEqual(['incomplete', ['pass', 'incomplete']]);
    expect(record.units[1]!.check.t1!.reason).toMatch(/repeats a file of A/);
  });

  test('is told from a second capture of the same waveform, and from a clean one', () => {
    expect(captures(railCapture(1), railCapture(2)).verdict).toBe('accept');
    expect(captures(railCapture(1, { noise: 0 }), railCapture(1, { noise: 0 })).verdict).toBe('accept');
  });

  test("proves nothing if it is a colorimeter's", () => {
    const file = writeCgats(panelPatches());
    const { units } = lot('white_x', { 'units/A/optical.ti3': file, 'units/B/optical.ti3': file });
    expect(units.map(({ check }) => check.white_x!.status)).toEqual(['pass', 'incomplete']);
  });
});

test('serials that look alike are named together', () => {
  const rows = ['AB01', 'ABO1', 'AB 01', 'ab-1', 'AB02', 'AB10'].map((serial, seed) => ({
    serial,
    ...goodUnit(seed).all,
  }));
  expect(incoming(rows).notices).toMatchObject([
    { message: expect.stringMatching(/^AB01, ABO1, AB 01 and ab-1 are judged as 4 units/) },
  ]);
});

describe('cells in the wrong place are not blamed on the panel', () => {
  const ids = Object.keys(goodUnit(0).all);
  const rowOf = (cells: unknown[]) => Object.fromEntries(ids.map((id, n) => [id, (cells[n] ?? '') as number]));
  const isTakenForCopy = ({ checks }: { checks: { reason: string }[] }) =>
    checks.some(({ reason }) => /repeat those of/.test(reason));

  test('wherever one or two cells were skipped, or one was typed twice', () => {
    const slips = ids.flatMap((_, at) => ['skip', 'skip two', 'twice'].map((kind) => ({ at, kind })));
    // A value that is pushed off the end of the row leaves nothing to tell the last few by.
    const detectable = slips.filter(({ at, kind }) => kind !== 'twice' || at < ids.length - 5);
    const rows = detectable.map(({ at, kind }, seed) => {
      const cells = Object.values(goodUnit(seed).all);
      if (kind === 'twice') cells.splice(at, 0, cells[at]!);
      else cells.splice(at, kind === 'skip' ? 1 : 2);
      return rowOf(cells);
    });
    const { verdict, units } = incoming(rows);
    expect(detectable.filter((_, n) => units[n]!.verdict !== 'incomplete' || isTakenForCopy(units[n]!))).toEqual([]);
    expect(verdict).toBe('incomplete');
  });

  test.each<[string[], Readings]>([
    [['vdd', 'vled'], { vdd: 12.03, vled: 3.3 }],
    [['length', 'width'], { length: 205.1, width: 320.4 }],
    [['red_x', 'red_y'], { red_x: 0.345, red_y: 0.588 }],
    [['vdd'], { vdd: 12.03 }],
  ])('where %j hold %j', (checks, readings) => {
    const { verdict, units } = incoming([{ ...goodUnit(1).all, ...readings }]);
    expect([verdict, ...checks.map((id) => units[0]!.check[id]!.status)]).toEqual([
      'incomplete',
      ...checks.map(() => 'incomplete'),
    ]);
  });

  test('but true failures still reject, alone or together, and beside a blank', () => {
    const faults = {
      idd: 420,
      vdd: 2.8,
      lum13_1: 90,
      lum_black: 1.5,
      white_x: 0.4,
      t1: 25,
      t2: 120,
      t8: 2,
      t10: 45,
      t12: 38,
      t13: 120,
    };
    const some = fc.uniqueArray(fc.constantFrom(...Object.entries(faults)), { minLength: 1, maxLength: 3 });
    const cases = fc.sample(fc.tuple(some, fc.constantFrom('iled', 'white_y', 't7', 'none')), 120);
    const { verdict, units } = incoming(
      cases.map(([chosen, blank], seed) => ({
        ...goodUnit(seed).all,
        ...(blank !== 'none' && { [blank]: '' }),
        ...Object.fromEntries(chosen),
      })),
    );
    expect(cases.filter((_, n) => units[n]!.verdict !== 'fail')).toEqual([]);
    expect(verdict).toBe('reject');
  });
});
