import { SHEET_LIMITS, textOf, type Grid } from '../formats/tables/grid.js';
import { readInput } from './inputs.js';
import type { LotFile } from './lot-folder.js';
import type { SavedForm } from './saved-forms.js';
import { spaced } from './sheets/columns/heading.js';
import { knownForm, wordsIn } from './sheets/known-form.js';
import { readSheetGrids, sheetGrids } from './sheets/read-sheet.js';
import type { SheetContext } from './sheets/sheet-context.js';
import type { Sheet } from './sheets/sheet.js';

/** A sheet, with how it was read. */
export interface SheetReading extends Sheet {
  /** The code page, where it had to be guessed. */
  encoding?: string;
  /** The saved form that it is. */
  form?: SavedForm;
  /** The words by which its form can be known again. */
  headings: string[];
}

const MAX_HEADINGS = 60;

/** Throws an InputError if the file cannot be read. */
export function sheetReading({ path, name }: LotFile, context: SheetContext): SheetReading {
  const grids = sheetGrids(readInput(path, name, SHEET_LIMITS.fileBytes, []), name, context);
  const sheet = readSheetGrids(grids, name, context);
  return {
    ...sheet,
    encoding: grids[0]?.guessedEncoding,
    form: knownForm(grids, [...context.forms.keys()]),
    headings: headingsOf(sheet, grids),
  };
}

/** The names of its tables that are written in it. With no table, the row that is asked about serves. */
function headingsOf({ tables = [], remarks }: Sheet, grids: readonly Grid[]): string[] {
  const askedLine = tables.length === 0 ? remarks[0]?.place?.line : undefined;
  const asked = grids[0]?.rows.find(({ line }) => line === askedLine)?.cells.map(textOf) ?? [];
  const names = tables.flatMap((table) => table.names.flatMap(({ heading: { text } }) => [text, ...text.split(' / ')]));
  const words = wordsIn(grids);
  return [...new Set([...names, ...asked].flatMap((text) => words.get(spaced(text)) ?? []))].slice(0, MAX_HEADINGS);
}
