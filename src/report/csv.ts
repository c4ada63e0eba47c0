import { lowerOf, upperOf } from '../judge/limits.js';
import type { LotRecord } from '../record/record.js';

const HEADINGS = [
  ...['lot', 'serial', 'unit_verdict', 'check', 'status', 'value', 'unit'],
  ...['lower_limit', 'upper_limit', 'margin', 'class', 'datasheet_section', 'reason', 'simulated'],
];

function cell(value: string | number | null | undefined): string {
  if (typeof value !== 'string') return String(value ?? '');
  // A spreadsheet would run text that begins like a formula.
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\r\n\t]|^0\d/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** One row for each unit and check. The byte-order mark makes Excel read it as UTF-8. */
export function* resultsCsv({ lot, checks, units, simulated }: LotRecord): Generator<string> {
  const definitions = new Map(checks.map((check) => [check.id, check]));
  yield `\ufeff${HEADINGS.join(',')}\r\n`;
  for (const { serial, verdict, checks: results } of units) {
    const rows = results.map(({ id, status, value, limits, margin, reason }) => {
      const { unit, class: defectClass, source } = definitions.get(id)!;
      const bounds = typeof value === 'string' ? [null, null] : [lowerOf(limits), upperOf(limits)];
      const cells = [lot.lot, serial, verdict, id, status, value, unit, ...bounds, margin, defectClass, source, reason];
      return `${[...cells, simulated ? 'yes' : 'no'].map(cell).join(',')}\r\n`;
    });
    yield rows.join('');
  }
}
