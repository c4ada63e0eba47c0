import { groupBy } from '../../../base/group-by.js';
import { boxOn, pointOn, upright, type Glyph, type PageMarks } from './marks.js';

// Shares of the font's size.
const OVERPRINT_RISE = 0.15;
const OVERPRINT_STEP = 0.12;
// Letters outside these multiples of the page's usual size are a stamp across it, or a web site's hidden mark.
const TEXT_SIZE = { least: 0.33, most: 3.5 };
const FEWEST_TO_COMPARE = 100;
const STEPS = [0, -1, 1];

/** A page turned so that most of its text is upright, without the rest, and with each glyph once. */
export function legible({ glyphs, strokes }: PageMarks): PageMarks & { turns: number } {
  const drawn = glyphs.filter(({ isInvisible }) => !isInvisible);
  const shown = drawn.length >= glyphs.length / 2 ? drawn : glyphs;
  const [turns = 0, level = []] =
    [...groupBy(shown, (glyph) => glyph.turns)].sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  const usualSize = level.map(({ size }) => size).sort((a, b) => a - b)[level.length >> 1] ?? 0;
  const matrix = upright(turns);
  const turned = level
    .filter(
      ({ size }) =>
        level.length < FEWEST_TO_COMPARE || (size > TEXT_SIZE.least * usualSize && size < TEXT_SIZE.most * usualSize),
    )
    .map((glyph) => {
      const [x, y] = pointOn(matrix, glyph.x, glyph.y);
      return { ...glyph, x, y };
    });
  return { glyphs: withoutOverprints(turned), strokes: strokes.map((stroke) => boxOn(matrix, stroke)), turns };
}

/** Text is printed twice to make it bold, and where a page was flattened in strips. */
function withoutOverprints(glyphs: readonly Glyph[]): Glyph[] {
  const seen = new Map<string, Glyph[]>();
  return glyphs.filter((glyph) => {
    const { text, x, y, size, width } = glyph;
    const isCopy = (other: Glyph): boolean =>
      Math.abs(other.y - y) < OVERPRINT_RISE * size &&
      Math.abs(other.x - x) < Math.min(OVERPRINT_STEP * size, width / 2);
    const column = Math.round(x / size);
    const row = Math.round(y / size);
    const near = STEPS.flatMap((across) => STEPS.map((down) => `${text} ${column + across} ${row + down}`));
    if (near.some((key) => seen.get(key)?.some(isCopy))) return false;
    seen.set(near[0]!, [...(seen.get(near[0]!) ?? []), glyph]);
    return true;
  });
}
