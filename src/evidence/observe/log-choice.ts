import { InputError } from '../../base/input-error.js';
import { compare } from '../../base/interval.js';
import { listText } from '../../base/number-text.js';
import { coded, type Reason } from '../../base/reason.js';
import { dimensionOf } from '../../base/units-of-measure.js';
import { loggedQuantityIn, otherPatternIn } from '../../lot/logs/log-name.js';
import type { LogSeries } from '../../lot/logs/log-series.js';
import { dimensionIn, MEAN, READING } from '../../lot/logs/meter-words.js';
import type { MeterLog } from '../../lot/logs/read-log.js';
import type { SheetContext } from '../../lot/sheets/sheet-context.js';
import type { Quantity } from '../../test-plan/quantities.js';

const MAX_LISTED = 4;

export const seriesName = ({ heading, unit }: LogSeries): string => heading || unit || 'no heading';

export function refuseLog(reason: Reason, line?: number): never {
  throw new InputError({ place: { file: '', line }, ...reason });
}

/** Those that pass a test, or all if none does. */
function preferring(all: LogSeries[], test: (series: LogSeries) => boolean): LogSeries[] {
  return all.some(test) ? all.filter(test) : all;
}

/** Some loggers write each reading twice: as it is displayed, and in A or V. */
function repeats(a: LogSeries, b: LogSeries): boolean {
  return a.values.length === b.values.length && a.values.every((value, n) => compare(value, b.values[n]!) === 0);
}

function holdsOther({ id, unit }: Quantity, others: readonly LogSeries[]): Reason {
  const found = others.map((series) => `${series.dimension ?? 'numbers'} ("${seriesName(series)}")`);
  const message = `it holds ${listText(found, MAX_LISTED)}, and not ${id} in ${unit}. Check the meter's function and the file's name.`;
  const listed = others.slice(0, MAX_LISTED + 1);
  const dimensions = listed.map(({ dimension = 'numbers' }) => dimension);
  return coded('log-of-other-quantity', { id, unit, headings: listed.map(seriesName), dimensions }, message);
}

/** The readings of a log that are a quantity's. Throws an InputError unless there is no doubt which they are. */
export function chooseSeries(log: MeterLog, quantity: Quantity, context: SheetContext): LogSeries {
  const { id, pattern } = quantity;
  const named = ({ heading }: LogSeries): string | undefined => loggedQuantityIn(heading, context)?.id;
  const readings = log.series.filter(({ role }) => role === 'reading');
  const wanted = dimensionOf(quantity.unit);
  const possible = readings.filter((one) => (one.dimension ?? wanted) === wanted && (named(one) ?? id) === id);
  // A mean is of each interval only where the interval's least and greatest are given too. Else it may be a running one.
  const hasPeaks = log.series.some(({ role }) => role === 'peak');
  const tests = [
    (one: LogSeries) => named(one) === id,
    // A column with no unit and a heading such as "Reading", or none, stays in question: the other may be the range.
    ({ unit, heading }: LogSeries) => unit !== '' || heading === '' || READING.test(heading) || !!dimensionIn(heading),
    ({ heading }: LogSeries) => MEAN.test(heading) === hasPeaks,
  ];
  const likely = tests.reduce(preferring, possible);
  const chosen = likely.find(({ unit }) => unit !== '') ?? likely[0];
  // Beside a column that says what it holds, one that does not is unlikely to be a reading at all.
  const isStray = chosen && !chosen.dimension && !named(chosen) && readings.some(({ unit }) => unit !== '');
  if (!chosen || isStray) return refuseLog(holdsOther(quantity, readings.length > 0 ? readings : log.series));
  if (chosen.fault) refuseLog(chosen.fault.reason, chosen.fault.line);
  if (!likely.every((other) => repeats(chosen, other))) {
    const headings = likely.slice(0, MAX_LISTED).map(seriesName);
    const message = `${listText(headings.map((name) => `"${name}"`))} could each be ${id}. Head the right column "${id}", with its unit in brackets.`;
    refuseLog(coded('log-column-unclear', { id, headings }, message));
  }
  const other = otherPatternIn([chosen.heading, ...log.patterns].join(' '), quantity);
  if (other) {
    const message = `it was taken on ${other}, and ${id} is measured on ${pattern}. Log it again.`;
    refuseLog(coded('log-on-other-pattern', { id, pattern, other }, message));
  }
  return chosen;
}
