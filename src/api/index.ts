import { consultArchive } from '../history/earlier-lots.js';
import { openLot } from '../lot/open-lot.js';
import { openTestPlan } from '../lot/open-test-plan.js';
import type { LotRecord } from '../record/record.js';
import { judgeLot as judge } from '../run/judge-lot.js';
import type { Profile } from '../test-plan/profile.js';

export { InputError, type Problem } from '../base/input-error.js';
export type { CheckResult } from '../judge/check-result.js';
export type { LotRecord, UnitRecord } from '../record/record.js';
export type { Profile } from '../test-plan/profile.js';
export { renderReport, type ReportFile } from './render-report.js';

/**
 * A shipped profile by name, or a profile file by path, with whatever it extends merged in.
 * @throws InputError if a lot could not be judged by it.
 */
export function loadProfile(nameOrPath: string): Profile {
  return openTestPlan(nameOrPath, []).profile;
}

export interface JudgeOptions {
  /** Where the earlier runs are, for `severity: auto` and `replaces`. It is only read. Default: "reports", as for `run`. */
  archive?: string;
}

/**
 * Judges a lot folder and writes nothing. Missing or unreadable data gives `incomplete`, not an error.
 * @throws InputError if lot.yaml, the profile or a suite cannot be read.
 */
export function judgeLot(folder: string, { archive = 'reports' }: JudgeOptions = {}): LotRecord {
  const opened = openLot(folder);
  return judge(opened, { switches: consultArchive(archive, opened.lot) });
}
