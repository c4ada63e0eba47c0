import { coded, type Reason } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import { onCommonAxis } from '../common-axis.js';
import { findRow, valueBeside, valuesOf } from '../head.js';
import { cutShort, severalBlocks } from '../refusal.js';
import { isTime, numberIn } from '../text/cell-text.js';
import type { TimeLayout } from '../text/layout.js';
import { readColumns } from '../text/traces.js';
import { statedUnit } from '../units.js';

const NAMES = /^TraceName$/i;
const INTERVALS = /^HResolution$/i;

/** DLM and DL series. Each setting has a value for each channel, and the time column may be left empty. */
export const yokogawaCsv: CaptureFormat = {
  name: 'Yokogawa CSV',
  recognise: (head) => findRow(head, NAMES) >= 0 && findRow(head, INTERVALS) >= 0,
  read(head) {
    const { source, rows } = head;
    const blocks = numberIn(valueBeside(head, /^BlockNumber$/i)) ?? 1;
    if (blocks > 1) throw severalBlocks(source, blocks);
    const firstRow = rows.slice(findRow(head, INTERVALS)).find(({ cells }) => cells[0] === '' || isTime(cells[0]));
    if (!firstRow) throw cutShort(source, coded('yokogawa-no-rows', {}, 'no rows follow its settings'));

    const all = valuesOf(head, NAMES).map((written, index) => {
      const setting = (key: RegExp): string | undefined => valuesOf(head, key)[index] || undefined;
      const count = numberIn(setting(/^BlockSize$/i));
      const intervalS = numberIn(setting(INTERVALS));
      return {
        column: index + 1,
        name: written || `CH${index + 1}`,
        count,
        intervalS,
        startS: numberIn(setting(/^HOffset$/i)) ?? 0,
        verticalUnit: setting(/^VUnit$/i),
        horizontalUnit: setting(/^HUnit$/i) ?? 's',
        axis: [count, intervalS],
      };
    });
    const notes: Reason[] = [];
    const kept = onCommonAxis(source, all, notes);
    const [{ count, intervalS, startS }] = kept;
    const time: TimeLayout = isTime(firstRow.cells[0])
      ? { kind: 'column', column: 0, perSecond: 1, statedIntervalS: intervalS }
      : { kind: 'counted', startS, intervalS: intervalS ?? NaN };
    const channels = kept.map(({ column, name, verticalUnit }) => ({
      column,
      name,
      ...statedUnit(name, verticalUnit, notes),
    }));
    return {
      ...readColumns(head, {
        firstLine: firstRow.line,
        time,
        channels,
        width: all.length + 1,
        statedRows: count,
        notes,
      }),
      instrument: valueBeside(head, /^Model(?: ?Name)?$/i),
    };
  },
};
