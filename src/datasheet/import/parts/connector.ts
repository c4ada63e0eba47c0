import { listText } from '../../../base/number-text.js';
import type { WrittenProfile } from '../../../test-plan/schema/profile.js';
import { NOT_FOUND } from '../../profile/draft-marks.js';
import { pinsOf } from '../../profile/pins.js';
import type { LabelledValue } from '../entries.js';
import type { DatasheetStatement } from '../limits/statement.js';
import { pinStatement } from '../limits/summary-statements.js';
import { isAbout, type DatasheetLine } from '../sections.js';
import { placeText } from '../text/line.js';
import { connectorParts } from './connector-parts.js';
import type { DraftPart } from './part.js';
import { isAboutConnector, listedPins, type ListedPin } from './pin-rows.js';

interface DraftConnector extends DraftPart<WrittenProfile['connector']> {
  pins: ListedPin[];
  /** The voltages in the pins' descriptions. */
  statements: DatasheetStatement[];
  /** The rows of all pin tables. */
  lines: Set<DatasheetLine>;
}

const MIN_PINS = 6;
const MIN_OTHER_PINS = 2;
const LARGEST_PIN_STEP = 3;
// A table lists at least this share of the pins up to its highest number.
const LEAST_LISTED = 0.7;
const MOST_NAMED = 8;
const OPEN_TABLES = 20;
const MOST_LISTED = 2000;

/** The connector with the most pins. Others, as for a backlight or a touch screen, are named in its note. */
export function readConnector(lines: readonly DatasheetLine[], entries: readonly LabelledValue[]): DraftConnector {
  const { pins: listed, titles } = listedPins(lines);
  const tables = tablesOf(listed.slice(0, MOST_LISTED)).filter(
    (table) => table.length >= LEAST_LISTED * countOf(table),
  );
  const [main] = tables.filter((table) => table.length >= MIN_PINS).sort((a, b) => b.length - a.length);
  if (!main)
    return { value: undefined, assumptions: unread(lines, titles), pins: [], statements: [], lines: new Set() };

  const rows = Array.from({ length: countOf(main) }, (_, n) => main.find(({ number }) => number === n + 1));
  const pins = pinsOf(rows.map((row) => row?.name ?? NOT_FOUND));
  const numbersOf = (isChosen: (n: number) => boolean): string =>
    listText(
      rows.flatMap((_, n) => (isChosen(n) ? String(n + 1) : [])),
      MOST_NAMED,
    );
  const missing = numbersOf((n) => !rows[n]);
  const doubtful = numbersOf((n) => pins[n]!.kind === 'unknown' && isRunTogether(rows[n]?.line));
  const unused = numbersOf(
    (n) => pins[n]!.kind !== 'open' && /^(?:nc|not? connect\w*)\b/i.test(rows[n]?.description ?? ''),
  );
  const others = tables
    .filter((table) => table !== main && table.length >= MIN_OTHER_PINS && table[0]!.line.layout !== 'spaced')
    .map((table) => `${countOf(table)} pins on ${placeText(table[0]!.line)}`);
  const notes = [
    ...(unused ? [`Described as not connected: ${unused}.`] : []),
    ...(others.length > 0 ? [`Other connectors: ${listText(others)}.`] : []),
  ];
  const { line } = main[0]!;
  const place = placeText(line);
  const rowLines = new Set(listed.map((pin) => pin.line));
  const { type, mating } = connectorParts(
    lines.map((other) =>
      rowLines.has(other) ? { ...other, cells: other.cells.filter(({ text }) => isAboutConnector(text)) } : other,
    ),
    entries,
    line.section,
  );
  return {
    value: {
      source: line.section,
      type: type ?? NOT_FOUND,
      mating,
      note: notes.join(' ') || undefined,
      pins: pins.map(({ name }) => name),
    },
    assumptions: [
      ...(type ? [] : [`The type of the connector on ${place} was ${NOT_FOUND}. Fill in connector.type.`]),
      ...(missing ? [`Fill in these pins from the table on ${place}: ${missing}.`] : []),
      ...(doubtful ? [`Check the names of these pins against the table on ${place}: ${doubtful}.`] : []),
    ],
    pins: main,
    statements: rows.flatMap((row, n) => {
      const { limit } = pins[n]!;
      return row && limit ? pinStatement(limit, row.line, row.description) : [];
    }),
    lines: rowLines,
  };
}

/** Where nothing parts a name from its description, the name may have been cut short. */
function isRunTogether(line: DatasheetLine | undefined): boolean {
  return line?.layout === 'spaced' && line.cells.length <= 2 && line.words.length > 2;
}

function countOf(table: readonly ListedPin[]): number {
  return Math.max(...table.map(({ number }) => number));
}

/** Each pin joins the latest table that it continues. A second connector, or a label in a drawing, begins another. */
function tablesOf(listed: readonly ListedPin[]): ListedPin[][] {
  const tables: ListedPin[][] = [];
  for (const pin of listed) {
    const table = tables.slice(-OPEN_TABLES).findLast((one) => continues(one, pin));
    if (table) table.push(pin);
    else tables.push([pin]);
  }
  return tables;
}

function continues(table: readonly ListedPin[], { number, line }: ListedPin): boolean {
  const steps = table.map((pin) => Math.abs(number - pin.number));
  const step = Math.min(...steps);
  const first = table[0]!.line;
  if (step === 0 || (number === 1 && table.at(-1)!.line.section !== line.section)) return false;
  if (first.layout === 'ruled' && line.layout !== 'ruled') return step === 1 && line.cells.length > 2;
  if (first.section !== line.section) return steps.at(-1) === 1;
  return line.layout === 'ruled' ? first.layout === 'ruled' : step <= LARGEST_PIN_STEP;
}

function unread(lines: readonly DatasheetLine[], titles: readonly DatasheetLine[]): string[] {
  const seen =
    titles[0] ?? lines.find((line) => line.isHeading && isAbout(line, 'pins') && /\bpins?\b|connect/i.test(line.text));
  return seen ? [`The pin table on ${placeText(seen)} cannot be read. To compare panels, add "connector".`] : [];
}
