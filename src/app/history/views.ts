import { amountText, countText, numberText } from '../../base/number-text.js';
import { unitSuffix } from '../../base/units-of-measure.js';
import type { FoundRun, SerialInspection } from '../../history/find.js';
import type { Series, TrendLot } from '../../history/trend.js';
import {
  baselineText,
  driftText,
  indexText,
  meanText,
  NO_SUPPLIER,
  percentText,
  RULES_KEY,
  runRemarks,
  signalsOf,
  toleranceText,
} from '../../history/wording.js';
import type { Yield, YieldReport } from '../../history/yield.js';
import { REPORT_FILES } from '../../report/file-names.js';
import { badge } from '../../report/views/wording.js';
import { controlChart, monthsChart, paretoChart } from './charts.js';

/** A relative link to another page, which keeps the search and changes some of it. */
export type LinkTo = (page: string, changes?: Record<string, string | undefined>) => string;

const RUNS_IN_A_PAGE = 100;
const MAX_SIGNALS = 10;
const MAX_COLUMNS = 8;

function reportLink(folder: string, page: string = REPORT_FILES.lot): string {
  return `run/${folder}/${page}`;
}

function runView(run: FoundRun): object {
  const remarks = runRemarks({ ...run, simulated: false });
  return { ...run, href: reportLink(run.folder), badge: badge(run.verdict), remarks };
}

export function runsView(runs: readonly FoundRun[], page: number, linkTo: LinkTo): object {
  const first = (page - 1) * RUNS_IN_A_PAGE;
  return {
    count: countText(runs.length, 'run'),
    runs: runs.slice(first, first + RUNS_IN_A_PAGE).map(runView),
    newer: page > 1 && linkTo('runs', { page: String(page - 1) }),
    older: first + RUNS_IN_A_PAGE < runs.length && linkTo('runs', { page: String(page + 1) }),
  };
}

export function serialView(inspections: readonly SerialInspection[]): object {
  const entries = inspections.map(({ run, verdict, retested, page, checks }, index) => ({
    number: index + 1,
    run: runView(run),
    href: reportLink(run.folder, page),
    badge: badge(verdict),
    retested,
    failures: checks.filter(({ status }) => status === 'fail'),
    open: checks.filter(({ status }) => status === 'incomplete').length,
  }));
  const compared = inspections.slice(-MAX_COLUMNS);
  const titles = new Map(compared.flatMap(({ checks }) => checks.map(({ id, title }) => [id, title] as const)));
  const readings = [...titles].map(([id, title]) => ({
    id,
    title,
    cells: compared.map(({ checks }) => {
      const check = checks.find((one) => one.id === id);
      if (!check) return {};
      const { value, unit, status } = check;
      return {
        ...badge(status),
        word: typeof value === 'number' ? numberText(value, [], 7) + unitSuffix(unit) : (value ?? '—'),
        name: status,
      };
    }),
  }));
  return { entries, columns: entries.slice(-MAX_COLUMNS), readings };
}

export function yieldView({ simulated, total, sources, months, pareto }: YieldReport, linkTo: LinkTo): object {
  const figures = (own: Yield): object => ({ ...own, percent: percentText(own.firstPassYield) });
  return {
    simulated,
    total: total.lots > 0 && figures(total),
    sources: sources.map((source) => ({
      ...figures(source),
      supplier: source.supplier || NO_SUPPLIER,
      href: linkTo('runs', { supplier: source.supplier, panel: source.panel }),
    })),
    monthsChart: months.length > 1 && monthsChart(months),
    paretoChart: pareto.length > 0 && paretoChart(pareto),
    pareto: pareto.map((row) => ({
      ...row,
      share: percentText(row.share),
      cumulative: percentText(row.cumulative),
      href: linkTo('trend', { check: row.check }),
    })),
  };
}

const CHARTS = [
  {
    key: 'xbar',
    title: 'Mean of each lot (X-bar chart)',
    caption: 'The limits come from the spread within lots, so a signal says that this lot differs from the others.',
  },
  { key: 's', title: 'Spread within each lot (S chart)', caption: 'The standard deviation of each sample.' },
  {
    key: 'individual',
    title: 'From lot to lot (individuals chart)',
    caption:
      'The limits come from the steps between lots, so a signal says that the change is more than is usual for this supplier.',
  },
] as const;

export function seriesView(series: Series): object {
  const { title, unit, baseline, lots, limits } = series;
  const row = (lot: TrendLot): Record<'mean' | 'href' | 'deviation', string> & { signals: string[] } => ({
    ...lot,
    mean: meanText(lot.mean, series),
    href: reportLink(lot.folder),
    signals: signalsOf(lot),
    deviation: lot.count > 1 ? numberText(lot.deviation, [], 3) : '—',
  });
  const rows = lots.map(row);
  const signalling = rows.filter(({ signals }) => signals.length > 0);
  const figures = CHARTS.filter(({ key }) => lots.some((lot) => lot[key])).map(({ key, ...words }) => {
    const plotted = lots.map((lot, n) => {
      const value = key === 's' ? `s ${numberText(lot.deviation, [], 3)}` : `mean ${rows[n]!.mean}`;
      return {
        label: lot.lot,
        href: rows[n]!.href,
        point: lot[key],
        tip: `${lot.lot}, ${lot.date}: ${value}, n ${lot.count}`,
      };
    });
    return {
      ...words,
      chart: controlChart(plotted, `${title}: ${words.title}`, baseline.lots, key === 's' ? {} : limits),
    };
  });
  const index = (name: string, estimate: Series['ppk'], sigma: number | undefined, which: string): object => {
    const { value, interval } = indexText(estimate);
    const spread = sigma ? `${which} σ ${amountText(Number(sigma.toPrecision(3)), unit)}` : undefined;
    return { name, value, details: [interval ? `95 %: ${interval}` : 'needs a limit and some spread', spread] };
  };
  const drift = driftText(series);
  return {
    title,
    unit,
    panel: series.panel,
    supplier: series.supplier || NO_SUPPLIER,
    tolerance: toleranceText(series),
    tiles: [
      {
        name: 'Mean',
        value: meanText(baseline.mean, series) + unitSuffix(unit),
        details: [baselineText(series)],
      },
      index('Ppk', series.ppk, baseline.deviation, 'overall'),
      index('Cpk', series.cpk, baseline.withinSigma, 'short-term'),
      {
        name: 'Drift',
        value: drift.value,
        details: drift.details,
        tone: series.drift?.direction && 'incomplete',
      },
    ],
    figures,
    rules: RULES_KEY,
    signals: signalling.slice(-MAX_SIGNALS).reverse(),
    signalCount: `${signalling.length} of ${countText(lots.length, 'lot')} broke a Western Electric rule${signalling.length > MAX_SIGNALS ? `; these are the newest ${MAX_SIGNALS}` : ''}.`,
    lots: rows.reverse(),
  };
}
