import { coded, type Reason } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import type { Head } from '../head.js';
import { damaged } from '../refusal.js';
import { numberIn } from '../text/cell-text.js';
import { channelAt } from '../text/headings.js';
import { readColumns } from '../text/traces.js';

/** DS1000Z, DS2000 and DS4000. "Start" and "Increment" head two cells of the row of units. */
export const rigolStartIncrement: CaptureFormat = {
  name: 'Rigol DS1000Z/DS2000/DS4000 CSV',
  recognise: (head) => headingRow(head) >= 0,
  read(head) {
    const at = headingRow(head);
    const names = head.rows[at]!;
    const units = head.rows[at + 1];
    const width = names.cells.length - 2;
    const startS = numberIn(units?.cells[width]);
    const intervalS = numberIn(units?.cells[width + 1]);
    if (!units || startS === undefined || intervalS === undefined || intervalS <= 0) {
      const message = 'the values of Start and Increment are missing';
      throw damaged(head.source, coded('rigol-start-missing', {}, message), names.line + 1);
    }
    const numbered = /^x?$/i.test(names.cells[0]!);
    const notes: Reason[] = [];
    const channels = names.cells
      .slice(0, width)
      .flatMap((_, column) =>
        numbered && column === 0 ? [] : channelAt(head.source, names, units.cells[column], column, notes),
      );
    const time = { kind: 'counted', startS, intervalS, column: numbered ? 0 : undefined } as const;
    return readColumns(head, { firstLine: units.lastLine + 1, time, channels, notes });
  },
};

function headingRow({ rows }: Head): number {
  return rows.findIndex(({ cells }) => /^start,increment$/i.test(cells.slice(-2).join()));
}
