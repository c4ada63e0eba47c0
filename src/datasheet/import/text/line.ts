/** Some text and where it lies across the page: a column's number in a grid, else characters or points. */
export interface TextSpan {
  text: string;
  from: number;
  to: number;
  /** Set on a ruled cell that reaches over other rows too. */
  isMerged?: boolean;
  /** The part of a merged cell's text that is printed beside this row. */
  ownText?: string;
  /** Text of the same cell that may be a title for this row, where no rules part the rows. */
  nearText?: string;
}

/** Left, top, right and bottom, in points from the top left of a PDF's page. */
export type PageBox = [number, number, number, number];

export interface TextLine {
  /** The line of a text file, or the page of a PDF. */
  place: { line: number } | { page: number };
  box?: PageBox;
  /**
   * A `grid` marks its cells with tabs, bars or tags, and keeps empty ones. `spaced` text has only gaps. A `ruled` line
   * is a row of a PDF's table: its cells reach from rule to rule, and a merged cell is in each of its rows.
   */
  layout: 'grid' | 'spaced' | 'ruled';
  cells: TextSpan[];
  /** The cells of a grid; otherwise each word. */
  words: TextSpan[];
  /** The cells that are not empty, as one text. */
  text: string;
  /** The distance down the document, in lines. */
  depth: number;
  /** Marked up as a heading. */
  isTitle?: boolean;
  /** Printed at the top or foot of most pages. */
  isRunningHead?: boolean;
}

export function gridLine(texts: readonly string[], line: number): TextLine {
  const cells = texts.map((text, column) => ({ text, from: column, to: column + 1 }));
  return { place: { line }, layout: 'grid', cells, words: cells, text: textOf(cells), depth: line };
}

/** Words that are less than `gap` apart share a cell. */
export function spacedLine(words: TextSpan[], gap: number, place: TextLine['place'], depth: number): TextLine {
  const cells: TextSpan[] = [];
  for (const word of words) {
    const last = cells.at(-1);
    if (last && word.from - last.to < gap) Object.assign(last, { text: `${last.text} ${word.text}`, to: word.to });
    else cells.push({ ...word });
  }
  return { place, layout: 'spaced', cells, words, text: textOf(cells), depth };
}

export function filled(spans: readonly TextSpan[]): string[] {
  return spans.map(({ text }) => text).filter(Boolean);
}

export function textOf(spans: readonly TextSpan[]): string {
  return filled(spans).join(' ');
}

export function centreOf({ from, to }: TextSpan): number {
  return (from + to) / 2;
}

const LONGEST_QUOTE = 200;

/** The line with a bar between its cells. */
export function quoteOf({ cells }: TextLine): string {
  const quote = cells
    .map(({ text }) => text)
    .join(' | ')
    .replace(/^[ |]+|[ |]+$/g, '')
    .replace(/ {2}/g, ' ');
  return quote.length > LONGEST_QUOTE ? `${quote.slice(0, LONGEST_QUOTE)}…` : quote;
}

/** 0 for a line of a text file. */
export function pageOf({ place }: Pick<TextLine, 'place'>): number {
  return 'page' in place ? place.page : 0;
}

export function placeText({ place }: Pick<TextLine, 'place'>): string {
  return 'line' in place ? `line ${place.line}` : `page ${place.page}`;
}
