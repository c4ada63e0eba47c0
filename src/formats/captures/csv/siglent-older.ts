import type { Reason } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import { type Head, valueBeside } from '../head.js';
import { numberIn } from '../text/cell-text.js';
import { channelAt, timeUnitAt } from '../text/headings.js';
import { readColumns } from '../text/traces.js';

const TIME_COLUMN = 3;

/** SDS1000CML, DL and their like. The settings stand to the left of the headings and the first samples. */
export const siglentOlderCsv: CaptureFormat = {
  name: 'Siglent CSV, older layout',
  recognise: (head) => headingRow(head) >= 0,
  read(head) {
    const { source, rows } = head;
    const at = headingRow(head);
    const names = rows[at]!;
    const units = rows[at + 1]!;
    const notes: Reason[] = [];
    const channels = names.cells.flatMap((_, column) =>
      column > TIME_COLUMN ? channelAt(source, names, units.cells[column], column, notes) : [],
    );
    const perSecond = timeUnitAt(source, names, units.cells[TIME_COLUMN], TIME_COLUMN);
    const statedIntervalS = firstSetting(head, /^Sample Interval$/i);
    return {
      ...readColumns(head, {
        firstLine: units.lastLine + 1,
        time: { kind: 'column', column: TIME_COLUMN, perSecond, statedIntervalS },
        channels,
        statedRows: firstSetting(head, /^Record Length$/i),
        notes,
      }),
      instrument: valueBeside(head, /^Model Number$/i),
    };
  },
};

function headingRow({ rows }: Head): number {
  return rows.findIndex(
    ({ cells }, at) =>
      /^Source$/i.test(cells[TIME_COLUMN] ?? '') && /^Second$/i.test(rows[at + 1]?.cells[TIME_COLUMN] ?? ''),
  );
}

/** The channels' values share a cell: "CH1:0.001 CH2:0.001". */
function firstSetting(head: Head, key: RegExp): number | undefined {
  const value = numberIn(/^(?:\w+: *)?(\S+)/.exec(valueBeside(head, key) ?? '')?.[1]);
  return value !== undefined && value > 0 ? value : undefined;
}
