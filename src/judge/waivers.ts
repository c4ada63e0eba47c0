import { Type, type Static } from '@sinclair/typebox';
import { Closed, Id, SIGNED, Text, TextOr } from '../base/schema-parts.js';
import { serialKey } from '../base/serial.js';
import type { CheckResult } from './check-result.js';
import { unitVerdict, type UnitResult } from './unit-verdict.js';

/** `units` is a list of serials, or `all`. */
export const WaiverSchema = Closed({
  ...SIGNED,
  units: TextOr(Type.Array(Text, { minItems: 1 })),
  checks: Type.Array(Id, { minItems: 1 }),
});

export type Waiver = Static<typeof WaiverSchema>;

/** Marks each failure that a waiver covers with the waiver's number. Its status stays `fail`. */
export function withWaivers(serial: string, checks: CheckResult[], waivers: readonly Waiver[]): CheckResult[] {
  if (waivers.length === 0) return checks;
  const covers = ({ units, checks: ids }: Waiver, id: string): boolean =>
    ids.includes(id) && (units === 'all' || [units].flat().some((other) => serialKey(other) === serialKey(serial)));
  return checks.map((check) => {
    const index = check.status === 'fail' ? waivers.findIndex((waiver) => covers(waiver, check.id)) : -1;
    return index < 0 ? check : { ...check, waiver: index + 1 };
  });
}

/** The unit as it would stand if its waived failures had passed. */
export function asIfWaived(unit: UnitResult): UnitResult {
  const checks = unit.checks.map((check): CheckResult => (check.waiver ? { ...check, status: 'pass' } : check));
  return { serial: unit.serial, verdict: unitVerdict(checks), checks };
}
