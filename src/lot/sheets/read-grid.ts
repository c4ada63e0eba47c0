import { groupBy } from '../../base/group-by.js';
import type { Grid } from '../../formats/tables/grid.js';
import { findTables } from './layouts/find-tables.js';
import { lotRejections } from './own-judgement/lot-verdict.js';
import { writtenFindings } from './own-judgement/written-findings.js';
import type { SheetContext } from './sheet-context.js';
import type { Sheet, SheetRemark } from './sheet.js';
import { readTable } from './tables/read-table.js';

/** Reads every table of a text file or a worksheet. Undefined if it has none. `serial` is the unit that it is of, if known. */
export function readGrid(grid: Grid, context: SheetContext, serial?: string): Sheet | undefined {
  const tables = findTables(grid, context, serial);
  if (tables.length === 0) return undefined;
  const sheet = mergeSheets(tables.map((table) => readTable(table, grid, context)));
  return {
    ...sheet,
    remarks: [
      ...sheet.remarks,
      ...lotRejections(grid, sheet.rows, context.setAside),
      ...writtenFindings(grid, sheet.rows, context.setAside),
    ],
  };
}

export function mergeSheets(sheets: readonly Sheet[]): Sheet {
  return {
    rows: sheets.flatMap(({ rows }) => rows),
    remarks: withoutRepeats(sheets.flatMap(({ remarks }) => remarks)),
    tables: sheets.flatMap(({ tables = [] }) => tables),
  };
}

/** Where each unit has a form of its own, what is said of a name is said once. */
function withoutRepeats(remarks: readonly SheetRemark[]): SheetRemark[] {
  const keyOf = (remark: SheetRemark): unknown => {
    const { code, params, message, question } = remark;
    if (question?.name !== undefined) return `${code} ${question.name}`;
    return (params?.name ?? params?.names) === undefined ? remark : message;
  };
  return [...groupBy(remarks, keyOf).values()].map(([first]) => first!);
}
