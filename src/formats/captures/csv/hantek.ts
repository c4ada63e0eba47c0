import { coded } from '../../../base/reason.js';
import type { CaptureFormat } from '../capture-format.js';
import type { Head } from '../head.js';
import { cutShort, refusal } from '../refusal.js';
import { isTime, numberIn } from '../text/cell-text.js';
import type { HeadRow } from '../text/rows.js';
import { readColumns } from '../text/traces.js';
import { type ChannelUnit, NO_UNIT } from '../units.js';

const MILLIVOLTS: ChannelUnit = { unit: 'V', perBase: 1000 };
const UNIT_UNKNOWN = coded(
  'hantek-unit-unknown',
  {},
  'this is a Hantek CSV whose settings do not say whether its values are volts or millivolts. Compare them with the ' +
    `scope's screen, and state the unit under "captures" in lot.yaml, as in "vdd: { channel: CH1, scale: 1 mV }". ` +
    'Or put a heading such as "time (s),vdd (mV)" directly above the numbers.',
);
const LOGIC_WORDS = coded(
  'hantek-logic-export',
  {},
  'this is a Hantek CSV of the logic inputs, which panelcheck does not read. Capture the signals on CH1 and CH2.',
);

/** DSO5000 series. The units in its settings are those of the screen's divisions, and only tell the firmware. */
export const hantekCsv: CaptureFormat = {
  name: 'Hantek CSV',
  recognise(head) {
    const first = firstRow(head);
    // A file to which the lab has added a heading is a plain CSV.
    return setting(head, 'timebase') !== undefined && (!first || isTime(first.cells[0]));
  },
  read(head) {
    const { source } = head;
    if (setting(head, 'threshold') !== undefined) throw refusal(source, LOGIC_WORDS);
    const first = firstRow(head);
    if (!first) throw cutShort(source, coded('hantek-no-rows', {}, 'no rows follow its settings'));
    const isKnown = /\(ps\)$/.test(setting(head, 'timebase')!) && /\(uV\)$/.test(setting(head, 'voltbase') ?? '');
    const { traces, notes } = readColumns(head, {
      firstLine: first.line,
      time: { kind: 'column', column: 0, perSecond: 1 },
      channels: [{ column: 1, name: 'CH1', ...(isKnown ? MILLIVOLTS : NO_UNIT) }],
      statedRows: numberIn(setting(head, 'size')),
    });
    return {
      traces: isKnown ? traces : traces.map((trace) => ({ ...trace, openScale: { question: UNIT_UNKNOWN } })),
      notes,
      oneChannelPerFile: true,
      unnamedChannel: true,
    };
  },
};

function isSettingsRow({ cells }: HeadRow): boolean {
  return cells.every((cell) => cell === '' || /^#\w+=/.test(cell));
}

/** The first row below the settings. */
function firstRow({ rows }: Head): HeadRow | undefined {
  return rows[rows.findLastIndex(isSettingsRow) + 1];
}

function setting({ rows }: Head, key: string): string | undefined {
  const prefix = `#${key}=`;
  return rows
    .filter(isSettingsRow)
    .flatMap(({ cells }) => cells)
    .find((cell) => cell.startsWith(prefix))
    ?.slice(prefix.length);
}
