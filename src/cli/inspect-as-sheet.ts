import { basename, dirname } from 'node:path';
import { InputError } from '../base/input-error.js';
import { isNamedAsReadings, lotFileIn, SHEET } from '../lot/lot-folder.js';
import { isAskedAbout } from '../lot/sheets/columns/heading.js';
import type { TableOutline } from '../lot/sheets/sheet.js';
import type { FileDescription } from './describe-file.js';

const TEXT = /\.(?:csv|tsv|txt)$/i;

/** Whether a file's name shows that it can be nothing but a sheet. */
export function mustBeSheet(path: string): boolean {
  const name = basename(path);
  return SHEET.test(name) && (!TEXT.test(name) || isNamedAsReadings({ path, name }));
}

export function isBesideLotFile(path: string): boolean {
  return lotFileIn(dirname(path)) !== undefined;
}

/** What it takes to show a file as a sheet: units with measurements, those or a question, or nothing. */
type Proof = 'measurements' | 'question' | 'none';

// A scope's own serial in the head of a capture makes no sheet.
function isMeasured({ heading }: TableOutline['names'][number]): boolean {
  return heading.role === 'reading' || isAskedAbout(heading);
}

/** How a file reads as a sheet. Undefined if it lacks the proof that it is one. */
export async function describeAsSheet(
  path: string,
  profile: string | undefined,
  proof: Proof,
): Promise<FileDescription | undefined> {
  if (proof !== 'none' && !SHEET.test(path)) return undefined;
  const [{ inspectSheet }, { describeSheet }] = await Promise.all([
    import('../run/inspect-sheet.js'),
    import('./describe-sheet.js'),
  ]);
  try {
    const sheet = inspectSheet(path, profile);
    const hasMeasurements = sheet.tables?.some(({ serials, names }) => serials.length > 0 && names.some(isMeasured));
    const hasQuestion = proof === 'question' && sheet.remarks.some(({ question }) => question);
    return proof === 'none' || hasMeasurements || hasQuestion ? describeSheet(sheet) : undefined;
  } catch (error) {
    if (proof === 'none' || !(error instanceof InputError)) throw error;
    return undefined;
  }
}
