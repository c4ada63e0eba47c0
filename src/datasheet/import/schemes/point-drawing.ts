import { groupBy } from '../../../base/group-by.js';
import { centreOf, type TextLine } from '../text/line.js';
import { POINT_SCHEMES } from './point-schemes.js';

interface Numeral {
  number: number;
  x: number;
  y: number;
}

// Shares of the drawing's size. A number may stand beside its point, or be read as part of the next row.
const LARGEST_OFFSET = { across: 0.2, down: 0.3 };
const FEWEST_LINES = 2;
// A page with more of one number is a table.
const MOST_REPEATS = 16;
const POINTS_FOR_EACH_MISSING = 9;

/** Whether a page's text has these numbers where a set's layout has its points. */
export function showsNumbers(page: readonly TextLine[], count: string, numbers: readonly number[]): boolean {
  const numerals = groupBy(numeralsOn(page), ({ number }) => number);
  const found = numbers.map((number) => numerals.get(number) ?? []);
  if (found.some(({ length }) => length > MOST_REPEATS)) return false;
  const shares = sharesOf(count);
  return found[0]!.some((first) =>
    found.at(-1)!.some((last) => {
      const width = last.x - first.x;
      const height = last.y - first.y;
      if (width <= 0 || height < FEWEST_LINES) return false;
      const missing = shares.filter(
        ([across, down], n) =>
          !found[n]!.some(
            ({ x, y }) =>
              Math.abs((x - first.x) / width - across) <= LARGEST_OFFSET.across &&
              Math.abs((y - first.y) / height - down) <= LARGEST_OFFSET.down,
          ),
      );
      return missing.length <= numbers.length / POINTS_FOR_EACH_MISSING;
    }),
  );
}

/** The numbers that stand alone. "1 3" may be 13 widely spaced, or two numbers in one square of the drawing. */
function numeralsOn(page: readonly TextLine[]): Numeral[] {
  return page
    .filter(({ layout }) => layout !== 'grid')
    .flatMap(({ cells, depth }) =>
      cells.flatMap((cell) => {
        const parts = cell.text
          .replace(/[()LP]/g, '')
          .trim()
          .split(' ');
        if (!parts.every((part) => /^\d{1,2}$/.test(part))) return [];
        const readings = new Set([...parts, parts.join('')]);
        return [...readings].map((digits) => ({ number: Number(digits), x: centreOf(cell), y: depth }));
      }),
    );
}

/** How far across and down each point lies, between the first and the last. Rows of two lie between rows of three. */
function sharesOf(count: string): [number, number][] {
  const rows = POINT_SCHEMES.layouts[count]!;
  const widest = Math.max(...rows.map(({ length }) => length));
  return rows.flatMap((row, down) =>
    row.map((_, across): [number, number] => [
      (across + (widest - row.length) / 2) / (widest - 1),
      down / (rows.length - 1),
    ]),
  );
}
