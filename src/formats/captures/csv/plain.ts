import type { InputError } from '../../../base/input-error.js';
import { coded, type Reason, withDetails } from '../../../base/reason.js';
import type { CaptureFormat, CaptureContents } from '../capture-format.js';
import type { Head } from '../head.js';
import { quote, refusal, excerpt } from '../refusal.js';
import { isSample, isSpreadsheetError, isTime, numberIn } from '../text/cell-text.js';
import { channelAt, splitHeading, timeUnitAt } from '../text/headings.js';
import type { ChannelColumn, TableLayout } from '../text/layout.js';
import type { HeadRow } from '../text/rows.js';
import { HEADER_UNKNOWN, isSettings, statedMultiples, mentionsScale, unitsUnknown } from '../text/settings.js';
import { readColumns } from '../text/traces.js';
import { NO_UNIT, perSecond } from '../units.js';

interface Header {
  names: HeadRow;
  units: HeadRow | undefined;
  /** The columns that hold times, the best first. */
  times: number[];
  data: HeadRow[];
}

const TIME_NAME =
  /^(?:(?:elapsed|relative|rel|sample)[ _]?)?(?:t|times?|time[ _]?stamp|elapsed|zeit|temps|tiempo|tempo|tijd|时间|時間|시간)$/i;
