import { InputError } from '../base/input-error.js';
import { countText, listText } from '../base/number-text.js';
import { MAX_UNITS } from '../lot/names.js';
import { DEFECT_KINDS, type Defect } from '../simulate/defects.js';
import { simulateLot } from '../simulate/simulate-lot.js';
import { columns } from './columns.js';
import { printError, printJson, printLines } from './print.js';
import { ProgressLine } from './progress.js';
import { testPlanChoice, takeFolder, type TestPlanFlags } from './test-plan-flags.js';
import { wholeNumber } from './whole-number.js';

export interface SimulateFlags extends TestPlanFlags {
  units?: string;
  defect?: string[];
  rows?: string;
  typed?: true;
  seed: string;
  json?: true;
}

const DEFAULT_UNITS = 5;
const ROWS = { min: 100, max: 50_000_000 };
const DEFECT = new RegExp(`^([^:]+)(?::(${DEFECT_KINDS.join('|')}))?(?::(\\d+))?$`);

function defectOf(text: string): Defect {
  const [, check, kind = 'fail', count = '1'] = DEFECT.exec(text) ?? [];
  if (!check) {
    const message = `--defect is "${text}". Write it like contrast, contrast:3, idd:missing or idd:unreadable:2.`;
    throw new InputError({ message });
  }
  return {
    check,
    kind: kind as Defect['kind'],
    count: wholeNumber(`the number of units in ${text}`, count, 1, MAX_UNITS),
  };
}

export function simulate(dir: string | undefined, options: SimulateFlags): void {
  const folder = dir ?? takeFolder(options.suites) ?? takeFolder(options.defect) ?? 'simulated-lot';
  const defects = (options.defect ?? []).flatMap((word) => word.split(/[\s,]+/).filter(Boolean)).map(defectOf);
  const defaultUnits = Math.max(
    DEFAULT_UNITS,
    defects.reduce((sum, { count }) => sum + count, 0),
  );
  const progress = new ProgressLine();
  let lot;
  try {
    lot = simulateLot(folder, testPlanChoice(options), {
      units: wholeNumber('--units', options.units ?? String(defaultUnits), 1, MAX_UNITS),
      seed: wholeNumber('--seed', options.seed, 0, Number.MAX_SAFE_INTEGER),
      rows: options.rows === undefined ? undefined : wholeNumber('--rows', options.rows, ROWS.min, ROWS.max),
      typed: options.typed ?? false,
      defects,
      onProgress: (done, total) => progress.update('writing unit', done + 1, total),
    });
  } finally {
    progress.clear();
  }
  for (const warning of lot.warnings) printError(`warning: ${warning}`);
  if (options.json) return printJson(lot);
  const rows = lot.defects.map(({ check, kind, serials, alsoSpoils }) => [
    check,
    kind,
    listText(serials, 6) + (alsoSpoils.length > 0 ? ` (this also affects ${listText(alsoSpoils)})` : ''),
  ]);
  printLines([
    `Wrote a SIMULATED lot in ${folder}: ${countText(lot.units, 'unit')}, ${countText(lot.captures, 'capture')}, seed ${lot.seed}.`,
    ...(rows.length > 0 ? ['Defects:', ...columns(rows)] : ['It has no defects.']),
  ]);
}
