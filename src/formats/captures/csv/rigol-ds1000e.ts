import type { CaptureFormat } from '../capture-format.js';
import type { Head } from '../head.js';
import { timeFirstLayout } from '../text/headings.js';
import type { HeadRow } from '../text/rows.js';
import { readColumns } from '../text/traces.js';
import { risesLikeTime } from './plain.js';

/** DS1000E, DS1000D and DS1000B. */
export const rigolDs1000e: CaptureFormat = {
  name: 'Rigol DS1000B/D/E CSV',
  recognise: (head) => headerOf(head) !== undefined,
  read(head) {
    const { names, units } = headerOf(head)!;
    return readColumns(head, timeFirstLayout(head.source, names, units));
  },
};

function headerOf({ rows }: Head): { names: HeadRow; units?: HeadRow } | undefined {
  const at = rows.findIndex(({ cells }) => /^(?:x|time|)$/i.test(cells[0]!) && /^(?:X\()?CH ?\d/i.test(cells[1] ?? ''));
  const names = rows[at];
  const next = rows[at + 1];
  if (!names || !next) return undefined;
  if (/^second$/i.test(next.cells[0]!)) return { names, units: next };
  // With no unit, "X" or an empty heading may as well stand over row numbers.
  const evident = !/^time$/i.test(names.cells[0]!) && names.cells.slice(1).every((name) => /^CH/i.test(name));
  return evident && risesLikeTime(rows.slice(at + 1)) ? { names } : undefined;
}
