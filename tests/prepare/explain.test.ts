import { explainTestPlan } from '../../src/prepare/explain/explain-test-plan.js';
import { openTestPlan } from '../../src/lot/open-test-plan.js';
import { panelcheck } from '../support/command.js';
import { lotOf } from '../support/lots.js';

const checksOf = (profile: string, suite: string) =>
  Object.fromEntries(explainTestPlan(openTestPlan(profile, [suite])).checks.map((check) => [check.id, check]));

test('a check is printed with its limit, section, method, pattern, conditions and input', async () => {
  const { code, stdout } = await panelcheck(['explain', '--profile', 'B116XW01-V0', '--suites', 'optical,electrical']);
  expect(code).toBe(0);
  expect(stdout).toContain(
    [
      'pdd  Logic power',
      '  limit       ≤ 0.8 W; major defect',
      '  source      5.1.1',
      '  method      vdd * idd / 1000',
      '  pattern     black',
      '  conditions  ambient temperature 23 to 27 °C',
      '  input       columns idd (mA), vdd (V); or column pdd (W)',
    ].join('\n'),
  );
  expect(stdout).toContain('≤ 450 mA; ≤ 267 mA by revision record');
  expect(stdout).toContain('== Signal levels, where measured ==');
});

test('inputs are named as they are in the sheet that init writes', () => {
  const { contrast, uniformity13 } = checksOf('B116XW01-V0', 'optical');
  expect(contrast!.input).toMatch(/^columns lum_black \(cd\/m2\), lum13_7 /);
  expect(uniformity13!.input).toMatch(/^columns lum13_1 to lum13_13 /);
});

test("methods follow the profile: the response's direction, an interval's edges and how sure they are", () => {
  const { response_rise, response_fall, t2, t3, idd } = checksOf('B101AW02-V0', 'qualification');
  expect([response_rise!.method, response_fall!.method]).toEqual([
    expect.stringContaining('white to black'),
    expect.stringContaining('black to white'),
  ]);
  expect(t2!.method).toContain('judged only when typed');
  expect(t3).toMatchObject({
    limit: '30 to 90 ms',
    method: expect.stringContaining('from "vdd rises 90%" to "video on"'),
    input: 'file sequence* with vdd and video; or column t3 (ms)',
  });
  expect(idd!.limit).toBe('');
});

test("a lot's folder gives the plan of its own profile and suites, as JSON too", async () => {
  const lot = lotOf('B116XW01-V0', ['mechanical'], {});
  const { json } = await panelcheck(['explain', lot, '--json']);
  expect(json.checks.map(({ id }: any) => id)).toEqual(['length', 'width', 'thickness', 'weight']);
  expect(json.checks[3]).toMatchObject({ limits: { max: 235 }, input: 'column weight (g)', optional: false });
  expect((await panelcheck(['explain', '--json'], { cwd: lot })).json).toEqual(json);
});

test.each([[[]], [['.', '--profile', 'B116XW01-V0']], [['--suites', 'optical']]])('%j is refused', async (args) => {
  const { code, stderr } = await panelcheck(['explain', ...args]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("either a lot's folder, or --profile")]);
});
