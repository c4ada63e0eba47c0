import { groupBy } from '../base/group-by.js';
import { describePlace } from '../base/input-error.js';
import { exactly } from '../base/interval.js';
import { absent, measured } from '../base/measurement.js';
import { coded } from '../base/reason.js';
import { isBlankFormulaResult } from '../formats/tables/formula-results.js';
import type { Observation } from '../judge/evidence.js';
import type { Lot } from '../lot/lot.js';
import { cellOf, cellRanges, lineOf } from '../lot/sheets/cell-name.js';
import { highestAttempt, type SheetEntry, type SheetRow } from '../lot/sheets/sheet.js';
import type { CellPlace } from '../lot/sheets/tables/table.js';
import type { RowRecord } from '../record/record.js';
import { formulaInputs } from '../test-plan/check-inputs.js';
import { CONDITION_IDS, type ConditionId } from '../test-plan/conditions.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import { jointObservation, observationOf, type PlacedEntry } from './typed-observation.js';

interface TypedReadings {
  observations: Map<string, Observation[]>;
  rows: RowRecord[];
}

/** What counts of a unit's rows, apart from the conditions. */
interface Counted {
  observations: Map<string, Observation[]>;
  /** The attempts of which some reading counts. */
  attempts: Set<number>;
  /** For each quantity that was measured again, the attempt that counts. */
  retested: Map<string, number>;
  conditions: PlacedEntry[];
}

const CONDITIONS = new Set<string>(CONDITION_IDS);
const BLANK_CELL = { kind: 'blank' } as const;
const isFilled = ({ entry }: PlacedEntry): boolean => entry.cell.kind !== 'blank';
const nothingCounted = (): Counted => ({
  observations: new Map(),
  attempts: new Set(),
  retested: new Map(),
  conditions: [],
});

/** What one unit's rows say. For each quantity the last attempt that gives it counts, and must give one value. */
export function typedReadings(rows: readonly SheetRow[], lot: Lot): TypedReadings {
  const counted = countSingleReadings(rows, lot.plan) ?? countLastAttempts(rows, lot.plan);
  const { observations, retested } = counted;
  for (const id of CONDITION_IDS) observations.set(id, conditionObservations(id, counted, lot));
  return { observations, rows: rows.map((row) => rowRecord(row, retested)) };
}

/** The quick way, for the usual unit. Undefined if it has a retest, or gives a quantity twice. */
function countSingleReadings(rows: readonly SheetRow[], plan: TestPlan): Counted | undefined {
  const counted = nothingCounted();
  const { observations } = counted;
  let count = 0;
  for (const { entries, place, attempt, isTitle } of rows) {
    if (attempt !== rows[0]!.attempt) return undefined;
    const rowWhere = describePlace(place);
    let hasReading = false;
    for (const written of entries) {
      const entry = withoutBlankFormula(written, entries, plan);
      const where = lineOf(entry, place, rowWhere);
      const { id } = entry.quantity;
      if (CONDITIONS.has(id)) {
        counted.conditions.push({ entry, where, attempt, isTitle });
        continue;
      }
      observations.set(id, [observationOf(entry, where)]);
      if (observations.size < ++count) return undefined;
      hasReading ||= entry.cell.kind !== 'blank';
    }
    if (hasReading) counted.attempts.add(attempt);
  }
  return counted;
}

function countLastAttempts(rows: readonly SheetRow[], plan: TestPlan): Counted {
  const placed = rows.flatMap(({ entries, place, attempt, isTitle }) => {
    const where = describePlace(place);
    return entries.map((entry) => ({
      entry: withoutBlankFormula(entry, entries, plan),
      where: lineOf(entry, place, where),
      at: cellOf(entry, place),
      attempt,
      isTitle,
    }));
  });
  const byQuantity = groupBy(placed, ({ entry }) => entry.quantity.id);
  const counted = nothingCounted();
  for (const [id, cells] of byQuantity) {
    if (CONDITIONS.has(id)) {
      counted.conditions = counted.conditions.concat(cells);
      continue;
    }
    const last = lastAttemptOf(cells);
    const first = last[0]!;
    const input = laterInput(first, byQuantity, plan);
    if (input) {
      counted.retested.set(id, input.attempt);
      counted.observations.set(id, [outOfDate(first, input)]);
      continue;
    }
    if (isFilled(first)) counted.attempts.add(first.attempt);
    if (last.length < cells.length) counted.retested.set(id, first.attempt);
    counted.observations.set(id, [jointObservation(last)]);
  }
  return counted;
}

