import { InputError } from '../base/input-error.js';
import { withDetails } from '../base/reason.js';
import { SHEET_LIMITS } from '../formats/tables/grid.js';
import { readInput, type InputRecord } from './inputs.js';
import { isNamedAsReadings, type LotFile } from './lot-folder.js';
import { fileSetAside, orSetAside } from './set-aside.js';
import { readSheet } from './sheets/read-sheet.js';
import type { SheetContext } from './sheets/sheet-context.js';
import type { Sheet } from './sheets/sheet.js';
import { isPackingList } from './sheets/shipping-lists.js';

const NOT_A_SHEET: Sheet = { rows: [], remarks: [] };

/**
 * Reads a sheet of a lot, and adds it to `inputs`. One that cannot be read stops the lot from being accepted, and the
 * others still count. A file of another name that turns out to be no sheet of readings is left out of `inputs`.
 */
export function readLotSheet(file: LotFile, context: SheetContext, inputs: InputRecord[]): Sheet {
  const { path, name } = file;
  const isNamed = isNamedAsReadings(file);
  const reason = context.setAside.reasonFor(name);
  if (reason !== undefined)
    return isNamed
      ? { rows: [], remarks: [{ place: { file: name }, outcome: 'set-aside', ...fileSetAside(reason) }] }
      : NOT_A_SHEET;
  const own: InputRecord[] = isNamed ? inputs : [];
  try {
    const sheet = readSheet(readInput(path, name, SHEET_LIMITS.fileBytes, own), name, context);
    if (isNamed) return sheet;
    const isCopy = inputs.some(({ sha256 }) => sha256 === own[0]!.sha256);
    if (isCopy || !holdsReadings(sheet) || isPackingList(name, sheet)) return NOT_A_SHEET;
    inputs.push(...own);
    return sheet;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const remarks = error.problems.map(({ place, code = 'sheet-unreadable', ...problem }) => ({
      place,
      outcome: 'stops-accept' as const,
      ...withDetails({ ...problem, code }, orSetAside(name)),
    }));
    return isNamed ? { rows: [], remarks } : NOT_A_SHEET;
  }
}

/** A list of serials with nothing measured makes no units. */
function holdsReadings({ rows, remarks, tables = [] }: Sheet): boolean {
  if (tables.some(({ names }) => names.some(({ heading }) => heading.role === 'unknown' && heading.doubt))) return true;
  const isFilled = rows.some(({ entries, isTitle }) => !isTitle && entries.some(({ cell }) => cell.kind !== 'blank'));
  return (
    isFilled ||
    remarks.some(({ question }) => question && (rows.length === 0 || question.choices.length > 1 || !question.name))
  );
}
