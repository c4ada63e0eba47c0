import type { Trace } from '../../measure/trace.js';

/** What one scope or logic-analyser file holds. */
export interface Capture {
  /** The recognised format, in words: "Tektronix TDS CSV". */
  format: string;
  /** The instrument's model, where the file names it. */
  instrument?: string;
  /** At least one, in the file's order, each with at least two samples. */
  traces: Trace[];
  /** What the reader left out or repaired, for the user to see. */
  notes: string[];
}
