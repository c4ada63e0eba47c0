import { memoize } from '../base/memoize.js';
import { coded } from '../base/reason.js';
import type { SheetRow } from '../lot/sheets/sheet.js';
import { pointSets } from '../test-plan/points.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import { withFaults, type CellFault } from './cell-faults.js';
import { faultsIn, latestValues, significantDigits, slotsOf, valuesIn, type ValueEntry } from './latest-values.js';

const MIN_POINTS = 5;
// Five coarse readings may agree by chance.
const MIN_COARSE_POINTS = 9;
const MIN_FINE_DIGITS = 4;
// A missing decimal point makes a value ten times too large, and a real panel's points differ by less than half.
const MISSING_POINT_RATIO = 6;

const TOO_BRIGHT = coded(
  'cell-far-brighter',
  {},
  'is many times as bright as every other point. Is its decimal point missing? Correct it.',
);

const pointSlots = memoize(({ points }: TestPlan) => slotsOf(pointSets(points)));

/** No panel is equally bright at every point, or several times brighter at one. Such readings become unreadable. */
export function withoutImpossiblePoints(rows: SheetRow[], plan: TestPlan): SheetRow[] {
  const slots = pointSlots(plan);
  const latest = latestValues(rows, slots);
  const faults = slots.groups.flatMap((set) => faultsOfSet(valuesIn(latest, set), rows));
  return withFaults(rows, faults);
}

function faultsOfSet(points: readonly ValueEntry[], rows: readonly SheetRow[]): CellFault[] {
  const count = points.length;
  if (count < MIN_POINTS) return [];
  const brightest = points.reduce((a, b) => (b.cell.value > a.cell.value ? b : a));
  const { value } = brightest.cell;
  const isFarDarker = ({ cell }: ValueEntry): boolean => cell.value > 0 && value > MISSING_POINT_RATIO * cell.value;
  if (points.every((point) => point === brightest || isFarDarker(point)))
    return faultsIn(rows, [brightest], TOO_BRIGHT);
  if (points.some(({ cell }) => cell.value !== value)) return [];
  if (count < MIN_COARSE_POINTS && significantDigits(value) < MIN_FINE_DIGITS) return [];
  const message = `is the same at all ${count} points, which no panel gives. Was the meter on hold, or the cell filled across? Measure each point.`;
  return faultsIn(rows, points, coded('cell-same-at-all-points', { count }, message));
}
