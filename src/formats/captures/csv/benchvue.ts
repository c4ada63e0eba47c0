import { coded, type Reason } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import { findRow, type Head, valueBeside } from '../head.js';
import { excerpt } from '../refusal.js';
import { numberIn } from '../text/cell-text.js';
import { channelAt, timeUnitAt } from '../text/headings.js';
import type { HeadRow } from '../text/rows.js';
import { readColumns } from '../text/traces.js';

const TIME_COLUMN = 3;

/** Settings fill the first two columns. Groups of traces follow, each with a title and a time column of its own. */
export const benchVueCsv: CaptureFormat = {
  name: 'Keysight BenchVue CSV',
  recognise: (head) => /^Time ?\(.+\)$/i.test(headingOf(head)?.cells[TIME_COLUMN] ?? ''),
  read(head) {
    const { source } = head;
    const names = headingOf(head)!;
    const gap = names.cells.indexOf('', TIME_COLUMN);
    const end = gap < 0 ? names.cells.length : gap;
    const notes: Reason[] = [];
    const channels = names.cells.flatMap((_, column) =>
      column > TIME_COLUMN && column < end ? channelAt(source, names, undefined, column, notes) : [],
    );
    // The first cell after a gap heads a group's times.
    const others = names.cells.filter((name, column) => column > end && name !== '' && names.cells[column - 1] !== '');
    if (others.length > 0) {
      const leftOut = others.map(excerpt);
      const message = `Only the first group of traces is read. Left out: ${leftOut.join(', ')}.`;
      notes.push(coded('benchvue-groups-left-out', { channels: leftOut }, message));
    }
    const title = head.rows[head.rows.indexOf(names) - 1]!.cells[TIME_COLUMN] ?? '';
    const count = head.rows.find(({ cells }) => cells[0] === `${title.replace(/ Channels$/, '')} Sample Count:`);
    return {
      ...readColumns(head, {
        firstLine: names.lastLine + 1,
        time: { kind: 'column', column: TIME_COLUMN, perSecond: timeUnitAt(source, names, undefined, TIME_COLUMN) },
        channels,
        width: names.cells.length,
        statedRows: numberIn(count?.cells[1]),
        padded: true,
        notes,
      }),
      instrument: valueBeside(head, /^Model:$/i),
    };
  },
};

function headingOf(head: Head): HeadRow | undefined {
  const at = findRow(head, /^Address:$/i);
  return at < 0 ? undefined : head.rows[at + 1];
}
