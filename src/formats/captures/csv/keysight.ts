import { coded } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import { findRow } from '../head.js';
import { damaged } from '../refusal.js';
import { isTime } from '../text/cell-text.js';
import { timeFirstLayout } from '../text/headings.js';
import { readColumns } from '../text/traces.js';

const HEADING = /^x-axis$/i;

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
    return readColumns(head, timeFirstLayout(head.source, names, units));
  },
};