/** Conditions may differ from row to row, and must hold for every attempt of which something counts. */
function conditionObservations(id: ConditionId, { conditions, attempts }: Counted, lot: Lot): Observation[] {
  const own = conditions.filter(
    (cell) => cell.entry.quantity.id === id && isFilled(cell) && (attempts.has(cell.attempt) || attempts.size === 0),
  );
  const found = own.map(({ entry, where }) => observationOf(entry, where));
  const isCovered =
    own.length > 0 && [...attempts].every((attempt) => own.some((cell) => cell.attempt === attempt && !cell.isTitle));
  const stated = isCovered ? undefined : lot.conditions.get(id);
  if (stated === undefined) return found;
  return found.concat({ measurement: measured(exactly(stated)), origin: 'typed', where: 'lot.yaml' });
}

/** A form computes a result in every row, and shows 0 or an error where its inputs are blank. Such a cell is blank. */
function withoutBlankFormula(entry: SheetEntry, row: readonly SheetEntry[], plan: TestPlan): SheetEntry {
  if (entry.quantity.formulas.length === 0 || !isBlankFormulaResult(entry.text)) return entry;
  return areInputsBlank(formulaInputs(plan).get(entry.quantity.id)!, row) ? { ...entry, cell: BLANK_CELL } : entry;
}

function areInputsBlank(ids: ReadonlySet<string>, row: readonly SheetEntry[]): boolean {
  const inputs = row.filter(({ quantity }) => ids.has(quantity.id) && quantity.formulas.length === 0);
  return inputs.length > 0 && inputs.every(({ cell }) => cell.kind === 'blank');
}

/** A typed result is out of date once a reading that it comes from is taken again. */
function laterInput(
  result: PlacedEntry,
  byQuantity: ReadonlyMap<string, PlacedEntry[]>,
  plan: TestPlan,
): PlacedEntry | undefined {
  const inputs = formulaInputs(plan).get(result.entry.quantity.id);
  if (!inputs || !isFilled(result)) return undefined;
  return [...inputs]
    .map((id) => byQuantity.get(id)?.filter(isFilled) ?? [])
    .filter((cells) => cells.some(({ attempt }) => attempt <= result.attempt))
    .flat()
    .find(({ attempt }) => attempt > result.attempt && Number.isFinite(attempt));
}

function outOfDate({ entry, where }: PlacedEntry, { entry: { quantity }, attempt }: PlacedEntry): Observation {
  const { id } = entry.quantity;
  const message = `${id} at ${where} is from before ${quantity.id} was measured again. Give it in attempt ${attempt}.`;
  const reason = coded('result-before-retest', { id, where, input: quantity.id, attempt }, message);
  return { measurement: absent(reason), origin: 'typed', where, expected: true };
}

function lastAttemptOf(cells: PlacedEntry[]): PlacedEntry[] {
  const filled = cells.filter(isFilled);
  const last = highestAttempt(filled);
  return last < 0 ? cells : filled.filter(({ attempt }) => attempt === last);
}

function rowRecord({ entries, place, attempt, notes }: SheetRow, retested: ReadonlyMap<string, number>): RowRecord {
  const values: RowRecord['values'] = {};
  const cells: CellPlace[] = [];
  for (const entry of entries) {
    const { quantity, cell, text } = entry;
    if (cell.kind === 'blank' || Object.hasOwn(values, quantity.id)) continue;
    values[quantity.id] = cell.kind === 'value' ? cell.value : text;
    const at = cellOf(entry, place);
    if (at) cells.push(at);
  }
  const superseded = [...retested]
    .filter(([id, counting]) => counting > attempt && Object.hasOwn(values, id))
    .map(([id]) => id);
  return {
    where: describePlace(place),
    attempt: Number.isFinite(attempt) ? attempt : undefined,
    // V8 keeps an object that was filled key by key as a hash table. Its copy takes less than half the memory.
    values: { ...values },
    cells: cellRanges(cells) || undefined,
    superseded,
    notes,
  };
}
