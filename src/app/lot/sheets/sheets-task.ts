import { statSync } from 'node:fs';
import { groupBy } from '../../../base/group-by.js';
import { InputError, type Problem } from '../../../base/input-error.js';
import type { Grid } from '../../../formats/tables/grid.js';
import type { InputRecord } from '../../../lot/inputs.js';
import type { LotFile } from '../../../lot/lot-folder.js';
import { openLot } from '../../../lot/open-lot.js';
import { contextOfLot } from '../../../lot/open-questions.js';
import { readLotSheet } from '../../../lot/read-lot-sheet.js';
import { gridsOf } from '../../../lot/sheet-reading.js';
import { readSheetGrids } from '../../../lot/sheets/read-sheet.js';
import type { SheetContext } from '../../../lot/sheets/sheet-context.js';
import type { Sheet } from '../../../lot/sheets/sheet.js';
import type { Quantity } from '../../../test-plan/quantities.js';
import { worksheetOf, type Worksheet } from './worksheet.js';

const LARGEST_UNJUDGED = 2 * 2 ** 20;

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
  const read = open.folder.sheets.flatMap((file) => readFile(file, context, inputs) ?? []);
  const worksheets = read.flatMap(({ file, grids, sheet, isJudged }) => {
    const rows = groupBy(isJudged ? sheet.rows : [], ({ place }) => place.file);
    const remarks = groupBy(isJudged ? sheet.remarks : [], ({ place }) => place?.file);
    const tables = groupBy(sheet.tables ?? [], ({ name }) => name);
    return grids.map((grid) =>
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

interface ReadFile {
  file: LotFile;
  grids: Grid[];
  sheet: Sheet;
  isJudged: boolean;
}

/** A form that gives no readings is shown too: an answer may be why. A file that cannot be read has a notice. */
function readFile(file: LotFile, context: SheetContext, inputs: InputRecord[]): ReadFile | undefined {
  const judged = readLotSheet(file, context, inputs);
  const isJudged = inputs.some(({ path }) => path === file.name);
  try {
    if (!isJudged && statSync(file.path).size > LARGEST_UNJUDGED) return undefined;
    const grids = gridsOf(file, context);
    const sheet = isJudged ? judged : readSheetGrids(grids, file.name, context);
    return isJudged || sheet.tables?.length || grids[0]?.worksheet ? { file, grids, sheet, isJudged } : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
