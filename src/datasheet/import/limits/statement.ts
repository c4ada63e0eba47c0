import type { WrittenBounds } from '../../../test-plan/schema/limit.js';
import type { DatasheetLine } from '../sections.js';
import type { Term } from '../vocabulary.js';

/** What one line of a datasheet says of one quantity. */
export interface DatasheetStatement {
  id: string;
  term: Term;
  line: DatasheetLine;
  /** A table of Min, Typ and Max outranks a summary, which outranks a sentence or a pin's description. */
  origin: 'table' | 'summary' | 'sentence' | 'pin';
  score: number;
  /** The words that name it, and its conditions. */
  words: string;
  /** What its table is about, where that is more than its section says. */
  topics?: readonly string[];
  /** Set where rules, words or a dash in each empty column show which bound each figure is. */
  hasSureColumns?: boolean;
  /** The text of the notes that it cites. */
  notes?: string;
  /** The test pattern that it is stated on. */
  pattern?: string;
  /** Set on a backlight's figure that leaves its converter out. */
  isOfLedsAlone?: boolean;
  bounds: WrittenBounds;
  unit: string;
  tbd?: boolean;
  provisional?: boolean;
  /** Each is a clause that tells the engineer what to look at. */
  doubts: string[];
  /** Set where the figures are too doubtful to be written as a limit. */
  isWithheld?: boolean;
  /** Set where something that may be a limit was seen and not read. */
  isPartlyUnread?: boolean;
  /** Figures whose comma was read as a thousands mark. */
  commas?: string[];
}

/** A line with figures that gave no limit. */
export interface Leftover {
  line: DatasheetLine;
  reason: string;
  /** The quantities that it may be. */
  ids?: string[];
  /** Those that only its unit and its section suggest. */
  idsByUnit?: string[];
  /** The one that its name suggests, though it is in another unit. */
  idByName?: string;
}

export interface StatementsRead {
  statements: DatasheetStatement[];
  leftovers: Leftover[];
}

export function numbersOf({ min, above, typ, max, below, tolerance }: WrittenBounds): number[] {
  const ends = typeof typ === 'number' && tolerance !== undefined ? [typ - tolerance, typ + tolerance] : [];
  return [min, above, typ, max, below, ...ends].filter((value) => typeof value === 'number');
}

/** Whether it has a minimum or a maximum, and so can fail a unit. */
export function isBounded({ bounds, isWithheld }: DatasheetStatement): boolean {
  return !isWithheld && Object.entries(bounds).some(([key, value]) => key !== 'typ' && value !== undefined);
}

export function withDoubt(statement: DatasheetStatement, doubt: string | false): DatasheetStatement {
  return doubt ? { ...statement, doubts: [...statement.doubts, doubt] } : statement;
}

export function boundsText(bounds: WrittenBounds): string {
  const entries = Object.entries(bounds).filter(([, value]) => value !== undefined);
  return entries.map(([key, value]) => `${key}: ${value}`).join(', ');
}
