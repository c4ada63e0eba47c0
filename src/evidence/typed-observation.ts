import { compare, exactly } from '../base/interval.js';
import { absent, measured, unusable, type Measurement } from '../base/measurement.js';
import { listText } from '../base/number-text.js';
import { coded, withDetails, type Reason } from '../base/reason.js';
import type { Observation } from '../judge/evidence.js';
import { cellName } from '../lot/sheets/cell-name.js';
import type { UnreadableCell } from '../lot/sheets/cell-value.js';
import type { SheetEntry } from '../lot/sheets/sheet.js';
import type { CellPlace } from '../lot/sheets/tables/table.js';

/** An entry, with what its row says of it. */
export interface PlacedEntry {
  entry: SheetEntry;
  where: string;
  at?: CellPlace;
  attempt: number;
  isTitle?: boolean;
}

const LONGEST_QUOTE = 40;
const MAX_LISTED = 3;

export function observationOf(
  entry: SheetEntry,
  where: string,
  measurement = measurementOf(entry, where),
): Observation {
  return { measurement, origin: entry.instrument ? 'read' : 'typed', where, uncertainty: entry.uncertainty };
}

/** Several cells that give one quantity in one attempt. They must agree. */
export function jointObservation(cells: readonly PlacedEntry[]): Observation {
  const first = cells[0]!;
  const expected = first.entry.cell;
  const other = cells.find(
    ({ entry: { cell } }) =>
      cell.kind !== 'value' || expected.kind !== 'value' || compare(cell.value, expected.value) !== 0,
  );
  if (!other) return observationOf(first.entry, first.where);
  const measurement = other.entry.cell.kind === 'value' ? disagreement(cells) : measurementOf(other.entry, other.where);
  return observationOf(first.entry, first.where, measurement);
}

function measurementOf({ quantity: { id }, cell, text, instrument }: SheetEntry, where: string): Measurement {
  if (cell.kind === 'blank') return absent(blankCell(id, text, where));
  if (cell.kind === 'unreadable') return unusable(unreadableCell(id, text.slice(0, LONGEST_QUOTE), where, cell));
  const said = instrument ? { note: coded('read-by-instrument', { instrument }, `Read by ${instrument}.`) } : undefined;
  return measured(exactly(cell.value), said);
}

function blankCell(id: string, text: string, where: string): Reason {
  return text
    ? coded('cell-is-placeholder', { id, text, where }, `${id} is "${text}" at ${where}. Fill it in.`)
    : coded('cell-blank', { id, where }, `${id} is blank at ${where}. Fill it in.`);
}

/** The parameters `id`, `text` and `where` name the cell, and stand before the wording of the reason's code. */
function unreadableCell(id: string, text: string, where: string, { reason, setting }: UnreadableCell): Reason {
  const params = { ...reason.params, id, text, where };
  return withDetails({ ...reason, params, message: `${id} "${text}" at ${where} ${reason.message}` }, setting);
}

function disagreement(cells: readonly PlacedEntry[]): Measurement {
  const { id } = cells[0]!.entry.quantity;
  const isOneLine = cells.every(({ where }) => where === cells[0]!.where);
  const places = cells.map(({ where, at }) => (isOneLine && at ? `${where} (${cellName(at)})` : where));
  const given = listText(
    cells.map(({ entry }, index) => `${entry.text} at ${places[index]}`),
    MAX_LISTED,
  );
  const listed = cells.slice(0, MAX_LISTED + 1);
  const params = {
    id,
    count: cells.length,
    texts: listed.map(({ entry }) => entry.text),
    places: places.slice(0, listed.length),
  };
  const message = `${id} is given as ${given}. Remove the wrong one, or add an "attempt" column if it is a retest.`;
  return unusable(coded('cells-disagree', params, message));
}
