import { groupBy } from '../../../base/group-by.js';
import type { Glyph } from './marks.js';

const WORDS = /the |and |Min|Typ|Max|Note|Unit|ignal|oltage|urrent|upply|ower|nput|odule|LVDS|GND|VDD|VCC|LED/g;
const LARGEST_SHIFT = 64;
const SAMPLE = 3000;
const FEWEST_WORDS = 3;

/**
 * A font with no map of its characters gives its glyphs' numbers for text, as "0RGXOH" for "Module". Most fonts keep
 * their letters in the order of ASCII, so one shift puts them right: that which gives a datasheet's words.
 */
export function mendShiftedFonts(glyphs: readonly Glyph[]): void {
  const unmapped = glyphs.filter(({ unmappedIn }) => unmappedIn !== undefined);
  for (const own of groupBy(unmapped, ({ unmappedIn }) => unmappedIn).values()) {
    const sample = own.slice(0, SAMPLE);
    const wordsAt = (shift: number): number =>
      sample
        .map((glyph) => shifted(glyph, shift))
        .join('')
        .match(WORDS)?.length ?? 0;
    if (wordsAt(0) >= FEWEST_WORDS) continue;
    const counts = Array.from({ length: 2 * LARGEST_SHIFT + 1 }, (_, n) => wordsAt(n - LARGEST_SHIFT));
    const most = Math.max(...counts);
    if (most < FEWEST_WORDS) continue;
    for (const glyph of own) glyph.text = shifted(glyph, counts.indexOf(most) - LARGEST_SHIFT);
  }
}

/** Beyond ASCII, fonts differ. */
function shifted({ text }: Glyph, shift: number): string {
  const character = String.fromCharCode(Math.max(0, text.charCodeAt(0) + shift));
  return /[ -~]/.test(character) ? character : '\ufffd';
}
