import { listText } from '../../../base/number-text.js';
import type { WrittenProfile } from '../../../test-plan/schema/profile.js';
import { NOT_FOUND } from '../../profile/draft-marks.js';
import { pinsOf } from '../../profile/pins.js';
import { entriesNamed, type LabelledValue } from '../entries.js';
import type { DatasheetStatement } from '../limits/statement.js';
import { pinStatement } from '../limits/summary-statements.js';
import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import { filled } from '../text/line.js';
import { PANEL_WORDS } from './panel-words.js';
import type { DraftPart } from './part.js';

interface PinRow {
  line: DatasheetLine;
  numbers: number[];
  name: string;
  description: string;
}

const MIN_PINS = 6;
const LARGEST_PIN_STEP = 3;
const MAX_PINS = 120;

export function readConnector(
  lines: readonly DatasheetLine[],
  entries: readonly LabelledValue[],
): DraftPart<WrittenProfile['connector']> & { statements: DatasheetStatement[]; lines: Set<DatasheetLine> } {
  const listed = lines.filter((line) => mayStateLimits(line) && isAbout(line, 'pins')).flatMap(pinRow);
  const rows = firstConnector(listed);
  const byNumber = new Map(rows.flatMap((row) => row.numbers.map((number) => [number, row] as const)));
  if (byNumber.size < MIN_PINS) {
    return { value: undefined, assumptions: ['No pin table was found.'], statements: [], lines: new Set() };
  }
  const all = Array.from({ length: Math.max(...byNumber.keys()) }, (_, n) => byNumber.get(n + 1));
  const pins = pinsOf(all.map((row) => row?.name ?? NOT_FOUND));
  const numbersOf = (isChosen: (n: number) => boolean): string =>
    listText(all.flatMap((_, n) => (isChosen(n) ? String(n + 1) : [])));
  const missing = numbersOf((n) => !all[n]);
  const unknownNames = numbersOf((n) => all[n] !== undefined && pins[n]!.kind === 'unknown');
  const unused = numbersOf(
    (n) => pins[n]!.kind !== 'open' && /^(?:nc|no connect\w*)\b/i.test(all[n]?.description ?? ''),
  );
  const part = (key: 'connector' | 'mating'): string | undefined =>
    entriesNamed(entries, PANEL_WORDS.panel[key]).find(({ value }) => /\d{2}/.test(value))?.value;
  const type = part('connector');
  return {
    value: {
      source: rows[0]!.line.section,
      type: type ?? NOT_FOUND,
      mating: part('mating'),
      note: unused ? `Described as not connected: ${unused}.` : undefined,
      pins: pins.map(({ name }) => name),
    },
    assumptions: [
      ...(type ? [] : [`The connector's type was ${NOT_FOUND}.`]),
      ...(missing ? [`These pins were ${NOT_FOUND}: ${missing}.`] : []),
      ...(unknownNames
        ? [`The names of these pins are not in the vocabulary, and may be misread: ${unknownNames}.`]
        : []),
    ],
    statements: all.flatMap((row, n) => {
      const { limit } = pins[n]!;
      return row && limit ? pinStatement(limit, row.line, row.description) : [];
    }),
    lines: new Set(listed.map(({ line }) => line)),
  };
}

function pinRow(line: DatasheetLine): PinRow[] {
  const cells = filled(line.cells);
  const [numbers = '', name = '', ...rest] = cells.length > 2 || line.layout === 'grid' ? cells : filled(line.words);
  const [, first, last = first] = /^(\d{1,3})(?: ?[-~,] ?(\d{1,3}))?$/.exec(numbers) ?? [];
  const from = Number(first);
  const to = Number(last);
  if (line.isHeading || !(from >= 1 && to >= from && to <= MAX_PINS) || !/^[a-z].{0,19}$/i.test(name)) return [];
  const range = Array.from({ length: to - from + 1 }, (_, n) => from + n);
  // A scanner reads the l of Clk as an I.
  const corrected = name.replace(/CIk/, 'Clk');
  return [{ line, numbers: numbers.includes(',') ? [from, to] : range, name: corrected, description: rest.join(' ') }];
}

/** The rows from the first pin 1, while their numbers rise. A page number or a second connector breaks the run. */
function firstConnector(rows: readonly PinRow[]): PinRow[] {
  let longest: PinRow[] = [];
  let run: PinRow[] = [];
  for (const row of rows) {
    const step = row.numbers[0]! - (run.at(-1)?.numbers.at(-1) ?? -Infinity);
    if (row.numbers[0] === 1) run = [row];
    else if (step >= 1 && step <= LARGEST_PIN_STEP && row.line.section === run[0]!.line.section) run.push(row);
    if (run.length > longest.length) longest = run;
  }
  return longest;
}
