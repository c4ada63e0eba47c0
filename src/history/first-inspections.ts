import { groupBy } from '../base/group-by.js';
import type { UnitVerdict } from '../judge/unit-verdict.js';
import type { IndexedCheck, UnitCounts, IndexedUnit } from './database/tables.js';
import type { Filter } from './filter.js';
import type { Index } from './indexing.js';
import { checkCounts, unitCounts, unpackOutcomes, type IndexedResult } from './outcomes.js';
import { byText, runsWhere, selectRuns, type IndexedRun } from './select-runs.js';

export interface Scope extends Filter {
  /** By default the real lots, unless there are only simulated ones. The two are never mixed. */
  simulated?: boolean;
}

/** A lot as it was first found, however many runs that took. */
export interface FirstInspection extends UnitCounts {
  /** The first run that reached a verdict, or else the last. */
  run: IndexedRun;
  checks: IndexedCheck[];
}

/** Which checks are wanted: one, or those that some unit failed. */
export type Wanted = { id: string } | 'failed';

type Checks = ReadonlyMap<number, IndexedCheck[]>;

async function checksOf(index: Index, filter: Filter, wanted: Wanted): Promise<Checks> {
  const query = index.queries
    .selectFrom('panelcheck_checks')
    .where('run', 'in', runsWhere(index, filter).select('key'));
  const narrowed = wanted === 'failed' ? query.where('failed', '>', 0) : query.where('id', '=', wanted.id);
  return groupBy(await narrowed.selectAll().execute(), ({ run }) => run);
}

/** For a lot that was run several times: each unit counts once, with the first settled result of each check. */
async function mergeRuns(
  { queries }: Index,
  runs: readonly IndexedRun[],
): Promise<UnitCounts & { checks: IndexedCheck[] }> {
  const keys = runs.map(({ key }) => key);
  const allChecks = await queries.selectFrom('panelcheck_checks').where('run', 'in', keys).selectAll().execute();
  const allUnits = await queries
    .selectFrom('panelcheck_units')
    .where('run', 'in', keys)
    .selectAll()
    .orderBy('position')
    .execute();
  const checksByRun = groupBy(allChecks, ({ run }) => run);
  const unitsByRun = groupBy(allUnits, ({ run }) => run);
  const described = new Map<string, IndexedCheck>();
  const units = new Map<string, Pick<IndexedUnit, 'verdict' | 'retested'> & { outcomes: Map<string, IndexedResult> }>();
  for (const key of keys) {
    const checks = checksByRun.get(key) ?? [];
    for (const check of checks) if (!described.has(check.id)) described.set(check.id, check);
    for (const row of unitsByRun.get(key) ?? []) {
      const unit = units.get(row.serial_key) ?? {
        verdict: 'incomplete' as UnitVerdict,
        retested: 0,
        outcomes: new Map<string, IndexedResult>(),
      };
      const outcomes = unpackOutcomes(row);
      for (const { id, position } of checks) {
        const first = unit.outcomes.get(id);
        const outcome = outcomes[position];
        if (!outcome || (first && isSettled(first))) continue;
        unit.outcomes.set(id, outcome);
        if (outcome.status === 'fail') unit.verdict = 'fail';
        unit.retested ||= row.retested;
      }
      if (unit.verdict === 'incomplete' && row.verdict !== 'incomplete') unit.verdict = 'pass';
      units.set(row.serial_key, unit);
    }
  }
  const all = [...units.values()];
  const counted = (check: IndexedCheck): IndexedCheck => ({
    ...check,
    ...checkCounts(all.map(({ outcomes }) => outcomes.get(check.id))),
  });
  return { ...unitCounts(all), checks: [...described.values()].map(counted) };
}

/** A correction that gives no date of its own takes its original's place in time. */
function backdated(run: IndexedRun): IndexedRun {
  return run.dated ? run : { ...run, day: run.original.day };
}

function isSettled({ status, value }: IndexedResult): boolean {
  return status === 'info' ? value !== null : status !== 'incomplete';
}

/** The lots that statistics count, oldest first: no replaced run, no resubmission, and each lot once. */
export async function firstInspections(
  index: Index,
  { simulated: asked, verdict, ...filter }: Scope,
  wanted: Wanted,
): Promise<{ simulated: boolean; lots: FirstInspection[] }> {
  const { from = '', to = '9999', ...names } = filter;
  // A lot belongs to the period in which it was first inspected, so its earlier runs are needed too.
  const standing = (await selectRuns(index, names)).filter((run) => !run.replacedBy && !run.resubmitted).map(backdated);
  const lotOf = (run: IndexedRun): string =>
    JSON.stringify([run.simulated, run.supplier_key, run.panel_key, run.lot_key]);
  standing.sort((a, b) => byText(a.original.created_at, b.original.created_at));
  const found = [...groupBy(standing, lotOf).values()]
    .map((runs) => ({ runs, run: runs.find((one) => one.verdict !== 'incomplete') ?? runs.at(-1)! }))
    .filter(({ run }) => run.day >= from && run.day <= to && (verdict ?? run.verdict) === run.verdict)
    .sort((a, b) => byText(a.run.day, b.run.day));
  const simulated = asked ?? (found.length > 0 && found.every(({ run }) => run.simulated));
  const checks = await checksOf(index, names, wanted);
  const isWanted = ({ id, failed }: IndexedCheck): boolean => (wanted === 'failed' ? failed > 0 : id === wanted.id);
  const lots: FirstInspection[] = [];
  for (const { runs, run } of found.filter((lot) => Boolean(lot.run.simulated) === simulated)) {
    const counts = runs.length > 1 ? await mergeRuns(index, runs) : { ...run, checks: checks.get(run.key) ?? [] };
    lots.push({ ...counts, run, checks: counts.checks.filter(isWanted) });
  }
  return { simulated, lots };
}

/** The lots of each supplier's panel, by panel and then by supplier. */
export function bySource<Lot extends { run: IndexedRun }>(lots: readonly Lot[]): Lot[][] {
  const groups = groupBy(lots, ({ run }) => `${run.panel_key}\n${run.supplier_key}`);
  return [...groups].sort(([a], [b]) => byText(a, b)).map(([, group]) => group);
}
