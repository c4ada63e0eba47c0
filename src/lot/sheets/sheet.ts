import type { Place } from '../../base/input-error.js';
import type { Remark } from '../../base/notice.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { CellValue } from './cell-value.js';

export interface Entry {
  quantity: Quantity;
  cell: CellValue;
  text: string;
  /** What a number in its column is multiplied by to be in the quantity's unit, where that is not 1. */
  factor?: number;
  /** From a long sheet: what read it, and the expanded uncertainty in the quantity's unit. */
  instrument?: string;
  uncertainty?: number;
}

/** What the inspector wrote beside a unit's readings: the form's own verdict, or a remark. */
export interface Comment {
  heading: string;
  text: string;
  isRejection: boolean;
}

/** What one row says of one unit. */
export interface SheetRow {
  serial: string;
  place: Place;
  attempt: number;
  entries: Entry[];
  notes: string[];
  /** Whether its entries stood side by side, in this order. */
  isWide?: boolean;
  /** Whether it holds the conditions that the sheet's title states for every unit. */
  isTitle?: boolean;
  comment?: Comment;
}

export interface Sheet {
  rows: SheetRow[];
  remarks: Remark[];
}
