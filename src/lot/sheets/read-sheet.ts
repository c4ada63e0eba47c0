import type { Remark } from '../../base/notice.js';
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
import type { SheetContext } from './sheet-context.js';
import type { Sheet } from './sheet.js';
import { formWords } from './vocabulary/terms.js';
import { namesSummary } from './words/label-words.js';
import { holdsMeasurements } from './words/measurement-signs.js';
import { worksheetSerials } from './worksheet-serials.js';

// A file becomes grids of cells in formats/tables. In this folder, layouts/ finds the tables of a grid, and tables/
// reads them. columns/ says what each heading means, with vocabulary/, and rows/ says which rows are units, with words/.
// own-judgement/ compares a form's own limits and verdicts with the profile.

const MAX_NAMED = 12;

const EMPTY = coded('sheet-empty', {}, 'the sheet is empty. Fill it in or remove it.');
const HIDDEN = coded('worksheet-hidden', {}, 'this worksheet is hidden, and was read too.');
const NO_READINGS = coded(
  'worksheet-without-readings',
  {},
  'this worksheet has no serial column, and holds no readings.',
);
const NO_SERIALS = coded(
  'worksheet-without-serials',
  {},
  'this worksheet has no serial column, so its numbers were not judged. Head one column "serial".',
);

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
  const serials = worksheetSerials(grids, context);
  const sheets = grids.map((grid) =>
    grid.worksheet ? readWorksheet(grid, context, serials.get(grid)) : readText(grid, context),
  );
  if (!sheets.some(Boolean)) {
    const remark = grids[0] ? noSerialColumn(grids[0], context.headingNames) : { place: { file }, ...EMPTY };
    return { rows: [], remarks: [{ ...remark, outcome: 'stops-accept', ...withDetails(remark, orSetAside(file)) }] };
  }
  return mergeSheets(grids.map((grid, index) => sheets[index] ?? { rows: [], remarks: [unreadWorksheet(grid)] }));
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

function readWorksheet(grid: Grid, context: SheetContext, serial: string | undefined): Sheet | undefined {
  const place = { file: grid.name };
  const reason = context.setAside.reasonFor(grid.name);
  if (reason !== undefined) {
    const setAside = coded('worksheet-set-aside', { reason }, `this worksheet is set aside: ${reason}`);
    return { rows: [], remarks: [{ place, outcome: 'set-aside', ...setAside }] };
  }
  const sheet = readGrid(grid, context, serial);
  if (grid.worksheet?.isHidden && sheet?.rows.length) sheet.remarks.push({ place, ...HIDDEN });
  return sheet;
}

function unreadWorksheet(grid: Grid): Remark {
  const place = { file: grid.name };
  return namesSummary(grid.worksheet?.title ?? '') || !holdsMeasurements(grid)
    ? { place, outcome: 'no-evidence', ...NO_READINGS }
    : { place, outcome: 'stops-accept', ...withDetails(NO_SERIALS, orSetAside(grid.name)) };
}
