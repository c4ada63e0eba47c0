import { listText } from '../../base/number-text.js';
import { coded, withDetails, type Reason } from '../../base/reason.js';
import type { Grid } from '../../formats/tables/grid.js';
import { readGrids } from '../../formats/tables/read-grids.js';
import type { SavedForm } from '../saved-forms.js';
import { orSetAside } from '../set-aside.js';
import { knownForm } from './known-form.js';
import { headingScore } from './layouts/find-tables.js';
import { noSerialColumn } from './no-serial-column.js';
import { mergeSheets, readGrid } from './read-grid.js';
import { readWorksheets } from './read-worksheets.js';
import type { SheetContext } from './sheet-context.js';
import type { Sheet } from './sheet.js';
import { formWords } from './vocabulary/terms.js';

// A file becomes grids of cells in formats/tables. In this folder, layouts/ finds the tables of a grid, and tables/
// reads them. columns/ says what each heading means, with vocabulary/, and rows/ says which rows are units, with words/.
// own-judgement/ compares a form's own limits and verdicts with the profile.

const MAX_NAMED = 12;

const EMPTY = coded('sheet-empty', {}, 'the sheet is empty. Fill it in or remove it.');

/** Reads a sheet of readings in any format, by its content. Throws an InputError if the file cannot be read. */
export function readSheet(bytes: Uint8Array, file: string, context: SheetContext): Sheet {
  return readSheetGrids(sheetGrids(bytes, file, context), file, context);
}

export function sheetGrids(bytes: Uint8Array, file: string, context: SheetContext): Grid[] {
  const allNames = [context.headingNames, ...context.forms.values()];
  return readGrids(bytes, file, {
    headingScore: (cells) => Math.max(...allNames.map((names) => headingScore(cells, names))),
    encoding: { stated: context.encoding, expected: context.expectedWords, usual: formWords },
  }).filter(({ rows }) => rows.length > 0);
}

export function readSheetGrids(grids: readonly Grid[], file: string, context: SheetContext): Sheet {
  const readAs = (form: SavedForm): Sheet =>
    readWith(grids, file, { ...context, headingNames: context.forms.get(form)! });
  const { form, sheet } = knownForm(grids, [...context.forms.keys()], readAs) ?? {};
  if (!form || !sheet) return readWith(grids, file, context);
  return { ...sheet, form, remarks: [{ place: { file }, ...answersUsed(form) }, ...sheet.remarks] };
}

function readWith(grids: readonly Grid[], file: string, context: SheetContext): Sheet {
  const [first] = grids;
  const sheets = first?.worksheet
    ? readWorksheets(grids, context)
    : grids.flatMap((grid) => readText(grid, context) ?? []);
  if (sheets?.length) return mergeSheets(sheets);
  const remark = first ? noSerialColumn(first, context.headingNames) : { place: { file }, ...EMPTY };
  return { rows: [], remarks: [{ ...remark, outcome: 'stops-accept', ...withDetails(remark, orSetAside(file)) }] };
}

function answersUsed({ file, columns }: SavedForm): Reason {
  const answers = columns.map(({ name, target }) => `"${name}" is ${target === 'ignore' ? 'not judged' : target}`);
  const params = { file, names: columns.map(({ name }) => name), targets: columns.map(({ target }) => target) };
  return coded(
    'saved-answers-used',
    params,
    `this form is read with the answers in ${file}: ${listText(answers, MAX_NAMED)}.`,
  );
}

function readText(grid: Grid, context: SheetContext): Sheet | undefined {
  const sheet = readGrid(grid, context);
  const encoding = grid.guessedEncoding;
  if (!sheet || !encoding) return sheet;
  const affected = sheet.rows.find(({ serial }) => /[^ -~]/.test(serial) && !context.expectedWords.includes(serial));
  if (affected) {
    const { serial, place } = affected;
    const message = `the serial "${serial}" was read as ${encoding}. If it looks wrong, set "sheets: { encoding: ... }" in lot.yaml or save the sheet as CSV UTF-8.`;
    sheet.remarks.push({ place, ...coded('serial-encoding-guessed', { serial, encoding }, message) });
  }
  return sheet;
}
