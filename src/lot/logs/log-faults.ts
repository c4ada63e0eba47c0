import { InputError } from '../../base/input-error.js';
import { coded, withDetails, type Reason } from '../../base/reason.js';
import { convert } from '../../base/units-of-measure.js';
import { textOf, type Grid } from '../../formats/tables/grid.js';
import { numberIn } from './log-cell.js';
import { settingOf } from './log-columns.js';
import { lineText, widthOf, type LogTable } from './log-table.js';
import { bareUnit, FAILURE, isMeterUnit, OVERLOAD, saysAc, TIME, unitInHeading, words } from './meter-words.js';

const LOG_AGAIN = coded('log-again', {}, 'Log it again.');
export const IS_AC = coded('log-is-ac', {}, 'the meter was set to AC. Select DC, and log it again.');
export const IS_OVERLOAD = coded(
  'log-has-overload',
  {},
  'the meter shows an overload or an open lead. Check the leads and the range, and log it again.',
);
const CUT_OFF = coded('log-cut-off', {}, 'the log ends in the middle of this line. Copy the file again.');
const SEVERAL_UNITS = coded(
  'log-of-several-units',
  {},
  'it has several serials, so it is no log of one unit. Move it beside lot.yaml, as a sheet of readings.',
);
const MAX_COLUMNS = 64;
const TOO_MANY_COLUMNS = coded(
  'log-too-many-columns',
  { columns: MAX_COLUMNS },
  `a log can have ${MAX_COLUMNS} columns. Save it with each reading on a line of its own.`,
);
const TOO_WIDE = coded(
  'log-row-too-wide',
  {},
  'this line has more numbers than there are headings. If commas are decimal marks, save the log with semicolons.',
);

// With one of these on, a meter shows a stored value or a difference.
const MODE = words('hold|rel|relative|null|min|max|peak|low ?batt?(?:ery)?');
const MODE_SWITCH = /^(?:is[_ ])?(?:hold|rel|relative|null|min[/_ ]?max|peak|low[_ ]?batt?(?:ery)?)(?: state)?$/i;
const OVERLOAD_SWITCH = /^(?:is[_ ])?(?:ol|over[_ ]?(?:load|flow|range))$/i;
const ON = /^(?:on|true|t|yes|1|enabled)$/i;
const COUNT = /^(?:(?:sample|reading|total) )?(?:count|samples|readings|points)$|^number of (?:samples|readings)$/i;
const FREE_TEXT = words('notes?|comments?|remarks?|operator|meter|name');
const ABOUT_MAINS_OR_FILTER = words('filter|bandwidth|detector|band|line|mains|adapter|speed|operator|name');
const SERIAL = /^(?:(?:panel|unit) )?(?:serial(?: n\w+\.?)?|s\/?n)$/i;
const SCOPE = { readings: 100, longestS: 0.1 };

function modeIsOn(mode: string): Reason {
  const message = `the meter had ${mode} on, so its readings cannot be used.`;
  return withDetails(coded('log-mode-on', { mode }, message), LOG_AGAIN);
}

export function noReading(text: string): Reason {
  return withDetails(coded('log-line-has-no-reading', { text }, `"${text}" is not a reading.`), LOG_AGAIN);
}

/** What a cell says of the state of the meter, where that spoils its reading. */
function faultIn(text: string, heading: string): Reason | undefined {
  if (ON.test(text)) {
    if (MODE_SWITCH.test(heading)) return modeIsOn(heading);
    return OVERLOAD_SWITCH.test(heading) ? IS_OVERLOAD : /^ac$/i.test(heading) ? IS_AC : undefined;
  }
  if (saysAc(text)) return IS_AC;
  if (OVERLOAD.test(text)) return IS_OVERLOAD;
  if (FAILURE.test(text)) return noReading(text);
  const [mode] = MODE.exec(text) ?? [];
  return mode === undefined || TIME.test(heading) ? undefined : modeIsOn(mode);
}

