import { InputError } from '../../../base/input-error.js';
import { coded } from '../../../base/reason.js';
import { spacedLine, textOf, type PageBox, type TextLine, type TextSpan } from '../text/line.js';
import { plainText } from '../text/plain-text.js';
import { ruledTables } from './cells.js';
import { legible } from './legible.js';
import { boxAround, boxOn, contains, pointOn, upright, type Box } from './marks.js';
import { paintedPages, type PaintedPage } from './open-pdf.js';
import { lacksRules, ruledRows } from './ruled-rows.js';
import { rulesOf, withoutStruckOut, type Rules } from './rules.js';
import { runningHeads, stampsIn } from './running-heads.js';
import { middleOf, rowsOf, wordsOf, type Word } from './words.js';

/** A page's words and rules, turned upright. */
interface Sheet {
  words: Word[];
  rules: Rules;
  turns: number;
}

// Fewer letters than this on the average page are a stamp or a page number on a scan.
const MIN_LETTERS = 40;
const FEW_PAGES = 2;
const LONGEST_STAMP = 400;
// A share of the font's size, just over a typewriter's space.
const CELL_GAP = 0.65;
const POINTS_PER_LINE = 12;
const LINES_PER_PAGE = 1000;

/** The lines of a PDF, with each row of a ruled table as one. */
export async function pdfLines(bytes: Uint8Array, file: string): Promise<TextLine[]> {
  const pages = await paintedPages(bytes, file);
  const sheets = pages.map(sheetOf);
  const asPrinted = sheets.map(linesOf);
  const heads = runningHeads(asPrinted, pages);
  const stamps = stampsIn(sheets.map(({ words }) => words));
  const lines = sheets.flatMap((sheet, n) => {
    const own = asPrinted[n]!.filter((line) => heads.has(line));
    const words = sheet.words.filter((word) => !stamps.has(word) && !own.some((line) => isIn(line, word, sheet)));
    return [...own.map((line) => ({ ...line, isRunningHead: true })), ...linesOf({ ...sheet, words }, n)];
  });
  const body = lines.flatMap(({ words, isRunningHead }) => (isRunningHead ? [] : words.map(({ text }) => text)));
  const glyphs = pages.map((page) => page.glyphs.length).sort((a, b) => a - b);
  // A scan may have a stamp or a page number in text, and so about as many letters on each page.
  const isScan = body.join('').length < MIN_LETTERS * pages.length && glyphs.at(-1)! - glyphs[0]! < LONGEST_STAMP;
  // On a page or two, a few words may be all that the document has to say.
  const isShortText = pages.length <= FEW_PAGES && body.length > 0;
  if (!isScan || isShortText) return lines;
  throw new InputError({
    place: { file },
    ...coded(
      'pdf-is-scan',
      {},
      'this PDF has no text layer to read: it is a scan, and its pages are pictures. Ask the maker for the original, or run it through OCR (such as ocrmypdf) and import the result.',
    ),
  });
}

function sheetOf(painted: PaintedPage): Sheet {
  const { glyphs, strokes, turns } = legible(painted);
  const rules = rulesOf(strokes);
  return { words: withoutStruckOut(wordsOf(glyphs), rules), rules, turns };
}

function isIn({ box: [left, top, right, bottom] = [0, 0, 0, 0] }: TextLine, word: Word, { turns }: Sheet): boolean {
  return contains({ left, top, right, bottom }, ...pointOn(upright(4 - turns), word.left, middleOf(word)));
}

function linesOf({ words, rules, turns }: Sheet, index: number): TextLine[] {
  const page = index + 1;
  const tables = ruledTables(words, rules).filter((table) => !lacksRules(table));
  const tabled = new Set(tables.flat().flatMap(({ cells }) => cells.flatMap((cell) => cell.words)));
  const depthAt = (y: number): number => page * LINES_PER_PAGE + y / POINTS_PER_LINE;
  const boxOf = (box: Box): PageBox => {
    const { left, top, right, bottom } = boxOn(upright(4 - turns), box);
    return [Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom)];
  };
  const ruled = tables.map((bands) => ({
    top: bands[0]!.top,
    lines: bands.flatMap(ruledRows).map((row): TextLine => {
      const cells = row.cells.map((cell) => ({ ...cell, text: plainText(cell.text) }));
      const place = { place: { page }, box: boxOf(row), depth: depthAt((row.top + row.bottom) / 2) };
      return { ...place, layout: 'ruled', cells, words: row.words.map(spanOf), text: textOf(cells) };
    }),
  }));
  const free = rowsOf(words.filter((word) => !tabled.has(word))).map(({ words: row, baseline, size }) => ({
    top: baseline - size / 2,
    lines: [
      { ...spacedLine(row.map(spanOf), CELL_GAP * size, { page }, depthAt(baseline)), box: boxOf(boxAround(row)) },
    ],
  }));
  return [...ruled, ...free]
    .sort((a, b) => a.top - b.top)
    .flatMap(({ lines }) => lines)
    .filter(({ text }) => text);
}

function spanOf({ text, left, right }: Word): TextSpan {
  return { text, from: left, to: right };
}
