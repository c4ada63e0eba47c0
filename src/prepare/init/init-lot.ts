import { basename, resolve } from 'node:path';
import { requiredChecks } from '../../test-plan/test-plan.js';
import { openPlan } from '../../lot/open-plan.js';
import { explainSubsamples, type ExplainedSubsample } from '../explain/subsamples.js';
import { lotComments } from './lot-comments.js';
import { lotHead, type PlanChoice } from './lot-head.js';
import { fillLotFolder } from './new-lot-folder.js';
import { needsOf, type NeededFile } from './readings.js';
import { blankWorkbook, csvHeadings, headingOf, markedForExcel } from './sheet.js';

export interface NewLot {
  folder: string;
  sheet: string;
  columns: string[];
  unitFiles: NeededFile[];
  subsamples?: ExplainedSubsample[];
}

/** Writes a lot.yaml and a blank sheet for the checks that the suites require. */
export async function initLot(
  folder: string,
  choice: PlanChoice,
  { xlsx = false, typed = false }: { xlsx?: boolean; typed?: boolean },
): Promise<NewLot> {
  const plan = openPlan(choice.profile, choice.suites, '.', choice.subsamples);
  const { columns, files } = needsOf(plan, requiredChecks(plan), typed);
  const lines = [...lotHead(basename(resolve(folder)) || 'new', choice, folder), ...lotComments(plan, files)];
  const sheet = xlsx ? 'readings.xlsx' : 'readings.csv';
  const blank = xlsx ? await blankWorkbook(columns) : markedForExcel(csvHeadings(columns));
  fillLotFolder(folder, xlsx ? /^(?:lot\.ya?ml|readings\.xlsx)$/i : /^(?:lot\.ya?ml|readings\.csv)$/i, (lot) => {
    lot.addFile('lot.yaml', [`${lines.join('\n')}\n`]);
    lot.addFile(sheet, [blank]);
    if (files.length > 0) lot.addFolder('units');
  });
  return {
    folder: resolve(folder),
    sheet,
    columns: ['serial', ...columns.map(headingOf)],
    unitFiles: files,
    subsamples: explainSubsamples(plan),
  };
}
