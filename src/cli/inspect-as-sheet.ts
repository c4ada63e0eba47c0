import { basename, dirname } from 'node:path';
import { InputError } from '../base/input-error.js';
import { isNamedAsReadings, lotFileIn, SHEET } from '../lot/lot-folder.js';
import type { TableOutline } from '../lot/sheets/sheet.js';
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
    // A scope's own serial in the head of a capture makes no sheet.
    const isMeasured = ({ heading }: TableOutline['names'][number]): boolean =>
      heading.role === 'reading' ||
      (heading.role === 'unknown' && (heading.points ?? heading.candidates ?? []).length > 0);
    return mustBe || sheet.tables?.some(({ serials, names }) => serials.length > 0 && names.some(isMeasured))
      ? describeSheet(sheet)
      : undefined;
  } catch (error) {
    if (mustBe || !(error instanceof InputError)) throw error;
    return undefined;
  }
}
