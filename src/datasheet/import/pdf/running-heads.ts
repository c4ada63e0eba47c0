import { groupBy } from '../../../base/group-by.js';
import type { TextLine } from '../text/line.js';
import type { Word } from './words.js';

// A running head lies within this share of the page's top or foot, and is on this share of the pages.
const MARGIN = 0.2;
const RECURRENCE = 0.4;
const FEWEST_PAGES = 3;
// In points.
const SAME_HEIGHT = 12;
// A stamp is a word of this many letters, in one place on this share of the pages.
const STAMP = { letters: 5, share: 0.6, pages: 4 };
// A long table's titles, or its rows, may be at the top of most pages of a short datasheet.
const TABLE_TITLES = /\b(?:min|typ|max|symbol|parameter|unit|hex|function)\b/i;
const FIGURES = /\b[01]{8}\b|(?:^| )[\dA-F.-]+ [\dA-F.-]+ [\dA-F.-]+(?: |$)/;

/** The lines that come again and again at the top or foot of the pages. */
export function runningHeads(lines: readonly TextLine[][], pages: readonly { height: number }[]): Set<TextLine> {
  const marginal = lines.flatMap((own, page) => {
    const { height } = pages[page]!;
    return own
      .filter(
        ({ box, text }) =>
          (box![3] < MARGIN * height || box![1] > (1 - MARGIN) * height) &&
          !TABLE_TITLES.test(text) &&
          !FIGURES.test(text),
      )
      .map((line) => ({ line, page, top: line.box![1] }));
  });
  const least = Math.max(FEWEST_PAGES, RECURRENCE * pages.length);
  const heads = [...groupBy(marginal, ({ line }) => line.text.replace(/[\d\s]+/g, '')).values()].flatMap((alike) =>
    alike.filter(({ top }) => {
      const level = alike.filter((other) => Math.abs(other.top - top) < SAME_HEIGHT);
      return new Set(level.map(({ page }) => page)).size >= least;
    }),
  );
  return new Set(heads.map(({ line }) => line));
}

/** Words such as "Preliminary" that are stamped in one place on most pages, whatever else is there. */
export function stampsIn(pages: readonly Word[][]): Set<Word> {
  const candidates = pages.flat().filter(({ text }) => text.replace(/[^a-z]/gi, '').length >= STAMP.letters);
  const places = groupBy(
    candidates,
    ({ text, left, baseline }) => `${text} ${Math.round(left)} ${Math.round(baseline)}`,
  );
  const least = Math.max(STAMP.pages, STAMP.share * pages.length);
  return new Set(
    [...places.values()].filter((same) => same.length >= least && !TABLE_TITLES.test(same[0]!.text)).flat(),
  );
}