const ROW_NUMBER = /^(?:#|n|nr\.?|no\.?|index|idx|row|samples?|point)$/i;
const PART_OF_SECOND = /(?<![\p{L}\d]|\d )[muµμnp]s(?:ec)?(?!\p{L})|(?:milli|micro|nano|pico)sec/iu;
const RANK = { none: 0, doubtful: 1, unit: 2, name: 3, nameAndUnit: 4 };
const MIN_ROWS_WITHOUT_HEADING = 4;
const NO_HEADING = coded(
  'csv-no-heading',
  {},
  'The file has no heading; its first column is taken as time in seconds.',
);

export const plainCsv: CaptureFormat = {
  name: 'plain CSV',
  recognise: (head) => findHeader(head) !== undefined || unheadedRows(head) !== undefined,
  read(head) {
    const header = findHeader(head);
    if (!header) return readUnheaded(head, unheadedRows(head)!);
    const layout = headedLayout(head, header);
    refuseUnitsInSettings(head, header, layout);
    return { ...readColumns(head, layout), assumesSeconds: !statesTimeUnit(header) };
  },
};

/** The reason, for a file that has rows of numbers or a time heading and is still not a plain capture. */
export function whyNotPlain(head: Head): InputError | undefined {
  const { source, rows } = head;
  const setting = settingForHeading(rows);
  if (setting) return unitsUnknown(source, setting);
  for (const [at, row] of rows.entries()) {
    const { cells, line } = row;
    const column = cells.findIndex((cell, index) => timeRank(cell, index) > RANK.none);
    if (column < 0 || cells.length < 2 || isSettings(row)) continue;
    const next = rows[at + 1];
    if (!next && rows.some(isNumeric)) break;
    if (!next) {
      const message = 'no rows follow the heading. Save the whole waveform.';
      return refusal(source, coded('csv-no-rows-after-heading', {}, message), line);
    }
    // "Time" may be one of an instrument's settings, and is a heading only above a row of samples.
    if (cells.some(isSample) || !next.cells.some((cell, at) => at !== column && isSample(cell))) continue;
    const text = excerpt(next.cells[column] ?? '');
    const heading = excerpt(cells[column]!);
    const cause = `"${text}" under "${heading}" is neither a time nor its unit`;
    const message = `${cause}. Write times as plain numbers, with their unit in the heading.`;
    return refusal(source, coded('csv-time-cell-unreadable', { text, heading }, message), next.line);
  }
  const first = rows.findIndex(isNumeric);
  if (first < 0) return undefined;
  const fix = 'Save the capture with its times, and head that column "time (s)", "time (ms)" or the like.';
  const message = `no column is clearly time. ${fix}`;
  const reason = withDetails(coded('csv-no-time-column', {}, message), first > 1 ? HEADER_UNKNOWN : undefined);
  return refusal(source, reason, rows[Math.max(0, first - 1)]!.line);
}

/** The setting to blame, where settings and no heading stand above the rows of numbers. */
function settingForHeading(rows: HeadRow[]): HeadRow | undefined {
  const first = rows.findIndex((row) => row.cells.length > 1 && isNumeric(row));
  const above = rows.slice(0, Math.max(0, first));
  const settings = above.filter((row) => isSettings(row) || mentionsScale(row));
  const last = above.at(-1);
  const isHeading =
    last && last.cells.length > 1 && !isComment(last) && !isSettings(last) && !isSample(last.cells.at(-1)!);
  return isHeading ? undefined : (settings.find(mentionsScale) ?? settings[0]);
}

/** A column with no unit is read as written, which is wrong if a setting above gives it one such as ms or mV. */
function refuseUnitsInSettings({ source, rows }: Head, header: Header, { channels }: TableLayout): void {
  const lacksUnit = { time: !statesTimeUnit(header), channel: channels.every(({ unit }) => unit === 'none') };
  const setting = rows.find(
    (row) => row.line < header.names.line && statedMultiples(row).some((column) => lacksUnit[column]),
  );
  if (setting) throw unitsUnknown(source, setting);
}

/** Whether the first column could only be time: it rises, and it is not a count of the rows. */
export function risesLikeTime(rows: HeadRow[]): boolean {
  const times = rows.map(({ cells }) => numberIn(cells[0]) ?? NaN);
  const steps = times.slice(1).map((time, index) => time - times[index]!);
  const counts = times.every(Number.isInteger) && steps.every((step) => step === 1);
  return !counts && steps.filter((step) => step > 0).length >= 0.9 * steps.length;
}

function isComment({ cells }: HeadRow): boolean {
  return cells[0]!.startsWith('#') && !isSpreadsheetError(cells[0]!);
}

function isNumeric({ cells }: HeadRow): boolean {
  return cells.every((cell) => cell === '' || isSample(cell));
}

/** How plainly a heading says that its column is time. */
function timeRank(heading: string, column: number, unitCell?: string): number {
  const { name, unit } = splitHeading(heading);
  const inTime = [unit, unitCell].some((text) => perSecond(text ?? '') !== undefined);
  if (TIME_NAME.test(name)) return inTime ? RANK.nameAndUnit : unit === undefined ? RANK.name : RANK.doubtful;
  if (heading.length > 1 && perSecond(heading) !== undefined && (column === 0 || /sec/i.test(heading)))
    return RANK.unit;
  return column === 0 && inTime && !/[_ ](?:s|min)$/i.test(heading) ? RANK.unit : RANK.none;
}

function findHeader({ rows, separator }: Head): Header | undefined {
  const content = rows.filter((row) => !isComment(row));
  const firstNumbers = content.find((row) => row.cells.length > 2 && isNumeric(row))?.line ?? Infinity;
  // A heading inside a comment, as NumPy writes it, counts only if there is no other.
  const candidates = [...content, ...rows.filter(isComment).reverse()].filter(({ line }) => line < firstNumbers);
  for (const row of candidates) {
    if (row.cells.length < 2 || isNumeric(row) || isSettings(row)) continue;
    const names = { ...row, cells: headingCells(row.cells, separator) };
    const below = content.filter(({ line }) => line > row.line);
    const units = below[0]?.cells.some((cell) => isTime(cell)) ? undefined : below[0];
    const data = units ? below.slice(1) : below;
    const ranks = names.cells.map((cell, column) =>
      isTime(data[0]?.cells[column]) ? timeRank(cell, column, units?.cells[column]) : RANK.none,
    );
    const best = ranks.reduce((most, rank) => Math.max(most, rank), 0);
    const times = ranks.flatMap((rank, column) => (rank === best ? [column] : []));
    if (best === RANK.none || names.cells.length < 2 || (units && !isUnitRow(units, times[0]!))) continue;
    if (isComment(row) && !fitsAsComment(names, content, data)) continue;
    return { names, units, times, data };
  }
  return undefined;
}

function isUnitRow(row: HeadRow, timeColumn: number): boolean {
  const { cells } = row;
  if (isSettings(row)) return false;
  return /^$|^[([].*[)\]]$/.test(cells[timeColumn] ?? '') || perSecond(cells[timeColumn]!) !== undefined;
}

function fitsAsComment(names: HeadRow, content: HeadRow[], data: HeadRow[]): boolean {
  const afterHeading = content.some((row) => row.line < names.line && row.cells.length > 1);
  return !afterHeading && data[0]!.cells.length === names.cells.length;
}

function headingCells(cells: string[], separator: string): string[] {
  const bare = [cells[0]!.replace(/^[#%]+\s*/, ''), ...cells.slice(1)];
  if (separator !== ' ') return bare;
  const words = bare.filter((cell) => cell !== '');
  const isUnit = (word = ''): boolean => /^[([]/.test(word);
  return words.flatMap((word, at) => (isUnit(word) ? [] : isUnit(words[at + 1]) ? `${word} ${words[at + 1]}` : word));
}

function statesTimeUnit({ names, units, times: [column = 0] }: Header): boolean {
  const heading = names.cells[column]!;
  return Boolean(splitHeading(heading).unit || units?.cells[column] || perSecond(heading));
}

function headedLayout({ source }: Head, { names, units, times, data }: Header): TableLayout {
  const [column, ...repeatedIn] = times as [number, ...number[]];
  const heading = names.cells[column]!;
  if (repeatedIn.some((other) => names.cells[other] !== heading)) {
    const headings = times.map((at) => excerpt(names.cells[at]!));
    const message = `${headings.map(quote).join(' and ')} could each be the time. Remove all but one.`;
    throw refusal(source, coded('csv-several-time-columns', { headings }, message), names.line);
  }
  const notes: Reason[] = [];
  const channels = names.cells.flatMap((name, at): ChannelColumn[] => {
    if (times.includes(at)) return [];
    const cells = data.map((row) => row.cells[at] ?? '').filter((cell) => cell !== '');
    const isText = cells.length > 0 && !cells.some((cell) => /^[-+−.]?\d[^:]*$/.test(cell) || isSample(cell));
    if (name !== '' && !isText && !ROW_NUMBER.test(name) && timeRank(name, at) < RANK.name) {
      return [channelAt(source, names, units?.cells[at], at, notes)];
    }
    if (cells.length > 0) notes.push(notAChannel(at + 1, name));
    return [];
  });
  // A heading may be nothing but the unit: "ms", "seconds".
  const alone = units?.cells[column] ? undefined : perSecond(heading);
  const scale = alone ?? timeUnitAt(source, names, units?.cells[column], column);
  return {
    firstLine: (units ?? names).lastLine + 1,
    time: { kind: 'column', column, perSecond: scale, repeatedIn },
    channels,
    width: names.cells.length,
    notes,
  };
}

function notAChannel(column: number, name: string): Reason {
  return name === ''
    ? coded('csv-unnamed-column-left-out', { column }, `Column ${column} is not a channel and is left out.`)
    : coded('csv-column-left-out', { column, name }, `Column ${column} (${name}) is not a channel and is left out.`);
}

function unheadedRows({ rows }: Head): HeadRow[] | undefined {
  const content = rows.filter((row) => !isComment(row));
  const first = content.findIndex((row) => row.cells.length > 1);
  const data = content.slice(first);
  if (first < 0 || data.length < MIN_ROWS_WITHOUT_HEADING || !isNumeric(data[0]!)) return undefined;
  // A unit or a scale somewhere above the rows would be lost by reading them as seconds and volts.
  const above = rows.filter(({ line }) => line < data[0]!.line);
  if (above.some((row) => mentionsScale(row) || row.cells.some((cell) => PART_OF_SECOND.test(cell)))) return undefined;
  return risesLikeTime(data) ? data : undefined;
}

function readUnheaded(head: Head, data: HeadRow[]): CaptureContents {
  const count = data[0]!.cells.length - 1;
  const reading = readColumns(head, {
    firstLine: data[0]!.line,
    time: { kind: 'column', column: 0, perSecond: 1 },
    channels: Array.from({ length: count }, (_, at) => ({ column: at + 1, name: `CH${at + 1}`, ...NO_UNIT })),
    notes: [NO_HEADING],
  });
  return { ...reading, unnamedChannel: count === 1, assumesSeconds: true };
}
