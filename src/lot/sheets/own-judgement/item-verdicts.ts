import { coded, withDetails } from '../../../base/reason.js';
import { textOf } from '../../../formats/tables/grid.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { readCell } from '../cell-value.js';
import { columnsLine } from '../columns/questions.js';
import { missesLimits } from '../columns/within-limits.js';
import type { SheetRemark } from '../sheet.js';
import type { NamedValues } from '../tables/named-values.js';
import { placeOfCell, type SheetTable, type TableRow } from '../tables/table.js';
import { namesOverallResult } from '../words/label-words.js';
import { isApproval, isRejectingVerdict, withoutUnticked } from '../words/verdict-words.js';

/** For each of a name's values, whether it misses the profile's limits. Undefined where that is not known. */
function missesOf({ heading, cells }: NamedValues, plan: TestPlan): (boolean | undefined)[] {
  if (heading.role !== 'reading') return [];
  return cells().flatMap((cell) => {
    const read = readCell(cell ?? '', heading.quantity, heading.unit, new Set());
    return read.kind === 'blank'
      ? []
      : read.kind === 'value'
        ? missesLimits(heading.quantity, read.value, plan)
        : undefined;
  });
}

/** Says where a form's OK or NG for one item, over all its units, is not what the readings show. */
export function itemVerdictDifferences(
  table: SheetTable,
  named: readonly NamedValues[],
  others: readonly TableRow[],
  plan: TestPlan,
): SheetRemark[] {
  const isVerdicts = ({ cells }: TableRow): boolean =>
    cells.every((cell) => withoutUnticked(textOf(cell)) === textOf(cell)) &&
    cells.slice(0, table.serialAt + 1).some((cell) => namesOverallResult(textOf(cell))) &&
    // One verdict at the foot of several columns is the lot's.
    (table.layout === 'units-across' || cells.slice(table.serialAt + 1).filter((cell) => cell !== '').length > 1);
  return (table.items ? [] : others.filter(isVerdicts)).flatMap((row) =>
    named.flatMap((one): SheetRemark | [] => {
      const { role, text: name } = one.heading;
      const text = textOf(row.cells[one.column]);
      const isRejected = isRejectingVerdict(text);
      if (one.column <= table.serialAt || role === 'ignore' || namesOverallResult(name)) return [];
      if (!isRejected && !isApproval(text)) return [];
      const place = { file: one.place.file, ...placeOfCell(table, row, one.column) };
      const params = { name, text };
      const says = `the form says "${text}" for "${name}"`;
      const misses = missesOf(one, plan);
      if (isRejected && misses.length === 0) {
        const reason = coded('item-rejected-without-readings', params, `${says}, and no reading shows why.`);
        const fix = coded(
          'give-readings-or-ignore',
          { name },
          `Give the readings, or add to lot.yaml: ${columnsLine({ [name]: 'ignore' })}`,
        );
        return { place, outcome: 'stops-accept', ...withDetails(reason, fix) };
      }
      if (isRejected && misses.every((miss) => miss === false))
        return {
          place,
          ...coded('item-rejected-within-limits', params, `${says}, and every value is within the profile's limits.`),
        };
      if (!isRejected && misses.includes(true))
        return {
          place,
          ...coded('item-approved-out-of-limits', params, `${says}, and a value is outside the profile's limits.`),
        };
      return [];
    }),
  );
}
