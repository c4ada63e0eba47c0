import { groupBy } from '../../../base/group-by.js';
import { InputError, type Problem } from '../../../base/input-error.js';
import type { Grid } from '../../../formats/tables/grid.js';
import type { InputRecord } from '../../../lot/inputs.js';
import type { LotFile } from '../../../lot/lot-folder.js';
import { openLot } from '../../../lot/open-lot.js';
import { contextOfLot } from '../../../lot/open-questions.js';
import { readLotSheet } from '../../../lot/read-lot-sheet.js';
import { gridsOf } from '../../../lot/sheet-reading.js';
import type { SheetContext } from '../../../lot/sheets/sheet-context.js';
import type { Quantity } from '../../../test-plan/quantities.js';
import { worksheetOf, type Worksheet } from './worksheet.js';

/** What the lab has said that a name is. */
export interface Answer {
  name: string;
  target: string;
  /** The sheet whose saved form has it. Left out for an answer of this lot alone. */
  file?: string;
}

/** A lot's sheets as a run reads them. It is in no language yet. */
export interface LotSheets {
  worksheets: Worksheet[];
  answers: Answer[];
  /** What a column can be said to hold. */
  quantities: (Pick<Quantity, 'id' | 'title' | 'unit'> & { section?: string })[];
  problems: readonly Problem[];
}

export function sheetsTask(folder: string): Promise<LotSheets> {
  try {
    return Promise.resolve(readSheets(folder));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return Promise.resolve({ worksheets: [], answers: [], quantities: [], problems: error.problems });
  }
}

function readSheets(folder: string): LotSheets {
  const open = openLot(folder);
  const { plan, columns } = open.lot;
  const context = contextOfLot(open);
  const inputs: InputRecord[] = [];
  const read = open.folder.sheets
    .map((file) => ({ file, sheet: readLotSheet(file, context, inputs) }))
    .filter(({ file }) => inputs.some(({ path }) => path === file.name));
  const worksheets = read.flatMap(({ file, sheet }) => {
    const rows = groupBy(sheet.rows, ({ place }) => place.file);
    const remarks = groupBy(sheet.remarks, ({ place }) => place?.file);
    const tables = groupBy(sheet.tables ?? [], ({ name }) => name);
    return readableGrids(file, context).map((grid) =>
      worksheetOf(file.name, grid, {
        rows: rows.get(grid.name) ?? [],
        remarks: remarks.get(grid.name) ?? [],
        tables: tables.get(grid.name),
      }),
    );
  });
  const saved = read
    .filter(({ sheet }, n) => read.findIndex((other) => other.sheet.form === sheet.form) === n)
    .flatMap(
      ({ file, sheet }) => sheet.form?.columns.map(({ name, target }) => ({ name, target, file: file.name })) ?? [],
    );
  const sections = new Map(plan.checks.map(({ quantity, section }) => [quantity.id, section]));
  return {
    worksheets,
    answers: [...columns.map(({ name, target }) => ({ name, target })), ...saved],
    quantities: [...plan.quantities.values()].map(({ id, title, unit }) => ({
      id,
      title,
      unit,
      section: sections.get(id),
    })),
    problems: [],
  };
}

/** A file that cannot be read has a notice that says why. */
function readableGrids(file: LotFile, context: SheetContext): Grid[] {
  try {
    return gridsOf(file, context);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
