import { coded, type Reason } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import { findRow, type Head } from '../head.js';
import { LIMITS } from '../limits.js';
import { damaged, excerpt, quote, refusal } from '../refusal.js';
import { beginsText, isTime } from '../text/cell-text.js';
import { timeFirstLayout } from '../text/headings.js';
import { visitLines } from '../text/line-chunks.js';
import { type HeadRow, splitCells } from '../text/rows.js';
import { scanTable } from '../text/table.js';
import { tracesOf } from '../text/traces.js';

const HEADING = /^x-axis$/i;
const QUOTE = 0x22;

export const keysightCsv: CaptureFormat = {
  name: 'Keysight InfiniiVision CSV',
  recognise: (head) => findRow(head, HEADING) >= 0,
  read(head) {
    const at = findRow(head, HEADING);
    const names = head.rows[at]!;
    const units = head.rows[at + 1];
    if (!units || isTime(units.cells[0]))
      throw damaged(
        head.source,
        coded('keysight-units-row-missing', {}, 'the row of units is missing'),
        names.line + 1,
      );
    const layout = { ...timeFirstLayout(head.source, names, units), nextTable: HEADING };
    const table = scanTable(head, layout);
    if (table.nextTableLine !== undefined) table.notes.push(leaveOutTables(head, names, table.nextTableLine));
    return tracesOf(head.source, layout, table);
  },
};

/** An FFT or a reference has a table of its own. One that repeats a channel is another sweep. */
function leaveOutTables({ source, separator }: Head, names: HeadRow, firstLine: number): Reason {
  const channels = new Set<string>();
  visitLines(source, firstLine, (firstByte, text, line) => {
    if (!beginsText(firstByte) && firstByte !== QUOTE) return true;
    const [first, ...others] = splitCells(text(), separator).cells;
    for (const name of HEADING.test(first!) ? others : []) {
      if (name !== '' && channels.size < LIMITS.channels) channels.add(excerpt(name));
      if (name === '' || !names.cells.includes(name)) continue;
      const message = `a second table of channel ${quote(name)} begins here. Keep one acquisition in a file.`;
      throw refusal(source, coded('keysight-channel-repeated', { channel: excerpt(name) }, message), line);
    }
    return true;
  });
  const message = `From line ${firstLine} on, the file has other tables (${[...channels].join(', ')}); they are left out.`;
  return coded('keysight-tables-left-out', { firstLine, channels: [...channels] }, message);
}
