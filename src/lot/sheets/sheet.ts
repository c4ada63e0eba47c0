import type { Place } from '../../base/input-error.js';
import type { Remark } from '../../base/notice.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { CellValue } from './cell-value.js';

/** One cell's reading. Rows that have the same text in a column share one entry, so it must not be changed. */
export interface SheetEntry {
  readonly quantity: Quantity;
  readonly cell: CellValue;
  readonly text: string;
  /** From a wide sheet: what turns a number in its column into the quantity's unit of measure. */
  readonly factor?: number;
  /** From a long sheet: what read it, and the expanded uncertainty in the quantity's unit of measure. */
  readonly instrument?: string;
  readonly uncertainty?: number;
}

/** What the inspector wrote beside a unit's readings: the form's own verdict, or a remark. */
export interface RowComment {
  heading: string;
  text: string;
  isRejection: boolean;
}

/** What one row says of one unit. */
export interface SheetRow {
  serial: string;
  place: Place;
  attempt: number;
  entries: SheetEntry[];
  notes: string[];
  /** Whether its entries stood side by side, in this order. */
  isWide?: boolean;
  /** Whether it holds the conditions that the sheet's title states for every unit. */
  isTitle?: boolean;
  comment?: RowComment;
}

export interface Sheet {
  rows: SheetRow[];
  remarks: Remark[];
}
