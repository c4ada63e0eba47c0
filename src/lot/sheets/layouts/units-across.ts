import { serialKey } from '../../../base/serial.js';
import { isKnownUnit } from '../../../base/units-of-measure.js';
import { textOf, type Grid, type GridRow } from '../../../formats/tables/grid.js';
import type { HeadingNames } from '../columns/heading-names.js';
import { limitSideOf } from '../columns/heading-words.js';
import { areAlike } from '../rows/serial-pattern.js';
import type { SheetContext } from '../sheet-context.js';
import {
  filledCells,
  isCode,
  isFormHeading,
  isItem,
  isKnown,
  isPointNumber,
  isSampleNumber,
  isValue,
  mayNameSerial,
  type FilledCell,
} from './cell-kinds.js';
import { isNextRow } from './next-row.js';
import type { TableStart } from './table-start.js';
import { turned, type SerialRow } from './turned-table.js';

// A row of serials, and under it a row for each item.

const SURVEYED_ROWS = 30;
const LUMINANCE_POINT = /^L\d\d?$/;
const MAX_ROWS_BESIDE = 2;

const roleOf = (text: string, names: HeadingNames): string => (/\d/.test(text) ? '' : names.heading(text).role);

/** Before the serials, a form may have headings that are not known, such as that of its gauges. */
function afterHeadings(cells: FilledCell[], names: HeadingNames): FilledCell[] {
  const first = cells.findIndex(({ text }) => /\d/.test(text) || isItem(text, names));
  const rest = cells.slice(first);
  return first > 0 && rest.length > 1 && rest.every(({ text }) => isCode(text, names)) ? rest : cells;
}

function serialRowAt(
  rows: readonly GridRow[],
  index: number,
  context: SheetContext,
  isLenient: boolean,
): SerialRow | undefined {
  const { headingNames: names } = context;
  const isLabel = (text: string): boolean =>
    isLenient
      ? mayNameSerial(text, names) || ['quantity', 'point'].includes(roleOf(text, names))
      : names.namesSerial(text);
  const { cells } = rows[index]!;
  const labelAt = cells.findLastIndex((cell) => typeof cell === 'string' && isLabel(cell));
  if (labelAt < 0 && !(isLenient && textOf(cells[0]) === '')) return undefined;
  const othersIn = (row: GridRow | undefined, from: number): FilledCell[] =>
    row ? filledCells(row).filter(({ text, column }) => column >= from && !isFormHeading(text, names)) : [];
  // "S/N" and then "Item" head two columns.
  if (
    cells.some(
      (cell, column) =>
        column > labelAt &&
        labelAt >= 0 &&
        roleOf(textOf(cell), names) === 'quantity' &&
        isCode(textOf(rows[index + 1]?.cells[labelAt]), names),
    )
  )
    return undefined;
  const beside = afterHeadings(othersIn(rows[index], labelAt + 1), names);
  // The label may be a group over the serials.
  const isOver = beside.length === 0 && labelAt > 0;
  const serials = isOver ? othersIn(rows[index + 1], labelAt) : beside;
  if (serials.length === 0 || serials.some(({ text }) => isItem(text, names) && !context.serials.has(serialKey(text))))
    return undefined;
  const isSerial = ({ text }: FilledCell): boolean => isCode(text, names) || context.serials.has(serialKey(text));
  // With no label, "CH1" and a date could be taken for serials.
  const isUnlikely = ({ text }: FilledCell): boolean => labelAt < 0 && (!/\d{3}/.test(text) || !/\p{L}/u.test(text));
  const likely = serials.filter((cell) => isSerial(cell) && !isUnlikely(cell));
  const areMostLikely =
    likely.length === serials.length ||
    (likely.length > 1 && likely.length > serials.length / 2 && likely[0] === serials[0]);
  if (isLenient && !areMostLikely) return undefined;
  // With serials to the left of the label too, several tables stand side by side.
  const before = cells.slice(0, Math.max(0, labelAt)).map(textOf);
  if (before.some((text, column) => isLabel(text) && before.slice(column).some((own) => isCode(own, names))))
    return undefined;
  const label = labelAt < 0 ? undefined : { cell: cells[labelAt]!, text: textOf(cells[labelAt]), column: labelAt };
  // With no label to vouch for them, words such as "Retest" are no serials.
  const own = isLenient ? serials.filter((cell) => isSerial(cell) || /\d/.test(cell.text)) : serials;
  return { index: index + Number(isOver), serials: own, label };
}

