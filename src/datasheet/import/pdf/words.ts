import { plainText } from '../text/plain-text.js';
import { boxAround, type Box, type Glyph } from './marks.js';

/** Letters that are printed without a space, with their subscripts and superscripts. */
export interface Word extends Box {
  text: string;
  baseline: number;
  size: number;
}

/** Words on one baseline, from left to right. */
export interface WordRow {
  words: Word[];
  baseline: number;
  size: number;
}

// Shares of the font's size.
const SAME_BASELINE = 0.08;
const SPACE = 0.15;
const SAME_ROW = 0.42;
const ASCENT = 0.8;
const DESCENT = 0.2;
const LARGEST_SCRIPT = 0.92;
const SCRIPT = { gap: 0.32, overlap: 0.45, rise: 0.7, drop: 0.55, raised: 0.2 };

export function middleOf({ baseline, size }: Pick<Word, 'baseline' | 'size'>): number {
  return baseline - ((ASCENT - DESCENT) * size) / 2;
}

export function wordsOf(glyphs: readonly Glyph[]): Word[] {
  const words: Word[] = [];
  // From left to right, each piece either carries on a word that ends where it begins, or begins one.
  let open: Word[] = [];
  for (const piece of piecesOf(glyphs).sort((a, b) => a.left - b.left)) {
    open = open.filter(({ right, size }) => piece.left - right < size);
    const word = open.findLast((one) => carriesOn(one, piece));
    if (word) append(word, piece);
    else {
      words.push(piece);
      open.push(piece);
    }
  }
  return words.map((word) => ({ ...word, text: plainText(word.text) })).filter(({ text }) => text);
}

/** Runs of glyphs of one size on one baseline. */
function piecesOf(glyphs: readonly Glyph[]): Word[] {
  const baselines: Glyph[][] = [];
  for (const glyph of [...glyphs].sort((a, b) => a.y - b.y)) {
    const last = baselines.at(-1);
    if (last && glyph.y - last[0]!.y <= SAME_BASELINE * glyph.size) last.push(glyph);
    else baselines.push([glyph]);
  }
  return baselines.flatMap((baseline) => {
    const pieces: Word[] = [];
    for (const { text, x, y, width, size } of baseline.sort((a, b) => a.x - b.x)) {
      const last = pieces.at(-1);
      if (last && Math.abs(last.size / size - 1) < 0.05 && x - last.right < SPACE * size) {
        last.text += text;
        last.right = Math.max(last.right, x + width);
      } else {
        const box = { left: x, top: y - ASCENT * size, right: x + width, bottom: y + DESCENT * size };
        pieces.push({ ...box, text, baseline: y, size });
      }
    }
    return pieces;
  });
}

function carriesOn(word: Word, piece: Word): boolean {
  const size = Math.max(word.size, piece.size);
  const gap = (piece.left - word.right) / size;
  const drop = (piece.baseline - word.baseline) / size;
  if (gap < -SCRIPT.overlap) return false;
  if (piece.size < LARGEST_SCRIPT * word.size) {
    const reach = Math.abs(drop) > SAME_BASELINE ? SCRIPT.gap : SPACE;
    return gap < reach && drop > -SCRIPT.rise && drop < SCRIPT.drop;
  }
  return gap < SPACE && Math.abs(drop) < (isRing(word) ? SCRIPT.rise : SAME_ROW);
}

/** A small raised o or 0 is the usual way to type a degree sign. */
function isRing({ text }: Word): boolean {
  return /^[oO0。ο]$/.test(text);
}

function append(word: Word, piece: Word): void {
  const isRaisedOver = (small: Word, large: Word): boolean =>
    small.size < LARGEST_SCRIPT * large.size && large.baseline - small.baseline > SCRIPT.raised * large.size;
  let { text } = piece;
  if (isRaisedOver(piece, word)) {
    // A raised footnote mark must not become one more digit of the number before it.
    text = isRing(piece) ? '°' : /\d$/.test(word.text) && /^\d/.test(text) ? `^${text}` : text;
  }
  const before = isRing(word) && isRaisedOver(word, piece) ? '°' : word.text;
  const main = piece.size * LARGEST_SCRIPT > word.size ? piece : word;
  Object.assign(word, boxAround([word, piece]), { text: before + text, baseline: main.baseline, size: main.size });
}

/** Words by baseline, from the top. */
export function rowsOf(words: readonly Word[]): WordRow[] {
  const rows: WordRow[] = [];
  for (const word of [...words].sort((a, b) => a.baseline - b.baseline)) {
    const row = rows.at(-1);
    const { baseline, size } = word;
    if (
      row &&
      baseline - row.baseline <= SAME_ROW * Math.min(Math.max(size, row.size), 1.6 * Math.min(size, row.size))
    ) {
      row.words.push(word);
      if (size * LARGEST_SCRIPT > row.size) Object.assign(row, { baseline, size });
    } else rows.push({ words: [word], baseline, size });
  }
  for (const row of rows) row.words.sort((a, b) => a.left - b.left);
  return rows;
}

export function rowText({ words }: WordRow): string {
  return words.map(({ text }) => text).join(' ');
}
