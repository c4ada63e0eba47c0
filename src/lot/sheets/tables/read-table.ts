import type { Grid } from '../../../formats/tables/grid.js';
import { unjudgedNames } from '../columns/unjudged-columns.js';
import { itemVerdictDifferences } from '../own-judgement/item-verdicts.js';
import { limitDifferences } from '../own-judgement/limit-differences.js';
import { classifyRows } from '../rows/classify-rows.js';
import type { SheetContext } from '../sheet-context.js';
import type { Sheet, TableOutline } from '../sheet.js';
import { namedValuesOf } from './named-values.js';
import { rowReader } from './row-reader.js';
import { settleTable } from './settle-table.js';
import type { FoundTable } from './table.js';
import { temperatureCells, titleConditions } from './title-conditions.js';
import { otherModel, unitsInTitle } from './title.js';

/** Reads one table, and accounts for each of its rows and columns that gives no reading. */
export function readTable(found: FoundTable, grid: Grid, context: SheetContext): Sheet {
  const { plan } = context;
  const table = settleTable(found, context);
  const readRow = rowReader(table, grid, context);
  const { units, others, remarks } = classifyRows(table.rows.map(readRow), table, context);
  const sheetRows = units.map(({ read }) => read);
  const named = namedValuesOf(
    table,
    units.map(({ row }) => row),
    grid.name,
  );
  const titleRows = table.layout === 'units-down' ? table.title.map((row) => readRow(row).read) : [];
  const foot = table.layout === 'units-down' ? others : [];
  const outline: TableOutline = {
    name: grid.name,
    layout: table.items ? 'row-per-reading' : table.layout,
    names: named.map(({ heading, place }) => ({ heading, place })),
    serials: [...new Set(sheetRows.map(({ serial }) => serial))],
  };
  return {
    rows: sheetRows.concat(
      titleConditions([...table.title, ...foot, ...temperatureCells(table, grid)], sheetRows, plan),
    ),
    remarks: [
      ...otherModel(table.title, named, grid.name, plan),
      ...unitsInTitle(titleRows, sheetRows),
      ...unjudgedNames(table, named, plan),
      ...remarks,
      ...limitDifferences(table, named, others, context),
      ...itemVerdictDifferences(table, named, others, plan),
    ],
    tables: [outline],
  };
}
