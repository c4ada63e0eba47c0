import { archivedRuns } from '../../archive/list-runs.js';
import type { RunSummary } from '../../archive/seal.js';
import { Refusal } from '../../base/refusal.js';
import { applyChanges } from '../../base/yaml/apply-changes.js';
import { familiesOf } from '../../history/corrections.js';
import { nameKey } from '../../history/names.js';
import { t } from '../../language/translate.js';
import type { WrittenLot } from '../../lot/schema.js';
import { amendLot } from '../../lot/write/amend-lot.js';
import { lotStatus } from '../lot/lot-status.js';
import type { Workspace } from '../workspace.js';
import { readWrittenLot } from './read-terms.js';

export type SealedRun = Pick<RunSummary, 'id' | 'createdAt' | 'verdict' | 'supplier' | 'model'>;

/** The id of the last run that was sealed from a lot's folder. */
export async function lastRunOf(workspace: Workspace, folder: string): Promise<string | undefined> {
  const status = await lotStatus(workspace, folder);
  return (status.state === 'sealed' ? status.run : status.earlier)?.id;
}

/**
 * The valid runs that the lot's next one can replace: its own last run, then the others with its number, the latest first.
 * Their number, supplier or panel may differ from the lot's, since that may be the mistake.
 */
export async function replaceableRuns(workspace: Workspace, folder: string): Promise<SealedRun[]> {
  const { lot, simulated = false, replaces } = readWrittenLot(workspace.lotPath(folder));
  const own = await lastRunOf(workspace, folder);
  const isOfLot = (run: RunSummary): boolean =>
    run.id === own || run.id === replaces?.run || (run.simulated === simulated && nameKey(run.lot) === nameKey(lot));
  return familiesOf(archivedRuns(workspace.history.archive).runs)
    .filter((family) => family.some(isOfLot))
    .map((family) => family.at(-1)!)
    .sort((a, b) => Number(b.id === own) - Number(a.id === own) || b.createdAt.localeCompare(a.createdAt))
    .map(({ id, createdAt, verdict, supplier, model }) => ({ id, createdAt, verdict, supplier, model }));
}

/** Makes the lot's next run a correction, or with `undefined` an ordinary run again. */
export async function setCorrection(
  workspace: Workspace,
  folder: string,
  correction: WrittenLot['replaces'],
): Promise<void> {
  const path = workspace.lotPath(folder);
  const replaces = correction && { run: correction.run, reason: correction.reason.trim() };
  if (replaces && !(await replaceableRuns(workspace, folder)).some(({ id }) => id === replaces.run))
    throw new Refusal(t('Choose one of the sealed runs of this lot.'));
  if (replaces?.reason === '') throw new Refusal(t('Say what was wrong with that run.'));
  const { replaces: before } = readWrittenLot(path);
  amendLot(path, (document) => applyChanges(document, { replaces: before }, { replaces }));
}
