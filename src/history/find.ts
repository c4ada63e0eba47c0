import { resolve } from 'node:path';
import { groupBy } from '../base/group-by.js';
import type { CheckStatus } from '../judge/check-result.js';
import type { LotVerdict, UnitVerdict } from '../judge/unit-verdict.js';
import { REPORT_FILES, unitPagePath } from '../report/file-names.js';
import type { Filter } from './filter.js';
import type { Index } from './indexing.js';
import { indexedSerial } from './names.js';
import { unpackOutcomes, type IndexedResult } from './outcomes.js';
import { byText, runsWhere, selectRuns, type IndexedRun } from './select-runs.js';

export interface FoundRun {
  run: string;
  /** The name of its folder in the archive. */
  folder: string;
  report: string;
  createdAt: string;
  date: string;
  lot: string;
  supplier: string;
  panel: string;
  verdict: LotVerdict;
  simulated: boolean;
  resubmitted: boolean;
  replaces?: { run: string; reason: string };
  replacedBy?: string;
  units: { all: number; pass: number; fail: number; incomplete: number };
}

/** One unit in one run. */
export interface SerialInspection {
  run: FoundRun;
  serial: string;
  verdict: UnitVerdict;
  retested: boolean;
  /** The unit's page, from the run's folder. */
  page: string;
  checks: {
    id: string;
    title: string;
    unit: string;
    status: CheckStatus;
    value: IndexedResult['value'];
    reason?: string;
  }[];
}

function foundRun({ place, folders }: Index, run: IndexedRun): FoundRun {
  const { id, folder, lot, supplier, panel, verdict, replaces, reason, replacedBy, units, settled, failed } = run;
  return {
    run: id,
    folder,
    report: resolve(folders.get(folder) ?? resolve(place, folder), REPORT_FILES.lot),
    createdAt: run.created_at,
    date: run.day,
    lot,
    supplier,
    panel,
    verdict,
    simulated: run.simulated === 1,
    resubmitted: run.resubmitted === 1,
    replacedBy,
    replaces: replaces === null ? undefined : { run: replaces, reason: reason ?? '' },
    units: { all: units, pass: settled - failed, fail: failed, incomplete: units - settled },
  };
}

/** The newest first. */
export async function findRuns(index: Index, filter: Filter): Promise<FoundRun[]> {
  const runs = await selectRuns(index, filter);
  return runs
    .sort((a, b) => byText(a.day, b.day))
    .reverse()
    .map((run) => foundRun(index, run));
}

/** Every time that a serial was judged, the oldest first. */
export async function serialHistory(index: Index, serial: string): Promise<SerialInspection[]> {
  const { queries } = index;
  const ofSerial = queries.selectFrom('panelcheck_units').where('serial_key', '=', indexedSerial(serial));
  const runs = await selectRuns(index, { serial });
  const units = groupBy(await ofSerial.selectAll().orderBy('position').execute(), ({ run }) => run);
  const described = await queries
    .selectFrom('panelcheck_checks')
    .where('run', 'in', ofSerial.select('run'))
    .select(['run', 'position', 'id', 'title', 'unit'])
    .orderBy('position')
    .execute();
  const checks = groupBy(described, ({ run }) => run);
  return runs
    .sort((a, b) => byText(a.day, b.day))
    .flatMap((run) =>
      (units.get(run.key) ?? []).map((row): SerialInspection => {
        const outcomes = unpackOutcomes(row);
        const reasons = JSON.parse(row.reasons) as Record<number, string>;
        return {
          run: foundRun(index, run),
          serial: row.serial,
          verdict: row.verdict,
          retested: row.retested === 1,
          page: unitPagePath(row.serial, row.position),
          checks: (checks.get(run.key) ?? []).flatMap(({ position, id, title, unit }) => {
            const outcome = outcomes[position];
            return outcome ? { id, title, unit, ...outcome, reason: reasons[position] } : [];
          }),
        };
      }),
    );
}

/** One spelling of each supplier or panel in the archive. */
export async function namesIn(index: Index, field: 'supplier' | 'panel'): Promise<string[]> {
  const rows = await runsWhere(index, {})
    .select([`${field} as name`, `${field}_key as key`])
    .distinct()
    .execute();
  const names = new Map(rows.sort((a, b) => byText(a.name, b.name)).map(({ key, name }) => [key, name]));
  return [...names.values()].filter(Boolean);
}
