import { textOf, type Grid, type GridRow } from '../../../formats/tables/grid.js';
import { CONDITIONS } from '../../../test-plan/conditions.js';
import type { HeadingNames } from '../columns/heading-names.js';
import { limitSideOf } from '../columns/heading-words.js';
import type { SheetHeading } from '../columns/heading.js';
import type { Label } from '../columns/label.js';
import { hasOnly } from '../vocabulary/terms.js';
import { namesOverallResult } from '../words/label-words.js';
import { offersVerdicts } from '../words/verdict-words.js';
import { filledCells, isCode, isItem, isKnown, isPointNumber, isValue, mayNameSerial } from './cell-kinds.js';
import { captionOf, isUnitsRow, labelsOf, unitIn } from './heading-rows.js';
import { withItemInParts, withLinesNumbered } from './item-headings.js';
import { isNextRow } from './next-row.js';
import type { TableStart } from './table-start.js';

// A row of headings, one of them the serial's, and a row for each unit or for each of its readings.

const MAX_HEADING_ROWS = 5;
const SURVEYED_ROWS = 20;

/** Whether a row has nothing that a heading would not be. Points are numbered, but not under a quantity's own heading. */
function hasNoValues(row: GridRow, above: GridRow | undefined, names: HeadingNames): boolean {
  const isReading = (column: number): boolean => names.heading(textOf(above?.cells[column])).role === 'reading';
  // Two columns to tick, headed OK and NG.
  const isToTick = (column: number): boolean =>
    [column - 1, column].some(
      (at) =>
        namesOverallResult(textOf(above?.cells[at])) &&
        offersVerdicts(`${textOf(row.cells[at])}/${textOf(row.cells[at + 1])}`),
    );
  return filledCells(row).every(
    ({ cell, text, column }) => !isValue(cell) || isToTick(column) || (isPointNumber(text) && !isReading(column)),
  );
}

function continuesBelow(row: GridRow, above: GridRow, serialAt: number, names: HeadingNames): boolean {
  const label = textOf(row.cells[serialAt]);
  if (!/\d/.test(label) && isUnitsRow(row, above, names)) return true;
  if (label !== '' && !names.namesSerial(label) && !mayNameSerial(label, names)) return false;
  const own = filledCells(row).filter(({ text, column }) => text !== textOf(above.cells[column]));
  // A row of limits may be labelled to the left of the serials.
  if (
    own.some(({ text, column }) => column < serialAt && limitSideOf(names.heading(text).terms)) &&
    own.some(({ cell }) => isValue(cell))
  )
    return false;
  const isRemark = ({ column }: { column: number }): boolean =>
    names.heading(textOf(above.cells[column])).role === 'note';
  const named = own.filter((one) => !isRemark(one) && (isKnown(one.text, names) || isPointNumber(one.text)));
  const isRepeat = label !== '' && label === textOf(above.cells[serialAt]);
  return isNextRow(row, above) && hasNoValues(row, above, names) && (named.length > 0 || isRepeat);
}

/** A row of groups, and not of the title: "Model", or "Inspector" and a name. */
function continuesAbove(row: GridRow, below: GridRow, serialAt: number, names: HeadingNames): boolean {
  if (!isNextRow(below, row) || filledCells(row).some(({ cell }) => isValue(cell))) return false;
  const label = textOf(row.cells[serialAt]);
  const others = filledCells(row).filter(({ column }) => column !== serialAt);
  const isTitle = others.some(
    ({ text, column }) => column < serialAt && textOf(below.cells[column]) === '' && !isKnown(text, names),
  );
  const groups = others.filter(({ text }) => isKnown(text, names) && names.heading(text).role !== 'note');
  const isOverSerial = label === '' || hasOnly(names.heading(label).terms, ['sample']);
  return isOverSerial && !isTitle && groups.length > 0 && groups.length >= others.length / 2;
}

/** The column of a word such as "No." whose cells look like serials, if the row has just one. */
function likelySerialColumn(rows: readonly GridRow[], index: number, names: HeadingNames): number {
  const below = rows.slice(index + 1, index + SURVEYED_ROWS);
  const columns = filledCells(rows[index]!).filter(({ text, column }) => {
    if (!mayNameSerial(text, names)) return false;
    const numbered = below.map(({ cells }) => textOf(cells[column])).filter((cell) => /\d/.test(cell));
    return numbered.filter((cell) => isCode(cell, names)).length > numbered.length / 2;
  });
  return columns.length === 1 ? columns[0]!.column : -1;
}

/** "S/N" and then a serial is a label in a form's title, unless more serials stand below it. */
function isLabelOfValue(rows: readonly GridRow[], index: number, serialAt: number, names: HeadingNames): boolean {
  const next = filledCells(rows[index]!).find(({ column }) => column > serialAt);
  return next !== undefined && isCode(next.text, names) && !isCode(textOf(rows[index + 1]?.cells[serialAt]), names);
}

