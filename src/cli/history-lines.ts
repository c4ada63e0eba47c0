import { dirname, join } from 'node:path';
import { countText, listText, numberText } from '../base/number-text.js';
import type { FoundRun, SerialInspection } from '../history/find.js';
import type { Series, Trend } from '../history/trend.js';
import {
  baselineText,
  driftText,
  indexText,
  meanText,
  percentText,
  rulesKey,
  runRemarks,
  signalsOf,
  supplierText,
  toleranceText,
} from '../history/wording.js';
import type { Yield, YieldReport } from '../history/yield.js';
import { columns } from './columns.js';
import { shortPath } from './short-path.js';

const NO_LOTS = 'No lot matches.';
const MAX_RUNS = 100;
const MAX_LOTS = 30;
const MAX_CHECKS = 8;

function labelled(heading: string, simulated: boolean): string {
  return simulated ? `${heading} (SIMULATED)` : heading;
}

export function runLines({ runs }: { runs: FoundRun[] }): string[] {
  if (runs.length === 0) return ['No run matches.'];
  const rows = runs.slice(0, MAX_RUNS).map((run) => {
    const { date, lot, supplier, panel, verdict, units, report } = run;
    return [
      date,
      lot,
      supplier,
      panel,
      verdict,
      `${units.fail} of ${units.all}`,
      shortPath(dirname(report)),
      runRemarks(run).join('; '),
    ];
  });
  return [
    ...columns([['Date', 'Lot', 'Supplier', 'Panel', 'Verdict', 'Failed', 'Run'], ...rows], ''),
    ...(runs.length > rows.length
      ? [`${runs.length - rows.length} older runs are not shown. Use --json, or a narrower search.`]
      : []),
  ];
}

export function serialLines({ serial, inspections }: { serial: string; inspections: SerialInspection[] }): string[] {
  if (inspections.length === 0)
    return [
      `No run holds ${serial}. To search for a part of a serial, use "history find --serial" with * for any text.`,
    ];
  const entries = inspections.flatMap(({ run, verdict, retested, page, checks }) => {
    const unproved = checks.filter(({ status }) => status === 'incomplete').map(({ id }) => id);
    const remarks = [...(retested ? ['retested'] : []), ...runRemarks(run)];
    return [
      '',
      `${run.date}  ${verdict.toUpperCase()}  lot ${run.lot} (${run.verdict}), ${run.panel}, ${supplierText(run.supplier)}`,
      ...(remarks.length > 0 ? [`  ${remarks.join('; ')}`] : []),
      ...columns(checks.filter(({ status }) => status === 'fail').map(({ id, reason = '' }) => [id, reason])),
      ...(unproved.length > 0 ? [`  not proved: ${listText(unproved, MAX_CHECKS)}`] : []),
      `  ${shortPath(join(dirname(run.report), page))}`,
    ];
  });
  return [`${inspections[0]!.serial}: ${countText(inspections.length, 'inspection')}`, ...entries];
}

export function yieldLines({ simulated, total, sources, pareto }: YieldReport): string[] {
  if (total.lots === 0) return [NO_LOTS];
  const figures = ({ lots, accepted, rejected, judged, incomplete, firstPassYield }: Yield): string[] => [
    ...[lots, accepted, rejected, judged, incomplete].map(String),
    percentText(firstPassYield),
  ];
  const failures = pareto.map(({ check, failures: count, lots, share, cumulative }) => [
    check,
    String(count),
    String(lots),
    percentText(share),
    percentText(cumulative),
  ]);
  const heading = `First-pass yield ${percentText(total.firstPassYield)}: ${total.firstPass} of ${countText(total.judged, 'unit')} in ${countText(total.lots, 'lot')}`;
  return [
    labelled(heading, simulated),
    '',
    ...columns([
      ['Panel', 'Supplier', 'Lots', 'Accepted', 'Rejected', 'Units judged', 'Incomplete', 'Yield'],
      ...sources.map((source) => [source.panel, supplierText(source.supplier), ...figures(source)]),
    ]),
    '',
    ...(failures.length > 0
      ? columns([['Check', 'Failures', 'Lots', 'Share', 'Cumulative'], ...failures])
      : ['No unit failed.']),
  ];
}

function seriesLines(series: Series, simulated: boolean): string[] {
  const { title, panel, supplier, unit, baseline, lots } = series;
  const indices = (['ppk', 'cpk'] as const).map((name) => {
    const { value, interval } = indexText(series[name]);
    return `${name === 'ppk' ? 'Ppk' : 'Cpk'} ${value}${interval ? ` (95 %: ${interval})` : ''}`;
  });
  const drift = driftText(series);
  const rows = lots
    .slice(-MAX_LOTS)
    .map((lot) => [
      lot.date,
      lot.lot,
      String(lot.count),
      meanText(lot.mean, series),
      lot.count > 1 ? numberText(lot.deviation, [], 3) : '',
      signalsOf(lot).join('; '),
    ]);
  const signalling = lots.filter((lot) => signalsOf(lot).length > 0).length;
  return [
    labelled(`${title}${unit && ` (${unit})`}: ${panel}, ${supplierText(supplier)}`, simulated),
    `Limit: ${toleranceText(series)}. Mean ${meanText(baseline.mean, series)} over ${baselineText(series)}.`,
    `${indices.join(', ')}. Drift: ${drift.value} (${drift.detail}).`,
    `${signalling} of ${countText(lots.length, 'lot')} broke a rule.${lots.length > rows.length ? ` The last ${rows.length} follow; --json has all.` : ''}`,
    ...columns([['Date', 'Lot', 'n', 'Mean', 's', 'Signals'], ...rows]),
    ...(signalling > 0 ? [rulesKey()] : []),
  ];
}

export function trendLines({ series, simulated }: Trend): string[] {
  return series.length === 0 ? [NO_LOTS] : series.flatMap((one) => ['', ...seriesLines(one, simulated)]).slice(1);
}
