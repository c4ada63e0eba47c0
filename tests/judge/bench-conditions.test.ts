import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/command.js';
import { goodUnit, suiteWith } from '../support/good-units.js';
import { judge, judgeRows, sheetOf, type Readings } from '../support/lots.js';

const PANEL = 'B140XW03-V1';

describe('a limit that is stated at 3.3 V', () => {
  test.each([
    // The maximum is 1 W and 333 mA.
    [3.3, 334, 'fail', 'fail'],
    [3.33, 310, 'pass', 'fail'],
    [3.6, 290, 'pass', 'incomplete'],
    [3.6, 340, 'incomplete', 'fail'],
    [3.6, 400, 'fail', 'fail'],
    [3.0, 350, 'incomplete', 'fail'],
    [3.0, 320, 'pass', 'incomplete'],
    [3.6, 200, 'pass', 'pass'],
  ])('at %d V and %d mA: idd is %s and pdd is %s', (vdd, idd, current, power) => {
    const [check] = judgeRows(PANEL, ['electrical'], [{ vdd, idd }]);
    expect([check!.idd!.status, check!.pdd!.status]).toEqual([current, power]);
  });

  test('says at which voltage to measure again, and keeps the value as it was read', () => {
    const [check] = judgeRows(PANEL, ['electrical'], [{ vdd: 3.6, idd: 290 }]);
    expect(check!.pdd).toMatchObject({
      value: 1.044,
      reason: expect.stringMatching(/vdd was 3.6 V.*again with vdd at 3.3 V/),
    });
  });
});

test('a lit room voids the optical checks and no others', () => {
  const statuses = (illuminance: number) => {
    const { check } = judge(
      PANEL,
      undefined,
      { 'readings.csv': sheetOf([{ ...goodUnit(1).all, lum_black: 0.9 }]) },
      { conditions: { illuminance } },
    ).units[0]!;
    return [check.contrast!.status, check.white_x!.status, check.idd!.status];
  };
  expect(statuses(500)).toEqual(['incomplete', 'incomplete', 'pass']);
  expect(statuses(2)).toEqual(['fail', 'pass', 'pass']);
});

describe('a profile that extends another cannot loosen it', () => {
  const statusOf = (terms: string, readings: Readings, id = 'idd', panel = PANEL) => {
    const files = {
      'p.yaml': `name: Ours\nextends: ${panel}\n${terms}\n`,
      's.yaml': suiteWith(id),
      'readings.csv': sheetOf([readings]),
    };
    return judge('p.yaml', ['s.yaml'], files).units[0]!.check[id]!.status;
  };

  test.each(['max: 200 * vdd', 'cases: [{ when: vdd > 3, max: 500 }]', 'max: "500 + 0"'])('by %s', (limit) => {
    expect(statusOf(`limits: { idd: { ${limit}, reason: x } }`, { vdd: 3.3, idd: 400 })).toBe('fail');
  });

  test("by dropping the datasheet's condition", () => {
    const terms = 'limits: { pwm_duty: { min: 5, reason: x } }';
    expect(statusOf(terms, { pwm_duty: 8, pwm_frequency: 1000 }, 'pwm_duty', 'B101AW02-V0')).toBe('fail');
    expect(statusOf(terms, { pwm_duty: 8, pwm_frequency: 200 }, 'pwm_duty', 'B101AW02-V0')).toBe('pass');
  });

  test("by a formula for the room's temperature", () => {
    expect(statusOf('conditions: { ambient: { max: 20 + 20, reason: x } }', { idd: 200, ambient: 35 })).toBe(
      'incomplete',
    );
  });

  test('but can tighten it by a formula, and settle a limit that is stated twice', () => {
    const tighter = 'limits: { idd: { max: 90 * vdd, reason: x } }';
    expect([290, 310].map((idd) => statusOf(tighter, { vdd: 3.3, idd }))).toEqual(['pass', 'fail']);
    expect(statusOf('limits: { idd: { max: 450, reason: x } }', { idd: 400 }, 'idd', 'B116XW01-V0')).toBe('pass');
  });

  test('and a formula of its own for a limited quantity is reported', () => {
    const files = { 'p.yaml': `name: Ours\nextends: ${PANEL}\nquantities: { pdd: { formula: vdd * idd / 2000 } }\n` };
    expect(judge('p.yaml', ['electrical'], files).notices).toMatchObject([
      {
        where: expect.stringMatching(/^p.yaml:3/),
        code: 'formula-replaces-shipped',
        message: expect.stringMatching(/pdd is computed as vdd \* idd \/ 2000/),
      },
    ]);
  });
});

describe("a lab's copy of a shipped profile", () => {
  const shipped = readFileSync(join(ROOT, 'profiles', `${PANEL}.yaml`), 'utf8');
  const judged = (text: string) =>
    judge('copy.yaml', ['s.yaml'], {
      'copy.yaml': text,
      's.yaml': suiteWith('weight'),
      'readings.csv': sheetOf([{ weight: 300 }]),
    });

  test('works as the shipped one while it is the same', () => {
    expect(judged(shipped)).toMatchObject({ verdict: 'accept', notices: [] });
  });

  test.each([
    ['max: 320, unit: g', 'max: 340, unit: g', 'weight max is 340 (shipped: 320)'],
    ['max: 320, unit: g', 'max: 320, unit: kg', 'weight max is 320000 (shipped: 320)'],
    ['max: 2.1, unit: W', 'typ: 2.1, unit: W', 'pled max is not set (shipped: 2.1)'],
  ])('cannot accept under that name with %s changed to %s', (from, to, said) => {
    const edited = shipped.replace(from, to);
    expect(judged(edited)).toMatchObject({
      verdict: 'incomplete',
      reasons: expect.arrayContaining([expect.stringContaining(said)]),
    });
    expect(judged(edited.replace(`name: ${PANEL}`, 'name: Revision 2'))).toMatchObject({
      verdict: 'accept',
      notices: [{ message: expect.stringContaining(said) }],
    });
  });

  test('is reported if it is tighter', () => {
    expect(judged(shipped.replace('max: 320, unit: g', 'max: 310, unit: g'))).toMatchObject({
      verdict: 'accept',
      notices: { length: 1 },
    });
  });
});
