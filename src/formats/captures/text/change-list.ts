import type { ByteSource } from '../../../base/byte-source.js';
import type { Samples } from '../../../measure/trace.js';
import type { CaptureContents } from '../capture-format.js';
import type { TableLayout } from './layout.js';
import type { SampleTable } from './table.js';
import { stepsOf } from './time-column.js';
import { inSeconds } from './timebase.js';
import { tracesOf } from './traces.js';

/** Logic analysers write a row per change or a row per sample under the same heading. Only the rows tell which. */
export function changesOrSamples(source: ByteSource, layout: TableLayout, table: SampleTable): CaptureContents {
  if (layout.time.kind !== 'column' || !listsChanges(table)) return tracesOf(source, layout, table);
  const timesS = inSeconds(table.time.times, layout.time.perSecond);
  return tracesOf(source, layout, table, { kind: 'changes', timesS });
}

function listsChanges({ columns, time }: SampleTable): boolean {
  // The last row may only mark the end of the capture.
  const inner = time.times.length - 2;
  const changing = countChangingRows(columns, inner);
  if (changing === inner) return true;
  // Rows that change nothing remain where channels were left out of the export.
  const { shortest, longest } = stepsOf(time.times);
  return 2 * changing > inner && longest > 1.9 * shortest;
}

function countChangingRows(columns: Samples[], lastRow: number): number {
  let count = 0;
  for (let row = 1; row <= lastRow; row++) {
    let column = 0;
    while (column < columns.length && columns[column]![row] === columns[column]![row - 1]) column++;
    if (column < columns.length) count++;
  }
  return count;
}
