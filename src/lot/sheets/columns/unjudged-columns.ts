import type { Remark } from '../../../base/notice.js';
import { coded, withDetails, type Reason } from '../../../base/reason.js';
import { isKnownUnit } from '../../../base/units-of-measure.js';
import { textOf, type GridRow } from '../../../formats/tables/grid.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { columnOf, isLongTable, type SheetTable } from '../tables/table.js';
import { looksMeasured } from '../words/measurement-signs.js';
import type { SheetHeading } from './heading.js';
import { columnsLine, unknownName, type NamedCells } from './unknown-names.js';

const LONG_SHEET_ROLES = ['quantity', 'value', 'unit', 'uncertainty'];
const NO_HEADING: SheetHeading = { role: 'unknown', text: '', unit: '' };

const VALUES_WITHOUT_HEADING = coded(
  'values-without-heading',
  {},
  'this column has values but no heading. Name it, or remove it.',
);
const TEXT_WITHOUT_HEADING = coded('text-without-heading', {}, 'this column has no heading, and holds no measurement.');
const REMOVE_ONE = coded('remove-repeated-column', {}, 'Remove one, or give it another heading.');

/** Accounts for each column that gives no reading. `rows` are those of units. */
export function unjudgedColumns(table: SheetTable, rows: readonly GridRow[], file: string, plan: TestPlan): Remark[] {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), table.headings.length);
  const isLong = isLongTable(table);
  return Array.from({ length: width }, (_, index): Remark | [] => {
    const heading = table.headings[index] ?? NO_HEADING;
    const { role, text, unit } = heading;
    if (role === 'reading') return [];
    const place = { file, line: table.line, column: index + 1 };
    const column: NamedCells = { kind: 'column', heading, cells: rows.map((row) => row.cells[index]), place };
    if (text === '') return withoutHeading(column);
    if (role === 'unknown' || role === 'ignore') return unknownName(column, plan, table.headings);
    if (role === 'note' || role === 'instrument') return !isLong && isKnownUnit(unit) ? unknownName(column, plan) : [];
    if (columnOf(table, role) !== index) return repeatedRole(column);
    return isLong || !LONG_SHEET_ROLES.includes(role) ? [] : roleInWideSheet(column);
  }).flat();
}

function withoutHeading({ cells, place }: NamedCells): Remark | [] {
  if (cells.every((cell) => textOf(cell) === '')) return [];
  return looksMeasured('', cells)
    ? { place, outcome: 'stops-accept', ...VALUES_WITHOUT_HEADING }
    : { place, outcome: 'no-evidence', ...TEXT_WITHOUT_HEADING };
}

function repeatedRole(column: NamedCells): Remark {
  const { role, text: name } = column.heading;
  const message = `the column "${name}" was not used: there is an earlier ${role} column.`;
  return unusedColumn(column, coded('column-repeated', { name, role }, message), REMOVE_ONE);
}

function roleInWideSheet(column: NamedCells): Remark {
  const { role, text: name } = column.heading;
  const message = `the column "${name}" was not used: it belongs in a long sheet, which has both "quantity" and "value".`;
  const ignore = columnsLine(name, 'ignore');
  const fix =
    role === 'uncertainty'
      ? coded('state-uncertainty-in-lot-file', { name }, `State it under "uncertainty" in lot.yaml, and add: ${ignore}`)
      : coded('ignore-column-if-right', { name }, `If that is right, add to lot.yaml: ${ignore}`);
  return unusedColumn(column, coded('column-needs-long-sheet', { name }, message), fix);
}

function unusedColumn({ heading: { role }, cells, place }: NamedCells, reason: Reason, fix: Reason): Remark {
  const texts = cells.map(textOf).filter(Boolean);
  const matters = role === 'unit' ? texts.some(isKnownUnit) : role !== 'quantity' && texts.length > 0;
  return matters
    ? { place, outcome: 'stops-accept', ...withDetails(reason, fix) }
    : { place, outcome: 'no-evidence', ...reason };
}
