import { isKnownUnit } from '../../../base/units-of-measure.js';
import { textOf, type GridRow } from '../../../formats/tables/grid.js';
import type { HeadingNames } from '../columns/heading-names.js';
import type { SheetHeading } from '../columns/heading.js';
import { columnOf, type SheetTable } from './table.js';

function unitIn({ cells }: GridRow, column: number): string {
  return textOf(cells[column])
    .replace(/^[([]\s*(.*?)\s*[)\]]$/, '$1')
    .replace(/^(?:[-–—]+|n\/a|none|1)$/i, '');
}

/** Whether the row under the headings gives their units of measure. */
export function isUnitsRow(row: GridRow, table: SheetTable, headingNames: HeadingNames): boolean {
  const label = unitIn(row, columnOf(table, 'serial'));
  const units = table.headings.flatMap(({ role }, column) =>
    role === 'reading' || role === 'value' ? unitIn(row, column) : [],
  );
  if (units.some((unit) => /^[+-]?[.,]?\d/.test(unit))) return false;
  const isLabelled = label !== '' && ['unit', 'serial'].includes(headingNames.heading(label).role);
  const filled = units.filter((unit) => unit !== '');
  const isUnits =
    filled.length > 0 && (label === '' ? filled.some(isKnownUnit) : filled.every(isKnownUnit) && !/\d/.test(label));
  return isLabelled || isUnits;
}

export function withUnitsRow(headings: readonly SheetHeading[], row: GridRow): SheetHeading[] {
  return headings.map((heading, column) => {
    const unit = unitIn(row, column);
    if (unit === '') return heading;
    const agrees = heading.unit === '' || heading.unit.toLowerCase() === unit.toLowerCase();
    return agrees ? { ...heading, unit } : { ...heading, conflict: { inHeading: heading.unit, below: unit } };
  });
}
