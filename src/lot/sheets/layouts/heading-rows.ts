import { groupBy } from '../../../base/group-by.js';
import { memoize } from '../../../base/memoize.js';
import { isKnownUnit } from '../../../base/units-of-measure.js';
import { textOf, type Grid, type GridRow } from '../../../formats/tables/grid.js';
import type { HeadingNames } from '../columns/heading-names.js';
import { labelOf, type GroupLabel, type Label } from '../columns/label.js';
import { hasTerm, PARTS, PATTERNS, termsOf } from '../vocabulary/terms.js';
import { filledCells, isKnown } from './cell-kinds.js';

const NO_UNIT = /^(?:[-–—―－ー／/]+|n\/?a|none|1)$/i;

const mergesByLine = memoize((grid: Grid) => groupBy(grid.merges ?? [], ({ firstLine }) => firstLine));

/** The unit of measure that a cell of its own gives: "mA" for "(mA)", and nothing for a dash. */
export function unitIn(text: string): string {
  return text.replace(/^[([（]\s*(.*?)\s*[)\]）]$/, '$1').replace(NO_UNIT, '');
}

function isUnitCell(text: string): boolean {
  return unitIn(text) === '' || isKnownUnit(unitIn(text));
}

/** Whether a row gives nothing but units of measure, apart from the cells that repeat those above it. */
export function isUnitsRow(row: GridRow, above: GridRow, names: HeadingNames): boolean {
  const own = filledCells(row).filter(({ text, column }) => text !== textOf(above.cells[column]));
  const [label, ...others] = own;
  if (label && !/\d/.test(label.text) && names.heading(unitIn(label.text) || '-').role === 'unit')
    return others.every(({ text }) => !/^[+-]?[.,]?\d/.test(unitIn(text)));
  // A row may be labelled in a word that is not known.
  const units =
    label && !isUnitCell(label.text) && !/\d/.test(label.text) && !isKnown(label.text, names) ? others : own;
  return units.every(({ text }) => isUnitCell(text)) && units.some(({ text }) => isKnownUnit(unitIn(text)));
}

/**
 * One label for each column of some rows of headings. A heading reaches over its merged cells, or else over the blanks
 * to its right. From row `firstOwn` on, a blank above a heading is not merely empty, and such a reach is certain.
 */
export function labelsOf(block: readonly GridRow[], grid: Grid, names: HeadingNames, firstOwn = 0): Label[] {
  const width = Math.max(...block.map(({ cells }) => cells.length));
  const parts = Array.from({ length: width }, (): GroupLabel[] => []);
  const units: (string | undefined)[] = [];
  const unitRows = new Set(block.filter((row, n) => n > 0 && isUnitsRow(row, block[n - 1]!, names)));
  const named = block.filter((row) => !unitRows.has(row));
  // Where a heading of a higher row begins, none of a lower row reaches on.
  const starts = new Set<number>();
  for (const [depth, row] of named.entries()) {
    const ends = new Map(
      mergesByLine(grid)
        .get(row.line)
        ?.map((range) => [range.firstColumn, range.lastColumn]),
    );
    const hasLower = (column: number): boolean => named.slice(depth + 1).some(({ cells }) => textOf(cells[column]));
    const filled = filledCells(row);
    for (const [n, { text, column }] of filled.entries()) {
      const above = parts[column]!.at(-1)?.text;
      if (above !== undefined && isUnitCell(text) && !isKnown(text, names) && !/^\d/.test(text)) {
        units[column] = unitIn(text);
        continue;
      }
      parts[column]!.push({ text, isCertain: true });
      const end = ends.get(column);
      const isStacked = text === textOf(named[depth + 1]?.cells[column]) || (end === undefined && !hasLower(column));
      const stop = isStacked ? column : Math.min(end ?? width, (filled[n + 1]?.column ?? width) - 1);
      for (let next = column + 1; next <= stop && !starts.has(next); next++) {
        if (hasLower(next)) parts[next]!.push({ text, isCertain: end !== undefined || depth >= firstOwn });
        else if (end === undefined) break;
      }
    }
    for (const { column } of filled) starts.add(column);
  }
  for (const row of unitRows) {
    for (const { text, column } of filledCells(row))
      if (text !== parts[column]!.at(-1)?.text && names.heading(text).role !== 'unit') units[column] = unitIn(text);
  }
  return parts.map((own, column) => labelOf(own, { unit: units[column] || undefined }));
}

/** The first of some texts that says something of luminance, of a pattern or of a part of the panel, without its codes and single letters. */
export function captionOf(...texts: (string | undefined)[]): string | undefined {
  return texts
    .map((text = '') => text.replace(/(?<![\w/])(?:[a-z]{1,2}|[a-z]*\d\w*)(?![\w/])/gi, ' '))
    .find((text) => {
      const terms = termsOf(text.replace(/[([（].*[)\]）]/, ' '));
      // One Chinese character for a colour is also part of many names.
      const isClear = terms.isWhole || /^[\0-\u024f]*$/.test(text);
      return (
        isClear && (hasTerm(termsOf(text), 'luminance', ...PATTERNS) || (terms.isWhole && hasTerm(terms, ...PARTS)))
      );
    });
}
