import type { Entry, SheetRow } from '../formats/sheets/sheet.js';
import type { Observation } from '../judge/evidence.js';
import { absent, measured, unusable, type Measurement } from '../judge/measurement.js';
import type { RowRecord } from '../record/record.js';
import { CONDITION_IDS } from '../spec/conditions.js';
import { describePlace } from '../spec/input-error.js';
import { compare, exactly } from '../spec/interval.js';
import type { Lot } from '../spec/lot.js';
import { listText } from '../spec/number-text.js';

interface Placed extends Entry {
  where: string;
  attempt: number;
}

export interface TypedReadings {
  observations: Map<string, Observation[]>;
  rows: RowRecord[];
}

const isCondition = (id: string): boolean => CONDITION_IDS.some((condition) => condition === id);
const isFilled = ({ cell }: Entry): boolean => cell.kind !== 'blank';

/** What one unit's rows say. For each quantity the last attempt that gives it counts, and must give one value. */
export function typedReadings(rows: readonly SheetRow[], lot: Lot): TypedReadings {
  const byQuantity = new Map<string, Placed[]>();
  for (const { entries, place, attempt } of rows) {
    const where = describePlace(place);
    for (const entry of entries) {
      const earlier = byQuantity.get(entry.quantity.id);
      if (earlier) earlier.push({ ...entry, where, attempt });
      else byQuantity.set(entry.quantity.id, [{ ...entry, where, attempt }]);
    }
  }
  const observations = new Map<string, Observation[]>();
  const counting = new Map<string, number>();
  for (const [id, entries] of byQuantity) {
    if (isCondition(id)) continue;
    const filled = entries.filter(isFilled);
    const last = filled.reduce((highest, { attempt }) => Math.max(highest, attempt), -1);
    if (last >= 0) counting.set(id, last);
    observations.set(id, [observationOf(last < 0 ? entries : filled.filter(({ attempt }) => attempt === last))]);
  }
  // Conditions may differ from row to row, and must hold for every attempt of which something counts.
  const live = new Set(counting.values());
  for (const id of CONDITION_IDS) {
    const filled = byQuantity.get(id)?.filter(isFilled) ?? [];
    const own = filled.filter(({ attempt }) => live.has(attempt) || live.size === 0);
    const isCovered = own.length > 0 && [...live].every((attempt) => own.some((entry) => entry.attempt === attempt));
    const stated = isCovered ? undefined : lot.conditions.get(id);
    observations.set(id, [
      ...own.map((entry) => observationOf([entry])),
      ...(stated === undefined
        ? []
        : [{ measurement: measured(exactly(stated)), origin: 'typed' as const, where: 'lot.yaml' }]),
    ]);
  }
  return { observations, rows: rows.map((row) => rowRecord(row, counting)) };
}

function observationOf(entries: readonly Placed[]): Observation {
  const { where, instrument, uncertainty } = entries[0]!;
  return { measurement: measurementOf(entries), origin: instrument ? 'read' : 'typed', where, uncertainty };
}

function measurementOf(entries: readonly Placed[]): Measurement {
  const values = [];
  for (const { cell, quantity, where, text } of entries) {
    if (cell.kind === 'blank')
      return absent(`${quantity.id} is ${text ? `"${text}"` : 'blank'} at ${where}. Fill it in.`);
    if (cell.kind === 'unreadable') return unusable(`${quantity.id} "${text.slice(0, 40)}" at ${where} ${cell.why}`);
    values.push(cell.value);
  }
  const value = values[0]!;
  const { id } = entries[0]!.quantity;
  if (values.some((other) => compare(other, value) !== 0)) {
    const given = listText(
      entries.map(({ text, where }) => `${text} at ${where}`),
      3,
    );
    return unusable(`${id} is given as ${given}. Remove the wrong one, or add an "attempt" column if it is a retest.`);
  }
  const { instrument } = entries[0]!;
  return measured(exactly(value), instrument ? { note: `Read by ${instrument}.` } : {});
}

function rowRecord({ entries, place, attempt, notes }: SheetRow, counting: ReadonlyMap<string, number>): RowRecord {
  const filled = entries.filter(isFilled);
  return {
    where: describePlace(place),
    attempt: Number.isFinite(attempt) ? attempt : undefined,
    values: Object.fromEntries(
      filled.map(({ quantity, cell, text }) => [quantity.id, cell.kind === 'value' ? cell.value : text]),
    ),
    superseded: filled.map(({ quantity }) => quantity.id).filter((id) => (counting.get(id) ?? attempt) > attempt),
    notes,
  };
}
