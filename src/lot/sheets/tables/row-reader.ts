import { coded, withDetails, type Reason } from '../../../base/reason.js';
import { textOf, type Grid, type GridRow } from '../../../formats/tables/grid.js';
import { decimalMarksIn } from '../cell-number.js';
import { isAskedAbout } from '../columns/heading.js';
import type { CandidateRow } from '../rows/candidate-row.js';
import type { SheetContext } from '../sheet-context.js';
import { commentReader } from './comments.js';
import { itemEntriesReader } from './item-entries.js';
import { columnOf, placeOfRow, type SheetTable } from './table.js';
import { wideEntriesReader } from './wide-table.js';

const ATTEMPT = /^\d{1,6}(?:[.,]0+)?$/;
const READING = /\d|^(?:y|n|yes|no|ok|ng|pass|fail)$/i;
const NOTE_ROLES = ['note', 'instrument', 'uncertainty'];

const IS_DECIMAL_COMMA = coded('unquoted-decimal-comma', {}, 'Is there a decimal comma without quotes?');
const REMOVE_STRAY_CELL = coded('remove-stray-cell', {}, 'Remove the stray cell.');
const CUT_OFF = coded(
  'cell-in-cut-off-row',
  {},
  'is in a last row that stops short. Was the file cut off? Save it again.',
);

/** Returns a function that reads a row of a table as if it were a unit's. */
export function rowReader(table: SheetTable, grid: Grid, { decimal }: SheetContext): (row: GridRow) => CandidateRow {
  const { headings, rows, serialAt, items } = table;
  const attemptAt = columnOf(table, 'attempt');
  const valueColumns = headings.flatMap((heading, column) =>
    heading.role === 'reading' || items?.valueColumns.includes(column) || isAskedAbout(heading) ? column : [],
  );
  const noteColumns = headings.flatMap(({ role }, column) => (NOTE_ROLES.includes(role) ? column : []));
  const marks = decimal ? new Set([decimal]) : decimalMarksIn(rows, valueColumns);
  const wideEntriesOf = wideEntriesReader(table, marks);
  const itemEntriesOf = items && itemEntriesReader(table, items, marks);
  const commentsOf = commentReader(table);

  return (row) => {
    const { cells, statistics } = row;
    const attemptText = textOf(cells[attemptAt]) || '1';
    const isNumbered = ATTEMPT.test(attemptText);
    // An attempt that cannot be read may be the last, so no other may count in its place.
    const attempt = isNumbered ? parseInt(attemptText, 10) : Infinity;
    const fault = misalignment(row, table, grid) ?? (isNumbered ? undefined : badAttempt(attemptText));
    const wide = wideEntriesOf(row, fault);
    const named = itemEntriesOf?.(row, fault);
    const { comment, approval } = commentsOf(row, attempt);
    return {
      row,
      read: {
        serial: textOf(cells[serialAt]),
        place: placeOfRow(table, row, grid.name),
        attempt,
        entries: named ? wide.concat(named) : wide,
        notes: noteColumns
          .filter((column) => cells[column])
          .map((column) => `${headings[column]!.text}: ${textOf(cells[column])}`),
        isWide: !items && table.layout !== 'unit-form',
        comment,
        approval,
      },
      hasReadings: valueColumns.some((column) => READING.test(textOf(cells[column]))),
      hasStatistic: statistics?.some((column) => valueColumns.includes(column)) ?? false,
    };
  };
}

function badAttempt(attempt: string): Reason {
  return coded(
    'cell-attempt-unreadable',
    { attempt },
    `is in a row whose attempt is "${attempt}". Number attempts 1, 2, 3.`,
  );
}

/** Why a row's cells may not be under their own headings. */
function misalignment(row: GridRow, table: SheetTable, { separator, endsAbruptly, rows }: Grid): Reason | undefined {
  if (table.layout !== 'units-down') return undefined;
  const headings = table.headings.length;
  const cells = row.cells.findLastIndex((cell) => cell !== '') + 1;
  if (separator !== undefined && cells > headings) {
    const reason = coded(
      'cell-in-overlong-row',
      { cells, headings },
      `is in a row of ${cells} cells under ${headings} headings.`,
    );
    return withDetails(reason, separator === ',' ? IS_DECIMAL_COMMA : REMOVE_STRAY_CELL);
  }
  const isCut =
    endsAbruptly &&
    row.line === rows.at(-1)!.line &&
    row.cells.length < Math.min(headings, rows.at(-2)?.cells.length ?? 0);
  return isCut ? CUT_OFF : undefined;
}
