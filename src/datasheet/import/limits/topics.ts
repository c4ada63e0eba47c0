import { anywhere, symbolOf, wordsOf } from '../phrase.js';
import type { DatasheetRow, DatasheetTable } from '../tables/table.js';
import { topicsIn } from '../vocabulary.js';

const LOGIC = anywhere('logic|module|lcd|lcm|panel|tft');

export function labelWordsOf(rows: readonly DatasheetRow[]): string {
  return wordsOf(rows.flatMap(({ label }) => label).join(' '));
}

export function isOptical(rows: readonly DatasheetRow[]): boolean {
  const words = labelWordsOf(rows);
  return anywhere('contrast').test(words) && anywhere('response|chromaticity|viewing').test(words);
}

/** What a table is about, from its section and from its own rows. */
export function topicsOfTable(rows: readonly DatasheetRow[], table: DatasheetTable): string[] {
  const words = labelWordsOf(rows);
  const count = (isSo: (row: DatasheetRow) => boolean): number => rows.filter(isSo).length;
  const typical = count(({ figures }) => figures?.typ?.kind === 'number' || figures?.typ?.kind === 'tbd');
  const negative = count(
    ({ figures, unit }) => unit === 'V' && figures?.min?.kind === 'number' && figures.min.value < 0,
  );
  // Operating limits may be numbered as a part of the absolute ratings, which have no typical values.
  const isOperating = rows.length > 1 && typical > rows.length / 2 && negative === 0;
  const marks = {
    // Beside a height and no length, the width is the horizontal side.
    upright: anywhere('height').test(words) && !anywhere('length').test(words),
    // Where θ11 looks from above, θ12 looks from below, and not from 12 o'clock.
    eleven: rows.some(({ label }) => label.map(symbolOf).includes('θ11')),
    // The receiver's own table gives the clocks that the link can carry, which may be more than the panel can show.
    receiver:
      anywhere('skew|modulation|spread|ssc').test(words) && !anywhere('horizontal|vertical|[hv]sync').test(words),
    lamp: anywhere('lamp|ccfl').test(words),
    optical: isOptical(rows),
  };
  return [
    ...table.topics.filter(
      (topic) => (topic !== 'ratings' || !isOperating) && (topic !== 'sequence' || !marks.optical),
    ),
    ...Object.entries(marks).flatMap(([mark, isSo]) => (isSo ? mark : [])),
  ];
}

/** One table may have a part for the logic and a part for the backlight, each under a title. */
export function topicsOfRow({ title = '' }: DatasheetRow, topics: readonly string[]): string[] {
  const words = wordsOf(title);
  if (topicsIn(words).includes('backlight')) return [...topics, 'backlight'];
  return LOGIC.test(words) ? topics.filter((topic) => topic !== 'backlight') : [...topics];
}
