import { describePlace } from '../base/input-error.js';
import { compare, exactly } from '../base/interval.js';
import { absent, measured, unusable, type Measurement } from '../base/measurement.js';
import { listText } from '../base/number-text.js';
import { isIdleResult } from '../formats/tables/formula-results.js';
import type { Observation } from '../judge/evidence.js';
import type { Lot } from '../lot/lot.js';
import type { Entry, SheetRow } from '../lot/sheets/sheet.js';
import type { RowRecord } from '../record/record.js';
import { formulaInputs } from '../test-plan/check-inputs.js';
import { CONDITION_IDS } from '../test-plan/conditions.js';

/** A cell, with the row that it is in. */
interface Placed {
  entry: Entry;
  where: string;
  attempt: number;
  isTitle?: boolean;
}

export interface TypedReadings {
  observations: Map<string, Observation[]>;
  rows: RowRecord[];
}

const CONDITIONS = new Set<string>(CONDITION_IDS);
const BLANK_CELL = { kind: 'blank' } as const;
const isFilled = ({ entry }: Placed): boolean => entry.cell.kind !== 'blank';

/** What one unit's rows say. For each quantity the last attempt that gives it counts, and must give one value. */
export function typedReadings(rows: readonly SheetRow[], lot: Lot): TypedReadings {
  const byQuantity = new Map<string, Placed[]>();
  for (const { entries, place, attempt, isTitle } of rows) {
    const where = describePlace(place);
    for (const written of entries) {
      const entry = isIdleFormula(written, entries, lot) ? { ...written, cell: BLANK_CELL } : written;
      const earlier = byQuantity.get(entry.quantity.id);
      if (earlier) earlier.push({ entry, where, attempt, isTitle });
      else byQuantity.set(entry.quantity.id, [{ entry, where, attempt, isTitle }]);
    }
  }
  const observations = new Map<string, Observation[]>();
  const hasRetest = rows.some(({ attempt }) => attempt !== rows[0]!.attempt);
  const live = new Set<number>();
  const retested = new Map<string, number>();
  for (const [id, cells] of byQuantity) {
    if (CONDITIONS.has(id)) continue;
    const counting = cells.length === 1 ? cells : lastAttemptOf(cells);
    const remeasured = hasRetest ? laterInput(counting[0]!, byQuantity, lot) : undefined;
    if (remeasured) {
      const { where } = counting[0]!;
      const reason = `${id} at ${where} is from before ${remeasured.entry.quantity.id} was measured again. Give it in attempt ${remeasured.attempt}.`;
      retested.set(id, remeasured.attempt);
      observations.set(id, [{ measurement: absent(reason), origin: 'typed', where, expected: true }]);
      continue;
    }
    if (isFilled(counting[0]!)) live.add(counting[0]!.attempt);
    if (counting.length < cells.length) retested.set(id, counting[0]!.attempt);
    observations.set(id, [observationOf(counting)]);
  }
  // Conditions may differ from row to row, and must hold for every attempt of which something counts.
  for (const id of CONDITION_IDS) {
    const own =
      byQuantity.get(id)?.filter((cell) => isFilled(cell) && (live.has(cell.attempt) || live.size === 0)) ?? [];
    const found = own.map((cell) => observationOf([cell]));
    const isCovered =
      own.length > 0 && [...live].every((attempt) => own.some((cell) => cell.attempt === attempt && !cell.isTitle));
    const stated = isCovered ? undefined : lot.conditions.get(id);
    if (stated !== undefined)
      found.push({ measurement: measured(exactly(stated)), origin: 'typed', where: 'lot.yaml' });
    observations.set(id, found);
  }
  return { observations, rows: rows.map((row) => rowRecord(row, retested)) };
}

/** A form works a result out in every row, and shows 0 or an error where its inputs are blank. */
function isIdleFormula({ quantity, text }: Entry, row: readonly Entry[], { plan }: Lot): boolean {
  const inputs = quantity.formulas.length > 0 && isIdleResult(text) && formulaInputs(plan).get(quantity.id)!;
  const cells = inputs
    ? row.filter((entry) => inputs.has(entry.quantity.id) && entry.quantity.formulas.length === 0)
    : [];
  return cells.length > 0 && cells.every(({ cell }) => cell.kind === 'blank');
}

/** A typed result is out of date once a reading that it comes from is taken again. */
function laterInput(result: Placed, byQuantity: ReadonlyMap<string, Placed[]>, { plan }: Lot): Placed | undefined {
  const inputs = isFilled(result) ? (formulaInputs(plan).get(result.entry.quantity.id) ?? []) : [];
  const filled = [...inputs].map((id) => byQuantity.get(id)?.filter(isFilled) ?? []);
  return filled
    .filter((cells) => cells.some(({ attempt }) => attempt <= result.attempt))
    .flat()
    .find(({ attempt }) => attempt > result.attempt && Number.isFinite(attempt));
}

function lastAttemptOf(cells: Placed[]): Placed[] {
  const filled = cells.filter(isFilled);
  const last = filled.reduce((highest, { attempt }) => Math.max(highest, attempt), -1);
  return last < 0 ? cells : filled.filter(({ attempt }) => attempt === last);
}

function observationOf(cells: readonly Placed[]): Observation {
  const { where, entry } = cells[0]!;
  return {
    measurement: measurementOf(cells),
    origin: entry.instrument ? 'read' : 'typed',
    where,
    uncertainty: entry.uncertainty,
  };
}

function measurementOf(cells: readonly Placed[]): Measurement {
  const {
    quantity: { id },
    instrument,
  } = cells[0]!.entry;
  let value: number | undefined;
  for (const {
    entry: { cell, text },
    where,
  } of cells) {
    if (cell.kind === 'blank') return absent(`${id} is ${text ? `"${text}"` : 'blank'} at ${where}. Fill it in.`);
    if (cell.kind === 'unreadable') return unusable(`${id} "${text.slice(0, 40)}" at ${where} ${cell.why}`);
    if (compare((value ??= cell.value), cell.value) === 0) continue;
    const given = listText(
      cells.map((one) => `${one.entry.text} at ${one.where}`),
      3,
    );
    return unusable(`${id} is given as ${given}. Remove the wrong one, or add an "attempt" column if it is a retest.`);
  }
  return measured(exactly(value!), instrument ? { note: `Read by ${instrument}.` } : undefined);
}

function rowRecord({ entries, place, attempt, notes }: SheetRow, retested: ReadonlyMap<string, number>): RowRecord {
  const values: RowRecord['values'] = {};
  for (const { quantity, cell, text } of entries)
    if (cell.kind !== 'blank') values[quantity.id] = cell.kind === 'value' ? cell.value : text;
  const superseded = [...retested]
    .filter(([id, counting]) => counting > attempt && Object.hasOwn(values, id))
    .map(([id]) => id);
  return {
    where: describePlace(place),
    attempt: Number.isFinite(attempt) ? attempt : undefined,
    values,
    superseded,
    notes,
  };
}
