import type { ByteSource } from '../../../base/byte-source.js';
import { coded, type Reason } from '../../../base/reason.js';
import { notAgainstTime, quote, refusal, excerpt } from '../refusal.js';
import { channelUnit, perSecond, statedUnit } from '../units.js';
import type { ChannelColumn, TableLayout } from './layout.js';
import type { HeadRow } from './rows.js';

export interface ColumnHeading {
  name: string;
  /** As written; it need not be a known one. */
  unit?: string;
}

const BRACKETED = /^([^([]*(?:\([^()]*\)[^([]*)??)[([]([^()[\]]*)[)\]]$/;
const SUFFIXED = /^(?:(.*\S)(?: in | ?\/ ?|, ?|[_ -])|in )(\p{L}+)$/u;
const GLUED = /^(CH\d+|time)((?<=\d)m?[VA]|(?<!\d)[muµμn]s)$/i;
const CURRENT = /^i(?:dd|cc|led|in|out|nrush|\d*)(?:$|[_ ])|current|(?: in | ?\/ ?)a$/i;
const LONGEST_HEADING = 200;

/** Splits "vdd (mV)", "idd [A]", "t_ms", "C1 in V" or "CH1V" into name and unit, and leaves "lvds_a" or "X(CH2)" whole. */
export function splitHeading(text: string): ColumnHeading {
  if (text.length > LONGEST_HEADING) return { name: text };
  const bracketed = BRACKETED.exec(text.replace(/[（）［］]/g, (bracket) => bracket.normalize('NFKC')));
  if (bracketed) {
    const name = bracketed[1]!;
    const unit = bracketed[2]!.trim();
    const setApart = name.endsWith(' ') && !/\d/.test(unit);
    return isUnit(unit) || setApart ? { name: name.replace(/[\s_]+$/, ''), unit } : { name: text };
  }
  const [, whole = '', unit] = GLUED.exec(text) ?? SUFFIXED.exec(text) ?? [];
  const name = whole.replace(/(?: in|\s*[/,])$/, '');
  if (unit === undefined || !isUnit(unit) || unit.toLowerCase() === 'logic') return { name: text };
  // A lone letter also names a lane, a channel or a direction.
  if (/^a$/i.test(unit) && !CURRENT.test(text) && !GLUED.test(text)) return { name: text };
  if (/^v$/i.test(unit) && /sync$/i.test(name)) return { name: text };
  return { name, unit };
}

function isUnit(text: string): boolean {
  return channelUnit(text) !== undefined || perSecond(text) !== undefined;
}

/** The channel in a column, from its heading and its cell in the row of units. */
export function channelAt(
  source: ByteSource,
  names: HeadRow,
  unitCell: string | undefined,
  column: number,
  notes: Reason[],
): ChannelColumn {
  const text = names.cells[column] ?? '';
  const split = splitHeading(text);
  // A channel is not measured in seconds or minutes: "vdd_s" and "vdd_min" are names.
  const heading: ColumnHeading = perSecond(split.unit ?? '') === undefined ? split : { name: text };
  const name = heading.name || `CH${column}`;
  const written = [heading.unit ?? '', unitCell ?? ''].filter((unit) => !/^[-()[\]]*$/.test(unit));
  const [unit, other] = written.map(channelUnit).filter((known) => known !== undefined);
  if (unit && other && (unit.unit !== other.unit || unit.perBase !== other.perBase)) {
    throw twoUnits(source, name, written, names.line);
  }
  return { column, name, ...(unit ?? statedUnit(name, written[0], notes)) };
}

/** How many of a time column's units make a second. A column with no unit is in seconds. */
export function timeUnitAt(source: ByteSource, names: HeadRow, unitCell: string | undefined, column: number): number {
  const { name, unit } = splitHeading(names.cells[column] ?? '');
  const written = [unit ?? '', unitCell ?? ''].filter((text) => text !== '');
  const [scale = 1, other = scale] = written.map((text) => {
    const known = perSecond(text);
    if (known === undefined) throw notAgainstTime(source, text, names.line);
    return known;
  });
  if (scale !== other) throw twoUnits(source, name, written, names.line);
  return scale;
}

/** The layout that most instruments share: time first, then a channel under each further heading. */
export function timeFirstLayout(
  source: ByteSource,
  names: HeadRow,
  units?: HeadRow,
): TableLayout & { time: { kind: 'column' } } {
  const notes: Reason[] = [];
  return {
    firstLine: (units ?? names).lastLine + 1,
    time: { kind: 'column', column: 0, perSecond: timeUnitAt(source, names, units?.cells[0], 0) },
    channels: names.cells.slice(1).map((_, at) => channelAt(source, names, units?.cells[at + 1], at + 1, notes)),
    notes,
  };
}

function twoUnits(source: ByteSource, name: string, units: string[], line: number): Error {
  const message = `${quote(name)} has two units, ${units.map(quote).join(' and ')}. Keep the right one.`;
  return refusal(
    source,
    coded('csv-column-has-two-units', { name: excerpt(name), units: units.map(excerpt) }, message),
    line,
  );
}
