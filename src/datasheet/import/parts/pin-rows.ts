import { groupBy } from '../../../base/group-by.js';
import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import { filled, pageOf } from '../text/line.js';

export interface ListedPin {
  number: number;
  name: string;
  description: string;
  line: DatasheetLine;
}

/** Where a table has the pin's name, among the cells after its number. Under one title alone, it is the last. */
type NameColumn = number | 'last';

const MAX_PINS = 120;
const LONGEST_NAME = 30;
const NUMBERS = /^(?:pin ?)?(\d{1,3}(?:(?: ?(?:[-~,/、&]|to) ?| )\d{1,3}){0,15})[.,]?$/i;
const NUMBER_TITLE = /^(?:(?:pin|terminal)s?(?:no|number)?|no)$/;
const NAME_TITLE = /symbol|name|^signal$/;
const OTHER_TITLE = /function|descri|assign|config|^io$/;
const DIRECTION = /^(?:[IOP]|I\/?O|in|out|input|output|-+)$/i;
// The table of the host's transmitter lists the pins of a chip.
const TRANSMITTER = /^Tx(?:IN|CLK|OUT)|^T[A-D]\d$/i;

/** The pins of every table, in order. Of two tables side by side, the left one's come first. */
export function listedPins(lines: readonly DatasheetLine[]): { pins: ListedPin[]; titles: DatasheetLine[] } {
  const found: { pin: ListedPin; block: number; side: number }[] = [];
  const titles: DatasheetLine[] = [];
  let column: NameColumn | undefined;
  let block = 0;
  for (const [index, line] of lines.entries()) {
    if (line.isHeading) column = undefined;
    if (line.isHeading || pageOf(line) !== pageOf(lines[index - 1] ?? line)) block++;
    if (line.isHeading || !mayStateLimits(line)) continue;
    const titled = nameColumnOf(line);
    if (titled !== undefined) {
      column = titled;
      titles.push(line);
      block++;
    } else if (column !== undefined || isAbout(line, 'pins')) {
      for (const [side, cells] of sidesOf(line).entries()) {
        found.push(...pinsIn(cells, line, column).map((pin) => ({ pin, block, side })));
      }
    }
  }
  const blocks = [...groupBy(found, (one) => one.block).values()];
  return { pins: blocks.flatMap((own) => own.sort((a, b) => a.side - b.side).map(({ pin }) => pin)), titles };
}

/** A column of notes beside the pins may name the connector and the chips. */
export function isAboutConnector(cell: string): boolean {
  return /connector|mating/i.test(cell);
}

function nameColumnOf(line: DatasheetLine): NameColumn | undefined {
  const [first = '', ...rest] = line.cells.map(({ text }) => text.toLowerCase().replace(/[^a-z]/g, ''));
  if (!NUMBER_TITLE.test(first) || /\d/.test(line.cells[0]!.text)) return undefined;
  const repeat = rest.findIndex((title) => NUMBER_TITLE.test(title));
  const own = repeat < 0 ? rest : rest.slice(0, repeat);
  const name = own.findIndex((title) => NAME_TITLE.test(title));
  const other = own.findIndex((title) => OTHER_TITLE.test(title));
  if (first === 'no' ? name < 0 || other < 0 : name < 0 && other < 0) return undefined;
  if (name >= 0) return name;
  return own.length === 1 ? 'last' : 0;
}

/** The cells of each table in the line: each begins at a pin's number that some text follows. */
function sidesOf(line: DatasheetLine): string[][] {
  const texts = line.cells.map(({ text }) => text);
  if (line.layout === 'spaced' && texts.length <= 2 && !(texts.length === 2 && NUMBERS.test(texts[0]!) && line.box)) {
    return [filled(line.words)];
  }
  const starts = texts.flatMap((text, n) =>
    n === 0 || (NUMBERS.test(text) && /[a-z]/i.test(texts[n + 1] ?? '')) ? [n] : [],
  );
  return starts.map((start, n) => texts.slice(start, starts[n + 1]));
}

function pinsIn([first = '', ...cells]: readonly string[], line: DatasheetLine, column?: NameColumn): ListedPin[] {
  const numbers = numbersIn(first);
  const at = nameIndex(cells, line.layout === 'spaced' ? undefined : column);
  const printed = cells[at] ?? '';
  // A scanner reads the l of Clk as an I. A note's number or a voltage may follow the name.
  const name = printed
    .replace(/CIk/, 'Clk')
    .replace(/^\((.+)\)$/, '$1')
    .replace(/(?<=.) ?\((?:note ?|DC ?)?[\d.+]+ ?V?\)$|,$/i, '');
  const isName = line.layout === 'spaced' ? /^[/+-]?[a-z]/i.test(name) : /[a-z]/i.test(name);
  const isTooLong = name.length > LONGEST_NAME && (line.layout === 'spaced' || column === undefined);
  if (!isName || isTooLong || TRANSMITTER.test(name)) return [];
  const others = cells.filter((text, n) => n !== at && text && !DIRECTION.test(text) && !isAboutConnector(text));
  const description = others.length > 0 ? others.join(' ') : printed;
  const names = namesIn(name, numbers.length);
  return numbers.map((number, n) => ({ number, name: names[n] ?? name, description, line }));
}

function nameIndex(cells: readonly string[], column?: NameColumn): number {
  if (column === 'last') return cells.findLastIndex(Boolean);
  if (column !== undefined && /[a-z]/i.test(cells[column] ?? '')) return column;
  return cells.findIndex((text) => text && !DIRECTION.test(text));
}

/** "7", "1~5" or "1 ,2, 3". */
function numbersIn(text: string): number[] {
  const parts = NUMBERS.exec(text)?.[1]!.match(/\d+(?: ?(?:[-~]|to) ?\d+)?/g) ?? [];
  const numbers = parts.flatMap((part) => {
    const [from, to = from] = part.match(/\d+/g)!.map(Number) as [number, number?];
    return from <= to && to <= MAX_PINS ? countFrom(from, to) : [NaN];
  });
  return numbers.every((number, n) => number > (numbers[n - 1] ?? 0)) ? numbers : [];
}

/** A name for each of a row's pins, where it says "R0~R7", "DB[7:0]" or "X1, X2". */
function namesIn(name: string, count: number): string[] {
  if (count < 2) return [];
  const [, stem, from, to] = /^([a-z_]+)\[?(\d{1,2}) ?[-~:] ?(?:\1)?(\d{1,2})\]?$/i.exec(name) ?? [];
  const names = stem ? countFrom(Number(from), Number(to)).map((bit) => `${stem}${bit}`) : name.split(/, ?/);
  return names.length === count ? names : [];
}

function countFrom(from: number, to: number): number[] {
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, n) => from + n * Math.sign(to - from));
}
