import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { indicesOf } from '../../src/sampling/statistics/capability.js';
import {
  deviationsChart,
  individualsChart,
  meansChart,
  withinSigma,
  type ChartPoint,
} from '../../src/sampling/statistics/control-chart.js';
import {
  c4,
  merge,
  movingRangeSigma,
  pooledSigma,
  summarise,
  type Summary,
} from '../../src/sampling/statistics/spread.js';

const table = (name: string): Record<string, string>[] =>
  parse(readFileSync(join(process.env.CORPUS!, 'statistics', `${name}.csv`)), { columns: true });

const rings = table('piston-rings').map((row) => [1, 2, 3, 4, 5].map((n) => Number(row[`x${n}`])));
const groups = rings.map(summarise);
const base = groups.slice(0, 25);
const readings = rings.slice(0, 25).flat();

function indices(letter: string, summary: Summary, limits = { lower: 73.95, upper: 74.05 }) {
  const { cpk, cp, low, high } = indicesOf(summary, limits)!;
  const [lower, upper] = [{ lower: limits.lower }, { upper: limits.upper }].map((one) => indicesOf(summary, one)!.cpk);
  const named = { p: cp, pk: cpk, pl: lower, pu: upper, pk_ci95_low: low, pk_ci95_high: high };
  return {
    sigma: summary.deviation,
    ...Object.fromEntries(Object.entries(named).map(([name, value]) => [letter + name, value])),
  };
}

function chart(name: string, points: ChartPoint[]) {
  const hits = (rule: number) =>
    points.flatMap(({ rules }, n) => (rules.includes(rule) ? n + 1 : [])).join(' ') || 'none';
  const { centre, lower, upper } = points[0]!;
  return {
    mean: centre,
    [`${name}_LCL`]: lower,
    [`${name}_UCL`]: upper,
    ...Object.fromEntries([1, 2, 3, 4].map((rule) => [`rule${rule}_points`, hits(rule)])),
  };
}

function subgrouped(sigma: number) {
  const { centre, lower, upper } = deviationsChart(groups, sigma)[0]!;
  return {
    ...indices('C', { ...merge(base), deviation: sigma }),
    ...chart('xbar', meansChart(groups, sigma, 25)),
    S_bar: centre,
    S_LCL: lower,
    S_UCL: upper,
  };
}

function individuals(values: number[], baseline = values.length) {
  const first = values.slice(0, baseline);
  const sigma = movingRangeSigma(first);
  return {
    ...chart('I', individualsChart(values, baseline)),
    sigma,
    MR_bar: 1.128 * sigma,
    sample_sd: summarise(first).deviation,
  };
}

const COMPUTED: Record<string, Record<string, unknown>> = {
  piston_stdev: subgrouped(withinSigma(base)!),
  piston_pooled: subgrouped(pooledSigma(base)!),
  piston_overall: indices('P', merge(base)),
  piston_individuals: {
    ...individuals(readings),
    ...indices('C', { ...merge(base), deviation: movingRangeSigma(readings) }),
  },
  nist_flow: individuals(table('nist-flow-rate').map((row) => Number(row.flow_rate))),
  viscosity: individuals(
    table('viscosity').map((row) => Number(row.viscosity)),
    20,
  ),
  nist_capability: indices('C', { count: 30, mean: 16, deviation: 2 }, { lower: 8, upper: 20 }),
};

// The product has no range charts, no interval for Cp or Pp, and no one-sided bound.
const NOT_OFFERED = /^piston_range | MR_UCL| [CP]p_ci95|lower_bound95/;
const expected = table('spc-expected').filter(({ example, quantity }) => !NOT_OFFERED.test(`${example} ${quantity}`));

test.each(expected)('$example: $quantity is $recomputed', ({ example, quantity, recomputed }) => {
  const value = COMPUTED[example!]![quantity!];
  if (quantity!.endsWith('_points')) expect(value).toBe(recomputed);
  else expect(value).toBeCloseTo(Number(recomputed), 7);
});

test.each(table('chart-constants'))('the constants for groups of $n', (row) => {
  const group = { count: Number(row.n), mean: 0, deviation: 1 };
  const sigma = withinSigma([group])!;
  const { lower, upper } = deviationsChart([group], sigma)[0]!;
  const constants = [c4(group.count), meansChart([group], sigma)[0]!.upper, lower, upper];
  expect(constants).toEqual([row.c4, row.A3, row.B3, row.B4].map((text) => expect.closeTo(Number(text), 5)));
});