function faultInSettings(table: LogTable): Reason | undefined {
  const lines = table.settings.map(lineText);
  if (lines.some((line) => saysAc(line) && !ABOUT_MAINS_OR_FILTER.test(line))) return IS_AC;
  if (settingOf(table, MODE_SWITCH).some((value) => ON.test(value))) return modeIsOn('HOLD, REL or NULL');
  const stated = Math.max(0, ...settingOf(table, COUNT).map((value) => Number(value) || 0));
  const count = table.rows.length;
  if (count >= stated) return undefined;
  const message = `the log says that it has ${stated} readings, and it has ${count}. Copy the file again.`;
  return coded('log-lacks-readings', { stated, count }, message);
}

/** A file with no last line end may be whole. It is not if its last row is shorter than every other. */
function isCutOff({ rows }: LogTable, { endsAbruptly, rows: all }: Grid): boolean {
  const last = rows.at(-1)!;
  if (!endsAbruptly || last.line !== all.at(-1)!.line) return false;
  const index = last.cells.length - 1;
  const others = rows.slice(0, -1);
  if (others.length === 0) return !isMeterUnit(bareUnit(numberIn(last.cells[index])?.unit ?? ''));
  const { length } = textOf(last.cells[index]);
  return (
    others.every(({ cells }) => cells.length > last.cells.length) ||
    others.every(({ cells }) => textOf(cells[index]).length > length)
  );
}

function severalUnits({ headings, rows }: LogTable): Reason | undefined {
  const index = headings.findIndex((heading) => SERIAL.test(heading));
  const serials = new Set(rows.map(({ cells }) => textOf(cells[index])).filter(Boolean));
  return serials.size > 1 ? SEVERAL_UNITS : undefined;
}

function scopeCapture({ headings, rows }: LogTable): Reason | undefined {
  const index = headings.findIndex((heading) => TIME.test(heading) || /^seconds?\b/i.test(heading));
  if (index < 0 || rows.length < SCOPE.readings) return undefined;
  const [first, last] = [rows[0]!, rows.at(-1)!].map(({ cells }) => {
    const number = typeof cells[index] === 'string' ? numberIn(cells[index]) : undefined;
    return number?.point ?? number?.comma ?? NaN;
  });
  const durationS = convert(last! - first!, unitInHeading(headings[index]!) || 's', 's') ?? NaN;
  if (!(durationS > 0 && durationS < SCOPE.longestS)) return undefined;
  const message = `the readings span less than ${SCOPE.longestS} s, too short for a mean. Log it for a few seconds.`;
  return coded('log-too-brief', { durationS }, message);
}

/** Throws if anything but the readings themselves shows that a log cannot be trusted. */
export function checkLog(table: LogTable, grid: Grid): void {
  const { headings, rows } = table;
  const refuse = (reason: Reason | undefined, line?: number): void => {
    if (reason) throw new InputError({ place: { file: grid.name, line }, ...reason });
  };
  if (rows.some((row) => widthOf(row) > MAX_COLUMNS)) refuse(TOO_MANY_COLUMNS);
  if (isCutOff(table, grid)) refuse(CUT_OFF, rows.at(-1)!.line);
  refuse(faultInSettings(table) ?? severalUnits(table) ?? scopeCapture(table));
  const isFreeText = headings.map((heading) => FREE_TEXT.test(heading));
  for (const row of rows) {
    const { cells, line } = row;
    if (headings.length > 0 && widthOf(row) > headings.length && cells.slice(headings.length).some((c) => numberIn(c)))
      refuse(TOO_WIDE, line);
    cells.forEach((cell, index) => {
      const text = textOf(cell);
      const mayTell = text.length === 1 || /[^\d.,:+e -]/i.test(text);
      if (mayTell && !isFreeText[index]) refuse(faultIn(text, headings[index] ?? ''), line);
    });
  }
}
