import type { Place, Problem } from '../../spec/input-error.js';
import type { Quantity } from '../../spec/quantities.js';
import type { CellValue } from './cell-value.js';

export interface Entry {
  quantity: Quantity;
  cell: CellValue;
  text: string;
  /** From a long sheet: what read it, and the expanded uncertainty in the quantity's unit. */
  instrument?: string;
  uncertainty?: number;
}

/** What one row says of one unit. */
export interface SheetRow {
  serial: string;
  place: Place;
  attempt: number;
  entries: Entry[];
  notes: string[];
}

export interface Remark extends Problem {
  /** Whether readings may have gone unjudged because of it. */
  losesData?: boolean;
}

export interface Sheet {
  rows: SheetRow[];
  remarks: Remark[];
}