/** A row of "Item", "Min" or "#1", beside the row of serials. */
function isHeadingRow(row: GridRow, { serials }: SerialRow, names: HeadingNames): boolean {
  const cells = filledCells(row);
  const left = cells.filter(({ column }) => column < serials[0]!.column);
  const right = cells.slice(left.length);
  const isHeading = ({ text }: FilledCell): boolean =>
    isFormHeading(text, names) || (isKnown(text, names) && !isItem(text, names));
  const isNumbering = ({ text }: FilledCell): boolean => isSampleNumber(text, names);
  const isOwn = ({ text }: FilledCell): boolean => !['note', 'attempt'].includes(roleOf(text, names));
  const areLeftHeadings = left.filter(isHeading).length >= left.length / 2 && left.slice(0, 1).every(isOwn);
  const hasItem = left.some(({ cell, text }) => isValue(cell) || isItem(text, names));
  return (
    areLeftHeadings && !hasItem && right.every((cell) => isNumbering(cell) || (isHeading(cell) && !isValue(cell.cell)))
  );
}

/** Whether a serial only happens to stand over a column: one of limits, or any but the column of values. */
function isTitleOfForm(block: readonly GridRow[], { serials }: SerialRow, names: HeadingNames): boolean {
  const { column: serialAt } = serials[0]!;
  const headings = block.flatMap(filledCells);
  const values = headings.filter(({ text }) => roleOf(text, names) === 'value');
  const isLimit = ({ text, column }: FilledCell): boolean =>
    column === serialAt && limitSideOf(names.heading(text).terms) !== undefined;
  return headings.some(isLimit) || (values.length > 0 && values.every(({ column }) => column !== serialAt));
}

/** Whether the rows under some serials are items, and not more units. */
function hasItemsBelow(body: readonly GridRow[], { serials, label }: SerialRow, names: HeadingNames): boolean {
  if (label && roleOf(label.text, names) === 'point')
    return (
      body.length > 2 &&
      body.slice(0, 3).every(({ cells }, n) => textOf(cells[label.column]).replace(/^[PL]/, '') === String(n + 1))
    );
  const measured = body.filter(({ cells }) =>
    serials.slice(0, SURVEYED_ROWS).some(({ column }) => isValue(cells[column] ?? '')),
  );
  const labels = measured.map((row) =>
    row.cells
      .slice(0, serials[0]!.column)
      .flatMap((cell) => (textOf(cell) === '' || isValue(cell) ? [] : textOf(cell))),
  );
  const items = labels.filter((texts) => texts.some((text) => isItem(text, names))).length;
  const coded = labels.filter((texts) =>
    texts.some((text) => isCode(text, names) && !LUMINANCE_POINT.test(text) && !isKnownUnit(text)),
  ).length;
  const areCodes = serials.some(({ text }) => isCode(text, names));
  // Under one name, the points may have only their numbers.
  const isPoint = ({ cells }: GridRow): boolean =>
    items > coded && cells.slice(0, serials[0]!.column).some((cell) => isPointNumber(textOf(cell)));
  const isLabelled = measured.filter((row, n) => labels[n]!.length > 0 || isPoint(row)).length > measured.length / 2;
  return isLabelled && (areCodes ? items >= coded : items > coded);
}

/** The table whose serials, or whose label over them, stand in row `index`. No row before `floor` is part of it. */
export function unitsAcrossAt(
  grid: Grid,
  index: number,
  floor: number,
  context: SheetContext,
  isLenient: boolean,
): TableStart | undefined {
  const { rows } = grid;
  const { headingNames: names } = context;
  const found = serialRowAt(rows, index, context, isLenient);
  if (!found) return undefined;
  const { serials } = found;
  const isBeside = (at: number, other: number): boolean =>
    at >= floor &&
    isNextRow(rows[Math.max(at, other)], rows[Math.min(at, other)]) &&
    isHeadingRow(rows[at]!, found, names);
  let first = index;
  let last = found.index;
  while (index - first < MAX_ROWS_BESIDE && isBeside(first - 1, first)) first--;
  while (last - found.index < MAX_ROWS_BESIDE && isBeside(last + 1, last)) last++;

  const block = rows.slice(first, last + 1);
  const isUnitColumn = ({ column }: FilledCell): boolean =>
    block.every(
      ({ cells }) => !['limit', 'unit', 'quantity', 'point', 'pattern'].includes(roleOf(textOf(cells[column]), names)),
    );
  const hasPair = serials.some(({ text }, n) => n > 0 && areAlike(text, serials[n - 1]!.text));
  const hasItemHeading = block.some(({ cells }) => cells.some((cell) => roleOf(textOf(cell), names) === 'quantity'));
  // One serial beside its label is more often the title of a form for that unit.
  const isTable =
    hasPair || (hasItemHeading && serials.every(({ text }) => /\d/.test(text)) && !isTitleOfForm(block, found, names));
  if (!isTable || !isUnitColumn(serials[0]!)) return undefined;
  if (!hasItemsBelow(rows.slice(last + 1, last + SURVEYED_ROWS), found, names)) return undefined;
  return { first, last, namesReading: true, build: (body, title) => turned(grid, block, found, body, title, names) };
}
