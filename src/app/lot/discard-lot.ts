import { basename, join } from 'node:path';
import { makeFolder, moveFile } from '../../base/durable-file.js';
import { Refusal } from '../../base/refusal.js';
import { t } from '../../language/translate.js';
import { lockLot } from '../../lot/lock.js';
import { surveyLot } from '../../lot/lot-folder.js';
import { writeLog } from '../log.js';
import type { Workspace } from '../workspace.js';
import { findRun } from './sealing/find-run.js';
import { readSealNote } from './sealing/seal-note.js';

const DISCARDED = '.discarded';

/** Moves a lot that was never sealed, whole, into a hidden folder beside the lots. */
export async function discardLot(
  workspace: Workspace,
  folder: string,
  { by, reason }: { by: string; reason: string },
): Promise<void> {
  const path = workspace.lotPath(folder);
  if (readSealNote(path) ?? (await findRun(surveyLot(path), workspace.history.archive)))
    throw new Refusal(t('A lot that has been sealed cannot be discarded.'));
  const atStation = workspace.station?.inspection?.writer.state.folder;
  if (atStation !== undefined && basename(atStation) === folder)
    throw new Refusal(t('This lot is open at the station. Leave it there first.'));
  // This refuses a lot that another program's station has open.
  const unlock = lockLot(path);
  unlock();
  const lots = workspace.directory.path;
  const place = `${DISCARDED}/${new Date().toISOString().replace(/[-:.]/g, '')}`;
  makeFolder(join(lots, place));
  moveFile(path, join(lots, place, folder));
  writeLog(lots, 'discard-lot', { lot: folder, operator: by, reason, movedTo: `${place}/${folder}` });
}
