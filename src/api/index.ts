import type { LotRecord } from '../record/record.js';
import { judgeLot as judge } from '../run/judge-lot.js';
import { openPlan } from '../run/open-plan.js';
import type { Profile } from '../spec/profile.js';

export { InputError, type Problem } from '../spec/input-error.js';
export type { CheckResult } from '../judge/check-result.js';
export type { LotRecord, UnitRecord } from '../record/record.js';
export type { Profile } from '../spec/profile.js';
export { renderReport, type ReportFile } from './render-report.js';

/**
 * A shipped profile by name, or a profile file by path, with whatever it extends merged in.
 * @throws InputError if a lot could not be judged by it.
 */
export function loadProfile(nameOrPath: string): Profile {
  return openPlan(nameOrPath, []).profile;
}

/**
 * Judges a lot folder and writes nothing. Missing or unreadable data gives `incomplete`, not an error.
 * @throws InputError if lot.yaml, the profile or a suite cannot be read.
 */
export function judgeLot(folder: string): LotRecord {
  return judge(folder);
}
