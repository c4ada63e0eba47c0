import { SHEET_LIMITS } from '../grid.js';

/** The style that each column of a worksheet gives to the cells that have none of their own. */
export class ColumnStyles {
  /** Runs of columns from the left, each with the column after it. */
  private readonly runs: { style?: string; end: number }[] = [];

  /** Columns count from 0. Without `first`, the run follows the one before it. */
  add(style: string | undefined, count: number, first = 0): void {
    const end = this.runs.at(-1)?.end ?? 0;
    if (end >= SHEET_LIMITS.columns) return;
    if (first > end) this.runs.push({ end: first });
    this.runs.push({ style, end: Math.max(first, end) + count });
  }

  styleOf(column: number): string | undefined {
    let low = 0;
    for (let high = this.runs.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.runs[middle]!.end <= column) low = middle + 1;
      else high = middle;
    }
    return this.runs[low]?.style;
  }
}
