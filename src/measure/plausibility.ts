import { unusable, type Measurement } from '../judge/measurement.js';
import { compare } from '../spec/interval.js';
import { amountText, exactText } from '../spec/number-text.js';
import type { Quantity } from '../spec/quantities.js';

/** A value that no real panel could give says something about the bench, and nothing about the panel. */
export function screened(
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
  if (isInRange) return unusable(`${found}: ${id} is a whole number. Correct it.`);
  const slipped = [1e3, 1e-3, 100].some((factor) => value * factor >= min && value * factor <= max);
  const fix = value === 0 ? 'Check the leads and the instrument.' : slipped ? 'Check its unit.' : 'Check the reading.';
  return unusable(`${found}: ${id} can be ${exactText(min)} to ${exactText(max, unit)}. ${fix}`);
}
