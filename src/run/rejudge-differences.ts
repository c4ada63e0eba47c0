import type { CheckResult } from '../judge/check-result.js';
import type { LotRecord, UnitRecord } from '../record/record.js';
import type { ClassCount } from '../sampling/lot-sample.js';

type Value = string | number | null;

/** With no serial it is about the lot, and with no check about the unit. Null stands for what is not there. */
export interface Difference {
  serial?: string;
  check?: string;
  field: string;
  sealed: Value;
  now: Value;
}

type Facts = Record<string, Value | undefined>;

// Mathematical functions may differ in their last bits from one computer to another.
const SAME_NUMBER = 1e-9;

function isSame(a: Value, b: Value): boolean {
  if (typeof a !== 'number' || typeof b !== 'number') return a === b;
  return Math.abs(a - b) <= SAME_NUMBER * Math.max(Math.abs(a), Math.abs(b));
}

function compare(sealed: Facts, now: Facts, about: Pick<Difference, 'serial' | 'check'> = {}): Difference[] {
  return Object.keys({ ...sealed, ...now })
    .map((field) => ({ ...about, field, sealed: sealed[field] ?? null, now: now[field] ?? null }))
    .filter((difference) => !isSame(difference.sealed, difference.now));
}

function paired<Item>(sealed: Item[], now: Item[], keyOf: (item: Item) => string): [string, Item?, Item?][] {
  const [before, after] = [sealed, now].map((items) => new Map(items.map((item) => [keyOf(item), item])));
  return [...new Set([...before!.keys(), ...after!.keys()])].map((key) => [key, before!.get(key), after!.get(key)]);
}

function lotFacts({ verdict, verdictIfWaived, sampling }: LotRecord): Facts {
  const fields = ['severity', 'sampleSize', 'accept', 'reject', 'settled', 'failed', 'verdict'] as const;
  const ofClass = (count: ClassCount): [string, Value | undefined][] =>
    fields.map((field) => [`${count.class}.${field}`, count[field]]);
  return { verdict, verdictIfWaived, ...Object.fromEntries((sampling?.classes ?? []).flatMap(ofClass)) };
}

function checkFacts({ status, value, limits, waiver }: CheckResult): Facts {
  return { status, value, waiver, ...limits };
}

function unitDifferences(serial: string, sealed?: UnitRecord, now?: UnitRecord): Difference[] {
  const verdicts = compare({ verdict: sealed?.verdict }, { verdict: now?.verdict }, { serial });
  if (!sealed || !now) return verdicts;
  const checks = paired(sealed.checks, now.checks, ({ id }) => id).flatMap(([check, before, after]) =>
    before && after
      ? compare(checkFacts(before), checkFacts(after), { serial, check })
      : compare({ status: before?.status }, { status: after?.status }, { serial, check }),
  );
  return [...verdicts, ...checks];
}

/** Every verdict, count, status, value and limit in which two records of one lot differ. Wording is not compared. */
export function differencesOf(sealed: LotRecord, now: LotRecord): Difference[] {
  const units = paired(sealed.units, now.units, ({ serial }) => serial);
  return [...compare(lotFacts(sealed), lotFacts(now)), ...units.flatMap((pair) => unitDifferences(...pair))];
}
