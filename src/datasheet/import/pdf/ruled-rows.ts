import { figureOf } from '../tables/figure.js';
import { boundName } from '../tables/header.js';
import type { TextSpan } from '../text/line.js';
import { isMerged, type Band, type Cell } from './cells.js';
import type { Box } from './marks.js';
import { middleOf, rowsOf, rowText, type Word, type WordRow } from './words.js';

/** One row of a ruled table, with a text for each of its cells. */
export interface RuledRow extends Box {
  cells: TextSpan[];
  words: Word[];
}

/** Some lines of a cell that are set close together. */
interface Paragraph {
  lines: WordRow[];
  top: number;
  bottom: number;
}

// Shares of the font's size.
const SAME_HEIGHT = 0.45;
const LEAST_PITCH = 0.85;
const PARAGRAPH_GAP = 1.9;
const FEWEST_LISTED = 3;

/** Whether a table lacks so many of the rules between its rows that its cells do not show them. */
export function lacksRules(table: readonly Band[]): boolean {
  const stacks = table.at(-1)!.cells.map(({ words }) => rowsOf(words));
  const long = stacks.filter(({ length }) => length >= FEWEST_LISTED);
  const isList = table.length <= 2 && long.length > 1 && figureHeights(stacks).length < 2;
  const holdsColumn = (cell: Cell): boolean => {
    const lines = rowsOf(cell.words);
    return lines.some((line) => boundName(rowText(line))) && lines.filter(isFigure).length > 1;
  };
  return isList || table.some((band) => band.cells.some((cell) => isMerged(cell, band) && holdsColumn(cell)));
}

/** A band is one row, unless its cells hold several lines of figures with no rules between them. */
export function ruledRows(band: Band): RuledRow[] {
  const lines = new Map(band.cells.map((cell) => [cell, rowsOf(cell.words)]));
  const heights = figureHeights(band.cells.filter((cell) => !isMerged(cell, band)).map((cell) => lines.get(cell)!));
  if (heights.length < 2) return [rowIn(band, band, lines, [])];
  return heights.map((height, n) => {
    const top = n === 0 ? band.top : (heights[n - 1]! + height) / 2;
    const bottom = n === heights.length - 1 ? band.bottom : (heights[n + 1]! + height) / 2;
    return rowIn({ ...band, top, bottom }, band, lines, heights);
  });
}

function isFigure(line: WordRow): boolean {
  return figureOf(rowText(line)).kind !== 'words';
}

function isLevelWith(line: WordRow, height: number): boolean {
  return Math.abs(middleOf(line) - height) < SAME_HEIGHT * line.size;
}

/** The heights at which a band has a row of figures. A list of notes, or a wrapped figure, in one cell makes none. */
function figureHeights(cells: readonly WordRow[][]): number[] {
  const stacks = cells.map((lines) => lines.filter(isFigure)).filter((figures) => figures.length > 1);
  const hasCompany = (line: WordRow): boolean =>
    cells.some((lines) => lines.length > 1 && lines.some((one) => one !== line && isLevelWith(one, middleOf(line))));
  const isTable = stacks.length > 1 || (stacks[0]?.every(hasCompany) === true && !isLast(stacks[0], cells));
  if (!isTable) return [];
  // The titles may have no rule under them either.
  const titles = cells.flatMap((lines) => lines.slice(0, 2).filter((line) => boundName(rowText(line))));
  const hasTitles = new Set(titles.map((title) => boundName(rowText(title)))).size > 1;
  const heights: number[] = [];
  for (const line of [
    ...(hasTitles ? titles : []),
    ...stacks.flat(),
    ...cells.flat().filter((one) => isFigure(one) && hasCompany(one)),
  ]) {
    if (!heights.some((height) => Math.abs(middleOf(line) - height) < LEAST_PITCH * line.size))
      heights.push(middleOf(line));
  }
  return heights.sort((a, b) => a - b);
}

/** The last of many columns holds the numbers of notes. */
function isLast([line]: readonly WordRow[], cells: readonly WordRow[][]): boolean {
  return cells.length > 3 && cells.at(-1)!.includes(line!);
}

