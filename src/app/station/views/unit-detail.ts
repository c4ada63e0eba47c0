import type { UnitVerdict } from '../../../judge/unit-verdict.js';
import type { ResultView } from './results.js';

/** Any unit of the lot, from GET /station/unit?serial=. A serial that the lot lacks gets 422 and a sentence. */
export interface UnitDetailView {
  serial: string;
  verdict: UnitVerdict;
  summary: string;
  /** What failed, then what was not proved. */
  findings: ResultView[];
  /** Every check, in the order of the report. */
  sections: { title: string; results: ResultView[] }[];
  /** The values that count, as they were read or typed. */
  readings: { title: string; value: string }[];
  /** Its captures and photos. */
  files: string[];
  /** The corrections of its serial, a sentence each. */
  corrections: string[];
  /** How many steps `continue` would ask for. With 0, do not offer it. */
  openSteps: number;
  /** How many steps `retest` would ask for, by its `steps`. Where they are equal, there is nothing to choose. */
  retestSteps: { needed: number; all: number };
  /** Why `correct` would be refused, as for a unit whose readings are in a workbook. */
  cannotCorrect?: string;
  /** Set if it has failed. Show it before sending `void` with `despiteFailure`. */
  voidWarning?: string;
}
