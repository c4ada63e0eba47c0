import { basename, resolve } from 'node:path';
import { csvLine } from '../../base/csv.js';
import { LOT_FILE, LOT_FILE_PATTERN, UNITS_FOLDER } from '../../lot/names.js';
import { openTestPlan } from '../../lot/open-test-plan.js';
import { fillLotFolder } from '../../lot/write/fill-lot-folder.js';
import { requiredChecks } from '../../test-plan/test-plan.js';
import { explainSubsamples, type ExplainedSubsample } from '../explain/subsamples.js';
import { columnsAndFilesOf, type NeededFile } from '../readings.js';
import { lotComments } from './lot-comments.js';
import { lotHead, type TestPlanChoice } from './lot-head.js';
import { blankWorkbook, CSV_SHEET, headingsOf, withByteOrderMark, XLSX_SHEET } from './sheet.js';

export interface InitialisedLot {
  folder: string;
  sheet: string;
  columns: string[];
  unitFiles: NeededFile[];
  subsamples?: ExplainedSubsample[];
}

/** Writes a lot.yaml and a blank sheet for the checks that the suites require. */
export async function initLot(
  folder: string,
  choice: TestPlanChoice,
  { xlsx = false, typed = false }: { xlsx?: boolean; typed?: boolean },
): Promise<InitialisedLot> {
  const plan = openTestPlan(choice.profile, choice.suites, '.', choice.subsamples);
  const { columns, files } = columnsAndFilesOf(plan, requiredChecks(plan), typed);
  const lines = [...lotHead(basename(resolve(folder)) || 'new', choice, folder), ...lotComments(plan, files)];
  const sheet = xlsx ? XLSX_SHEET : CSV_SHEET;
  const blank = xlsx ? await blankWorkbook(columns) : withByteOrderMark(csvLine(headingsOf(columns)));
  const isInTheWay = (name: string): boolean => LOT_FILE_PATTERN.test(name) || name.toLowerCase() === sheet;
  fillLotFolder(folder, isInTheWay, (lot) => {
    lot.addFile(LOT_FILE, [`${lines.join('\n')}\n`]);
    lot.addFile(sheet, [blank]);
    if (files.length > 0) lot.addFolder(UNITS_FOLDER);
  });
  return {
    folder: resolve(folder),
    sheet,
    columns: headingsOf(columns),
    unitFiles: files,
    subsamples: explainSubsamples(plan),
  };
}
