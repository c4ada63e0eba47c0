import { coded } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import type { Head } from '../head.js';
import { isBinary } from '../logic.js';
import { refusal } from '../refusal.js';
import { isTime, numberIn } from '../text/cell-text.js';
import { changesOrSamples } from '../text/change-list.js';
import { splitHeading, timeFirstLayout } from '../text/headings.js';
import type { HeadRow } from '../text/rows.js';
import { scanTable } from '../text/table.js';
import { tracesOf } from '../text/traces.js';
import { LOGIC } from '../units.js';
import { plainCsv } from './plain.js';

const PROTOCOL_HEADING = /^(?:Analyzer Name|Packet ID|Decoded Protocol Result|(?:Parity|Framing) Error)$/i;

/** Digital exports of Logic 1 and 2. An analog export is a plain CSV in every respect. */
export const saleaeCsv: CaptureFormat = {
  name: 'Saleae Logic CSV',
  recognise(head) {
    const names = headingOf(head);
    return names !== undefined && (isProtocol(names) || beginsDigital(head, names));
  },
  read(head) {
    const { source } = head;
    const names = headingOf(head)!;
    if (isProtocol(names)) {
      const cause = 'this is a table of decoded protocol data, not a waveform';
      const message = `${cause}. Export the raw data of the channels.`;
      throw refusal(source, coded('saleae-protocol-table', {}, message), names.line);
    }
    const plain = timeFirstLayout(source, names);
    const digital = { ...plain, channels: plain.channels.map((channel) => ({ ...channel, ...LOGIC })) };
    const table = scanTable(head, digital);
    if (table.columns.every(isBinary)) return changesOrSamples(source, digital, table);
    return { ...tracesOf(source, plain, table), format: plainCsv.name };
  },
};

function headingOf({ rows }: Head): HeadRow | undefined {
  return rows.find(({ cells }) => /^Time ?\[s\]$/i.test(cells[0]!) && cells.length > 1);
}

function isProtocol({ cells }: HeadRow): boolean {
  return cells.some((cell) => PROTOCOL_HEADING.test(cell));
}

function beginsDigital({ rows }: Head, names: HeadRow): boolean {
  if (names.cells.slice(1).some((cell) => /[)\]]$|_m?[VA]$/.test(cell) && splitHeading(cell).unit)) return false;
  const data = rows.filter(({ line, cells }) => line > names.line && isTime(cells[0]));
  return (
    data.length > 0 && data.every(({ cells }) => cells.slice(1).every((cell) => [0, 1].includes(numberIn(cell) ?? NaN)))
  );
}
