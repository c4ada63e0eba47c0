import { resolve } from 'node:path';
import { csvLine, type CsvCell } from '../base/csv.js';
import { InputError } from '../base/input-error.js';
import { withoutBinaryNoise } from '../base/interval.js';
import { countText, numberText } from '../base/number-text.js';
import { YES_NO } from '../base/units-of-measure.js';
import { LOT_FILE, LOT_FILE_PATTERN, unitFolderPath, UNITS_FOLDER } from '../lot/names.js';
import { openTestPlan } from '../lot/open-test-plan.js';
import { fillLotFolder, type NewLotFolder } from '../lot/write/fill-lot-folder.js';
import { lotHead, type TestPlanChoice } from '../prepare/init/lot-head.js';
import { CSV_SHEET, headingsOf, withByteOrderMark } from '../prepare/init/sheet.js';
import type { Quantity } from '../test-plan/quantities.js';
import { type TestPlan, requiredChecks } from '../test-plan/test-plan.js';
import { usualValue } from './bands.js';
import { captureCsv, captureHead, fewestRows } from './capture-csv.js';
import { checkOf, recipeFor, type Defect, type Recipe } from './defects.js';
import { goodPanel } from './good-panel.js';
import { possibleSpan } from './model.js';
import { powerCycleOf } from './power-cycle.js';
import { randomFor } from './random.js';
import { refuseFullDisk, refuseLargeCapture, refuseLargeSheet, refuseTooManyUnits, withinSize } from './size-limits.js';
import { drawUnit, type Values } from './solve.js';

export interface Simulation {
  units: number;
  seed: number;
  defects: readonly Defect[];
  /** Of each capture. By default, as many as its checks need. */
  rows?: number;
  /** Type the intervals in the sheet, and write no captures. */
  typed: boolean;
  onProgress?: (done: number, total: number) => void;
}

export interface SimulatedLot {
  folder: string;
  simulated: true;
  seed: number;
  units: number;
  captures: number;
  defects: (Pick<Defect, 'check' | 'kind'> & { serials: string[]; alsoSpoils: string[] })[];
  warnings: string[];
}

const MAX_ROWS_UNASKED = 2_000_000;
const ROWS_IN_PIECE = 500;
const MIN_SERIAL_DIGITS = 4;

