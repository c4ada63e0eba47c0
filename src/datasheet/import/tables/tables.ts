import { notesAfter } from '../notes.js';
import { wordsOf } from '../phrase.js';
import { mayStateLimits, narrowed, type DatasheetLine } from '../sections.js';
import { filled, spacedLine, type TextSpan } from '../text/line.js';
import { topicsIn } from '../vocabulary.js';
import { headerOf } from './header.js';
import { hasColumnsOf } from './ruled-rows.js';
import type { DatasheetTable } from './table.js';

const LONGEST_TITLES = 90;
const LONGEST_CAPTION = 8;
const PAGE_FOOTER = /(?:^|\s)\d+ of \d+$|(?:^|\b(?:page|version|ver|rev)\b.*\s)\d+ ?\/ ?\d+$/i;
const MAX_ROWS = 400;
const SENTENCE = /^\S+(?: \S+){10}/;
const NOTE = /^[-*[(【]?\s*(?:notes?|remarks?)\b ?[\d(:.)]|^notes?$/i;

export function findTables(lines: readonly DatasheetLine[]): DatasheetTable[] {
  const tables: DatasheetTable[] = [];
  let table: DatasheetTable | undefined;
  let above: DatasheetLine[] = [];
  for (const [index, line] of lines.entries()) {
    if (line.isHeading || !mayStateLimits(line)) {
      [table, above] = [undefined, []];
      continue;
    }
    const header = headerOf(line, [...above.slice(-2), ...lines.slice(index + 1, index + 2)].filter(isTitles));
    if (header) {
      const leads = above.filter((one) => !isTitles(one) && !NOTE.test(one.text)).slice(-2);
      const captions = leads.filter((one) => isCaption(one, table));
      const topics = narrowed(line.topics, topicsIn(wordsOf([...captions, line].map(({ text }) => text).join(' '))));
      if (table) table.lines = table.lines.filter((one) => !captions.includes(one));
      // A header that is repeated after a page break carries on its table's subject.
      const isRepeat = table && table.notes.length === 0 && captions.every(({ text }) => !topicsIn(wordsOf(text))[0]);
      table = {
        header,
        lines: [],
        notes: [],
        numberedNotes: notesAfter(lines, index),
        topics: isRepeat ? narrowed(table!.topics, topics) : topics,
        lead: leads.map(({ text }) => text).join(' '),
      };
      tables.push(table);
      above = [];
      continue;
    }
    if (PAGE_FOOTER.test(line.text) && line.layout === 'spaced') continue;
    if (table) (belongs(line, table, lines[index + 1]) ? table.lines : table.notes).push(line);
    above = [...above.slice(-3), line];
  }
  for (const one of tables) {
    joinWrappedOffsets(one.lines);
    one.lines = one.lines.filter(({ cells }) => cells.length > 0);
  }
  return tables;
}

function isTitles({ text }: DatasheetLine): boolean {
  return (
    /\b(?:units?|symbol|parameter)\b/i.test(text) &&
    !/\d/.test(text) &&
    !/[:.]$/.test(text) &&
    text.length < LONGEST_TITLES
  );
}

function isCaption(line: DatasheetLine, previous: DatasheetTable | undefined): boolean {
  const isAlone = line.cells.filter(({ text }) => text).length === 1 || /^\W*table\b/i.test(line.text);
  const isLastRow = previous?.lines.includes(line) && /\s\d/.test(line.text.replace(/^\W*table\s*\S+/i, ''));
  return isAlone && !isLastRow && wordsOf(line.text).split(' ').length <= LONGEST_CAPTION;
}

function belongs(line: DatasheetLine, { header, lines, notes }: DatasheetTable, next?: DatasheetLine): boolean {
  if (lines.length >= MAX_ROWS || notes.some(({ text }) => NOTE.test(text))) return false;
  if (header.layout === 'ruled') {
    const isRow = (one?: DatasheetLine): boolean => one?.layout === 'ruled' && hasColumnsOf(one, header);
    // A title across the whole table has no rules between cells.
    return isRow(line) || (notes.length === 0 && isRow(next) && !NOTE.test(line.text) && !/\d/.test(line.text));
  }
  if (line.layout !== header.layout || (line.layout === 'spaced' && line.box && SENTENCE.test(line.cells[0]!.text)))
    return false;
  if (line.layout === 'grid') return notes.length === 0 || line.cells.length === header.width;
  // "Note 1" alone is a cell of the last column, on a line of its own.
  const isCitation =
    /^notes? ?[\d(), ]+$/i.test(line.text) || (header.isAligned && line.cells[0]!.from > header.bounds[0]!.from);
  return isCitation || !NOTE.test(line.text);
}

/** A narrow column breaks "Typ - 0.03" over two lines, and its number would pass for a row's limit. */
function joinWrappedOffsets(lines: DatasheetLine[]): void {
  const rebuilt = (line: DatasheetLine, words: TextSpan[]): DatasheetLine => {
    const cells = line.cells.flatMap((cell) => {
      const inside = words.filter(({ from }) => from >= cell.from && from < cell.to);
      return spacedLine(inside, Infinity, line.place, line.depth).cells;
    });
    return { ...line, words, cells };
  };
  for (let index = 0; index < lines.length; index++) {
    if (lines[index]!.layout !== 'spaced') return;
    for (const cell of lines[index]!.cells.filter(({ text }) => /^typ\.? ?[+-]?$/i.test(text))) {
      const isBelow = ({ text, from, to }: TextSpan): boolean =>
        /^[+-]?0?\.\d+$/.test(text) && from < cell.to && to > cell.from;
      const next = [index + 1, index + 2].find((n) => lines[n]?.words.some(isBelow));
      if (next === undefined) continue;
      const below = lines[next]!.words;
      const at = below.findIndex(isBelow);
      const sign = below[at - 1];
      const hasSign = !/[+-]$/.test(cell.text) && /^[+-]$/.test(sign?.text ?? '') && sign!.to > 2 * cell.from - cell.to;
      const taken = below.slice(hasSign ? at - 1 : at, at + 1);
      const kept = lines[index]!.words.filter(({ from }) => from < cell.from || from >= cell.to);
      const joined = { ...cell, text: cell.text + filled(taken).join('') };
      lines[index] = rebuilt(
        lines[index]!,
        [...kept, joined].sort((a, b) => a.from - b.from),
      );
      lines[next] = rebuilt(
        lines[next]!,
        below.filter((word) => !taken.includes(word)),
      );
    }
  }
}
