import { groupBy } from '../../base/group-by.js';
import { serialKey } from '../../base/serial.js';
import type { Grid } from '../../formats/tables/grid.js';
import { isCode } from './layouts/cell-kinds.js';
import { serialPattern } from './rows/serial-pattern.js';
import type { SheetContext } from './sheet-context.js';

// Excel's own names in each language, pages, and dates.
const NO_SERIAL =
  /^(?:sheet|tabelle|table|page|data|lot|day|test|run|blatt|seite|工作表|シート|시트)[\s_-]*\d|^\d{2,4}[-./]\d\d?(?:[-./]\d+)?$|^20\d\d[01]\d[0-3]\d$/i;

/**
 * The worksheets that are named after a unit. One name alone may be the lot's or the model's, so it takes several of
 * one pattern, or a serial that the lot already knows.
 */
export function worksheetSerials(grids: readonly Grid[], context: SheetContext): Map<Grid, string> {
  const titled = grids.flatMap((grid) => (grid.worksheet ? { grid, title: grid.worksheet.title.trim() } : []));
  const codes = titled.filter(({ title }) => !NO_SERIAL.test(title) && isCode(title, context.headingNames));
  const alike = [...groupBy(codes, ({ title }) => serialPattern(title)).values()].filter(({ length }) => length > 1);
  const known = titled.filter(({ title }) => context.serials.has(serialKey(title)));
  return new Map([...alike.flat(), ...known].map(({ grid, title }) => [grid, title]));
}
