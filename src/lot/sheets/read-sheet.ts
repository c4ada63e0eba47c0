import { InputError, type Problem } from '../../base/input-error.js';
import type { Remark } from '../../base/notice.js';
import { coded, withDetails } from '../../base/reason.js';
import { textOf, type Grid } from '../../formats/tables/grid.js';
import { readGrids } from '../../formats/tables/read-grids.js';
import { orSetAside } from '../set-aside.js';
import { mergeSheets, readGrid } from './read-grid.js';
import type { SheetContext } from './sheet-context.js';
import type { Sheet } from './sheet.js';
import { headingScore } from './tables/find-tables.js';
import { namesSummary } from './words/label-words.js';
import { holdsMeasurements } from './words/measurement-signs.js';

// A file becomes grids of cells in formats/tables. In this folder, tables/ finds and reads the tables of a grid,
// columns/ says what each heading means, rows/ says which rows are units, and words/ holds the words that labs write.

const SURVEYED_ROWS = 50;
const LONGEST_QUOTED_HEADING = 60;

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

/** Reads a sheet of readings in any format, by its content. Throws an InputError if none of it can be read. */
export function readSheet(bytes: Uint8Array, file: string, context: SheetContext): Sheet {
  const grids = readGrids(bytes, file, {
    headingScore: (cells) => headingScore(cells, context.headingNames),
    encoding: { stated: context.encoding, expected: context.expectedWords },
  }).filter(({ rows }) => rows.length > 0);
  const sheets = grids.map((grid) => (grid.worksheet ? readWorksheet(grid, context) : readText(grid, context)));
  if (!sheets.some(Boolean)) throw new InputError(grids[0] ? noSerialColumn(grids[0]) : { place: { file }, ...EMPTY });
  return mergeSheets(grids.map((grid, index) => sheets[index] ?? { rows: [], remarks: [unreadWorksheet(grid)] }));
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

function readWorksheet(grid: Grid, context: SheetContext): Sheet | undefined {
  const place = { file: grid.name };
  const reason = context.setAside.reasonFor(grid.name);
  if (reason !== undefined) {
    const setAside = coded('worksheet-set-aside', { reason }, `this worksheet is set aside: ${reason}`);
    return { rows: [], remarks: [{ place, outcome: 'set-aside', ...setAside }] };
  }
  const sheet = readGrid(grid, context);
  if (grid.worksheet?.isHidden && sheet?.rows.length) sheet.remarks.push({ place, ...HIDDEN });
  return sheet;
}

function unreadWorksheet(grid: Grid): Remark {
  const place = { file: grid.name };
  return namesSummary(grid.worksheet?.title ?? '') || !holdsMeasurements(grid)
    ? { place, outcome: 'no-evidence', ...NO_READINGS }
    : { place, outcome: 'stops-accept', ...withDetails(NO_SERIALS, orSetAside(grid.name)) };
}

/** Points at the widest of the first rows, which is the likeliest to hold the headings. */
function noSerialColumn({ name, rows }: Grid): Problem {
  const filled = rows
    .slice(0, SURVEYED_ROWS)
    .map(({ line, cells }) => ({ line, texts: cells.map(textOf).filter(Boolean) }));
  const { line, texts } = filled.reduce((widest, row) => (row.texts.length > widest.texts.length ? row : widest));
  const heading = (texts[0] ?? '').slice(0, LONGEST_QUOTED_HEADING);
  const message = `no column is headed "serial". Head one "serial", or name yours in lot.yaml, as in "columns: { ${heading}: serial }".`;
  return { place: { file: name, line }, ...coded('no-serial-column', { heading }, message) };
}
