import type { ByteSource } from '../../../base/byte-source.js';
import { coded } from '../../../base/reason.js';
import type { Samples, Timebase, Trace } from '../../../measure/trace.js';
import type { CaptureContents } from '../capture-format.js';
import type { Head } from '../head.js';
import { firstLineOfPod, isBinary, podTraces } from '../logic.js';
import { damaged, quote, excerpt } from '../refusal.js';
import type { ChannelColumn, TableLayout } from './layout.js';
import { scanTable, type SampleTable } from './table.js';
import { stepsOf } from './time-column.js';
import { timebaseOf } from './timebase.js';

/** Reads a delimited file whose rows are samples. */
export function readColumns(head: Head, layout: TableLayout): CaptureContents {
  return tracesOf(head.source, layout, scanTable(head, layout));
}

export function tracesOf(
  source: ByteSource,
  layout: TableLayout,
  table: SampleTable,
  given?: Timebase,
): CaptureContents {
  const { notes } = table;
  const time = given ?? timeOf(source, layout, table);
  const traces = layout.channels.flatMap((channel, index) => {
    const values = table.columns[index]!;
    if (values.some((value) => !Number.isNaN(value))) return channelTraces(source, channel, values, time);
    const message = `${channel.name} has no values and is left out.`;
    notes.push(coded('csv-channel-empty', { channel: channel.name }, message));
    return [];
  });
  return { traces, notes };
}

function channelTraces(source: ByteSource, { name, unit }: ChannelColumn, values: Samples, time: Timebase): Trace[] {
  const firstLine = firstLineOfPod(name);
  if (firstLine !== undefined && values instanceof Uint8Array) return podTraces(values, firstLine, time);
  if (unit === 'logic' && !isBinary(values) && values.some((value) => value !== 0 && Math.abs(value - 1) > 0)) {
    const message = `the logic channel ${quote(name)} has values other than 0 and 1`;
    throw damaged(source, coded('csv-logic-not-binary', { channel: excerpt(name) }, message));
  }
  return [{ name, unit, time, values }];
}

function timeOf(source: ByteSource, { time }: TableLayout, table: SampleTable): Timebase {
  if (time.kind === 'column') return timebaseOf(source, table.time, time, table.notes);
  const { intervalS } = time;
  const startS = time.startS + table.leadingEmptyRows * intervalS;
  const numbers = table.time.times;
  const { shortest, longest, repeats } = stepsOf(numbers);
  if (repeats > 0 || shortest < 1) {
    const message = 'the running numbers in its first column do not count the rows';
    throw damaged(source, coded('csv-row-numbers-wrong', {}, message));
  }
  if (longest <= 1) return { kind: 'even', startS, intervalS };
  const message = 'The running numbers show that rows are missing; the samples are unevenly spaced.';
  table.notes.push(coded('csv-row-numbers-skip', {}, message));
  return { kind: 'uneven', timesS: numbers.map((number) => startS + (number - numbers[0]!) * intervalS) };
}
