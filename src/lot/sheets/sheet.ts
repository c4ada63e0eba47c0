import type { Place } from '../../base/input-error.js';
import type { Remark } from '../../base/notice.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { SavedForm } from '../saved-forms.js';
import type { CellValue } from './cell-value.js';
import type { SheetHeading } from './columns/heading.js';
import type { Question } from './columns/questions.js';
import type { CellPlace, FoundTable } from './tables/table.js';

/** One cell's reading. Rows that have the same text in a column share one entry, so it must not be changed. */
export interface SheetEntry {
  readonly quantity: Quantity;
  readonly cell: CellValue;
  readonly text: string;
  /** What of its cell's place is not its row's. Left out for what a title says. */
  readonly at?: Partial<CellPlace>;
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
  /** Set where the form's own verdict says that it is good. */
  approval?: Omit<RowComment, 'isRejection'>;
}

export interface SheetRemark extends Remark {
  /** Set where the lab's answer would settle it. */
  question?: Question;
}

/** How one table was read. */
export interface TableOutline {
  /** The file, with its worksheet. */
  name: string;
  layout: FoundTable['layout'] | 'row-per-reading';
  names: { heading: SheetHeading; place: Place }[];
  serials: string[];
}

export interface Sheet {
  rows: SheetRow[];
  remarks: SheetRemark[];
  tables?: TableOutline[];
  /** The saved form whose answers it was read with. */
  form?: SavedForm;
}

/** The lines that are wholly one unit's, as they are where the units run down. */
export function linesOfUnits(rows: readonly SheetRow[]): Set<number | undefined> {
  const isWholeLine = ({ place, entries, isTitle }: SheetRow): boolean =>
    !isTitle && place.column === undefined && entries[0]?.at?.line === undefined;
  return new Set(rows.filter(isWholeLine).map(({ place }) => place.line));
}

/** The highest attempt of some rows or cells, or -1 where there are none. */
export function highestAttempt(items: readonly { attempt: number }[]): number {
  return items.reduce((highest, { attempt }) => Math.max(highest, attempt), -1);
}
