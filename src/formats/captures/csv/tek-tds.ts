import type { CaptureFormat } from '../capture-format.js';
import { findRow, valuesOf } from '../head.js';
import { foldEnvelope } from '../min-max.js';
import { notAgainstTime } from '../refusal.js';
import { isTime, numberIn } from '../text/cell-text.js';
import { readColumns } from '../text/traces.js';
import { channelUnit, NO_UNIT, perSecond } from '../units.js';

const FIRST_KEY = /^Record Length$/i;

/** TDS1000/2000 and older TBS. The settings stand beside the first samples, not above them. */
export const tekTds: CaptureFormat = {
  name: 'Tektronix TDS CSV',
  recognise(head) {
    const cells = valuesOf(head, FIRST_KEY);
    return /^(?:Points)?$/i.test(cells[1] ?? '') && isTime(cells[2]);
  },
  read(head) {
    const setting = (key: RegExp): string | undefined => valuesOf(head, key)[0] || undefined;
    const horizontal = setting(/^Horizontal Units$/i) ?? 's';
    if (perSecond(horizontal) !== 1) throw notAgainstTime(head.source, horizontal);
    const name = setting(/^Source$/i);
    const unit = channelUnit(setting(/^Vertical Units$/i) ?? '') ?? NO_UNIT;
    const { traces, notes } = readColumns(head, {
      firstLine: head.rows[findRow(head, FIRST_KEY)]!.line,
      time: { kind: 'column', column: 3, perSecond: 1, statedIntervalS: numberIn(setting(/^Sample Interval$/i)) },
      channels: [{ column: 4, name: name ?? 'CH1', ...unit }],
      statedRows: numberIn(setting(FIRST_KEY)),
    });
    const paired = /^ENV/i.test(setting(/^Pt Fmt$/i) ?? '');
    return {
      traces: paired ? traces.map((trace) => foldEnvelope(trace, notes)) : traces,
      notes,
      instrument: setting(/^Model Number$/i),
      oneChannelPerFile: true,
      unnamedChannel: name === undefined,
    };
  },
};
