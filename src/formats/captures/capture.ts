import type { Reason } from '../../base/reason.js';
import type { Trace } from '../../measure/trace.js';

/** The file does not establish what its numbers stand for, so the lot must say. */
export interface OpenScale {
  question: Reason;
  /** The least and most that one step of the numbers can be, where the file's settings bound it. */
  step?: { least: number; most: number; unit: Trace['unit'] };
}

export type CaptureTrace = Trace & { openScale?: OpenScale };

/** What one scope or logic-analyser file holds. */
export interface Capture {
  /** The recognised format, in words: "Tektronix TDS CSV". */
  format: string;
  /** The instrument's model, where the file names it. */
  instrument?: string;
  /** At least one, in the file's order, each with at least two samples. */
  traces: CaptureTrace[];
  /** What the reader left out or repaired, for the user to see. */
  notes: Reason[];
  /** Why the capture can be looked at, but not judged. It is among the notes too. */
  doubt?: Reason | undefined;
  /** The format holds one channel per file, so other files may belong to the same acquisition. */
  oneChannelPerFile?: boolean;
  /** The file does not name its only channel: the trace's name is a placeholder. */
  unnamedChannel?: boolean;
  /** Each channel of an acquisition has its own samples and times, so its files agree only in their span. */
  ownTimes?: boolean;
  /** The file gives no unit for its time, and seconds were assumed. */
  assumesSeconds?: boolean;
  /** The time of the trigger as the file gives it. It serves only to tell acquisitions apart. */
  triggerStamp?: string;
}
