import { basename, dirname, resolve } from 'node:path';
import { kindOf } from '../lot/lot-folder.js';
import { UNITS_FOLDER } from '../lot/names.js';
import type { FileDescription } from './describe-file.js';

/** Whether a file is in a unit's folder, under a name that no capture has. */
export function isLikelyLog(path: string): boolean {
  return basename(resolve(path, '../..')).toLowerCase() === UNITS_FOLDER && kindOf(basename(path)) === undefined;
}

/** How a file reads as a meter's log. Undefined unless it is named after a quantity, as a log must be. */
export async function describeAsLog(path: string, profile: string | undefined): Promise<FileDescription | undefined> {
  const [{ contextFor }, { logNameOf }, { inspectLog }, { describeLog }] = await Promise.all([
    import('../run/inspect-sheet.js'),
    import('../lot/logs/log-name.js'),
    import('../run/inspect-log.js'),
    import('./describe-log.js'),
  ]);
  const { context } = contextFor(resolve(path, '../../..'), profile);
  const name = logNameOf(basename(path), basename(dirname(resolve(path))), context);
  return name && describeLog(inspectLog(path), name.id);
}
