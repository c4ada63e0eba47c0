import { join } from 'node:path';
import { countText } from '../base/number-text.js';
import { initLot } from '../prepare/init/init-lot.js';
import { subsampleLines, unitFileLines } from './explain.js';
import { printJson, printLines } from './print.js';
import { testPlanChoice, takeFolder, type TestPlanFlags } from './test-plan-flags.js';

export interface InitFlags extends TestPlanFlags {
  xlsx?: true;
  typed?: true;
  json?: true;
}

export async function init(dir: string | undefined, options: InitFlags): Promise<void> {
  const folder = dir ?? takeFolder(options.suites) ?? '.';
  const lot = await initLot(folder, testPlanChoice(options), options);
  if (options.json) return printJson(lot);
  const { sheet, columns, unitFiles, subsamples } = lot;
  const argument = /[^\w./:\\-]/.test(folder) ? `"${folder}"` : folder;
  printLines([
    `Wrote ${join(folder, 'lot.yaml')} and ${join(folder, sheet)}.`,
    '',
    `Give each unit a row in the sheet: its serial and ${countText(columns.length - 1, 'reading')}.`,
    ...unitFileLines(unitFiles),
    ...subsampleLines(subsamples),
    '',
    `How to measure:         panelcheck explain ${argument}`,
    `What is still missing:  panelcheck run ${argument} --watch`,
    `The verdict:            panelcheck run ${argument}`,
  ]);
}
