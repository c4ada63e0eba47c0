import { numberText } from '../../base/number-text.js';
import { STATUSES, type CheckResult } from '../../judge/check-result.js';
import type { CheckRecord, LotRecord } from '../../record/record.js';
import { performanceOf } from '../../sampling/statistics/capability.js';
import { meanOf } from '../../sampling/statistics/spread.js';
import { endsOf, lowerOf, upperOf } from '../../test-plan/limit-numbers.js';
import { distributionChart, extremesOf, type LotValues } from '../charts/distribution.js';
import { badge, bySection } from './wording.js';

// With fewer units the 95 % interval of Ppk is wider than a quarter of its value each way.
const MIN_FOR_PPK = 30;
const HIGHEST_PPK = 20;

/** What one check gave on all the units. */
interface Collected extends LotValues {
  check: CheckRecord;
  /** An index of STATUSES. */
  worst: number;
  yes: number;
  no: number;
  /** The values that count for Ppk. */
  usable: number[];
}

type DistributionRow = { section: string } & Record<string, unknown>;

function collect(into: Collected, { status, value, interval }: CheckResult): void {
  if (status !== STATUSES[into.worst]) into.worst = Math.min(into.worst, STATUSES.indexOf(status));
  if (typeof value === 'string') into[value]++;
  if (typeof value !== 'number') return;
  into.values.push(value);
  into.statuses.push(status);
  // A bound, or a value taken outside its conditions, says nothing of the spread.
  if (interval ? interval.low !== null && interval.high !== null : status !== 'incomplete') into.usable.push(value);
}

function ppkFields({ check: { limits }, usable }: Collected): { ppk?: string; ppkRange?: string } {
  const index =
    usable.length >= MIN_FOR_PPK && performanceOf(usable, { lower: lowerOf(limits), upper: upperOf(limits) });
  if (!index) return {};
  const shown = (value: number): string => (value > HIGHEST_PPK ? `> ${HIGHEST_PPK}` : value.toFixed(2));
  return {
    ppk: shown(index.ppk),
    ppkRange: index.high <= HIGHEST_PPK ? `${shown(index.low)} to ${shown(index.high)}` : undefined,
  };
}

function rowOf(collected: Collected): DistributionRow {
  const { check, worst, values, yes, no } = collected;
  const row = { ...check, badge: badge(STATUSES[worst]!), count: values.length + yes + no };
  if (values.length === 0) return { ...row, unit: '', answers: `${yes} yes, ${no} no` };
  const { least, most } = extremesOf(values);
  const [min, mean, max] = [least, meanOf(values), most].map((value) => numberText(value, endsOf(check.limits)));
  const label = `${check.title}: ${min} to ${max}; limit ${check.limit || 'none'}`;
  const chart = distributionChart(collected, check.limits, check.typical, label);
  return { ...row, min, mean, max, chart, ...ppkFields(collected) };
}

/** A row for each check that gave a value on some unit. */
export function distributionsView({ checks, units }: LotRecord): object {
  const byId = new Map<string, Collected>();
  for (const check of checks)
    byId.set(check.id, { check, worst: STATUSES.length - 1, yes: 0, no: 0, values: [], statuses: [], usable: [] });
  for (const unit of units) for (const result of unit.checks) collect(byId.get(result.id)!, result);
  const rows = [...byId.values()].filter(({ values, yes, no }) => values.length + yes + no > 0).map(rowOf);
  return {
    distributions: bySection(rows, ({ section }) => section),
    hasPpk: rows.some(({ ppk }) => ppk),
    fewestForPpk: MIN_FOR_PPK,
  };
}
