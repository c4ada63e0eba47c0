import type { LotRecord } from '../record/record.js';
import { lowerOf, upperOf } from '../test-plan/limit-numbers.js';

const HEADINGS = [
  ...['lot', 'serial', 'unit_verdict', 'check', 'status', 'value', 'unit'],
  ...['lower_limit', 'upper_limit', 'margin', 'class', 'datasheet_section', 'reason', 'simulated'],
];

function cell(value: string): string {
  // A spreadsheet would run text that begins like a formula.
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\r\n\t]|^0\d/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** One row for each unit and check. The byte-order mark makes Excel read it as UTF-8. */
export function* resultsCsv({ lot, checks, units, simulated }: LotRecord): Generator<string> {
  const fixed = new Map(
    checks.map(({ id, unit, class: defectClass, source }) => [id, [cell(unit), `${defectClass},${cell(source)}`]]),
  );
  const end = `,${simulated ? 'yes' : 'no'}\r\n`;
  let last = { reason: '', cell: '' };
  yield `\ufeff${HEADINGS.join(',')}\r\n`;
  for (const { serial, verdict, checks: results } of units) {
    const start = `${cell(lot.lot)},${cell(serial)},${verdict}`;
    let rows = '';
    for (const { id, status, value, limits, margin, reason } of results) {
      const [unit, origin] = fixed.get(id)!;
      const bounds = typeof value === 'string' ? ',' : `${lowerOf(limits) ?? ''},${upperOf(limits) ?? ''}`;
      if (reason !== last.reason) last = { reason, cell: cell(reason) };
      rows += `${start},${id},${status},${value ?? ''},${unit},${bounds},${margin ?? ''},${origin},${last.cell}${end}`;
    }
    yield rows;
  }
}
