import { coded } from '../../../base/reason.js';
import type { Trace } from '../../../measure/trace.js';
import type { CaptureFormat } from '../capture-format.js';
import { findRow, type Head, valuesOf } from '../head.js';
import { envelope, foldEnvelope } from '../min-max.js';
import { cutShort, notAgainstTime } from '../refusal.js';
import { numberIn } from '../text/cell-text.js';
import type { ChannelColumn } from '../text/layout.js';
import { readColumns } from '../text/traces.js';
import { channelUnit, LOGIC, NO_UNIT, perSecond } from '../units.js';

const TIME = /^TIME$/i;
const PEAK_DETECT = / Peak Detect$/i;

/** MSO, MDO, DPO and newer TBS. Blocks of channels may stand side by side, each with its own settings and TIME. */
export const tekMso: CaptureFormat = {
  name: 'Tektronix MSO/MDO/DPO CSV',
  recognise: (head) => [/^Model$/i, /^Record Length$/i, /^Horizontal Units$/i].every((key) => findRow(head, key) >= 0),
  read(head) {
    const horizontal = valuesOf(head, /^Horizontal Units$/i)[0] ?? 's';
    if (perSecond(horizontal) !== 1) throw notAgainstTime(head.source, horizontal);
    const names = head.rows.findLast(({ cells }) => TIME.test(cells[0]!));
    if (!names) throw cutShort(head.source, coded('tek-time-row-missing', {}, 'no row begins with TIME'));
    const timeColumns = names.cells.flatMap((cell, column) => (TIME.test(cell) ? [column] : []));
    // Some models give a setting once for all the channels of a block.
    const setting = (key: RegExp, column: number): string => {
      const values = valuesOf(head, key);
      return values[column - 1] || (values[timeColumns.findLast((time) => time < column)!] ?? '');
    };
    const channels = names.cells.flatMap((name, column): ChannelColumn[] => {
      if (name === '' || TIME.test(name)) return [];
      const digital = /^DIGITAL$/i.test(setting(/^Waveform Type$/i, column)) && /D\d+$/.test(name);
      return [{ column, name, ...(digital ? LOGIC : (channelUnit(setting(/^Vertical Units$/i, column)) ?? NO_UNIT)) }];
    });
    const statedIntervalS = numberIn(setting(/^Sample Interval$/i, 1));
    const { traces, notes } = readColumns(head, {
      firstLine: names.lastLine + 1,
      time: { kind: 'column', column: 0, perSecond: 1, statedIntervalS, repeatedIn: timeColumns.slice(1) },
      channels,
      statedRows: statedRows(head),
    });
    const isEnvelope = ({ name }: Trace): boolean =>
      !/^Y?$/i.test(setting(/^Point Format$/i, names.cells.indexOf(name)));
    const merged = mergePeakDetect(traces);
    return {
      traces: merged.map((trace) => (!trace.minima && isEnvelope(trace) ? foldEnvelope(trace, notes) : trace)),
      notes,
      instrument: valuesOf(head, /^Model$/i)[0],
    };
  },
};

/** A gated export holds only part of the record whose length it states. */
function statedRows(head: Head): number | undefined {
  const [from = 0, to = 100] = (valuesOf(head, /^Gating$/i)[0]?.match(/[\d.,]{1,20}(?=%)/g) ?? []).map(numberIn);
  return from === 0 && to === 100 ? numberIn(valuesOf(head, /^Record Length$/i)[0]) : undefined;
}

/** "CH1 Peak Detect" holds, in turn, the maxima and minima that the filtered "CH1" misses. */
function mergePeakDetect(traces: Trace[]): Trace[] {
  const owner = ({ name }: Trace): Trace | undefined =>
    PEAK_DETECT.test(name) ? traces.find((trace) => trace.name === name.replace(PEAK_DETECT, '')) : undefined;
  return traces
    .filter((trace) => !owner(trace))
    .map((trace) => {
      const peaks = traces.find((other) => owner(other) === trace);
      return peaks ? { ...trace, ...envelope(trace.values, peaks.values) } : trace;
    });
}
