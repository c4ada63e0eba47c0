import { basename, dirname } from 'node:path';
import { InputError } from '../base/input-error.js';
import { isNamedAsReadings, lotFileIn, SHEET } from '../lot/lot-folder.js';
import type { FileDescription } from './describe-file.js';

const TEXT = /\.(?:csv|tsv|txt)$/i;

/** Whether a file's name or its place shows that it is a sheet, before it is opened. */
export function isLikelySheet(path: string): boolean {
  const name = basename(path);
  return (
    SHEET.test(name) &&
    (!TEXT.test(name) || isNamedAsReadings({ path, name }) || lotFileIn(dirname(path)) !== undefined)
  );
}

/** How a file reads as a sheet. Unless it must be one, undefined if it has no table of units. */
export async function describeAsSheet(
  path: string,
  profile: string | undefined,
  mustBe: boolean,
): Promise<FileDescription | undefined> {
  if (!mustBe && !SHEET.test(path)) return undefined;
  const [{ inspectSheet }, { describeSheet }] = await Promise.all([
    import('../run/inspect-sheet.js'),
    import('./describe-sheet.js'),
  ]);
  try {
    const sheet = inspectSheet(path, profile);
    return mustBe || sheet.tables?.some(({ serials }) => serials.length > 0) ? describeSheet(sheet) : undefined;
  } catch (error) {
    if (mustBe || !(error instanceof InputError)) throw error;
    return undefined;
  }
}
