import { InputError } from '../../base/input-error.js';
import { surveyLot } from '../../lot/lot-folder.js';
import type { Workspace } from '../workspace.js';
import { findRun, type SealedRun } from './sealing/find-run.js';

/** `earlier` is set for a lot that has changed since it was sealed. */
export type LotStatus = { state: 'sealed'; run: SealedRun } | { state: 'in-progress'; earlier?: SealedRun };

/** Whether a lot's folder is as it was sealed. Nothing is judged, and a lot that cannot be read is in progress. */
export async function lotStatus(workspace: Workspace, folder: string): Promise<LotStatus> {
  try {
    const found = await findRun(surveyLot(workspace.lotPath(folder)), workspace.history.archive);
    return found && found.likeness !== 'changed'
      ? { state: 'sealed', run: found.run }
      : { state: 'in-progress', earlier: found?.run };
  } catch (error) {
    if (error instanceof InputError) return { state: 'in-progress' };
    throw error;
  }
}
