import { c4, meanOf, merge, movingRangeSigma, pooledSigma, type Summary } from './spread.js';

/** A plotted statistic with its centre line and three-sigma limits. `rules` are the Western Electric rules it breaks. */
export interface ChartPoint {
  value: number;
  centre: number;
  lower: number;
  upper: number;
  rules: number[];
}

/** A point breaks a rule if it, and `least` of the last `of` points, lie more than `beyond` sigmas to one side. */
const WESTERN_ELECTRIC = [
  { beyond: 3, least: 1, of: 1 },
  { beyond: 2, least: 2, of: 3 },
  { beyond: 1, least: 4, of: 5 },
  { beyond: 0, least: 8, of: 8 },
] as const;

// A distance this small beside the centre is binary rounding.
const ROUNDING = 1e-12;

function chartPoints(points: readonly { value: number; sigma: number }[], centre: number): ChartPoint[] {
  const isBeyond = (index: number, side: number, sigmas: number): boolean =>
    side * (points[index]!.value - centre) - sigmas * points[index]!.sigma > ROUNDING * Math.abs(centre);
  return points.map(({ value, sigma }, index) => {
    const side = Math.sign(value - centre);
    const rules = WESTERN_ELECTRIC.flatMap(({ beyond, least, of }, rule) => {
      if (index + 1 < of || !isBeyond(index, side, beyond)) return [];
      const window = Array.from({ length: of }, (_, back) => isBeyond(index - back, side, beyond));
      return window.filter(Boolean).length >= least ? [rule + 1] : [];
    });
    return { value, centre, lower: centre - 3 * sigma, upper: centre + 3 * sigma, rules };
  });
}

/** The chart of single values, with limits from the moving range of the first `baseline` of them. */
export function individualsChart(values: readonly number[], baseline = values.length): ChartPoint[] {
  const base = values.slice(0, baseline);
  const sigma = movingRangeSigma(base);
  return chartPoints(
    values.map((value) => ({ value, sigma })),
    meanOf(base),
  );
}

/** Sigma within groups: S-bar over c4 where they are all one size, else pooled. Undefined if none has two readings. */
export function withinSigma(groups: readonly Summary[]): number | undefined {
  const size = groups[0]?.count ?? 0;
  const isEven = size > 1 && groups.every(({ count }) => count === size);
  return isEven ? meanOf(groups.map(({ deviation }) => deviation)) / c4(size) : pooledSigma(groups);
}

/** The X-bar chart. Each group's limits suit its size. */
export function meansChart(groups: readonly Summary[], sigma: number, baseline = groups.length): ChartPoint[] {
  const points = groups.map(({ count, mean }) => ({ value: mean, sigma: sigma / Math.sqrt(count) }));
  return chartPoints(points, merge(groups.slice(0, baseline)).mean);
}

/** The S chart, with no point for a group of one. Deviations are skewed, so only rule 1 applies. */
export function deviationsChart(groups: readonly Summary[], sigma: number): (ChartPoint | undefined)[] {
  return groups.map(({ count, deviation }) => {
    if (count < 2) return undefined;
    const centre = c4(count) * sigma;
    const halfWidth = 3 * sigma * Math.sqrt(1 - c4(count) ** 2);
    const lower = Math.max(0, centre - halfWidth);
    const upper = centre + halfWidth;
    return { value: deviation, centre, lower, upper, rules: deviation > upper || deviation < lower ? [1] : [] };
  });
}
