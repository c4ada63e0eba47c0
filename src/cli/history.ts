import { countText } from '../base/number-text.js';
import type { HistoryPlace } from '../history/database/connect.js';
import { parseCount, parseFilter, type Filter } from '../history/filter.js';
import { findRuns, serialHistory } from '../history/find.js';
import { withHistory } from '../history/history.js';
import type { Index } from '../history/indexing.js';
import { trendOf } from '../history/trend.js';
import { yieldReport } from '../history/yield.js';
import { runLines, serialLines, trendLines, yieldLines } from './history-lines.js';
import { printError, printJson, printLines } from './print.js';
import { ProgressLine } from './progress.js';

const MIN_BASELINE_LOTS = 2;

export interface HistoryFlags extends HistoryPlace, Partial<Record<keyof Filter, string>> {
  simulated?: true;
  baseline?: string;
  port?: string;
  json?: true;
}

export function queryHistory<Result>(
  place: HistoryPlace,
  query: (index: Index) => Promise<Result>,
  { rebuild = false } = {},
): Promise<Result> {
  const progress = new ProgressLine();
  const onRun = (done: number, total: number): void => progress.update('indexing run', done + 1, total);
  const use = (index: Index): Promise<Result> => {
    progress.clear();
    for (const warning of index.warnings) printError(`warning: ${warning}`);
    return query(index);
  };
  return withHistory(place, use, { onRun, afresh: rebuild });
}

function show<Result extends object>(
  result: Result,
  lines: (result: Result) => string[],
  { json }: HistoryFlags,
): void {
  if (json) printJson(result);
  else printLines(lines(result));
}

export async function find(options: HistoryFlags): Promise<void> {
  const filter = parseFilter(options);
  show({ runs: await queryHistory(options, (index) => findRuns(index, filter)) }, runLines, options);
}

export async function serial(wanted: string, options: HistoryFlags): Promise<void> {
  show(
    { serial: wanted, inspections: await queryHistory(options, (index) => serialHistory(index, wanted)) },
    serialLines,
    options,
  );
}

export async function firstPassYield(options: HistoryFlags): Promise<void> {
  const scope = { ...parseFilter(options), simulated: options.simulated };
  show(await queryHistory(options, (index) => yieldReport(index, scope)), yieldLines, options);
}

export async function trend(check: string, options: HistoryFlags): Promise<void> {
  const baseline = parseCount(options.baseline, 'the baseline', MIN_BASELINE_LOTS);
  const scope = { ...parseFilter(options), simulated: options.simulated, baseline };
  show(await queryHistory(options, (index) => trendOf(index, check, scope)), trendLines, options);
}

export async function rebuild(options: HistoryFlags): Promise<number> {
  const count = ({ folders, warnings }: Index): Promise<{ indexed: number; leftOut: number }> =>
    Promise.resolve({ indexed: folders.size - warnings.length, leftOut: warnings.length });
  const lines = ({ indexed, leftOut }: { indexed: number; leftOut: number }): string[] => [
    `Indexed ${countText(indexed, 'run')}${leftOut > 0 ? `, and left out ${leftOut}` : ''}.`,
  ];
  const result = await queryHistory(options, count, { rebuild: true });
  show(result, lines, options);
  return result.leftOut > 0 ? 1 : 0;
}
