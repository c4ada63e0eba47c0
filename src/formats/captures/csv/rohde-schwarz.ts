import { coded } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import { findRow } from '../head.js';
import { everySecond, foldPairs, isInPairs } from '../min-max.js';
import { cutShort } from '../refusal.js';
import { timeFirstLayout } from '../text/headings.js';
import { scanTable, type SampleTable } from '../text/table.js';
import { timebaseOf } from '../text/timebase.js';
import { tracesOf } from '../text/traces.js';

const TIME = /^(?:in s|\[s\])$/i;

/** RTB style ("in s,C1 in V") and HMO style ("[s],CH1[V]"). A min/max record has two rows for each time. */
export const rohdeSchwarzCsv: CaptureFormat = {
  name: 'Rohde & Schwarz CSV',
  recognise(head) {
    const [, channel = ''] = head.rows[findRow(head, TIME)]?.cells ?? [];
    return /^[^[]/.test(channel) && !/^in /i.test(channel);
  },
  read(head) {
    const { source } = head;
    const layout = timeFirstLayout(source, head.rows[findRow(head, TIME)]!);
    const table = scanTable(head, layout);
    if (!isMinMax(table)) return tracesOf(source, layout, table);
    if (table.time.times.length % 2 === 1) {
      const message = 'its last time has a minimum and no maximum';
      throw cutShort(source, coded('csv-last-pair-cut', {}, message));
    }
    const time = timebaseOf(
      source,
      { ...table.time, times: everySecond(table.time.times, 0) },
      layout.time,
      table.notes,
    );
    const { traces, notes } = tracesOf(source, layout, table, time);
    return { traces: traces.map((trace) => ({ ...trace, ...foldPairs(trace.values) })), notes };
  },
};

function isMinMax({ time: { times }, columns }: SampleTable): boolean {
  for (let row = 1; row < times.length; row += 2) if (times[row] !== times[row - 1]) return false;
  return columns.every(isInPairs);
}
