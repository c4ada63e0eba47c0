import { groupBy } from '../base/group-by.js';
import { bySource, firstInspections, type FirstInspection, type Scope } from './first-inspections.js';
import type { Index } from './indexing.js';
import { byText } from './select-runs.js';

export interface Yield {
  lots: number;
  accepted: number;
  rejected: number;
  /** The units that passed or failed. Incomplete ones prove nothing either way. */
  judged: number;
  incomplete: number;
  /** Those that passed with no retest. */
  firstPass: number;
  /** From 0 to 1, and null where no unit was judged. */
  firstPassYield: number | null;
}

/** `share` is of all failures, and `cumulative` adds the more frequent checks to it. */
export interface ParetoRow {
  check: string;
  title: string;
  failures: number;
  lots: number;
  share: number;
  cumulative: number;
}

export interface YieldReport {
  simulated: boolean;
  total: Yield;
  sources: (Yield & { supplier: string; panel: string })[];
  months: (Yield & { month: string })[];
  pareto: ParetoRow[];
}

function sum<Item>(items: readonly Item[], of: (item: Item) => number | boolean): number {
  return items.reduce((total, item) => total + Number(of(item)), 0);
}

function yieldOf(lots: readonly FirstInspection[]): Yield {
  const judged = sum(lots, ({ settled }) => settled);
  const firstPass = sum(lots, ({ first_pass }) => first_pass);
  return {
    lots: lots.length,
    accepted: sum(lots, ({ run }) => run.verdict === 'accept'),
    rejected: sum(lots, ({ run }) => run.verdict === 'reject'),
    judged,
    incomplete: sum(lots, ({ units }) => units) - judged,
    firstPass,
    firstPassYield: judged > 0 ? firstPass / judged : null,
  };
}

function paretoOf(lots: readonly FirstInspection[]): ParetoRow[] {
  const failing = lots.flatMap(({ checks }) => checks);
  const all = sum(failing, ({ failed }) => failed);
  let runningTotal = 0;
  return [...groupBy(failing, ({ id }) => id)]
    .map(([check, rows]) => ({
      check,
      title: rows.at(-1)!.title,
      failures: sum(rows, ({ failed }) => failed),
      lots: rows.length,
    }))
    .sort((a, b) => b.failures - a.failures || byText(a.check, b.check))
    .map((row) => ({ ...row, share: row.failures / all, cumulative: (runningTotal += row.failures) / all }));
}

/** First-pass yield in all, by supplier and panel and by month, and the failures by check. */
export async function yieldReport(index: Index, scope: Scope): Promise<YieldReport> {
  const { simulated, lots } = await firstInspections(index, scope, 'failed');
  return {
    simulated,
    total: yieldOf(lots),
    sources: bySource(lots).map((own) => ({
      supplier: own[0]!.run.supplier,
      panel: own[0]!.run.panel,
      ...yieldOf(own),
    })),
    months: [...groupBy(lots, ({ run }) => run.day.slice(0, 7))].map(([month, own]) => ({ month, ...yieldOf(own) })),
    pareto: paretoOf(lots),
  };
}
