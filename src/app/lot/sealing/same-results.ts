import type { LotRecord } from '../../../record/record.js';
import { noticesOf } from '../../../record/tallies.js';
import { differencesOf } from '../../../run/rejudge-differences.js';

function obstaclesOf(record: LotRecord): string {
  const places = noticesOf(record).flatMap(({ losesData, where }) => (losesData ? where : []));
  return JSON.stringify([record.profile.status, places.sort()]);
}

/** Whether a lot, judged again, gives what its sealed run gave. */
export function hasSameResults(sealed: LotRecord, now: LotRecord): boolean {
  // Lots that were sealed since then may have switched the severity. That is no change to this one.
  const isAuto = now.lot.sampling?.severity === 'auto';
  const differences = differencesOf(sealed, now).filter(({ serial }) => serial !== undefined || !isAuto);
  return differences.length === 0 && obstaclesOf(sealed) === obstaclesOf(now);
}
