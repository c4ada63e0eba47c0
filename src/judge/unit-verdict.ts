import type { CheckResult } from './check-result.js';

/** Each from worst to best. */
export const UNIT_VERDICTS = ['fail', 'incomplete', 'pass'] as const;
export const LOT_VERDICTS = ['reject', 'incomplete', 'accept'] as const;
export type UnitVerdict = (typeof UNIT_VERDICTS)[number];
export type LotVerdict = (typeof LOT_VERDICTS)[number];

export interface UnitResult {
  serial: string;
  verdict: UnitVerdict;
  checks: readonly CheckResult[];
}

export function unitVerdict(checks: readonly CheckResult[]): UnitVerdict {
  return UNIT_VERDICTS.find((verdict) => checks.some(({ status }) => status === verdict)) ?? 'incomplete';
}