export function simulateLot(folder: string, choice: TestPlanChoice, simulation: Simulation): SimulatedLot {
  const { units, seed, defects, rows, typed } = simulation;
  refuseTooManyUnits(units);
  const plan = openTestPlan(choice.profile, choice.suites);
  const defective = defects.map((defect) => checkOf(plan, defect));
  const required = requiredChecks(plan).length > 0 ? requiredChecks(plan) : plan.checks;
  if (required.length === 0)
    throw new InputError({ message: `these suites check nothing on ${plan.profile.name}. Choose others.` });
  const panel = goodPanel(plan, required, defective, typed);
  const { model } = panel;
  if (rows !== undefined && !model.timeline)
    throw new InputError({
      message: '--rows is for captures, and this lot has none. Add the suite power-sequence, without --typed.',
    });
  const { columns, signals } = model.sources;
  refuseLargeSheet(units, columns.length + 1);
  const good: Recipe = { solution: panel.solution, alsoSpoils: [] };
  const recipes = defects.map(({ kind }, n) => recipeFor(model, good.solution, defective[n]!, kind));
  const defectiveUnits = chooseDefectiveUnits(simulation);
  const recipeOf = new Map(
    defectiveUnits.flatMap((indices, n) => indices.map((index) => [index, recipes[n]!] as const)),
  );
  const serialOf = (index: number): string =>
    `SIM-${String(index + 1).padStart(Math.max(MIN_SERIAL_DIGITS, String(units).length), '0')}`;
  const written = { captures: 0, rowsNeeded: 0 };

  const writeCapture = (lot: NewLotFolder, serial: string, values: Values, { solution, capture }: Recipe): void => {
    const cycle = powerCycleOf(model, values, solution);
    const count = rows ?? Math.min(MAX_ROWS_UNASKED, fewestRows(cycle));
    refuseLargeCapture(count, signals.length);
    if (written.captures++ === 0) refuseFullDisk(folder, units * count * (signals.length + 1));
    if (count < fewestRows(cycle)) written.rowsNeeded = Math.max(written.rowsNeeded, fewestRows(cycle));
    lot.addFolder(unitFolderPath(serial));
    const pieces = capture === 'unreadable' ? [captureHead(cycle)] : captureCsv(cycle, count, randomFor(seed, serial));
    lot.addFile(`${unitFolderPath(serial)}/sequence.csv`, withinSize('capture', pieces));
  };
  function* writeUnits(lot: NewLotFolder): Generator<string> {
    const random = randomFor(seed, 'readings');
    let piece = withByteOrderMark(csvLine(['SIMULATED readings']) + csvLine(headingsOf(columns)));
    for (let index = 0; index < units; index++) {
      simulation.onProgress?.(index, units);
      const recipe = recipeOf.get(index) ?? good;
      const values = drawUnit(recipe.solution, model.variables, random);
      const cells = columns.map((column) =>
        column === recipe.cell?.column ? recipe.cell.text : cellOf(column, model.derived(column.id)!.at(values)),
      );
      piece += csvLine([serialOf(index), ...cells]);
      if (model.timeline && recipe.capture !== 'missing') writeCapture(lot, serialOf(index), values, recipe);
      if ((index + 1) % ROWS_IN_PIECE > 0) continue;
      yield piece;
      piece = '';
    }
    yield piece;
  }
  // lot.yaml comes last, so that an interrupted lot cannot be judged.
  fillLotFolder(folder, isPartOfLot, (lot) => {
    lot.addFile(CSV_SHEET, withinSize('sheet', writeUnits(lot)));
    lot.addFile(LOT_FILE, [lotYaml(lotHead(`SIM-${seed}`, choice, folder), plan, simulation)]);
  });

  const warnings = [
    ...panel.warnings,
    written.rowsNeeded > 0 &&
      `with under ${written.rowsNeeded} rows in a capture, some of its checks may be incomplete.`,
    plan.profile.status === 'draft' && `${plan.profile.name} is a draft, so the lot cannot be accepted.`,
  ];
  return {
    folder: resolve(folder),
    simulated: true,
    seed,
    units,
    captures: written.captures,
    defects: defects.map(({ check, kind }, n) => ({
      check,
      kind,
      serials: defectiveUnits[n]!.map(serialOf),
      alsoSpoils: recipes[n]!.alsoSpoils,
    })),
    warnings: warnings.filter((warning) => warning !== false),
  };
}

/** Simulated data must never join a real lot's. */
function isPartOfLot(name: string): boolean {
  return LOT_FILE_PATTERN.test(name) || /^readings/i.test(name) || name.toLowerCase() === UNITS_FOLDER;
}

/** The units that get each defect, drawn at random. No unit gets two. */
function chooseDefectiveUnits({ units, seed, defects }: Simulation): number[][] {
  const total = defects.reduce((sum, { count }) => sum + count, 0);
  if (total > units) {
    const message = `the defects need ${total} units, one each, and the lot has ${units}. Raise --units.`;
    throw new InputError({ message });
  }
  const random = randomFor(seed, 'defects');
  const left = Array.from({ length: units }, (_, index) => index);
  const draw = (): number => {
    const place = Math.floor(random() * left.length);
    const drawn = left[place]!;
    left[place] = left.at(-1)!;
    left.pop();
    return drawn;
  };
  return defects.map(({ count }) => Array.from({ length: count }, draw).sort((a, b) => a - b));
}

function cellOf({ unit }: Quantity, value: number): CsvCell {
  return unit === YES_NO ? (value === 1 ? 'yes' : 'no') : withoutBinaryNoise(value);
}

function lotYaml(head: readonly string[], { conditions, quantities }: TestPlan, { units, seed }: Simulation): string {
  const stated = [...conditions].map(([id, limit]) => {
    const quantity = quantities.get(id)!;
    return `${id}: ${numberText(usualValue(limit, possibleSpan(quantity)))} ${quantity.unit}`;
  });
  const lines = [
    ...head,
    'simulated: true',
    `notes: Simulated from seed ${seed}, with ${countText(units, 'unit')}. No real panel was measured.`,
    ...(stated.length > 0 ? [`conditions: { ${stated.join(', ')} }`] : []),
  ];
  return `${lines.join('\n')}\n`;
}
