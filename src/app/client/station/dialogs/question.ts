import type { UnitDetailView } from '../../../station/views/unit-detail.js';

/** What a dialog asks. `rescan` is a retest that a scan of a known serial brought up. */
export type Question =
  | { about: 'checks' | 'rack' | 'seal' }
  | { about: 'retake'; step: string }
  | { about: 'resume'; folder: string; lot: string }
  | { about: 'unit' | 'retest' | 'rescan'; unit: UnitDetailView }
  | { about: 'correct'; serial: string }
  | { about: 'void'; serial: string; warning?: string };
