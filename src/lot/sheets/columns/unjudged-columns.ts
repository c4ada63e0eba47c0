import { coded, withDetails, type Reason } from '../../../base/reason.js';
import { isKnownUnit } from '../../../base/units-of-measure.js';
import { textOf } from '../../../formats/tables/grid.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { isItemRole } from '../layouts/item-label.js';
import type { SheetRemark } from '../sheet.js';
import type { NamedValues } from '../tables/named-values.js';
import { columnOf, type SheetTable } from '../tables/table.js';
import { looksMeasured } from '../words/measurement-signs.js';
import { limitSideOf } from './heading-words.js';
import { columnsLine } from './questions.js';
import { restatesPoints } from './restated.js';
import { unknownName } from './unknown-names.js';
import { unknownPoints } from './unknown-points.js';

const LONG_SHEET_ROLES = ['quantity', 'value', 'unit', 'uncertainty'];
const MAX_NAMED = 3;

const VALUES_WITHOUT_HEADING = coded(
  'values-without-heading',
  {},
  'this column has values but no heading. Name it, or remove it.',
);
const TEXT_WITHOUT_HEADING = coded('text-without-heading', {}, 'this column has no heading, and holds no measurement.');
const NO_QUANTITY = coded('value-without-quantity', {}, 'this row has a value but no quantity. Fill it in.');
const REMOVE_ONE = coded('remove-repeated-column', {}, 'Remove one, or give it another heading.');

/** Accounts for each name of a table that gives no reading. */
export function unjudgedNames(table: SheetTable, all: readonly NamedValues[], plan: TestPlan): SheetRemark[] {
  const taken = all.map(({ heading }) => heading);
  const remarks = all.flatMap((one): SheetRemark | [] => {
    const { heading, place } = one;
    const { role, text } = heading;
    if (role === 'reading' || role === 'unused' || (heading.role === 'unknown' && heading.points)) return [];
    if (one.column === table.serialAt) return [];
    if (text === '') return withoutName(one, table);
    if (role === 'unknown' && restatesPoints(one, all, table.serialAt, plan)) {
      const message = `"${text}" is worked out from the points, which are read themselves.`;
      return { place, outcome: 'no-evidence', ...coded('name-restates-points', { name: text }, message) };
    }
    if (role === 'unknown' && table.items && one.kind === 'column' && limitSideOf(heading.terms)) return [];
    if (role === 'unknown' || role === 'ignore') return unknownName(one, plan, taken);
    return one.kind === 'column' ? withRole(one, table, plan) : isClerical(one) ? [] : unknownName(one, plan, taken);
  });
  return [...remarks, ...unusedNames(all), ...unknownPoints(all, plan)];
}

function isClerical({ heading: { role, unit } }: NamedValues): boolean {
  return role === 'limit' || role === 'attempt' || ((role === 'note' || role === 'instrument') && !isKnownUnit(unit));
}

/** A column that is part of the sheet's structure, or is headed as if it were. */
function withRole(one: NamedValues, table: SheetTable, plan: TestPlan): SheetRemark | [] {
  const { role, unit } = one.heading;
  const { items } = table;
  const isLong = items !== undefined && items.valueAt >= 0;
  if (role === 'reading' || role === 'unused' || role === 'unknown' || role === 'limit') return [];
  if (items?.naming.includes(one.column)) return [];
  if (role === 'note' || role === 'instrument') return !isLong && isKnownUnit(unit) ? unknownName(one, plan) : [];
  if (isItemRole(role) && role !== 'quantity') return unknownName(one, plan);
  if (columnOf(table, role) !== one.column) return repeatedRole(one);
  return isLong || (items && role === 'unit') || !LONG_SHEET_ROLES.includes(role) ? [] : roleInWideSheet(one);
}

/** One remark for all the names that no check can use for the same reason. */
function unusedNames(all: readonly NamedValues[]): SheetRemark[] {
  const byReason = new Map<string, { why: Reason; own: NamedValues[] }>();
  for (const one of all) {
    if (one.heading.role !== 'unused') continue;
    const { why } = one.heading;
    if (!byReason.has(why.message)) byReason.set(why.message, { why, own: [] });
    byReason.get(why.message)!.own.push(one);
  }
  return [...byReason.values()].map(({ why, own }) => {
    const names = own.slice(0, MAX_NAMED).map(({ heading }) => heading.text);
    const more = own.length > MAX_NAMED ? ` and ${own.length - MAX_NAMED} more` : '';
    const message = `"${names.join('", "')}"${more} ${own.length > 1 ? 'are' : 'is'} not judged.`;
    const reason = withDetails(coded('names-not-used', { names, count: own.length }, message), why);
    return { place: own[0]!.place, outcome: 'no-evidence', ...reason };
  });
}

function withoutName({ kind, cells, place }: NamedValues, { layout }: SheetTable): SheetRemark | [] {
  if (cells().every((cell) => textOf(cell) === '')) return [];
  if (kind === 'quantity' && (layout === 'units-down' || looksMeasured('', cells())))
    return { place, outcome: 'stops-accept', ...NO_QUANTITY };
  if (kind === 'quantity') return [];
  return looksMeasured('', cells())
    ? { place, outcome: 'stops-accept', ...VALUES_WITHOUT_HEADING }
    : { place, outcome: 'no-evidence', ...TEXT_WITHOUT_HEADING };
}

function repeatedRole(column: NamedValues): SheetRemark {
  const { role, text: name } = column.heading;
  const message = `the column "${name}" was not used: there is an earlier ${role} column.`;
  return unusedColumn(column, coded('column-repeated', { name, role }, message), REMOVE_ONE);
}

function roleInWideSheet(column: NamedValues): SheetRemark {
  const { role, text: name } = column.heading;
  const message = `the column "${name}" was not used: it belongs in a long sheet, which has both "quantity" and "value".`;
  const ignore = columnsLine({ [name]: 'ignore' });
  const fix =
    role === 'uncertainty'
      ? coded('state-uncertainty-in-lot-file', { name }, `State it under "uncertainty" in lot.yaml, and add: ${ignore}`)
      : coded('ignore-column-if-right', { name }, `If that is right, add to lot.yaml: ${ignore}`);
  return unusedColumn(column, coded('column-needs-long-sheet', { name }, message), fix);
}

function unusedColumn({ heading: { role }, cells, place }: NamedValues, reason: Reason, fix: Reason): SheetRemark {
  const texts = cells().map(textOf).filter(Boolean);
  const matters =
    role === 'unit' ? texts.some(isKnownUnit) : role === 'quantity' ? looksMeasured('', cells()) : texts.length > 0;
  return matters
    ? { place, outcome: 'stops-accept', ...withDetails(reason, fix) }
    : { place, outcome: 'no-evidence', ...reason };
}
