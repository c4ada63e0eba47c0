import type { Generated, Kysely } from 'kysely';
import type { LotVerdict, UnitVerdict } from '../../judge/unit-verdict.js';

/** Neither database is asked for more than integers, doubles and text, so that one set of queries serves both. */
type Flag = 0 | 1;

/** `first_pass` counts the units that passed with no retest, and `settled` those that passed or failed. */
export interface UnitCounts {
  units: number;
  settled: number;
  failed: number;
  first_pass: number;
}

export interface RunRow extends UnitCounts {
  archive: string;
  folder: string;
  id: string;
  created_at: string;
  /** The lot's date, or else the run's, as year-month-day. */
  day: string;
  /** Whether the lot gave that date. */
  dated: Flag;
  lot: string;
  supplier: string;
  panel: string;
  lot_key: string;
  supplier_key: string;
  panel_key: string;
  model_key: string;
  profile_key: string;
  verdict: LotVerdict;
  simulated: Flag;
  resubmitted: Flag;
  replaces: string | null;
  reason: string | null;
}

/** `judged` units passed or failed the check. `count` gave a value, and the rest describes those values. */
export interface CheckCounts {
  judged: number;
  failed: number;
  count: number;
  mean: number | null;
  deviation: number | null;
}

export interface IndexedCheck extends CheckCounts {
  position: number;
  id: string;
  title: string;
  unit: string;
  lower: number | null;
  upper: number | null;
}

export interface IndexedUnit {
  position: number;
  serial: string;
  serial_key: string;
  verdict: UnitVerdict;
  retested: Flag;
  /** A letter for each of the run's checks, by position. */
  statuses: string;
  /** JSON: the value of each check, by position. */
  readings: string;
  /** JSON: the reason for each check that failed, by position. */
  reasons: string;
}

export interface Tables {
  panelcheck_schema: { version: number };
  panelcheck_runs: RunRow & { key: Generated<number> };
  panelcheck_checks: IndexedCheck & { run: number };
  panelcheck_units: IndexedUnit & { run: number };
}

export type Queries = Kysely<Tables>;

/** One connection, and the little that differs between SQLite and PostgreSQL. */
export interface Database {
  queries: Queries;
  /** Safe to show. */
  name: string;
  /** The type of a primary key that numbers itself. */
  keyType: 'integer' | 'serial';
  /** Begins a transaction that no other writer runs beside. Its lock dies with the process. */
  beginExclusive: string;
}
