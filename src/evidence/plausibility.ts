import { compare } from '../base/interval.js';
import { unusable, type Measurement } from '../base/measurement.js';
import { amountText, exactText } from '../base/number-text.js';
import { coded, withDetails } from '../base/reason.js';
import type { Quantity } from '../test-plan/quantities.js';

const CHECK_LEADS = coded('check-leads', {}, 'Check the leads and the instrument.');
const CHECK_UNIT = coded('check-unit', {}, 'Check its unit.');
const CHECK_READING = coded('check-reading', {}, 'Check the reading.');

/** A value that no real panel could give says something about the bench, and nothing about the panel. */
export function checkPlausible(
  measurement: Measurement,
  { id, unit, plausible, whole }: Quantity,
  where: string,
): Measurement {
  if (measurement.kind !== 'measured' || !plausible) return measurement;
  const { value } = measurement;
  const { min, max } = plausible;
  const isInRange = compare(value, min) >= 0 && compare(value, max) <= 0;
  if (isInRange && (!whole || Number.isInteger(value))) return measurement;
  const found = `${amountText(value, unit, [min, max])} (${where}) is not plausible`;
  const params = { id, value, unit, where };
  if (isInRange) return unusable(coded('not-whole', params, `${found}: ${id} is a whole number. Correct it.`));
  const fitsOtherUnit = [1e3, 1e-3, 100].some((factor) => value * factor >= min && value * factor <= max);
  const fix = value === 0 ? CHECK_LEADS : fitsOtherUnit ? CHECK_UNIT : CHECK_READING;
  const message = `${found}: ${id} can be ${exactText(min)} to ${exactText(max, unit)}.`;
  return unusable(withDetails(coded('not-plausible', { ...params, min, max }, message), fix));
}
