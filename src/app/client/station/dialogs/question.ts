import type { UnitDetailView } from '../../../station/views/unit-detail.js';

/** What is typed in a step that the operator is about to leave, and what leaves it. */
export interface UnsavedValues {
  typed: { id: string; title: string; text: string }[];
  note?: string;
  goOn: () => unknown;
}

/** What a dialog asks. `rescan` is a retest that a scan of a known serial brought up. */
export type Question =
  | { about: 'checks' | 'rack' | 'seal' }
  | ({ about: 'unsaved' } & UnsavedValues)
  | { about: 'retake'; step: string }
  | { about: 'resume'; folder: string; lot: string }
  | { about: 'unit' | 'retest' | 'rescan'; unit: UnitDetailView }
  | { about: 'correct'; serial: string }
  | { about: 'void'; serial: string; warning?: string };
