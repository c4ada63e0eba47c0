import { compare } from '../../../base/interval.js';
import { coded } from '../../../base/reason.js';
import { textOf, type GridCell } from '../../../formats/tables/grid.js';
import { fixedLimits, limitsText, lowerOf, upperOf, type Limits } from '../../../test-plan/limit-numbers.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { leadingNumber } from '../cell-number.js';
import { readCell } from '../cell-value.js';
import type { ReadingHeading } from '../columns/heading.js';
import { parseLimit } from '../limit-text.js';
import type { SheetContext } from '../sheet-context.js';
import type { SheetRemark } from '../sheet.js';
import type { NamedValues } from '../tables/named-values.js';
import type { FormLimit, SheetTable, TableRow } from '../tables/table.js';
import { isMaxOverMin } from '../uniformity.js';
import { formLimitFinder } from './form-limits.js';

/** One end of a form's limit, in its quantity's unit of measure. `side` is left out where the form does not say. */
interface FormEnd {
  side?: 'lower' | 'upper';
  value: number;
  /** Whether the form gives it as min/max. */
  isInverted: boolean;
}

// A ratio of 1.55 is written as 64.5 %, or as 65 %.
const INVERTED_ROUNDING = 0.01;
const LONGEST_QUOTE = 40;

function endsOf({ side, cell }: FormLimit, { quantity, unit }: ReadingHeading): FormEnd[] {
  const stated = parseLimit(textOf(cell));
  const written: [FormEnd['side'], GridCell | undefined][] = stated
    ? [
        ['lower', stated.lower],
        ['upper', stated.upper],
      ]
    : side === 'typical'
      ? []
      : [[side === 'any' ? undefined : side, cell]];
  return written.flatMap(([end, text]) => {
    const read = readCell(text ?? '', quantity, unit, new Set());
    if (read.kind !== 'value') return [];
    const number = leadingNumber(text)?.value ?? 1;
    const isInverted = isMaxOverMin(quantity) && read.value !== number && number <= 100;
    const flipped = end && (end === 'lower' ? 'upper' : 'lower');
    return { side: isInverted ? flipped : end, value: read.value, isInverted };
  });
}

/** Each way in which the profile states a quantity's limit. Undefined if it has none, or one depends on a reading. */
function ownLimits(id: string, { limits }: TestPlan): Limits[] | undefined {
  const { statements = [], cases = [] } = limits.get(id) ?? {};
  const all = [...statements, ...cases].map(({ range }) => fixedLimits([range], 'inner'));
  return all.length > 0 && all.every((one) => one !== undefined) ? all : undefined;
}

function isOurs({ side, value, isInverted }: FormEnd, ours: readonly Limits[], typical: number): boolean {
  const ends = ours.flatMap((one) =>
    [side === 'upper' ? [] : (lowerOf(one) ?? []), side === 'lower' ? [] : (upperOf(one) ?? [])].flat(),
  );
  const isSame = (end: number): boolean =>
    isInverted ? Math.abs(value / end - 1) < INVERTED_ROUNDING : compare(value, end) === 0;
  // A form fills in 0 or 9999 where there is no limit.
  const isNone = ends.length === 0 && /^(?:0|-?9{3,}(?:\.9+)?)$/.test(String(value));
  return ends.some(isSame) || isNone || (side === undefined && isSame(typical));
}

/** Says where a form's own limits are not the profile's. They never change a verdict. */
export function limitDifferences(
  table: SheetTable,
  named: readonly NamedValues[],
  others: readonly TableRow[],
  { plan, headingNames }: SheetContext,
): SheetRemark[] {
  const limitsOf = formLimitFinder(table, others, headingNames);
  return named.flatMap((one) => {
    const { heading } = one;
    if (heading.role !== 'reading') return [];
    const written = limitsOf(one);
    const { id, unit } = heading.quantity;
    const ours = written.length > 0 ? ownLimits(id, plan) : undefined;
    if (!ours) return [];
    const typical = Number(plan.limits.get(id)!.typical?.text);
    const differing = written.filter((limit) => endsOf(limit, heading).some((end) => !isOurs(end, ours, typical)));
    return differing.map(({ side, cell, at }): SheetRemark => {
      const text = textOf(cell).slice(0, LONGEST_QUOTE);
      const end = (side === 'lower' || side === 'upper') && !parseLimit(text) ? side : undefined;
      const which = end ? `${end} limit` : 'limit';
      const own = [...new Set(ours.map((limits) => limitsText(limits, unit)))].join(', or ') || 'none';
      const message = `the form's ${which} for "${heading.text}" is ${text}, and the profile's limit for ${id} is ${own}. The profile's is used. Is the form for another revision of the datasheet?`;
      const params = { name: heading.text, id, side: end, text, limits: ours, unit };
      return { place: { file: one.place.file, ...at }, ...coded('form-limit-differs', params, message) };
    });
  });
}
