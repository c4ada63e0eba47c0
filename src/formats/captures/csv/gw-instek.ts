import type { ByteSource } from '../../../base/byte-source.js';
import { coded, type Reason, withDetails } from '../../../base/reason.js';
import type { CaptureContents, CaptureFormat } from '../capture-format.js';
import type { OpenScale } from '../capture.js';
import { onCommonAxis, type WithAxis } from '../common-axis.js';
import { columnsOf, findRow, type Head, valueBeside } from '../head.js';
import { cutShort, refusal } from '../refusal.js';
import { isSample, numberIn } from '../text/cell-text.js';
import type { TableLayout } from '../text/layout.js';
import { readColumns } from '../text/traces.js';
import { type ChannelUnit, NO_UNIT, statedUnit } from '../units.js';

interface Block extends WithAxis {
  column: number;
  unit: ChannelUnit;
  rows: number | undefined;
  intervalS: number | undefined;
  perDivision: number | undefined;
  position: number | undefined;
}

type Extent = Pick<TableLayout, 'firstLine' | 'width' | 'statedRows' | 'notes'>;

const LENGTH = /^Memory Length$/i;
const LAST_KEY = /^Waveform Data$/i;
// Wide enough for any 8-bit scope, and too narrow to hold a scale that was stated for another volts per division.
const CODES_PER_DIVISION = { least: 20, most: 32 };
const HOLDS_CODES = coded(
  'gw-instek-codes',
  {},
  'this is a GW Instek CSV of converter codes, and it does not say how many volts a code is. Save it as "Detail CSV".',
);
const STATE_STEP = coded(
  'capture-state-code-step',
  {},
  'If the scope cannot, measure a known voltage, and state one code under "captures" in lot.yaml, as in "vdd: { channel: CH1, scale: 40 mV }".',
);
const CENTRE_POSITION = coded(
  'gw-instek-position-not-zero',
  {},
  'If the scope cannot, set its vertical position to 0 and save again.',
);

/** GDS series. A channel is two columns: keys and values, then times and values ("Detail") or only codes ("Fast"). */
export const gwInstekCsv: CaptureFormat = {
  name: 'GW Instek CSV',
  recognise: (head) => [LENGTH, /^Vertical Scale$/i, /^Sampling Period$/i].every((key) => findRow(head, key) >= 0),
  read(head) {
    const { source, rows } = head;
    const last = findRow(head, LAST_KEY);
    const firstRow = last < 0 ? undefined : rows[last + 1];
    if (!firstRow) throw cutShort(source, coded('gw-instek-no-rows', {}, 'no rows follow a row "Waveform Data"'));
    const notes: Reason[] = [];
    const all = columnsOf(rows[findRow(head, LENGTH)]!, LENGTH).map((column, at) => blockAt(head, column, at, notes));
    const blocks = onCommonAxis(source, all, notes);
    const extent = { firstLine: firstRow.line, width: all.at(-1)!.column + 2, statedRows: blocks[0].rows, notes };
    const mode = valueBeside(head, /^Mode$/i);
    const hasTimes = /^Detail$/i.test(mode ?? '') || (mode === undefined && isSample(firstRow.cells[1] ?? ''));
    const read = hasTimes ? readValues : readConverterCodes;
    return { ...read(head, blocks, extent), oneChannelPerFile: all.length === 1 };
  },
};

function blockAt(head: Head, column: number, index: number, notes: Reason[]): Block {
  const setting = (key: RegExp): string | undefined => valueBeside(head, key, column);
  const name = setting(/^Source$/i) ?? `CH${index + 1}`;
  const rows = numberIn(setting(LENGTH));
  const intervalS = numberIn(setting(/^Sampling Period$/i));
  return {
    column,
    name,
    rows,
    intervalS,
    unit: statedUnit(name, setting(/^Vertical Units$/i), notes),
    perDivision: numberIn(setting(/^Vertical Scale$/i)),
    position: numberIn(setting(/^Vertical Position$/i)),
    horizontalUnit: setting(/^Horizontal Units$/i) ?? 's',
    axis: [rows, intervalS],
  };
}

function readValues(head: Head, blocks: [Block, ...Block[]], extent: Extent): CaptureContents {
  const [{ column, intervalS }, ...others] = blocks;
  const repeatedIn = others.map((block) => block.column);
  return readColumns(head, {
    ...extent,
    time: { kind: 'column', column, perSecond: 1, statedIntervalS: intervalS, repeatedIn },
    channels: blocks.map((block) => ({ column: block.column + 1, name: block.name, ...block.unit })),
  });
}

function readConverterCodes(head: Head, blocks: [Block, ...Block[]], extent: Extent): CaptureContents {
  const scales = new Map(blocks.map((block) => [block.name, openScaleOf(head.source, block)]));
  const { traces, notes } = readColumns(head, {
    ...extent,
    time: { kind: 'counted', startS: 0, intervalS: blocks[0].intervalS ?? NaN },
    channels: blocks.map(({ column, name }) => ({ column, name, ...NO_UNIT })),
  });
  return { traces: traces.map((trace) => ({ ...trace, openScale: scales.get(trace.name) })), notes };
}

/** Whether the codes count from 0 V or from the centre of the screen is not known, so the two must be the same. */
function openScaleOf(source: ByteSource, { perDivision = NaN, position, unit }: Block): OpenScale {
  if (position !== 0) throw refusal(source, withDetails(HOLDS_CODES, CENTRE_POSITION));
  const division = perDivision / unit.perBase;
  const step = {
    least: division / CODES_PER_DIVISION.most,
    most: division / CODES_PER_DIVISION.least,
    unit: unit.unit,
  };
  return { question: withDetails(HOLDS_CODES, STATE_STEP), step };
}
