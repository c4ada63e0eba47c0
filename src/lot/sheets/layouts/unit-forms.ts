import { serialKey } from '../../../base/serial.js';
import { textOf, type Grid, type GridCell, type GridRow } from '../../../formats/tables/grid.js';
import { CONDITIONS } from '../../../test-plan/conditions.js';
import type { HeadingNames } from '../columns/heading-names.js';
import { areAlike } from '../rows/serial-pattern.js';
import type { SheetContext } from '../sheet-context.js';
import type { CellPlace, FoundTable } from '../tables/table.js';
import { hasTerm } from '../vocabulary/terms.js';
import { isCode, isItem, isKnown, isValue, mayNameSerial, type FilledCell } from './cell-kinds.js';
import { formFields, splitCells } from './form-fields.js';
import { isNextRow } from './next-row.js';

// A form for one unit, with its serial in the title. A grid may hold several, below or beside each other.

/** A label such as "S/N", and the serial that follows it. */
interface SerialField {
  label: string;
  serial: GridCell;
  /** The index of the label's row, and its column from 0. */
  index: number;
  column: number;
  at: CellPlace;
}

/** More than any form has. A capture can begin with a scope's serial too. */
const MAX_CELLS = 5000;
const INSTRUMENT = /instrument|meter|equipment|analy[sz]er|仪|儀|设备|設備|測定器|장비|gerät|prüfmittel/i;

function serialFields(rows: readonly GridRow[], names: HeadingNames): SerialField[] {
  const isLabel = (text: string): boolean =>
    names.namesSerial(text) || (mayNameSerial(text, names) && hasTerm(names.heading(text).terms, 'sample'));
  return rows.flatMap((row, index) => {
    if (!row.cells.some((cell) => typeof cell === 'string' && (isLabel(cell) || /[:：]/.test(cell)))) return [];
    const cells = splitCells(row);
    return cells.flatMap(({ text: label, column }, n): SerialField | [] => {
      const isOfInstrument = cells.slice(Math.max(0, n - 2), n).some(({ text }) => INSTRUMENT.test(text));
      if (!isLabel(label) || isOfInstrument) return [];
      const beside = cells[n + 1];
      const isSerial = (text: string): boolean =>
        isCode(text, names) ||
        (names.namesSerial(label) &&
          /^\S+(?<![:：])$/.test(text) &&
          (/\d/.test(text) || /^[A-Z]+$/.test(text)) &&
          !isKnown(text, names));
      // One label and several serials head a column for each unit.
      if (beside && isSerial(beside.text) && areAlike(cells[n + 2]?.text ?? '', beside.text) && /\d/.test(beside.text))
        return [];
      if (beside && isSerial(beside.text))
        return { label, serial: beside.cell, index, column, at: { line: row.line, column: beside.column + 1 } };
      const [below, next] = [1, 2].map((step) => rows[index + step]?.cells[column] ?? '');
      const isList =
        areAlike(textOf(next), textOf(below)) &&
        [1, 2].every((step) => isNextRow(rows[index + step], rows[index + step - 1]));
      const isRowOfSerials =
        areAlike(textOf(rows[index + 1]?.cells[column + 1]), textOf(below)) && beside?.column !== column + 1;
      const headsItems = ({ text, column: at }: FilledCell): boolean =>
        names.heading(text).role === 'quantity' &&
        [1, 2]
          .map((step) => textOf(rows[index + step]?.cells[at]))
          .some((item) => item !== text && isKnown(item, names));
      if (!isCode(textOf(below), names) || isList || isRowOfSerials || cells.some(headsItems)) return [];
      return { label, serial: below!, index, column, at: { line: rows[index + 1]!.line, column: column + 1 } };
    });
  });
}

/** Where labels differ, or their values do in kind, some are not the panel's. */
function ofPanels(fields: readonly SerialField[], known: string | undefined): SerialField[] {
  const isLikeFirst = ({ label, serial }: SerialField): boolean =>
    label === fields[0]!.label && areAlike(textOf(serial), textOf(fields[0]!.serial));
  const serials = new Set(fields.map(({ serial }) => serialKey(textOf(serial))));
  if (fields.every(isLikeFirst)) return [...fields];
  if (serials.size === 1) return fields.slice(0, 1);
  return fields.filter(({ serial }) => serialKey(textOf(serial)) === serialKey(known ?? '')).slice(0, 1);
}

