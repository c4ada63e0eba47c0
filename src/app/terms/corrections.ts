import { archivedRuns } from '../../archive/list-runs.js';
import type { RunSummary } from '../../archive/seal.js';
import { Refusal } from '../../base/refusal.js';
import { applyChanges } from '../../base/yaml/apply-changes.js';
import { familiesOf } from '../../history/corrections.js';
import { nameKey } from '../../history/names.js';
import { t } from '../../language/translate.js';
import type { WrittenLot } from '../../lot/schema.js';
import { amendLot } from '../../lot/write/amend-lot.js';
import type { Workspace } from '../workspace.js';
import { readWrittenLot } from './read-terms.js';

export type SealedRun = Pick<RunSummary, 'id' | 'createdAt' | 'verdict' | 'supplier' | 'model'>;

/**
 * The runs that the lot's next one can replace, the latest first: those with its number that are still valid. Their
 * supplier and panel may differ from the lot's, since that may be the mistake.
 */
export function replaceableRuns(workspace: Workspace, folder: string): SealedRun[] {
  const { lot, simulated = false, replaces } = readWrittenLot(workspace.lotPath(folder));
  const isOfLot = (run: RunSummary): boolean =>
    run.id === replaces?.run || (run.simulated === simulated && nameKey(run.lot) === nameKey(lot));
  return familiesOf(archivedRuns(workspace.history.archive).runs)
    .filter((family) => family.some(isOfLot))
    .map((family) => family.at(-1)!)
    .sort((a, b) => b.createdAt.localeCompare(a.createdAt))
    .map(({ id, createdAt, verdict, supplier, model }) => ({ id, createdAt, verdict, supplier, model }));
}

/** Makes the lot's next run a correction, or with `undefined` an ordinary run again. */
export function setCorrection(workspace: Workspace, folder: string, correction: WrittenLot['replaces']): void {
  const path = workspace.lotPath(folder);
  const replaces = correction && { run: correction.run, reason: correction.reason.trim() };
  if (replaces && !replaceableRuns(workspace, folder).some(({ id }) => id === replaces.run))
    throw new Refusal(t('Choose one of the sealed runs of this lot.'));
  if (replaces?.reason === '') throw new Refusal(t('Say what was wrong with that run.'));
  const { replaces: before } = readWrittenLot(path);
  amendLot(path, (document) => applyChanges(document, { replaces: before }, { replaces }));
}
