import { extractTextItems, getDocumentProxy, type StructuredTextItem } from 'unpdf';
import { InputError } from '../../../base/input-error.js';
import { spacedLine, type TextLine, type TextSpan } from './line.js';
import { plainText } from './plain-text.js';

const MAX_PAGES = 300;
// Fewer letters than this on the average page are a stamp or a page number on a scan.
const MIN_LETTERS = 40;
// Fractions of the font's size.
const SAME_LINE = 0.45;
const SAME_WORD = 0.12;
const CELL_GAP = 0.6;
const LARGEST_IN_LINE = 1.6;
const LARGEST_SUPERSCRIPT = 0.9;
const POINTS_PER_LINE = 12;
const LINES_PER_PAGE = 1000;

/** The lines of a PDF's text layer, with each word where it is printed. */
export async function pdfLines(bytes: Uint8Array, file: string): Promise<TextLine[]> {
  const pages = await pagesOf(bytes, file);
  const lines = pages.flatMap((items, index) => rowsOf(items).map((row) => lineOf(row, index + 1)));
  const letters = lines.reduce((sum, { text }) => sum + text.replace(/[^a-z]/gi, '').length, 0);
  if (letters >= MIN_LETTERS * pages.length && letters > 0) return lines.filter(({ text }) => text);
  throw new InputError({
    place: { file },
    message:
      'this PDF has no text layer to read: its pages are pictures. Ask the maker for the original, or run it through OCR (such as ocrmypdf) and import the result.',
  });
}

async function pagesOf(bytes: Uint8Array, file: string): Promise<StructuredTextItem[][]> {
  const refuse = (message: string): never => {
    throw new InputError({ place: { file }, message });
  };
  const unreadable = ({ name, message }: Error): never =>
    refuse(
      name === 'PasswordException'
        ? 'this PDF needs a password. Save a copy without one.'
        : `this PDF cannot be read (${message.replace(/\.$/, '')}). Download it again.`,
    );
  const document = await getDocumentProxy(Uint8Array.from(bytes), { verbosity: 0 }).catch(unreadable);
  try {
    if (document.numPages > MAX_PAGES) {
      refuse(`this PDF has ${document.numPages} pages, and the limit is ${MAX_PAGES}. Save one panel's pages alone.`);
    }
    return (await extractTextItems(document).catch(unreadable)).items;
  } finally {
    await document.loadingTask.destroy();
  }
}

/** The items of a page by baseline, from the top. Subscripts and superscripts stay with their line. */
function rowsOf(items: readonly StructuredTextItem[]): StructuredTextItem[][] {
  const rows: { anchor: StructuredTextItem; items: StructuredTextItem[] }[] = [];
  for (const item of items.filter(({ str }) => str.trim()).sort((a, b) => b.y - a.y)) {
    const row = rows.at(-1);
    const [smaller, larger] = [item.fontSize, row?.anchor.fontSize ?? 0].sort((a, b) => a - b) as [number, number];
    // A watermark in huge letters must not gather several rows into one.
    if (row && row.anchor.y - item.y <= SAME_LINE * Math.min(larger, LARGEST_IN_LINE * smaller)) {
      row.items.push(item);
      if (item.fontSize > row.anchor.fontSize) row.anchor = item;
    } else rows.push({ anchor: item, items: [item] });
  }
  return rows.map((row) => row.items.sort((a, b) => a.x - b.x));
}

function lineOf(items: readonly StructuredTextItem[], page: number): TextLine {
  const words: TextSpan[] = [];
  for (const [index, item] of items.entries()) {
    const before = items[index - 1];
    // Bold is sometimes made by printing the same text twice.
    if (before?.str === item.str && item.x - before.x < item.width / 4) continue;
    const step = item.width / item.str.length;
    for (const { 0: text, index: offset } of item.str.matchAll(/\S+/g)) {
      const from = item.x + offset * step;
      const to = item.x + (offset + text.length) * step;
      const last = words.at(-1);
      if (before && last && offset === 0 && from - last.to < SAME_WORD * before.fontSize) {
        const isMark =
          item.fontSize < LARGEST_SUPERSCRIPT * before.fontSize && /\d$/.test(last.text) && /^\d/.test(text);
        Object.assign(last, { text: last.text + (isMark ? '^' : '') + text, to });
      } else words.push({ text, from, to });
    }
  }
  const main = items.reduce((largest, item) => (item.fontSize > largest.fontSize ? item : largest));
  const plain = words.map((word) => ({ ...word, text: plainText(word.text) })).filter(({ text }) => text);
  return spacedLine(plain, CELL_GAP * main.fontSize, { page }, page * LINES_PER_PAGE - main.y / POINTS_PER_LINE);
}
