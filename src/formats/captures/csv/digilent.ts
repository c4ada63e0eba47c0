import { coded } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import { findRow, type Head } from '../head.js';
import { cutShort, quote, refusal, excerpt } from '../refusal.js';
import { isTime, numberIn } from '../text/cell-text.js';
import { timeFirstLayout } from '../text/headings.js';
import { readColumns } from '../text/traces.js';
import { parseRate } from '../units.js';

const TITLE = /^#Digilent WaveForms/i;

export const digilentCsv: CaptureFormat = {
  name: 'Digilent WaveForms CSV',
  recognise: (head) => findRow(head, TITLE) >= 0,
  read(head) {
    const { source, rows } = head;
    const title = rows[findRow(head, TITLE)]!;
    const instrument = title.cells.join(' ').replace(TITLE, '').trim();
    if (!/^Oscilloscope Acquisition/i.test(instrument)) {
      const cause = `this is a WaveForms export of ${quote(instrument)}, not an oscilloscope acquisition`;
      const message = `${cause}. Export the acquisition from the Scope instrument.`;
      throw refusal(source, coded('digilent-not-scope', { instrument: excerpt(instrument) }, message), title.line);
    }
    const names = rows.find(({ line, cells }) => line > title.line && !cells[0]!.startsWith('#'));
    if (!names) throw cutShort(source, coded('digilent-no-rows', {}, 'nothing follows its comments'));
    if (isTime(names.cells[0])) {
      const message = 'the columns have no headings. Export the acquisition with its labels.';
      throw refusal(source, coded('digilent-no-headings', {}, message), names.line);
    }
    const layout = timeFirstLayout(source, names);
    const rate = parseRate(comment(head, 'Sample rate') ?? '');
    const time = { ...layout.time, statedIntervalS: rate === undefined ? undefined : 1 / rate };
    return {
      ...readColumns(head, { ...layout, time, statedRows: numberIn(comment(head, 'Samples')) }),
      instrument: comment(head, 'Device Name'),
    };
  },
};

function comment({ rows }: Head, key: string): string | undefined {
  const prefix = `#${key}:`;
  const row = rows.find(({ cells }) => cells[0]!.startsWith(prefix));
  return row?.cells.join().slice(prefix.length).trim();
}
