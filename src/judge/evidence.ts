import type { Interval } from '../base/interval.js';
import type { Measurement } from '../base/measurement.js';

export const ORIGINS = ['typed', 'read', 'captured', 'computed'] as const;

/** What one source says of one quantity, in the quantity's own unit. */
export interface Observation {
  measurement: Measurement;
  origin: (typeof ORIGINS)[number];
  /** The cell, the file or the formula. */
  where: string;
  /** The expanded uncertainty: as its sheet gives it, and once guard bands are applied, in all. */
  uncertainty?: number;
  /** Its time in that file, which tells one power cycle from another. */
  atS?: number;
  /** Set on an absent one that the lab meant to give, so that even an optional check misses it. */
  expected?: boolean;
}

/** All that is known of one unit. */
export interface Evidence {
  observations: (id: string) => readonly Observation[];
  /** One measurement that covers every observation, or says why there is none. */
  summary: (id: string) => Measurement;
  /** For a limit's formulas: from the same power cycle as an observation where there is one, else the summary. */
  valueNear: (id: string, observation: Observation) => Interval | undefined;
}
