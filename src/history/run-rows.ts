import { isDay } from '../base/day.js';
import type { CheckResult } from '../judge/check-result.js';
import type { LotRecord } from '../record/record.js';
import { isRetested } from '../record/tallies.js';
import { lowerOf, upperOf } from '../test-plan/limit-numbers.js';
import type { IndexedCheck, RunRow, IndexedUnit } from './database/tables.js';
import { indexedSerial, nameKey, storable } from './names.js';
import { checkCounts, packOutcomes, unitCounts } from './outcomes.js';

export interface RunRows {
  run: Omit<RunRow, 'archive' | 'folder'>;
  checks: IndexedCheck[];
  units: IndexedUnit[];
}

/** All that the index holds about a run. */
export function rowsOf({ run, lot, profile, verdict, simulated, checks, units }: LotRecord): RunRows {
  const positions = new Map(checks.map(({ id }, position) => [id, position]));
  const results = units.map((unit) => {
    const own = new Array<CheckResult | undefined>(checks.length).fill(undefined);
    for (const result of unit.checks) own[positions.get(result.id)!] = result;
    return own;
  });
  const unitRows = units.map(({ serial, verdict: own, rows, checks: judged }, position): IndexedUnit => {
    const failed = judged.filter(({ status }) => status === 'fail');
    const reasons = failed.map(({ id, reason, waiver }) => [positions.get(id), waiver ? `${reason} Waived.` : reason]);
    return {
      position,
      serial: storable(serial),
      serial_key: indexedSerial(serial),
      verdict: own,
      retested: isRetested({ rows, checks: judged }) ? 1 : 0,
      ...packOutcomes(results[position]!),
      reasons: JSON.stringify(Object.fromEntries(reasons)),
    };
  });
  const { maker, model } = profile.panel;
  const stated = lot.date?.slice(0, 10) ?? '';
  return {
    run: {
      id: run.id,
      created_at: run.createdAt,
      day: isDay(stated) ? stated : run.createdAt.slice(0, 10),
      lot: storable(lot.lot),
      supplier: storable(lot.supplier ?? ''),
      panel: storable(`${maker} ${model}`),
      lot_key: nameKey(lot.lot),
      supplier_key: nameKey(lot.supplier),
      panel_key: nameKey(`${maker} ${model}`),
      model_key: nameKey(model),
      profile_key: nameKey(profile.name),
      verdict,
      dated: isDay(stated) ? 1 : 0,
      simulated: simulated ? 1 : 0,
      resubmitted: lot.sampling?.resubmitted ? 1 : 0,
      replaces: lot.replaces?.run ?? null,
      reason: lot.replaces ? storable(lot.replaces.reason) : null,
      ...unitCounts(unitRows),
    },
    checks: checks.map(({ id, title, unit, limits }, position) => ({
      position,
      id,
      title: storable(title),
      unit,
      lower: lowerOf(limits) ?? null,
      upper: upperOf(limits) ?? null,
      ...checkCounts(results.map((own) => own[position])),
    })),
    units: unitRows,
  };
}
