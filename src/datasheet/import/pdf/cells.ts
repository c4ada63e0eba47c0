import { boxAround, contains, type Box } from './marks.js';
import type { Rule, Rules } from './rules.js';
import { middleOf, type Word } from './words.js';

export interface Cell extends Box {
  words: Word[];
}

/** The cells that lie side by side between two heights. A merged cell is in each band that it reaches. */
export interface Band extends Box {
  cells: Cell[];
}

// In points: how far short of a corner a rule may stop, and the least that holds a letter.
const SLACK = 3.5;
const SMALLEST_CELL = 5;
// The share of a table's words that may lie outside its cells.
const MOST_MISSED = 0.04;

/** The page's ruled tables, each as its bands from the top. Every word in one is put in its cell. */
export function ruledTables(words: readonly Word[], rules: Rules): Band[][] {
  const cells = new Map<string, Cell>();
  const bands = new Map<string, Band>();
  const keyOf = ({ left, top, right, bottom }: Box): string => [left, top, right, bottom].map(Math.round).join();
  const runsByHeight = new Map<number, Box[][]>();
  for (const word of words) {
    let y = Math.round(middleOf(word) * 2) / 2;
    // The middle of a merged cell's text is often level with a rule of the next column.
    if (rules.level.some(({ at }) => Math.abs(at - y) < 1)) y += 2;
    if (!runsByHeight.has(y)) runsByHeight.set(y, runsAt(y, rules));
    const holds = (box: Box): boolean => contains(box, (word.left + word.right) / 2, y);
    const run = runsByHeight.get(y)!.find((boxes) => boxes.some(holds));
    if (!run) continue;
    const own = run.map((box) => {
      if (!cells.has(keyOf(box))) cells.set(keyOf(box), { ...box, words: [] });
      return cells.get(keyOf(box))!;
    });
    own[run.findIndex(holds)]!.words.push(word);
    const top = Math.max(...own.map((cell) => cell.top));
    const bottom = Math.min(...own.map((cell) => cell.bottom));
    bands.set(own.map(keyOf).join(' '), { left: run[0]!.left, right: run.at(-1)!.right, top, bottom, cells: own });
  }
  const rows = [...bands.values()].filter(
    (band) =>
      band.bottom - band.top >= SMALLEST_CELL && band.cells.some((cell) => cell.words[0] && !isMerged(cell, band)),
  );
  return stacked(rows.sort((a, b) => a.top - b.top)).filter((table) => isWhole(table, words, rules));
}

/** Where only some of a table's rules are drawn, its cells overlap or leave words out. Its spacing then says more. */
function isWhole(table: readonly Band[], words: readonly Word[], { level }: Rules): boolean {
  if (table.some((band, n) => n > 0 && band.top < table[n - 1]!.bottom - SMALLEST_CELL)) return false;
  const box = boxAround(table);
  const lid = level.find(({ at, from, to }) => Math.abs(at - box.top) < SLACK && from < box.right && to > box.left);
  const outline = { ...box, left: Math.min(box.left, lid?.from ?? Infinity), right: Math.max(box.right, lid?.to ?? 0) };
  const inCells = new Set(table.flatMap(({ cells }) => cells.flatMap((cell) => cell.words)));
  const missed = words.filter((word) => !inCells.has(word) && contains(outline, word.left, middleOf(word)));
  // A row that is one cell across the table is not a band.
  const isBeside = (word: Word): boolean =>
    table.some(({ top, bottom }) => middleOf(word) > top && middleOf(word) < bottom);
  return missed.filter(isBeside).length <= MOST_MISSED * inCells.size;
}

/** Whether a cell reaches into the rows above or below. */
export function isMerged(cell: Box, band: Box): boolean {
  return cell.bottom - cell.top > band.bottom - band.top + SMALLEST_CELL;
}

/** The runs of two or more cells that a level line crosses. */
function runsAt(y: number, rules: Rules): Box[][] {
  const walls = rules.upright.filter(({ from, to }) => from < y && to > y);
  const runs: Box[][] = [[]];
  for (let n = 0; n <= walls.length && walls.length > 0; n++) {
    const left = walls[n - 1];
    const right = walls[n];
    if (left && right && right.at - left.at < SMALLEST_CELL) continue;
    const closed = left && right && closedCell(left, right, y, rules.level);
    if (closed) {
      runs.at(-1)!.push(closed);
      continue;
    }
    // A table may have no border at its sides.
    const after = left && openCell(left, y, rules.level, 'right', right?.at ?? Infinity);
    const before = right && openCell(right, y, rules.level, 'left', left?.at ?? -Infinity);
    if (after) runs.at(-1)!.push(after);
    runs.push(before ? [before] : []);
  }
  return runs.filter((run) => run.length > 1);
}

function closedCell(left: Rule, right: Rule, y: number, level: readonly Rule[]): Box | undefined {
  const spans = ({ from, to }: Rule): boolean => from <= left.at + SLACK && to >= right.at - SLACK;
  const highest = Math.max(left.from, right.from);
  const lowest = Math.min(left.to, right.to);
  const top = level.findLast((rule) => rule.at < y && rule.at >= highest - SLACK && spans(rule));
  const bottom = level.find((rule) => rule.at > y && rule.at <= lowest + SLACK && spans(rule));
  // A page break leaves a cell open at one end. Both walls then stop together, as a page's frame and a table do not.
  const isClosed =
    (top ?? Math.abs(left.from - right.from) < SLACK) && (bottom ?? Math.abs(left.to - right.to) < SLACK);
  if (!isClosed || !(top ?? bottom)) return undefined;
  return { left: left.at, right: right.at, top: top?.at ?? highest, bottom: bottom?.at ?? lowest };
}

function openCell(
  wall: Rule,
  y: number,
  level: readonly Rule[],
  side: 'left' | 'right',
  limit: number,
): Box | undefined {
  const endOf = ({ from, to }: Rule): number => (side === 'left' ? from : to);
  const juts = (rule: Rule): boolean =>
    rule.at >= wall.from - SLACK &&
    rule.at <= wall.to + SLACK &&
    rule.from <= wall.at + SLACK &&
    rule.to >= wall.at - SLACK &&
    Math.abs(endOf(rule) - wall.at) > 3 * SMALLEST_CELL &&
    Math.abs(endOf(rule) - wall.at) < Math.abs(limit - wall.at) - SLACK;
  const top = level.findLast((rule) => rule.at < y && juts(rule));
  const bottom = level.find((rule) => rule.at > y && juts(rule));
  if (!top || !bottom || Math.abs(endOf(top) - endOf(bottom)) > SLACK) return undefined;
  const [left, right] = [endOf(top), wall.at].sort((a, b) => a - b) as [number, number];
  return { left, right, top: top.at, bottom: bottom.at };
}

/** Keeps each table's bands together, where two tables stand side by side. */
function stacked(bands: readonly Band[]): Band[][] {
  const tables: Band[][] = [];
  for (const band of bands) {
    const table = tables.find((one) => {
      const last = one.at(-1)!;
      return band.top - last.bottom < SMALLEST_CELL && last.left < band.right && band.left < last.right;
    });
    if (table) table.push(band);
    else tables.push([band]);
  }
  return tables;
}
