import { cleanCell, SHEET_LIMITS } from './grid.js';

/** How much some cells look like the heading row. 0 means not at all. */
export type HeadingScore = (cells: string[]) => number;

interface Trial {
  separator: string;
  headingScore: number;
  headingAt: number;
  /** For each line, how many of its cells hold no other separator. 0 where it does not look like a row. */
  cleanCells: number[];
}

const SEPARATORS = [',', ';', '\t', '|'];
const SURVEYED_LINES = 200;
const SURVEYED_CHARACTERS = 2 ** 22;
/** A heading is not believed if another separator makes this many times as many rows under it. */
const OUTNUMBERED = 4;
/** A comma between digits may be a decimal mark, and so is no sign that a line was split at the wrong places. */
const OTHER_SEPARATOR = /[;\t|]|(?<!\d),|,(?!\d)|,\d+,/;

/** The separator that gives the best heading. Where none does, the one that gives the cleanest rows. */
export function likeliestSeparator(text: string, headingScore: HeadingScore): string {
  const lines = text.slice(0, SURVEYED_CHARACTERS).split('\n', SURVEYED_LINES);
  const trials = SEPARATORS.map((separator) => trial(lines, separator, headingScore));
  const rowsUnder = ({ cleanCells }: Trial, at: number): number => cleanCells.slice(at + 1).filter(Boolean).length;
  const scored = trials.map((one) => {
    const most = Math.max(...trials.map((other) => rowsUnder(other, one.headingAt)));
    // A title such as "Model, serial and date" can look like a heading.
    const isBelieved = most < OUTNUMBERED * Math.max(0.5, rowsUnder(one, one.headingAt));
    const cells = one.cleanCells.reduce((sum, count) => sum + count, 0);
    const lineCount = lines.filter((line) => line.includes(one.separator)).length;
    return { separator: one.separator, heading: isBelieved ? one.headingScore : 0, cells, lineCount };
  });
  scored.sort((a, b) => b.heading - a.heading || b.cells - a.cells || b.lineCount - a.lineCount);
  return scored[0]!.separator;
}

function trial(lines: readonly string[], separator: string, headingScore: HeadingScore): Trial {
  const cellsOf = (line: string): string[] =>
    line.includes(separator) ? line.split(separator, SHEET_LIMITS.columns).map(cleanCell) : [];
  const scores = lines.map((line) =>
    line.includes(separator) ? headingScore(cellsOf(line.replace(/["\0]/g, ''))) : 0,
  );
  const cleanCells = lines.map((line) => {
    const cells = cellsOf(line.replace(/(?<=^|[,;\t|]) ?"(?:[^"]|""){0,1000}"/g, ''));
    const clean = cells.filter((cell) => !OTHER_SEPARATOR.test(cell)).length;
    return 2 * clean > cells.length ? clean : 0;
  });
  const best = Math.max(0, ...scores);
  return { separator, headingScore: best, headingAt: scores.indexOf(best), cleanCells };
}
