import type { GridRow } from '../../../formats/tables/grid.js';
import type { FoundTable } from '../tables/table.js';

/** The headings of a table. It ends where the next one starts. */
export interface TableStart {
  /** The indexes of its first and last row of headings, among the grid's rows. */
  first: number;
  last: number;
  /** Whether any heading names a measurement. A list of serials and cartons names none. */
  namesReading: boolean;
  /** The column of the serials, where they run down. */
  serialAt?: number;
  build: (body: GridRow[], title: GridRow[]) => FoundTable;
}