/** The cells from a serial's label to the next. The first form also has those above and to the left of it. */
function regionOf(n: number, fields: readonly SerialField[], rows: readonly GridRow[]): GridRow[] {
  const { index, column } = fields[n]!;
  let last = n;
  while (fields[last + 1]?.index === index) last++;
  const left = fields[n - 1]?.index === index ? column : 0;
  const right = last > n ? fields[n + 1]!.column : Infinity;
  return rows.slice(index === fields[0]!.index ? 0 : index, fields[last + 1]?.index).flatMap((row) => {
    const cells = row.cells.slice(0, right).map((cell, at) => (at < left ? '' : cell));
    return cells.some((cell) => cell !== '') ? { ...row, cells } : [];
  });
}

function tableOf(
  region: GridRow[],
  field: Omit<SerialField, 'index' | 'column'>,
  grid: Grid,
  context: SheetContext,
): FoundTable {
  const { label, serial, at } = field;
  const isOwn = ({ line, column }: CellPlace): boolean => line === at.line && column === at.column;
  const fields = formFields(region, grid, context).filter(
    ({ column }) => !isOwn(column.at) && !context.headingNames.namesSerial(column.label.name),
  );
  return {
    layout: 'unit-form',
    columns: [
      { label: { groups: [], name: label, role: 'serial' }, at, fixed: at },
      ...fields.map(({ column }) => column),
    ],
    rows: [{ line: at.line, cells: [serial, ...fields.map(({ cell }) => cell)] }],
    title: region,
  };
}

function hasMeasurement({ columns, rows: [row] }: FoundTable, names: HeadingNames, isSure: boolean): boolean {
  return columns.slice(1).some(({ label }, n) => {
    const heading = names.labelled(label);
    if (heading.role === 'reading') return !(heading.quantity.id in CONDITIONS);
    const isNamed = [label.name, ...label.groups.map(({ text }) => text)].some((text) => isItem(text, names));
    return isNamed || (isSure && isValue(row!.cells[n + 1]!));
  });
}

/** The forms of a grid. `serial` is what its worksheet's name or its folder says that it is of, if anything. */
export function unitForms(grid: Grid, context: SheetContext, serial: string | undefined): FoundTable[] {
  const { rows } = grid;
  const { headingNames: names } = context;
  const labelled = serialFields(rows, names);
  const fields = ofPanels(labelled, serial);
  const regions = fields.length > 0 ? fields.map((_, n) => regionOf(n, fields, rows)) : [rows];
  const isTooLarge = (region: readonly GridRow[]): boolean =>
    region.reduce((sum, { cells }) => sum + cells.length, 0) > MAX_CELLS;
  if (regions.some(isTooLarge)) return [];
  if (fields.length === 0) {
    if (serial === undefined || labelled.length > 0) return [];
    const table = tableOf(rows, { label: '', serial, at: { line: rows[0]!.line, column: 0 } }, grid, context);
    return hasMeasurement(table, names, false) ? [table] : [];
  }
  const tables = fields.map((field, n) => tableOf(regions[n]!, field, grid, context));
  // Values above the first of several serials show that each serial ends its form, or that they are not forms at all.
  const isAbove = ({ at }: { at: CellPlace }, n: number): boolean => n === 0 || at.line < rows[fields[0]!.index]!.line;
  const [{ columns, ...first }] = tables as [FoundTable];
  const above = { ...first, columns: columns.filter(isAbove) };
  if (fields.at(-1)!.index > fields[0]!.index && hasMeasurement(above, names, false)) return [];
  const isBeside = ({ at, index }: SerialField): boolean => at.line === rows[index]!.line;
  return tables.some((table, n) =>
    hasMeasurement(table, names, isBeside(fields[n]!) && isCode(textOf(fields[n]!.serial), names)),
  )
    ? tables
    : [];
}
