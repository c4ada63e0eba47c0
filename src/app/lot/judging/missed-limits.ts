import { groupBy } from '../../../base/group-by.js';
import { unlessFaulty } from '../../../base/input-error.js';
import type { Reason } from '../../../base/reason.js';
import { reasonOf } from '../../../judge/check-result.js';
import { loadSpecs } from '../../../lot/open-lot.js';
import { openTestPlan } from '../../../lot/open-test-plan.js';
import type { LotRecord, UnitRecord } from '../../../record/record.js';
import { formulaInputs } from '../../../test-plan/check-inputs.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';

const MAX_SHOWN = 5;

/** The shipped suites that can be added to a lot. Of two that have a check, the first is where it belongs. */
export const ADDABLE_SUITES = [
  'optical',
  'electrical',
  'power-sequence',
  'interface',
  'mechanical',
  'edid',
  'ratings',
  'reliability',
  'visual',
] as const;

export type AddableSuite = (typeof ADDABLE_SUITES)[number];

/** A limit that one unit missed, whether or not the lot's suites judge it. */
export interface Miss {
  serial: string;
  id: string;
  title: string;
  /** The files and rows that show it. */
  places: string[];
}

/** A limit that some units missed, and that the lot's suites leave out. */
export interface UnjudgedLimit {
  id: string;
  title: string;
  count: number;
  first: { serial: string; reason: Reason }[];
  /** The suite that would judge it. */
  suite?: AddableSuite;
}

export interface MissedLimits {
  misses: Miss[];
  unjudged: UnjudgedLimit[];
}

function placesOf({ rows, checks }: UnitRecord, id: string, plan?: TestPlan): string[] {
  const { where, origin } = checks.find((result) => result.id === id) ?? {};
  if (where !== undefined && origin !== 'computed') return [where];
  const ids = [id, ...((plan && formulaInputs(plan).get(id)) ?? [])];
  return rows.flatMap((row) => (ids.some((one) => one in row.values) ? row.where : []));
}

function unjudgedLimits({ units, lot }: LotRecord, folder: string, titleOf: (id: string) => string): UnjudgedLimit[] {
  const all = units.flatMap(({ serial, outOfLimit = [] }) => outOfLimit.map((result) => ({ serial, result })));
  if (all.length === 0) return [];
  const plans = ADDABLE_SUITES.map((suite) => ({
    suite,
    plan: unlessFaulty(() => openTestPlan(lot.profile, [suite], folder)),
  }));
  return [...groupBy(all, ({ result }) => result.id)].map(([id, own]) => ({
    id,
    title: titleOf(id),
    count: own.length,
    first: own.slice(0, MAX_SHOWN).map(({ serial, result }) => ({ serial, reason: reasonOf(result) })),
    suite: plans.find(({ plan }) => plan?.checks.some(({ quantity }) => quantity.id === id))?.suite,
  }));
}

export function missedLimits(record: LotRecord, folder: string): MissedLimits {
  const missed = record.units.flatMap((unit) =>
    [...unit.checks.filter(({ status }) => status === 'fail'), ...(unit.outOfLimit ?? [])].map(({ id }) => ({
      unit,
      id,
    })),
  );
  // A sealed lot's profile may have gone.
  const plan = missed.length > 0 ? unlessFaulty(() => loadSpecs(folder).lot.plan) : undefined;
  const titleOf = (id: string): string => plan?.quantities.get(id)?.title ?? id;
  return {
    misses: missed.map(({ unit, id }) => ({
      serial: unit.serial,
      id,
      title: titleOf(id),
      places: placesOf(unit, id, plan),
    })),
    unjudged: unjudgedLimits(record, folder, titleOf),
  };
}