/** Whether what stands under "S/N" is no serials: the items or the values of a form whose serial is elsewhere, or blank. */
function holdsOther(
  body: readonly GridRow[],
  serialAt: number,
  headings: readonly SheetHeading[],
  names: HeadingNames,
): boolean {
  if (headings.some(({ role }, column) => role === 'reading' || (role === 'value' && column !== serialAt)))
    return false;
  const texts = body.map(({ cells }) => textOf(cells[serialAt])).filter(Boolean);
  const items = texts.filter((text) => !/^[a-z]\d*$/i.test(text) && isItem(text, names));
  const hasItemsBefore = body.some(({ cells }) => cells.slice(0, serialAt).some((cell) => isItem(textOf(cell), names)));
  return (
    (items.length >= texts.length / 2 && items.length > 0) ||
    (hasItemsBefore && texts.some((text) => /^\d+[.,]\d+$/.test(text)))
  );
}

/** The units of measure may stand under the rows of limits. */
function withLateUnits(labels: Label[], rows: GridRow[], names: HeadingNames): { labels: Label[]; rows: GridRow[] } {
  const found = rows.slice(0, MAX_HEADING_ROWS).find((row) => {
    const { text } = filledCells(row)[0]!;
    return !/\d/.test(text) && names.heading(text).role === 'unit' && isUnitsRow(row, { line: 0, cells: [] }, names);
  });
  if (!found) return { labels, rows };
  const [, ...units] = filledCells(found);
  const unitAt = new Map(units.map(({ text, column }) => [column, unitIn(text) || undefined]));
  return {
    labels: labels.map((label, column) => ({ ...label, unit: label.unit ?? unitAt.get(column) })),
    rows: rows.filter((row) => row !== found),
  };
}

/**
 * The table whose headings include row `index`, if there is one. No row before `floor` is part of them. With `isLenient`,
 * a word such as "No." may head the serials.
 */
export function unitsDownAt(
  grid: Grid,
  index: number,
  floor: number,
  names: HeadingNames,
  isLenient: boolean,
): TableStart | undefined {
  const { rows } = grid;
  const row = rows[index]!;
  const serialAt = isLenient
    ? likelySerialColumn(rows, index, names)
    : row.cells.findIndex((cell) => typeof cell === 'string' && names.namesSerial(cell));
  if (serialAt < 0 || isLabelOfValue(rows, index, serialAt, names)) return undefined;
  let first = index;
  let last = index;
  const hasRoom = (): boolean => last - first + 1 < MAX_HEADING_ROWS;
  while (hasRoom() && rows[last + 1] && continuesBelow(rows[last + 1]!, rows[last]!, serialAt, names)) last++;
  while (hasRoom() && first > floor && continuesAbove(rows[first - 1]!, rows[first]!, serialAt, names)) first--;

  const block = rows.slice(first, last + 1);
  const above = first > floor ? filledCells(rows[first - 1]!) : [];
  const caption = captionOf(above.length === 1 ? above[0]!.text : undefined, grid.worksheet?.title);
  const written = labelsOf(block, grid, names, index - first).map((label): Label => ({ ...label, caption }));
  written[serialAt] = { groups: [], name: textOf(row.cells[serialAt]), role: 'serial' };
  const found = withItemInParts(withLinesNumbered(written, names), names);
  const headings = found.map((label) => names.labelled(label));
  if (holdsOther(rows.slice(last + 1, last + SURVEYED_ROWS), serialAt, headings, names)) return undefined;
  const namesReading = headings.some((heading, column) => {
    if (heading.role === 'reading') return !(heading.quantity.id in CONDITIONS);
    const { name, groups } = found[column]!;
    const isMeasured = [name, ...groups.map(({ text }) => text)].some((text) => isItem(text, names));
    return isMeasured || ['quantity', 'value', 'attempt', 'ignore'].includes(heading.role);
  });
  return {
    first,
    last,
    namesReading,
    serialAt,
    build: (body, title) => {
      const { labels, rows: own } = withLateUnits(found, body, names);
      const columns = labels.map((label, column) => {
        const { line } = block.findLast(({ cells }) => textOf(cells[column]) === label.name) ?? row;
        return { label, at: { line, column: column + 1 }, fixed: { column: column + 1 } };
      });
      return { layout: 'units-down', columns, rows: own, title };
    },
  };
}

/** A unit's row may hold a word that heads a serial column, as when the operator's initials are SN. */
export function isRowOfTable(row: GridRow, { serialAt }: TableStart, names: HeadingNames): boolean {
  if (serialAt === undefined || names.namesSerial(textOf(row.cells[serialAt]))) return false;
  const values = filledCells(row).filter(({ cell }) => isValue(cell));
  const arePoints = values.length > 2 && values.every(({ text }, n) => Number(text) === n + 1);
  return values.length > 0 && !arePoints;
}
