import { didYouMean } from '../base/did-you-mean.js';
import { groupBy } from '../base/group-by.js';
import { InputError } from '../base/input-error.js';
import { indicesOf, type Indices, type Tolerance } from '../sampling/statistics/capability.js';
import {
  deviationsChart,
  individualsChart,
  meansChart,
  withinSigma,
  type ChartPoint,
} from '../sampling/statistics/control-chart.js';
import { driftOf, type Drift } from '../sampling/statistics/drift.js';
import { merge, movingRangeSigma, type Summary } from '../sampling/statistics/spread.js';
import type { IndexedCheck } from './database/tables.js';
import { bySource, firstInspections, type Scope } from './first-inspections.js';
import type { Index } from './indexing.js';
import { storable } from './names.js';
import { byText, runsWhere, type IndexedRun } from './select-runs.js';

export interface TrendOptions extends Scope {
  /** How many of the first lots set the control limits and the indices. By default, all. */
  baseline?: number;
}

export interface TrendLot extends Summary {
  lot: string;
  run: string;
  folder: string;
  date: string;
  failed: number;
  /** The X-bar and S charts, whose limits come from the spread within lots. */
  xbar?: ChartPoint;
  s?: ChartPoint;
  /** The mean as a single value, with limits from the steps between lots. */
  individual?: ChartPoint;
}

/** `low` and `high` are the 95 % interval. */
export interface IndexEstimate {
  value: number;
  low: number;
  high: number;
}

/** One quantity of one supplier's panel. */
export interface Series {
  supplier: string;
  panel: string;
  title: string;
  unit: string;
  /** Those of the newest lot. */
  limits: Tolerance;
  limitsChanged: boolean;
  /** The lots that the control limits and indices rest on, and their readings. */
  baseline: Summary & { lots: number; withinSigma?: number };
  ppk?: IndexEstimate;
  pp?: number;
  cpk?: IndexEstimate;
  cp?: number;
  drift?: Drift;
  lots: TrendLot[];
}

export interface Trend {
  check: string;
  simulated: boolean;
  series: Series[];
}

interface Measured {
  run: IndexedRun;
  check: IndexedCheck;
}

// With fewer, a moving range says too little to set limits by.
const MIN_FOR_STEPS = 3;

function estimate(indices: Indices | undefined): IndexEstimate | undefined {
  return indices && { value: indices.cpk, low: indices.low, high: indices.high };
}

function seriesOf(measured: readonly Measured[], baseline = measured.length): Series {
  const { run, check } = measured.at(-1)!;
  const limits = { lower: check.lower ?? undefined, upper: check.upper ?? undefined };
  const groups = measured.map(({ check: { count, mean, deviation } }) => ({
    count,
    mean: mean!,
    deviation: deviation!,
  }));
  const means = groups.map(({ mean }) => mean);
  const base = groups.slice(0, baseline);
  const overall = merge(base);
  const within = withinSigma(base);
  const steps = base.length >= MIN_FOR_STEPS ? movingRangeSigma(means.slice(0, baseline)) : undefined;
  const xbar = within && groups.length > 1 ? meansChart(groups, within, baseline) : [];
  const s = within && groups.length > 1 ? deviationsChart(groups, within) : [];
  const individual = steps ? individualsChart(means, baseline) : [];
  const performance = indicesOf(overall, limits);
  // Where each lot gave one reading, the moving range is the short-term spread.
  const capability = indicesOf({ ...overall, deviation: within ?? steps ?? 0 }, limits);
  return {
    supplier: run.supplier,
    panel: run.panel,
    title: check.title,
    unit: check.unit,
    limits,
    limitsChanged: measured.some(({ check: { lower, upper } }) => lower !== check.lower || upper !== check.upper),
    baseline: { lots: base.length, ...overall, withinSigma: within ?? steps },
    ppk: estimate(performance),
    pp: performance?.cp,
    cpk: estimate(capability),
    cp: capability?.cp,
    drift: driftOf(means),
    lots: measured.map(({ run: { lot, id, folder, day }, check: { failed } }, n) => ({
      lot,
      run: id,
      folder,
      date: day,
      ...groups[n]!,
      failed,
      xbar: xbar[n],
      s: s[n],
      individual: individual[n],
    })),
  };
}

/** The checks that have given a number in an archive. */
export async function measuredChecks(index: Index): Promise<{ id: string; title: string }[]> {
  const named = index.queries
    .selectFrom('panelcheck_checks')
    .where('run', 'in', runsWhere(index, {}).select('key'))
    .where('count', '>', 0)
    .select(['id', 'title'])
    .distinct();
  const rows = (await named.execute()).sort((a, b) => byText(a.id, b.id) || byText(a.title, b.title));
  return [...groupBy(rows, ({ id }) => id).values()].map(([first]) => first!);
}

/** One check from lot to lot, for each supplier's panel. */
export async function trendOf(index: Index, id: string, { baseline, ...scope }: TrendOptions): Promise<Trend> {
  const { simulated, lots } = await firstInspections(index, scope, { id: storable(id) });
  const measured = lots.flatMap(({ run, checks: [check] }) => (check?.count ? { run, check } : []));
  if (measured.length === 0) {
    const ids = (await measuredChecks(index)).map((check) => check.id);
    if (!ids.includes(id)) throw new InputError({ message: `no run has a number for "${id}".${didYouMean(id, ids)}` });
  }
  // A lab's own quantity may change its unit, and numbers in two units do not mix.
  const alike = bySource(measured).flatMap((own) => [...groupBy(own, ({ check }) => check.unit).values()]);
  return { check: id, simulated, series: alike.map((own) => seriesOf(own, baseline)) };
}
