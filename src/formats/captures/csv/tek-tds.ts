import type { Reason } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import { onCommonAxis } from '../common-axis.js';
import { columnsOf, findRow, valueBeside, valuesOf } from '../head.js';
import { foldEnvelope } from '../min-max.js';
import { segmented } from '../refusal.js';
import { isTime, numberIn } from '../text/cell-text.js';
import { readColumns } from '../text/traces.js';
import { channelUnit, NO_UNIT } from '../units.js';

const FIRST_KEY = /^Record Length$/i;
const IN_BLOCK = { time: 3, value: 4 };

/**
 * TDS and older TBS. A channel is a block of five columns, with its settings beside its first samples. The scopes save
 * one block in a file, and their PC software several side by side.
 */
export const tekTds: CaptureFormat = {
  name: 'Tektronix TDS CSV',
  recognise(head) {
    const cells = valuesOf(head, FIRST_KEY);
    return /^(?:Points)?$/i.test(cells[1] ?? '') && isTime(cells[2]);
  },
  read(head) {
    const firstRow = head.rows[findRow(head, FIRST_KEY)]!;
    const frames = numberIn(valueBeside(head, /^FastFrame Count$/i)) ?? 1;
    if (frames > 1) throw segmented(head.source, frames);
    const blocks = columnsOf(firstRow, FIRST_KEY).map((column, index) => {
      const setting = (key: RegExp): string | undefined => valueBeside(head, key, column);
      const source = setting(/^Source$/i);
      const rows = numberIn(setting(FIRST_KEY));
      const intervalS = numberIn(setting(/^Sample Interval$/i));
      return {
        column,
        source,
        rows,
        intervalS,
        name: source ?? `CH${index + 1}`,
        unit: channelUnit(setting(/^Vertical Units$/i) ?? '') ?? NO_UNIT,
        isPaired: /^ENV/i.test(setting(/^Pt Fmt$/i) ?? ''),
        horizontalUnit: setting(/^Horizontal Units$/i) ?? 's',
        axis: [rows, intervalS, numberIn(firstRow.cells[column + IN_BLOCK.time])],
      };
    });
    const leftOut: Reason[] = [];
    const kept = onCommonAxis(head.source, blocks, leftOut);
    const [first, ...others] = kept;
    const { traces, notes } = readColumns(head, {
      firstLine: firstRow.line,
      time: {
        kind: 'column',
        column: first.column + IN_BLOCK.time,
        perSecond: 1,
        statedIntervalS: first.intervalS,
        repeatedIn: others.map(({ column }) => column + IN_BLOCK.time),
      },
      channels: kept.map(({ column, name, unit }) => ({ column: column + IN_BLOCK.value, name, ...unit })),
      width: blocks.at(-1)!.column + IN_BLOCK.value + 1,
      statedRows: first.rows,
      padded: leftOut.length > 0,
      notes: leftOut,
    });
    const paired = kept.filter(({ isPaired }) => isPaired).map(({ name }) => name);
    return {
      ...(blocks.length > 1 && { format: 'Tektronix side-by-side CSV' }),
      traces: traces.map((trace) => (paired.includes(trace.name) ? foldEnvelope(trace, notes) : trace)),
      notes,
      instrument: valueBeside(head, /^Model Number$/i),
      oneChannelPerFile: blocks.length === 1,
      unnamedChannel: blocks.length === 1 && first.source === undefined,
    };
  },
};
