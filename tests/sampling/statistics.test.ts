import fc from 'fast-check';
import { student95 } from '../../src/base/distributions.js';
import { indicesOf, performanceOf } from '../../src/sampling/statistics/capability.js';
import { deviationsChart, individualsChart, meansChart } from '../../src/sampling/statistics/control-chart.js';
import { driftOf } from '../../src/sampling/statistics/drift.js';
import { c4, merge, pooledSigma, summarise } from '../../src/sampling/statistics/spread.js';

describe('capability', () => {
  test('Ppk is the nearer margin over three deviations, and Pp the width over six', () => {
    const half = 1.959964 * Math.sqrt(1 / 27 + (2 / 3) ** 2 / 4);
    expect(performanceOf([14, 16, 18], { lower: 8, upper: 20 })).toEqual({
      ppk: 2 / 3,
      pp: 1,
      low: expect.closeTo(2 / 3 - half, 6),
      high: expect.closeTo(2 / 3 + half, 6),
    });
  });

  test('one limit gives no Pp, and a mean beyond it a negative index', () => {
    expect(performanceOf([14, 16, 18], { lower: 22 })).toMatchObject({ ppk: -1 });
    expect(indicesOf({ count: 3, mean: 16, deviation: 2 }, { upper: 22 })).not.toHaveProperty('cp');
  });

  test.each([[[]], [[1]], [[0.1, 0.1, 0.1]], [[0.3, 0.1 + 0.2]]])('%j has no index', (values) =>
    expect(performanceOf(values, { upper: 5 })).toBeUndefined(),
  );

  test('no limit gives no index', () => expect(performanceOf([1, 2], {})).toBeUndefined());
});

describe('spread', () => {
  test("merging groups' summaries is summarising all their readings", () => {
    const group = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 1 });
    fc.assert(
      fc.property(fc.array(group, { minLength: 1 }), (groups) => {
        const { count, mean, deviation } = summarise(groups.flat());
        expect(merge(groups.map(summarise))).toEqual({
          count,
          mean: expect.closeTo(mean, 8),
          deviation: expect.closeTo(deviation, 8),
        });
      }),
    );
  });

  test('c4 has its closed forms, and no step where the series takes over', () => {
    expect([c4(2), c4(3)]).toEqual([
      expect.closeTo(Math.sqrt(2 / Math.PI), 12),
      expect.closeTo(Math.sqrt(Math.PI) / 2, 12),
    ]);
    expect(c4(200) * c4(201)).toBeCloseTo(Math.sqrt(199 / 200), 9);
  });

  test('groups of one add nothing to the pooled sigma', () => {
    expect(pooledSigma([[1], [5]].map(summarise))).toBeUndefined();
    expect(pooledSigma([[1, 2, 3], [50]].map(summarise))).toBeCloseTo(2 / Math.sqrt(Math.PI), 12);
  });
});

describe('the Western Electric rules, with centre 0 and sigma 1', () => {
  const broken = (values: number[]) =>
    meansChart(
      [0, ...values].map((value) => summarise([value])),
      1,
      1,
    )
      .slice(1)
      .map(({ rules }) => rules.join('') || '-')
      .join(' ');

  test.each([
    ['a point on a line is not beyond it', [3, 0, 0, -3.01], '- - - 1'],
    ['two of three beyond 2 sigma, on one side', [2.1, 0, 2.1, -2.1, 0], '- - 2 - -'],
    ['the last point must itself be beyond', [0, 2.1, 2.1, 1], '- - 2 -'],
    ['four of five beyond 1 sigma', [-1.1, -1.1, 0, -1.1, -1.1], '- - - - 3'],
    ['eight on one side, until one is on the centre', [...Array(9).fill(0.1), 0, 0.1], '- - - - - - - 4 4 - -'],
  ])('%s', (_, values, rules) => expect(broken(values)).toBe(rules));
});

test("an individuals chart's limits are three mean moving ranges over 1.128, from the baseline alone", () => {
  expect(individualsChart([9, 11, 9, 11, 20], 4)[4]).toMatchObject({
    centre: 10,
    upper: expect.closeTo(10 + 6 / 1.128, 12),
    rules: [1],
  });
});

test("an S chart's limit for five readings is B4 = 2.089 times its centre", () => {
  const [point, single] = deviationsChart([{ count: 5, mean: 0, deviation: 2 }, summarise([1])], 1);
  expect([point!.upper / point!.centre, point!.lower, point!.rules, single]).toEqual([
    expect.closeTo(2.089, 3),
    0,
    [1],
    undefined,
  ]);
});

describe('drift', () => {
  test.each([
    [1, 12.706],
    [2, 4.303],
    [3, 3.182],
    [10, 2.228],
    [1000, 1.962],
  ])('t for %i degrees of freedom is %f', (freedom, t) => expect(student95(freedom)).toBeCloseTo(t, 3));

  test('a slope is claimed only where its interval excludes zero', () => {
    // The line 0.8 x leaves squares of 3.6 over 3 degrees of freedom, and the lots' own squares are 10.
    expect(driftOf([1, 3, 2, 5, 4])).toEqual({
      perLot: 0.8,
      low: expect.closeTo(-0.302, 3),
      high: expect.closeTo(1.902, 3),
    });
    expect(driftOf([5, 4.1, 3, 2.1, 1])).toMatchObject({ direction: 'falling' });
    expect(driftOf(Array(6).fill(0.1))).not.toHaveProperty('direction');
    expect(driftOf([1, 2, 3, 4])).toBeUndefined();
  });
});
