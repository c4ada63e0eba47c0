import type { Entry, SheetRow } from '../formats/sheets/sheet.js';
import type { Observation } from '../judge/evidence.js';
import { absent, measured, unusable, type Measurement } from '../judge/measurement.js';
import type { RowRecord } from '../record/record.js';
import { CONDITION_IDS } from '../spec/conditions.js';
import { describePlace } from '../spec/input-error.js';
import { compare, exactly } from '../spec/interval.js';
import type { Lot } from '../spec/lot.js';
import { listText } from '../spec/number-text.js';

/** A cell, with the row that it is in. */
interface Placed {
  entry: Entry;
  where: string;
  attempt: number;
}

export interface TypedReadings {
  observations: Map<string, Observation[]>;
  rows: RowRecord[];
}

const CONDITIONS = new Set<string>(CONDITION_IDS);
const isFilled = ({ entry }: Placed): boolean => entry.cell.kind !== 'blank';

/** What one unit's rows say. For each quantity the last attempt that gives it counts, and must give one value. */
export function typedReadings(rows: readonly SheetRow[], lot: Lot): TypedReadings {
  const byQuantity = new Map<string, Placed[]>();
  for (const { entries, place, attempt } of rows) {
    const where = describePlace(place);
    for (const entry of entries) {
      const earlier = byQuantity.get(entry.quantity.id);
      if (earlier) earlier.push({ entry, where, attempt });
      else byQuantity.set(entry.quantity.id, [{ entry, where, attempt }]);
    }
  }
  const observations = new Map<string, Observation[]>();
  const live = new Set<number>();
  const retested = new Map<string, number>();
  for (const [id, cells] of byQuantity) {
    if (CONDITIONS.has(id)) continue;
    const counting = cells.length === 1 ? cells : lastAttemptOf(cells);
    if (isFilled(counting[0]!)) live.add(counting[0]!.attempt);
    if (counting.length < cells.length) retested.set(id, counting[0]!.attempt);
    observations.set(id, [observationOf(counting)]);
  }
  // Conditions may differ from row to row, and must hold for every attempt of which something counts.
  for (const id of CONDITION_IDS) {
    const own =
      byQuantity.get(id)?.filter((cell) => isFilled(cell) && (live.has(cell.attempt) || live.size === 0)) ?? [];
    const found = own.map((cell) => observationOf([cell]));
    const isCovered = own.length > 0 && [...live].every((attempt) => own.some((cell) => cell.attempt === attempt));
    const stated = isCovered ? undefined : lot.conditions.get(id);
    if (stated !== undefined)
      found.push({ measurement: measured(exactly(stated)), origin: 'typed', where: 'lot.yaml' });
    observations.set(id, found);
  }
  return { observations, rows: rows.map((row) => rowRecord(row, retested)) };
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
