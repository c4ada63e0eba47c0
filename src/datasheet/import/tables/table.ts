import type { DatasheetLine } from '../sections.js';
import type { PrintedFigure } from './figure.js';
import type { BoundName, TableHeader } from './header.js';

/** The lines under one Min, Typ and Max. */
export interface DatasheetTable {
  header: TableHeader;
  lines: DatasheetLine[];
  /** Its section's and its caption's. */
  topics: string[];
  /** The text just above it. */
  lead: string;
  /** The text below it, up to the next table or heading. */
  notes: DatasheetLine[];
  /** The numbered notes that follow it in its chapter. */
  numberedNotes: ReadonlyMap<number, string>;
}

/** A line of figures, with the names that it takes from the lines around it. */
export interface DatasheetRow {
  line: DatasheetLine;
  /** Its own cells before the figures. */
  label: string[];
  /** Cells that are merged over it, or wrapped above it. */
  group: string[];
  /** Names that are wrapped below it. */
  below: string[];
  /** The nearest cells to its left: spaced text does not show how far a merged cell reaches. */
  guessedGroup: string[];
  /** The last line above it that divides the table, such as "Backlight :". */
  title?: string;
  /** Conditions that it shares with other rows. */
  setting?: string;
  remark: string;
  figures?: Partial<Record<BoundName, PrintedFigure>>;
  /** Set where its figures are printed once for several rows. */
  sharesFigures?: boolean;
  /** As profiles write it, or as printed if it is unknown. */
  unit?: string;
  /** The nearest units in the unit column, which a row without one may share. */
  unitAbove?: string;
  unitBelow?: string;
  doubts: string[];
}