function rowIn(row: Box, band: Band, lines: ReadonlyMap<Cell, WordRow[]>, heights: readonly number[]): RuledRow {
  const isInside = (line: WordRow): boolean => middleOf(line) >= row.top && middleOf(line) < row.bottom;
  const words: Word[] = [];
  const cells = band.cells.map((cell): TextSpan => {
    const all = lines.get(cell)!;
    const own = all.filter(isInside);
    const span = { from: cell.left, to: cell.right };
    words.push(...own.flatMap((line) => line.words));
    if (heights.length === 0 && !isMerged(cell, band)) return { ...span, text: textOf(all) };
    if (!isMerged(cell, band)) {
      const share = shareOfUnruled(all, row, heights);
      if (share) return { ...span, ...share };
    }
    if (all.length > 1 && all.every(isFigure) && own.length === 1) return { ...span, text: textOf(own) };
    const paragraph = nearest(paragraphsOf(all), row);
    const isPart = own.length > 0 && own.length < paragraph.length;
    return { ...span, text: textOf(paragraph), isMerged: true, ...(isPart && { ownText: textOf(own) }) };
  });
  return { left: band.left, right: band.right, top: row.top, bottom: row.bottom, cells, words };
}

/**
 * Where rows have no rules between them, a line that is level with a row's figures is that row's. Other lines go to the
 * nearest row, and may also be a title for those below. Undefined for a cell that is as one for all the rows.
 */
function shareOfUnruled(
  all: readonly WordRow[],
  row: Box,
  heights: readonly number[],
): Pick<TextSpan, 'text' | 'nearText'> | undefined {
  const isLevel = (line: WordRow): boolean => heights.some((height) => isLevelWith(line, height));
  if (all.length === 0) return { text: '' };
  const isOneParagraph = paragraphsOf(all).length === 1 && all.length < heights.length;
  if (isOneParagraph && !(all.some(isFigure) && all.every(isLevel))) return undefined;
  const height = heights.find((one) => one >= row.top && one < row.bottom)!;
  const own = all.filter((line) => ownersOf(line, all, heights).includes(height));
  const indent = own[0]?.words[0]!.left ?? Infinity;
  const title = all.findLast(
    (line) =>
      middleOf(line) < row.top && !isFigure(line) && (!isLevel(line) || line.words[0]!.left < indent - line.size),
  );
  const near =
    heights.length === 2 ? all.filter((line) => !own.includes(line) && !isFigure(line)) : title ? [title] : [];
  return { text: textOf(own), ...(near.length > 0 && { nearText: textOf(near) }) };
}

/** The heights of the rows that a line of a cell names. */
function ownersOf(line: WordRow, all: readonly WordRow[], heights: readonly number[]): number[] {
  const distance = (height: number): number => Math.abs(middleOf(line) - height);
  const least = Math.min(...heights.map(distance));
  const text = rowText(line);
  const isNamed = (height: number): boolean => all.some((other) => isLevelWith(other, height));
  if (least < SAME_HEIGHT * line.size) return heights.filter((height) => distance(height) === least);
  // A title, such as "Backlight :", is no one row's name.
  if (text.endsWith(':')) return [];
  const nearest = heights.filter((height) => distance(height) <= least + line.size / 4);
  if (nearest.length === 1) return nearest;
  if (!nearest.every(isNamed)) return nearest.filter((height) => !isNamed(height));
  return /^[a-z(]/.test(text) ? nearest.slice(0, 1) : [];
}

function paragraphsOf(lines: readonly WordRow[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const line of lines) {
    const last = paragraphs.at(-1);
    const height = middleOf(line);
    if (last && height - last.bottom < PARAGRAPH_GAP * line.size) {
      last.lines.push(line);
      last.bottom = height;
    } else paragraphs.push({ lines: [line], top: height, bottom: height });
  }
  return paragraphs;
}

/** One cell may hold "Red", "Green" and "Blue", each beside its own two rows. */
function nearest(paragraphs: readonly Paragraph[], row: Box): WordRow[] {
  const all = paragraphs.flatMap(({ lines }) => lines);
  if (paragraphs.length < 3 || paragraphs.some(({ lines }) => lines.length > 1)) return all;
  const middle = (row.top + row.bottom) / 2;
  const distance = ({ top, bottom }: Paragraph): number => Math.max(top - middle, middle - bottom, 0);
  return paragraphs.reduce((best, one) => (distance(one) < distance(best) ? one : best)).lines;
}

function textOf(lines: readonly WordRow[]): string {
  return lines.map(rowText).join(' ');
}
