import { coded, type Reason } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import type { Head } from '../head.js';
import { damaged } from '../refusal.js';
import { numberIn } from '../text/cell-text.js';
import { channelAt, timeFirstLayout } from '../text/headings.js';
import type { TableLayout } from '../text/layout.js';
import type { HeadRow } from '../text/rows.js';
import { readColumns } from '../text/traces.js';
import { perSecond } from '../units.js';

const TIME = /^Time\(s\)$/i;
const SETTING = /^(?:t0|tInc) *(?:[=:]|$)/i;

/** DHO800/900 and MSO5000. With the time column turned off, the heading ends in "t0 = …" and "tInc = …". */
export const rigolDho: CaptureFormat = {
  name: 'Rigol DHO/MSO5000 CSV',
  recognise: (head) => headingOf(head) !== undefined,
  read(head) {
    const heading = headingOf(head)!;
    const settings = heading.cells.findIndex((cell) => SETTING.test(cell));
    const names = { ...heading, cells: settings < 0 ? heading.cells : heading.cells.slice(0, settings) };
    const timed = TIME.test(heading.cells[0]!);
    return readColumns(head, timed ? timeFirstLayout(head.source, names) : untimedLayout(head, heading, names));
  },
};

function headingOf({ rows }: Head): HeadRow | undefined {
  return rows.find(({ cells }) =>
    TIME.test(cells[0]!)
      ? /^CH\d\(?[VA]\)?$/i.test(cells[1] ?? '')
      : /^(?:CH|D)\d/i.test(cells[0]!) && cells.some((cell) => SETTING.test(cell)),
  );
}

function untimedLayout({ source }: Head, heading: HeadRow, names: HeadRow): TableLayout {
  const startS = seconds(heading, 't0');
  const intervalS = seconds(heading, 'tInc');
  if (!Number.isFinite(startS) || !(intervalS > 0)) {
    const message = 'it has no time column, and no values for t0 and tInc';
    throw damaged(source, coded('rigol-t0-missing', {}, message), heading.line);
  }
  const notes: Reason[] = [];
  const channels = names.cells.map((_, column) => channelAt(source, names, undefined, column, notes));
  return { firstLine: heading.lastLine + 1, time: { kind: 'counted', startS, intervalS }, channels, notes };
}

function seconds({ cells }: HeadRow, key: string): number {
  const pattern = new RegExp(`\\b${key}[ =:|]+([-+\\d.,]+(?:e[-+]?\\d+)?) ?(\\p{L}*)(?:\\||$)`, 'iu');
  const [, value, unit] = pattern.exec(cells.join('|')) ?? [];
  return (numberIn(value) ?? NaN) / (unit ? (perSecond(unit) ?? NaN) : 1);
}
