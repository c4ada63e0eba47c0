export interface RowShape {
  separator: string;
  firstLine: number;
  /** For each column that a row must have, whether it holds numbers. */
  numeric: boolean[];
  /** Rows may have further cells up to this many columns. They are not read. */
  widest: number;
  timeColumn: number | undefined;
  comment: string;
  /** The first column may hold an unquoted decimal comma, though commas also separate the cells. */
  commaInTime: boolean;
  /** Lines that begin with a letter or "*" are passed over. */
  skipsText: boolean;
}

/** Some rows, one after another: a cell is at `row * width + column`. An empty one is NaN. */
export interface RowBatch {
  cells: Float64Array;
  width: number;
  rows: number;
  /** The line of each row, counted from `linesBefore`. */
  lines: Float64Array;
  linesBefore: number;
}
