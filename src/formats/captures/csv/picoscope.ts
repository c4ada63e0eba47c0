import type { CaptureFormat } from '../capture-format.js';
import type { Head } from '../head.js';
import { timeFirstLayout } from '../text/headings.js';
import { readColumns } from '../text/traces.js';

/** Headings are translated, and sometimes wrongly, so the row of units and the blank line below it mark the format. */
export const picoscopeCsv: CaptureFormat = {
  name: 'PicoScope CSV',
  recognise: (head) => unitRow(head) > 0,
  read(head) {
    const at = unitRow(head);
    return readColumns(head, timeFirstLayout(head.source, head.rows[at - 1]!, head.rows[at]));
  },
};

function unitRow({ rows }: Head): number {
  return rows.findIndex(
    ({ cells, line }, at) =>
      /^\((?:.?s|min|.?Hz)\)$/.test(cells[0]!) &&
      cells.every((cell) => /^\(.*\)$/.test(cell)) &&
      rows[at + 1]?.line !== line + 1,
  );
}
