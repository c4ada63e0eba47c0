import { compare } from '../../base/interval.js';
import { measured } from '../../base/measurement.js';
import { memoize } from '../../base/memoize.js';
import { amountText, countText, listText } from '../../base/number-text.js';
import { coded, withDetails, type Reason } from '../../base/reason.js';
import { convert, dimensionOf } from '../../base/units-of-measure.js';
import type { Observation } from '../../judge/evidence.js';
import { loggedQuantityIn, type LogName } from '../../lot/logs/log-name.js';
import type { LogSeries } from '../../lot/logs/log-series.js';
import { BASE_UNITS } from '../../lot/logs/meter-words.js';
import type { MeterLog } from '../../lot/logs/read-log.js';
import type { Lot } from '../../lot/lot.js';
import { sheetContext } from '../../lot/sheets/sheet-context.js';
import { loggedLevel } from '../../measure/logged-level.js';
import { meanOf, rangeOf, spreadOf } from '../../measure/steadiness.js';
import type { Quantity } from '../../test-plan/quantities.js';
import { chooseSeries, refuseLog, seriesName } from './log-choice.js';

export interface ObservedLog {
  format: string;
  observations: [string, Observation][];
  /** The readings of the quantity that the file is named after. */
  values: readonly number[];
  notes: Reason[];
}

const MAX_LISTED = 4;
const LOG_WHEN_STEADY = coded('log-when-steady', {}, 'Start the log once the reading is steady, on one pattern.');
const SWAP_LEADS = coded('log-is-negative', {}, "Swap the meter's leads, and log it again.");

const contextOf = memoize((lot: Lot) => sheetContext(lot));

function isPlausible(value: number, { plausible }: Quantity): boolean {
  return !plausible || (compare(value, plausible.min) >= 0 && compare(value, plausible.max) <= 0);
}

/** For a log that gives no unit of measure: the one of A and mA (or V and mV) in which its readings could be real. */
function onlyPlausibleUnit({ values }: LogSeries, quantity: Quantity): string {
  const base = BASE_UNITS[dimensionOf(quantity.unit)]!;
  const units = [base, `m${base}`];
  const fitting = units.filter((unit) =>
    isPlausible(convert(Math.abs(meanOf(values)), unit, quantity.unit)!, quantity),
  );
  if (fitting.length === 1) return fitting[0]!;
  const message = `it does not say whether its readings are in ${units.join(' or ')}. Put the unit in the heading: "${quantity.id} (${base})".`;
  return refuseLog(coded('log-unit-missing', { id: quantity.id, units, unit: base }, message));
}

/** One reading that no panel could give spoils the log: the panel was off, or a lead was. */
function checkEachPlausible(values: readonly number[], lines: readonly number[], quantity: Quantity): void {
  const index = values.findIndex((value) => !isPlausible(value, quantity));
  if (index < 0) return;
  const { id, unit } = quantity;
  const value = values[index]!;
  const reason = coded(
    'log-reading-not-plausible',
    { id, value, unit },
    `${amountText(value, unit)} is not plausible for ${id}.`,
  );
  const isReversed = values.every((one) => isPlausible(-one, quantity));
  const check = coded('log-check-set-up', {}, "Check the leads, the supply and the log's unit of measure.");
  const fix = values.some((one) => isPlausible(one, quantity)) ? LOG_WHEN_STEADY : isReversed ? SWAP_LEADS : check;
  refuseLog(withDetails(reason, fix), lines[index]);
}

function summaryOf(values: readonly number[], unit: string, isSteady: boolean): Reason {
  const count = values.length;
  if (isSteady) {
    const spread = spreadOf(values);
    const message = `Mean of ${countText(count, 'reading')}, with a spread of ${amountText(spread, unit)}.`;
    return coded('log-mean', { count, spread, unit }, message);
  }
  const { low, high } = rangeOf(values);
  const message = `Mean of ${count} readings that are not steady: they move between ${amountText(low, unit)} and ${amountText(high, unit)}.`;
  return coded('log-not-steady', { count, low, high, unit }, message);
}

function observationOf(
  log: MeterLog,
  series: LogSeries,
  quantity: Quantity,
  file: string,
  namedUnit = '',
): Observation {
  const { lines } = series;
  const isNamed = convert(1, namedUnit, quantity.unit) !== undefined;
  const unit = series.unit || (isNamed ? namedUnit : onlyPlausibleUnit(series, quantity));
  const inOwnUnit = (values: readonly number[]): number[] => values.map((one) => convert(one, unit, quantity.unit)!);
  const beside = (role: LogSeries['role']): number[] => {
    const own = log.series.filter((one) => one.role === role && one.unit === series.unit);
    return inOwnUnit(own.flatMap(({ values }) => values));
  };
  const values = inOwnUnit(series.values);
  checkEachPlausible(values, lines, quantity);
  const level = loggedLevel(values, beside('peak'));
  const assumed =
    series.unit || isNamed
      ? undefined
      : coded('log-unit-inferred', { unit }, `The log gives no unit. It is read in ${unit}, the only plausible one.`);
  const note = withDetails(summaryOf(values, quantity.unit, level.isSteady), assumed);
  const accuracies = beside('accuracy');
  return {
    measurement: measured(level, { note, remedy: level.isSteady ? undefined : LOG_WHEN_STEADY }),
    origin: 'read',
    where: `${file}:${lines[0]}${lines.at(-1) !== lines[0] ? `-${lines.at(-1)}` : ''}`,
    uncertainty: accuracies.length > 0 ? rangeOf(accuracies).high : undefined,
  };
}

function notUsed(unused: readonly LogSeries[], id: string): Reason {
  const headings = unused.slice(0, MAX_LISTED + 1).map(seriesName);
  const listed = listText(
    unused.map((series) => `"${seriesName(series)}"`),
    MAX_LISTED,
  );
  const message = `only ${id} is taken from this log, and not ${listed}. To judge a column, head it with its quantity and unit.`;
  return coded('log-columns-not-used', { id, headings, count: unused.length }, message);
}

/**
 * The quantity that a log is named after, and any other that a column is headed with. A column headed only "Voltage" is
 * not used: it may be of either side of a regulator. Throws an InputError if the log cannot be judged.
 */
export function observeMeterLog(log: MeterLog, file: string, { id, unit }: LogName, lot: Lot): ObservedLog {
  const context = contextOf(lot);
  const quantity = lot.plan.quantities.get(id)!;
  const chosen = chooseSeries(log, quantity, context);
  const observations: ObservedLog['observations'] = [[id, observationOf(log, chosen, quantity, file, unit)]];
  const unused: LogSeries[] = [];
  for (const series of log.series.filter((one) => one.role === 'reading' && one !== chosen)) {
    const other = lot.plan.quantities.get(loggedQuantityIn(series.heading, context)?.id ?? '');
    // The file's name tells the pattern of its own quantity only.
    if (other && other !== quantity && (other.pattern ?? quantity.pattern) === quantity.pattern) {
      observations.push([other.id, observationOf(log, chooseSeries(log, other, context), other, file)]);
    } else if (other || (series.dimension !== chosen.dimension && series.dimension! in BASE_UNITS)) unused.push(series);
  }
  const notes = unused.length > 0 ? [notUsed(unused, listText(observations.map(([used]) => used)))] : [];
  return { format: log.format, observations, values: chosen.values, notes };
}
