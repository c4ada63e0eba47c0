import { IDENTITY, multiply, pointOn, type Glyph, type Matrix } from './marks.js';
import { characterOf, type PdfFont, type PdfGlyph } from './symbol-font.js';

/** The part of a PDF's graphics state that places text. */
export interface TextState {
  font: PdfFont;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
  renderingMode: number;
  lineMatrix: Matrix;
  /** How far along its line the next glyph stands. */
  advance: number;
}

export const FIRST_TEXT_STATE: TextState = {
  font: {},
  fontSize: 0,
  charSpacing: 0,
  wordSpacing: 0,
  stretch: 1,
  leading: 0,
  rise: 0,
  renderingMode: 0,
  lineMatrix: IDENTITY,
  advance: 0,
};

const GLYPH_UNITS = 1000;
const INVISIBLE = 3;
// Text that slopes more than this is a watermark or a drawing's label.
const LARGEST_SLOPE = 0.05;
// Letters may be spaced out by up to this share of their size. More, or in a shorter string, is a jump to the next word.
const WIDEST_TRACKING = 0.5;
const SHORTEST_TRACKED = 4;
// A bitmap font has no size of its own. Its usual letter is about half as wide as it is high.
const SIZE_OVER_WIDTH = 1.8;

export function startLine(state: TextState, lineMatrix: Matrix): void {
  state.lineMatrix = lineMatrix;
  state.advance = 0;
}

export function moveLine(state: TextState, x: number, y: number): void {
  startLine(state, multiply(state.lineMatrix, [1, 0, 0, 1, x, y]));
}

/** The glyphs of one string. A number in it is a step back, in thousandths of the font's size. */
export function showText(state: TextState, page: Matrix, string: readonly (PdfGlyph | number | null)[]): Glyph[] {
  const { font, fontSize, charSpacing, wordSpacing, stretch, rise } = state;
  const matrix = multiply(page, state.lineMatrix);
  const [a, b, c, d] = matrix.map((term) => term * Math.sign(fontSize)) as unknown as Matrix;
  const along = Math.hypot(a, b);
  const isLevel = Math.min(Math.abs(a), Math.abs(b)) <= LARGEST_SLOPE * along;
  const turns = Math.abs(a) > Math.abs(b) ? (a > 0 ? 0 : 2) : b > 0 ? 1 : 3;
  const scale = fontSize * (font.fontMatrix?.[0] ?? 1 / GLYPH_UNITS);
  const letters = string.filter((one) => typeof one === 'object' && one !== null);
  const isBitmap = font.isType3Font === true && Math.abs((font.fontMatrix?.[0] ?? 0) * GLYPH_UNITS - 1) > 0.6;
  const size = isBitmap
    ? bitmapSize(letters) * Math.abs(scale) * along
    : Math.abs((fontSize * (a * d - b * c)) / along);
  const isTracked = letters.length >= SHORTEST_TRACKED && Math.abs(charSpacing / fontSize) < WIDEST_TRACKING;

  const glyphs: Glyph[] = [];
  for (const glyph of string) {
    if (glyph === null) continue;
    if (typeof glyph === 'number') {
      state.advance -= (glyph * fontSize * stretch) / GLYPH_UNITS;
      continue;
    }
    const [x, y] = pointOn(matrix, state.advance, rise);
    const step = glyph.width * scale;
    const width = Math.abs((step + (isTracked ? charSpacing : 0)) * stretch * along);
    state.advance += (step + charSpacing + (glyph.isSpace ? wordSpacing : 0)) * stretch;
    const text = characterOf(glyph, font);
    if (!isLevel || !(size > 0) || !Number.isFinite(x + y + width + size)) continue;
    const isUnmapped = font.composite === true && text === String.fromCharCode(glyph.originalCharCode);
    const isInvisible = state.renderingMode % 4 === INVISIBLE;
    glyphs.push({ text, x, y, width, size, turns, isInvisible, unmappedIn: isUnmapped ? font.name : undefined });
  }
  return glyphs;
}

function bitmapSize(letters: readonly PdfGlyph[]): number {
  const widths = letters.map(({ width, unicode }) => Math.abs(width) * (/^[ -~]$/.test(unicode) ? SIZE_OVER_WIDTH : 1));
  return widths.reduce((sum, width) => sum + width, 0) / widths.length;
}
