import { statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../base/input-error.js';
import type { Grid } from '../../../formats/tables/grid.js';
import { nameKey } from '../../../history/names.js';
import { openLot } from '../../../lot/open-lot.js';
import { contextOfLot } from '../../../lot/open-questions.js';
import { headingsWith } from '../../../lot/sheet-reading.js';
import { hasHeadings, wordsIn } from '../../../lot/sheets/known-form.js';
import type { Precedent } from '../../terms/precedents.js';

const MAX_COMPARED = 12;
const LARGEST_COMPARED = 2 ** 20;
// Fewer headings than this are in many forms.
const FEWEST_HEADINGS = 3;

/** The headings of a lot's saved forms, and of its own sheets, since a form that raised no question is not saved. */
function formsOfLot(path: string): (readonly string[])[] {
  try {
    const open = openLot(path);
    const sheets = open.folder.sheets.slice(0, 3).filter((sheet) => statSync(sheet.path).size <= LARGEST_COMPARED);
    const own = sheets.map((sheet) => headingsWith(sheet, [], open.lot, contextOfLot(open)));
    return [
      ...open.lot.forms.map(({ headings }) => headings),
      ...own.filter(({ length }) => length >= FEWEST_HEADINGS),
    ];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The latest lots whose supplier uses the form of one of these files. None, if several suppliers do. */
export function lotsWithForm(
  files: readonly Grid[][],
  precedents: readonly Precedent[],
  lotsFolder: string,
): Precedent[] {
  const words = files.map(wordsIn);
  const found = (files.length === 0 ? [] : precedents.slice(0, MAX_COMPARED)).filter(({ folder }) =>
    formsOfLot(join(lotsFolder, folder)).some((headings) => words.some((own) => hasHeadings(own, headings))),
  );
  return new Set(found.map(({ supplier }) => nameKey(supplier))).size === 1 ? found : [];
}
