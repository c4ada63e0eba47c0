import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { INSPECTION_LEVELS } from '../../src/sampling/terms.js';
import { chanceForLot, chanceOfAcceptance } from '../../src/sampling/risks.js';
import { samplingPlanForLetter, samplingPlan } from '../../src/sampling/sampling-plan.js';
import { panelcheck } from '../support/command.js';
import { judge, judgeFiles, lotOf, sheetOf } from '../support/lots.js';

const read = (path: string) => readFileSync(join(process.env.CORPUS!, path));
const table = (name: string) => parse(read(`statistics/${name}.csv`), { columns: true }) as any[];

test("a Tektronix TDS2014C's file, as a unit's PWM capture, is 50 Hz at 30 % and fails", async () => {
  const lot = lotOf('B140XW03-V1', ['electrical'], {
    'units/A/pwm-F0001CH1.CSV': read('captures/tek-csv-tds/pwm-F0001CH1.CSV'),
  });
  const { code, json } = await panelcheck(['run', lot, '--json']);
  expect(code).toBe(1);
  expect(json.units[0].checks).toContainEqual(
    expect.objectContaining({ id: 'pwm_frequency', status: 'fail', value: expect.closeTo(50, 0) }),
  );
  expect(json.units[0].checks).toContainEqual(
    expect.objectContaining({ id: 'pwm_duty', status: 'pass', value: expect.closeTo(30, 0) }),
  );
});

const captures = JSON.parse(read('captures/manifest.json').toString()) as any[];
test.each(captures.map(({ file }) => file))(
  '%s, taken for every kind of capture, is judged without a crash',
  (file) => {
    const { name } = captures.find((entry) => entry.file === file).expect.channels[0];
    const signals = { sequence: 'vdd', inrush: 'idd', ripple: 'vdd', pwm: 'pwm', response: 'photo', video: 'de' };
    const bytes = read(`captures/${file}`);
    const files = Object.fromEntries(Object.keys(signals).map((kind) => [`${kind}.dat`, bytes]));
    const probes = Object.fromEntries(
      Object.entries(signals).map(([kind, signal]) => [kind, { [signal]: { channel: name, scale: 1 } }]),
    );
    const found = judgeFiles('B140XW03-V1', ['qualification'], files, { captures: probes });
    // None of them holds video beside a rail.
    expect(found.t2.status).toBe('incomplete');
  },
);

test('all 768 plans and all code letters are those of the standard', () => {
  const plans = table('single-sampling');
  expect(plans).toHaveLength(768);
  for (const { severity, code_letter, aql, sample_size, accept, reject } of plans) {
    const expected = { codeLetter: code_letter, sampleSize: +sample_size, accept: +accept, reject: +reject };
    expect([severity, aql, samplingPlanForLetter(code_letter, +aql, severity)]).toEqual([severity, aql, expected]);
  }
  for (const row of table('code-letters')) {
    for (const size of [+row.lot_min, +row.lot_max || 1e7]) {
      expect(INSPECTION_LEVELS.map((level) => samplingPlan(size, 1, level, 'normal').codeLetter)).toEqual(
        INSPECTION_LEVELS.map((level) => row[level]),
      );
    }
  }
});

test('the operating characteristics are those of SciPy', () => {
  for (const row of table('oc-values')) {
    const plan = { sampleSize: +row.sample_size, reject: +row.accept + 1 };
    expect(chanceOfAcceptance(plan, +row.fraction_defective)).toBeCloseTo(+row.pa_binomial, 9);
    expect(chanceForLot(plan, +row.lot_size, +row.defectives_in_lot)).toBeCloseTo(+row.pa_hypergeometric, 9);
  }
});

test.each(table('decision-examples'))(
  '$measured between $lower and $upper, U = $U_k2, under each decision rule',
  (row) => {
    const limit = JSON.stringify({
      min: row.lower ? +row.lower : undefined,
      max: row.upper ? +row.upper : undefined,
      source: 'example',
    });
    const files = {
      's.yaml': `title: S\nchecks: { q: { unit: "", plausible: { min: 0, max: 1000 }, limit: ${limit} } }`,
      'readings.csv': sheetOf([{ q: row.measured }]),
    };
    const under = (rule: string) =>
      judge('B116XW01-V0', ['s.yaml'], files, { uncertainty: { q: +row.U_k2 }, decision: { rule } }).units[0].check.q;
    const { status, reason } = under('guard-band');
    const fourState = status === 'incomplete' ? reason.split(':')[0].toLowerCase().replace(' ', '_') : status;
    expect([under('simple').status, under('guard-band-binary').status, fourState]).toEqual([
      row.simple,
      row.guarded,
      row.four_state,
    ]);
  },
);
