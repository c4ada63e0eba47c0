import { sizeGuard, type Grid, type GridCell, type GridRow, type MergedRange } from '../grid.js';
import { formulaResult, isColumnStatistic, isRowStatistic, uncalculated, type Calculation } from './formulas.js';
import { formattedNumber } from './number-format.js';
import { cellText, isTextElement, type XmlAttributes, type XmlVisitor } from './xml.js';

/** What the worksheets of a workbook share. */
export interface SharedParts {
  strings: string[];
  formats: string[];
  calculation: Calculation;
}

interface StoredCell {
  attributes: XmlAttributes;
  stored: string;
  formula?: string;
}

export function worksheetCells(
  walk: (visitor: XmlVisitor) => void,
  shared: SharedParts,
  file: string,
): Pick<Grid, 'rows' | 'merges'> {
  const merges: MergedRange[] = [];
  const rows = new Map<number, GridRow>();
  const guard = sizeGuard(file);
  let line = 0;
  let column = -1;
  let cell: StoredCell = { attributes: {}, stored: '' };
  walk({
    open: (tag, attributes) => {
      if (tag === 'row') {
        line = Number(attributes.r) || line + 1;
        column = -1;
      }
      if (tag === 'mergeCell') merges.push(...parseRange(attributes.ref ?? ''));
      if (tag !== 'c') return;
      column = attributes.r ? parseReference(attributes.r).column : column + 1;
      cell = { attributes, stored: '' };
    },
    close: (tag, text, parent) => {
      if (tag === 'v' || isTextElement(tag, parent)) cell.stored += text;
      if (tag === 'f') cell.formula = text;
      if (tag !== 'c') return;
      const content = contentOf(cell, shared);
      const value = cell.formula === undefined ? content : formulaResult(content, shared.calculation);
      if (value === '') return;
      const width = rows.get(line)?.cells.length ?? 0;
      guard(line, column < 0 ? Infinity : column + 1, Math.max(0, column + 1 - width));
      if (!rows.has(line)) rows.set(line, { line, cells: [] });
      const row = rows.get(line)!;
      row.cells[column] = value;
      if (!cell.formula) return;
      if (isColumnStatistic(cell.formula, cell.attributes.r)) (row.statistics ??= []).push(column);
      if (isRowStatistic(cell.formula, cell.attributes.r)) (row.statisticsAcross ??= []).push(column);
    },
  });
  for (const range of merges) fillDown(rows, range);
  const filled = [...rows.values()].map((row) => ({ ...row, cells: Array.from(row.cells, (value) => value ?? '') }));
  return { rows: filled, merges };
}

function contentOf({ attributes, stored, formula }: StoredCell, { strings, formats }: SharedParts): GridCell {
  const { t: type = 'n', s: style } = attributes;
  if (type === 's') return strings[Number(stored)] ?? '#REF!';
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  if (type !== 'n') return cellText(stored);
  if (stored.trim() === '') return formula === undefined ? '' : uncalculated();
  return formattedNumber(stored, formats[Number(style ?? 0)] ?? 'General');
}

/** "AB12" as a column from 0 and a line from 1. */
function parseReference(reference: string): { column: number; line: number } {
  const [, letters = '', line] = /^\$?([A-Z]{1,3})\$?(\d+)$/.exec(reference) ?? [];
  const number = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { column: number - 1, line: Number(line) };
}

function parseRange(range: string): MergedRange[] {
  const [first, last] = range.split(':').map(parseReference);
  if (!first || !last) return [];
  return [{ firstLine: first.line, lastLine: last.line, firstColumn: first.column, lastColumn: last.column }];
}

/** A cell merged down several rows, as a serial often is, holds for each of them. */
function fillDown(rows: ReadonlyMap<number, GridRow>, { firstLine, lastLine, firstColumn }: MergedRange): void {
  const value = rows.get(firstLine)?.cells[firstColumn];
  if (value === undefined) return;
  for (let line = firstLine + 1; line <= Math.min(lastLine, firstLine + rows.size); line++) {
    const row = rows.get(line);
    if (row) row.cells[firstColumn] = value;
  }
}
