import { BYTE_ORDER_MARK, csvCells, csvLine } from '../base/csv.js';
import { decimalText } from '../base/number-text.js';
import type { LotRecord, UnitRecord } from '../record/record.js';
import type { TextInPieces } from '../record/serialise.js';
import { lowerOf, upperOf } from '../test-plan/limit-numbers.js';
import { memoizeLast } from './memoize-last.js';

const HEADINGS = [
  'lot',
  'serial',
  'unit_verdict',
  'check',
  'status',
  'value',
  'unit',
  'lower_limit',
  'upper_limit',
  'margin',
  'class',
  'datasheet_section',
  'reason',
  'simulated',
];

function cellText(value: number | string | null | undefined): string {
  return typeof value === 'number' ? decimalText(value) : (value ?? '');
}

/** One row for each unit and check. Text goes through the CSV writer, once where it repeats; numbers need no quotes. */
export function resultsCsv({ lot, checks, simulated }: LotRecord): TextInPieces {
  const cellsOf = new Map(
    checks.map((check) => {
      const cells = {
        beforeValue: memoizeLast((status: string) => csvCells(['', check.id, status, ''])),
        beforeMargin: memoizeLast((lower?: number, upper?: number) => csvCells(['', check.unit, lower, upper, ''])),
        afterMargin: memoizeLast((reason: string) =>
          csvLine(['', check.class, check.source, reason, simulated ? 'yes' : 'no']),
        ),
      };
      return [check.id, cells];
    }),
  );
  const rowsOf = ({ serial, verdict, checks: results }: UnitRecord): string => {
    const start = csvCells([lot.lot, serial, verdict]);
    let rows = '';
    for (const { id, status, value, limits, margin, reason } of results) {
      const { beforeValue, beforeMargin, afterMargin } = cellsOf.get(id)!;
      const shown = typeof value === 'string' ? undefined : limits;
      rows += `${start}${beforeValue(status)}${cellText(value)}${beforeMargin(lowerOf(shown), upperOf(shown))}${cellText(margin)}${afterMargin(reason)}`;
    }
    return rows;
  };
  return { start: BYTE_ORDER_MARK + csvLine(HEADINGS), unit: rowsOf, end: '' };
}
