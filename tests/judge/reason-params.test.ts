import { reachOf } from '../../src/record/reach.js';
import { GOOD_OUTLINE, judge, judgeRows, sheetOf } from '../support/lots.js';

// A translation is made from the code and the params alone, so a limit or a count must be a number there.

test('a limit that a rule replaces, and the readings of the rule', () => {
  const [{ t3 }] = judgeRows('B140XW03-V1', ['power-sequence'], [{ t3: 190, t5: 10.5, t6: 11 }]);
  expect([t3.code, t3.params, t3.details]).toEqual([
    'allowed-instead',
    { limits: { min: 300 }, unit: 'ms' },
    [{ code: 'rule-applies', params: { condition: 't3 + t5 + t6 > 200', inputs: { t3: 190, t5: 10.5, t6: 11 } } }],
  ]);
  expect(t3.reason).toBe(
    'Allowed in place of ≥ 300 ms. The rule "t3 + t5 + t6 > 200" applies (t3 = 190, t5 = 10.5, t6 = 11).',
  );
});

test.each([
  [
    'limit-is-conditional',
    'B101AW02-V0',
    { pwm_duty: 10 },
    {},
    { limits: { min: 15, max: 100 }, otherLimits: { min: 5, max: 100 }, unit: '%' },
  ],
  ['datasheet-has-two-limits', 'B116XW01-V0', { idd: 300 }, {}, { limits: [{ max: 450 }, { max: 267 }], unit: 'mA' }],
  [
    'outside-conditions',
    'B116XW01-V0',
    { lum5_avg: 200 },
    { conditions: { ambient: '30 °C' } },
    { id: 'ambient', value: 30, limits: { min: 23, max: 27 }, unit: '°C' },
  ],
])('the limits of %s', (code, profile, readings, more, params) => {
  const [checks] = judgeRows(profile, ['optical', 'electrical'], [readings], more);
  expect(checks[Object.keys(readings)[0]!]).toMatchObject({ code, params });
});

test('the voltages of a supply that is not as the limit states', () => {
  const [{ idd }] = judgeRows('B140XW03-V1', ['electrical'], [{ vdd: 3.6, idd: 330 }]);
  const params = { ids: ['vdd'], stated: [3.3], actual: [3.6], unit: 'V' };
  expect(idd.details).toContainEqual({ code: 'supply-not-as-stated', params });
});

test('the counts of the subsamples', () => {
  const files = { 'readings.csv': sheetOf([GOOD_OUTLINE, GOOD_OUTLINE]) };
  const [coverage] = reachOf(judge('B116XW01-V0', ['mechanical', 'optical'], files, { subsamples: { mechanical: 2 } }));
  expect(coverage!.details).toContainEqual({ code: 'subsamples', params: { suites: ['mechanical'], counts: [2] } });
});
