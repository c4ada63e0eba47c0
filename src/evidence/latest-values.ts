import type { Reason } from '../base/reason.js';
import type { SheetEntry, SheetRow } from '../lot/sheets/sheet.js';
import type { CellFault } from './cell-faults.js';

export type ValueEntry = SheetEntry & { cell: { kind: 'value'; value: number } };

/** Positions for some quantities, in which those of one group stand together. */
export interface Slots {
  slotOf: ReadonlyMap<string, number>;
  groups: readonly SlotRange[];
}

/** From `start` up to, and not including, `end`. */
export interface SlotRange {
  start: number;
  end: number;
}

/** By slot. Empty where the unit has no value. */
export type LatestValues = readonly (ValueEntry | undefined)[];

export function slotsOf(groups: Iterable<readonly { id: string }[]>): Slots {
  const slotOf = new Map<string, number>();
  const ranges = [...groups].map((group) => {
    const start = slotOf.size;
    for (const { id } of group) if (!slotOf.has(id)) slotOf.set(id, slotOf.size);
    return { start, end: slotOf.size };
  });
  return { slotOf, groups: ranges };
}

function byAttempt(rows: readonly SheetRow[]): readonly SheetRow[] {
  return rows.length > 1 ? rows.toSorted((a, b) => a.attempt - b.attempt) : rows;
}

/** The values of one unit that count: of each quantity, the last attempt's. */
export function latestValues(rows: readonly SheetRow[], { slotOf }: Slots): LatestValues {
  const latest = new Array<ValueEntry | undefined>(slotOf.size);
  for (const { entries } of byAttempt(rows)) {
    for (const entry of entries) {
      const slot = entry.cell.kind === 'value' ? slotOf.get(entry.quantity.id) : undefined;
      if (slot !== undefined) latest[slot] = entry as ValueEntry;
    }
  }
  return latest;
}

export function valuesIn(latest: LatestValues, { start, end }: SlotRange): ValueEntry[] {
  return latest.slice(start, end).filter((entry) => entry !== undefined);
}

/** The same fault in some of a unit's latest values. */
export function faultsIn(rows: readonly SheetRow[], entries: readonly ValueEntry[], reason: Reason): CellFault[] {
  const sorted = byAttempt(rows);
  return entries.map((entry) => ({ row: sorted.findLast((row) => row.entries.includes(entry))!, entry, reason }));
}

/** A whole number that ends in 5 may be a reading to the nearest five, so it counts as one digit. */
export function significantDigits(value: number): number {
  return value % 5 === 0 ? 1 : value.toExponential().replace(/[-.]|e.*/g, '').length;
}
