import type { DatasheetLine } from '../sections.js';
import { centreOf, textOf, type PageBox, type TextSpan } from '../text/line.js';
import { boundName, columnName, headerOf, titlesIn } from './header.js';

// In points: how far the rules of one column may stray from row to row.
const SAME_RULE = 4;

/** The lines, with each table under one Min, Typ and Max of its own, and each of those in a cell of its own. */
export function withOneTableAtATime(lines: readonly DatasheetLine[]): DatasheetLine[] {
  const result: DatasheetLine[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    const shared = sharedCell(line);
    const cuts = shared ? [] : startsOfTables(line);
    if (!shared && cuts.length === 0) {
      result.push(line);
      continue;
    }
    const end = lines.findIndex((one, n) => n > index && !continues(one, line));
    const table = lines.slice(index, end < 0 ? undefined : end);
    index += table.length - 1;
    if (shared) result.push(...table.map((one) => withCellDivided(one, shared)));
    else {
      const edges = [-Infinity, ...cuts, Infinity];
      result.push(...edges.slice(1).flatMap((to, n) => table.flatMap((one) => partOf(one, edges[n]!, to))));
    }
  }
  return result;
}

function continues(line: DatasheetLine, header: DatasheetLine): boolean {
  return line.layout === header.layout && !line.isHeading && !/^\W*notes?\b/i.test(line.text) && !headerOf(line, []);
}

/** Where further tables begin to the right of the first. Sets of columns with no names between them are one table. */
function startsOfTables(line: DatasheetLine): number[] {
  const header = headerOf(line, []);
  if (!header?.repeats || !header.isAligned) return [];
  const titles = titlesIn(line);
  const isName = ({ text }: TextSpan): boolean => text !== '' && !columnName(text);
  return titles.flatMap((title, n) => {
    const before = titles.slice(0, n).findLast(({ text }) => text);
    const isBetweenSets = [titles.slice(0, n), titles.slice(n)].every((side) =>
      side.some(({ text }) => boundName(text)),
    );
    if (!isName(title) || !before || isName(before) || !isBetweenSets) return [];
    return [line.layout === 'spaced' ? (before.to + title.from) / 2 : title.from];
  });
}

function partOf(line: DatasheetLine, from: number, to: number): DatasheetLine[] {
  const isInside = (span: TextSpan): boolean => centreOf(span) >= from && centreOf(span) < to;
  const moved = (span: TextSpan): TextSpan =>
    line.layout === 'grid' && from > 0 ? { ...span, from: span.from - from, to: span.to - from } : span;
  const cells = line.cells.filter(isInside).map(moved);
  const words = line.words.filter(isInside).map(moved);
  const text = textOf(cells);
  const isUpright = line.box && Math.abs(line.box[0] - line.cells[0]!.from) < SAME_RULE;
  const box: PageBox | undefined =
    isUpright && text
      ? [Math.floor(cells[0]!.from), line.box![1], Math.ceil(cells.at(-1)!.to), line.box![3]]
      : line.box;
  return text ? [{ ...line, cells, words, text, box }] : [];
}

/** The columns of a ruled cell that holds "Min Typ Max" with no rules between them. */
function sharedCell({ layout, cells, words }: DatasheetLine): TextSpan[] | undefined {
  if (layout !== 'ruled') return undefined;
  for (const cell of cells) {
    const inside = words.filter((word) => centreOf(word) > cell.from && centreOf(word) < cell.to);
    const titles = inside.filter(({ text }) => boundName(text));
    if (titles.length < 2 || inside.length > titles.length + 1) continue;
    const between = (n: number): number => (centreOf(titles[n - 1]!) + centreOf(titles[n]!)) / 2;
    return titles.map(({ text }, n) => ({
      text,
      from: n === 0 ? cell.from : between(n),
      to: n === titles.length - 1 ? cell.to : between(n + 1),
    }));
  }
  return undefined;
}

function withCellDivided(line: DatasheetLine, columns: readonly TextSpan[]): DatasheetLine {
  const isShared = ({ from, to }: TextSpan): boolean =>
    Math.abs(from - columns[0]!.from) < SAME_RULE && Math.abs(to - columns.at(-1)!.to) < SAME_RULE;
  const divided = columns.map(({ from, to }) => ({
    from,
    to,
    text: textOf(line.words.filter((word) => centreOf(word) >= from && centreOf(word) < to)),
  }));
  return { ...line, cells: line.cells.flatMap((cell) => (isShared(cell) ? divided : [cell])) };
}
