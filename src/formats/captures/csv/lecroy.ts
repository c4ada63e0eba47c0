import { coded } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import { findRow, valuesOf } from '../head.js';
import { cutShort, segmented } from '../refusal.js';
import { numberIn } from '../text/cell-text.js';
import { timeFirstLayout } from '../text/headings.js';
import type { HeadRow } from '../text/rows.js';
import { readColumns } from '../text/traces.js';

const INSTRUMENT = /^LECROY/i;
const SEGMENTS = /^Segments$/i;

/** The header can be turned off, which leaves only "Time" and "Ampl". */
export const lecroyText: CaptureFormat = {
  name: 'LeCroy text',
  recognise: (head) => (findRow(head, INSTRUMENT) >= 0 && findRow(head, SEGMENTS) >= 0) || isHeading(head.rows[0]),
  read(head) {
    const [segments = 1, , statedRows] = valuesOf(head, SEGMENTS).map(numberIn);
    if (segments > 1) throw segmented(head.source, segments, head.rows[findRow(head, SEGMENTS)]!.line);
    const names = head.rows.find(isHeading);
    if (!names) throw cutShort(head.source, coded('lecroy-heading-missing', {}, 'the row "Time, Ampl" is missing'));
    return {
      ...readColumns(head, { ...timeFirstLayout(head.source, names), statedRows }),
      instrument: head.rows[findRow(head, INSTRUMENT)]?.cells[0]!.replace(INSTRUMENT, ''),
      oneChannelPerFile: true,
      unnamedChannel: true,
      triggerStamp: valuesOf(head, /^#1$/).slice(0, -1).join(' ') || undefined,
    };
  },
};

function isHeading(row: HeadRow | undefined): boolean {
  return row?.cells.join() === 'Time,Ampl';
}
