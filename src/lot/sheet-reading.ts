import { SHEET_LIMITS, type Grid } from '../formats/tables/grid.js';
import { readInput } from './inputs.js';
import type { LotFile } from './lot-folder.js';
import type { Lot } from './lot.js';
import type { ColumnAnswer } from './saved-forms.js';
import { HeadingNames } from './sheets/columns/heading-names.js';
import { formHeadings, wordsIn } from './sheets/known-form.js';
import { readSheetGrids, sheetGrids } from './sheets/read-sheet.js';
import type { SheetContext } from './sheets/sheet-context.js';
import type { Sheet } from './sheets/sheet.js';

/** A sheet, with how it was read. */
export interface SheetReading extends Sheet {
  /** The code page, where it had to be guessed. */
  encoding?: string;
}

export function gridsOf({ path, name }: LotFile, context: SheetContext): Grid[] {
  return sheetGrids(readInput(path, name, SHEET_LIMITS.fileBytes, []), name, context);
}

/** Throws an InputError if the file cannot be read. */
export function sheetReading(file: LotFile, context: SheetContext): SheetReading {
  const grids = gridsOf(file, context);
  return { ...readSheetGrids(grids, file.name, context), encoding: grids[0]?.guessedEncoding };
}

/** The words by which a sheet's form will be known again, once it is read with these answers. */
export function headingsWith(
  file: LotFile,
  answers: readonly ColumnAnswer[],
  lot: Lot,
  lotContext: SheetContext,
): string[] {
  const headingNames = new HeadingNames({ plan: lot.plan, columns: [...answers, ...lot.columns] });
  const context = { ...lotContext, headingNames, forms: new Map() };
  const grids = gridsOf(file, context);
  const headings = formHeadings(readSheetGrids(grids, file.name, context), wordsIn(grids));
  return headings.length > 0 ? headings : answers.map(({ name }) => name);
}
