import type { WrittenBounds } from '../../../test-plan/schema/limit.js';
import type { DatasheetLine } from '../sections.js';
import type { Term } from '../vocabulary.js';

/** What one line of a datasheet says of one quantity. */
export interface DatasheetStatement {
  id: string;
  term: Term;
  line: DatasheetLine;
  /** A table of Min, Typ and Max outranks a summary, which outranks a pin's description. */
  origin: 'table' | 'summary' | 'pin';
  score: number;
  /** The words that name it, and its conditions. */
  words: string;
  bounds: WrittenBounds;
  unit: string;
  tbd?: boolean;
  provisional?: boolean;
  /** Each is a clause that tells the engineer what to look at. */
  doubts: string[];
  /** Set where the figures are too doubtful to be written as a limit. */
  isWithheld?: boolean;
}

/** A line with figures that gave no limit. */
export interface Leftover {
  line: DatasheetLine;
  reason: string;
}

export interface StatementsRead {
  statements: DatasheetStatement[];
  leftovers: Leftover[];
}

export function numbersOf({ min, above, typ, max, below, tolerance }: WrittenBounds): number[] {
  const ends = typeof typ === 'number' && tolerance !== undefined ? [typ - tolerance, typ + tolerance] : [];
  return [min, above, typ, max, below, ...ends].filter((value) => typeof value === 'number');
}

export function boundsText(bounds: WrittenBounds): string {
  const entries = Object.entries(bounds).filter(([, value]) => value !== undefined);
  return entries.map(([key, value]) => `${key}: ${value}`).join(', ');
}
