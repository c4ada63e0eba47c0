import { distinct, type Reason } from '../../base/reason.js';
import { joinReasons } from './join.js';

/** Something that could have hidden a higher value, and how to capture without it. */
export interface LowerBoundCause {
  applies: boolean;
  note: Reason;
  remedies: Reason[];
}

/** The note and the remedy for a value that is only a lower bound. Undefined if no cause applies. */
export function explainLowerBound(causes: readonly LowerBoundCause[]): { note?: Reason; remedy?: Reason } | undefined {
  const present = causes.filter(({ applies }) => applies);
  if (present.length === 0) return undefined;
  return {
    note: joinReasons(present.map(({ note }) => note)),
    remedy: joinReasons(distinct(present.flatMap(({ remedies }) => remedies))),
  };
}
