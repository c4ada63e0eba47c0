import { dirname } from 'node:path';
import { readRecord } from '../../../archive/read-record.js';
import { InputError } from '../../../base/input-error.js';
import { SHIPPED } from '../../../base/package.js';
import { consultArchive } from '../../../history/earlier-lots.js';
import { openLot } from '../../../lot/open-lot.js';
import { judgeLot } from '../../../run/judge-lot.js';
import { differencesOf } from '../../../run/rejudge-differences.js';
import type { FinishedLot } from './progress.js';

/**
 * Whether a lot still has the files that its sealed run read, and they still give that run's results. The lot is
 * judged again, because a file that was added has no hash in the record. False if the run cannot be read.
 */
export function matchesSealedRun(folder: string, { verdict, report }: FinishedLot, archive: string): boolean {
  try {
    const sealed = readRecord(dirname(report));
    const opened = openLot(folder);
    const now = judgeLot(opened, { switches: consultArchive(archive, opened.lot) });
    const hashes = new Map(now.inputs.map(({ path, sha256 }) => [path, sha256]));
    // A later release may ship another text of a profile or suite. A limit that differs is among the differences.
    const areFilesSame = sealed.inputs.every(
      ({ path, sha256 }) => path.startsWith(SHIPPED) || hashes.get(path) === sha256,
    );
    return areFilesSame && now.verdict === verdict && differencesOf(sealed, now).length === 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
