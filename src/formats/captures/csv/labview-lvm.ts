import { coded, type Reason } from '../../../base/reason.js';
import type { CaptureContents, CaptureFormat } from '../capture-format.js';
import { onCommonAxis, type WithAxis } from '../common-axis.js';
import { findRow, type Head, valueBeside } from '../head.js';
import { cutShort, damaged, refusal } from '../refusal.js';
import { numberIn } from '../text/cell-text.js';
import { channelAt, splitHeading } from '../text/headings.js';
import type { ChannelColumn, TableLayout } from '../text/layout.js';
import { roundedInterval } from '../text/rounded-interval.js';
import { type HeadRow, splitRows } from '../text/rows.js';
import { scanTable } from '../text/table.js';
import { fitsInterval } from '../text/time-column.js';
import { readColumns, tracesOf } from '../text/traces.js';
import { channelUnit, statedUnit } from '../units.js';
import { hasLaterSegments } from './labview-segments.js';

interface Channel extends WithAxis {
  column: number;
  verticalUnit: string | undefined;
  startS: number;
  /** As written. */
  interval: string;
}

const X_VALUE = /^X_Value$/i;
// LabVIEW writes six decimals, and an exponent only for numbers too small for them.
const DECIMALS = 6;
const SMALLEST_WITHOUT_EXPONENT = 1e-4;
const DEFAULT_INTERVAL = coded(
  'lvm-default-interval',
  {},
  'The rows are 1 s apart, which is also what LabVIEW writes when it is given no timing. Save the waveform with its true times.',
);

/** A LabVIEW measurement file. It has no time column, one, or one before each channel. */
export const labviewLvm: CaptureFormat = {
  name: 'LabVIEW LVM',
  recognise: (head) => findRow(head, /^LabVIEW Measurement(?:$|[\t,;])/) >= 0,
  read(guessed) {
    const head = withStatedSeparator(guessed);
    const { source } = head;
    const names = head.rows[findRow(head, X_VALUE)];
    if (!names) throw cutShort(source, coded('lvm-heading-missing', {}, 'no row begins with X_Value'));
    const header = { ...head, rows: head.rows.filter(({ line }) => line < names.line) };
    const notes: Reason[] = [];
    const kept = onCommonAxis(source, channelsOf(header, names), notes);
    const [first] = kept;
    const xColumns = valueBeside(header, /^X_Columns$/i) ?? 'One';
    const isTimed = !/^No$/i.test(xColumns);
    const table = {
      firstLine: names.lastLine + 1,
      channels: kept.map((channel) => columnOf(head, names, channel, notes)),
      width: names.cells.length,
      skipsText: hasLaterSegments(header, names, isTimed),
      notes,
    };
    let contents: CaptureContents;
    if (isTimed) {
      const timeColumns = /^Multi$/i.test(xColumns) ? kept.map(({ column }) => column - 1) : [0];
      contents = readTimed(head, table, timeColumns, numberIn(first.interval));
    } else {
      const intervalS = roundedInterval(source, first.interval, 1, notes);
      contents = readColumns(head, { ...table, time: { kind: 'counted', startS: first.startS, intervalS } });
    }
    const time = contents.traces[0]?.time;
    return { ...contents, doubt: time?.kind === 'even' && time.intervalS === 1 ? DEFAULT_INTERVAL : undefined };
  },
};

/** One channel with decimal commas looks like two columns, so the separator is taken from the header. */
function withStatedSeparator(head: Head): Head {
  const separator = head.lines.map((line) => /^"?Writer_Version"?([\t,;])/.exec(line)?.[1]).find(Boolean);
  return separator ? { ...head, separator, rows: splitRows(head.lines, separator) } : head;
}

function channelsOf(header: Head, names: HeadRow): Channel[] {
  const { source } = header;
  const rowOf = (key: RegExp): string[] => header.rows[findRow(header, key)]?.cells ?? [];
  const headings = /^Comment$/i.test(names.cells.at(-1)!) ? names.cells.slice(0, -1) : names.cells;
  if (rowOf(/^Delta_X$/i).length > headings.length && header.separator === ',') {
    const message = 'the row Delta_X has more cells than there are channels. With decimal commas, save with tabs.';
    throw refusal(source, coded('lvm-too-many-intervals', {}, message));
  }
  const channels = headings.flatMap((heading, column): Channel[] => {
    const setting = (key: RegExp): string | undefined => rowOf(key)[column] || undefined;
    if (X_VALUE.test(heading) || setting(/^Samples$/i) === '0') return [];
    const dimension = setting(/^X_Dimension$/i) ?? 'Time';
    const startS = numberIn(setting(/^X0$/i)) ?? 0;
    const interval = setting(/^Delta_X$/i) ?? '';
    const horizontalUnit = setting(/^X_Unit_Label$/i) ?? (/^Time$/i.test(dimension) ? 's' : dimension);
    const name = heading || `CH${column}`;
    const verticalUnit = setting(/^Y_Unit_Label$/i);
    return [{ column, name, verticalUnit, startS, interval, horizontalUnit, axis: [startS, numberIn(interval)] }];
  });
  if (channels.length > 0) return channels;
  throw damaged(source, coded('lvm-no-channel', {}, 'its header gives no channel with samples'), names.line);
}

/** A name keeps its brackets unless they hold a unit, which must then agree with the label. */
function columnOf({ source }: Head, names: HeadRow, channel: Channel, notes: Reason[]): ChannelColumn {
  const { column, name, verticalUnit } = channel;
  if (channelUnit(splitHeading(name).unit ?? '')) return channelAt(source, names, verticalUnit, column, notes);
  return { column, name, ...statedUnit(name, verticalUnit, notes) };
}

function readTimed(
  head: Head,
  table: Omit<TableLayout, 'time'>,
  [column = 0, ...repeatedIn]: number[],
  intervalS: number | undefined,
): CaptureContents {
  const layout = { ...table, time: { kind: 'column', column, perSecond: 1, repeatedIn } } as const;
  const scanned = scanTable(head, layout);
  const { times, digits } = scanned.time;
  const mixesStyles = head.rows.some(({ cells }) => /^\d+[.,]\d{6}$/.test(cells[column] ?? ''));
  if (mixesStyles && times.at(-1)! >= SMALLEST_WITHOUT_EXPONENT) digits.finestPower = -DECIMALS;
  // Delta_X is that of one write, and says nothing where a loop writes a row at a time.
  const statedIntervalS = intervalS && fitsInterval(scanned.time, intervalS) ? intervalS : undefined;
  return tracesOf(head.source, { ...layout, time: { ...layout.time, statedIntervalS } }, scanned);
}
