import { measured, type Measured } from '../base/measurement.js';
import { amountText, listText } from '../base/number-text.js';
import { coded } from '../base/reason.js';
import { dimensionOf } from '../base/units-of-measure.js';
import type { Limit } from '../test-plan/limit.js';
import type { Evidence } from './evidence.js';

// As near as a bench supply is set, with the drop in its leads.
const SAME_VOLTAGE = 0.02;

/**
 * What a current or a power would be at the voltage at which its limit is stated. The datasheet does not say how the
 * panel's load varies, so the interval covers a constant power and a constant current. It also covers a resistor where
 * that is lower, so that a high supply is never blamed on the panel.
 */
export function atStatedVoltage(value: Measured, { written }: Limit, unit: string, evidence: Evidence): Measured {
  if (!written.stated_at) return value;
  const supplies = Object.entries(written.stated_at).flatMap(([id, stated]) => {
    const actual = supplyVoltage(id, evidence);
    return actual && Math.abs(actual / stated - 1) > SAME_VOLTAGE ? { id, stated, actual } : [];
  });
  if (supplies.length === 0) return value;
  const order = dimensionOf(unit) === 'power' ? 1 : 0;
  const ratios = supplies.map(({ stated, actual }) => stated / actual);
  const usual = ratios.flatMap((ratio) => [ratio ** (order - 1), ratio ** order]);
  const resistive = ratios.map((ratio) => ratio ** (order + 1));
  const low = value.low * Math.min(...usual, ...resistive);
  const high = value.high * Math.max(...usual);
  const found = supplies.map(({ id, actual }) => `${id} was ${amountText(actual, 'V')}`);
  const wanted = listText(supplies.map(({ id, stated }) => `${id} at ${amountText(stated, 'V')}`));
  const remedy = coded(
    'supply-not-as-stated',
    {
      ids: supplies.map(({ id }) => id),
      stated: supplies.map(({ stated }) => stated),
      actual: supplies.map(({ actual }) => actual),
      unit: 'V',
    },
    `The limit is stated with ${wanted}, and ${listText(found)}. Measure it again with ${wanted}.`,
  );
  return measured({ value: value.value, low, high }, { note: value.note, remedy });
}

/** A meter's reading was taken with the current. A capture may be of another set-up, so it serves only where there is none. */
function supplyVoltage(id: string, evidence: Evidence): number | undefined {
  const known = evidence
    .observations(id)
    .flatMap(({ measurement, origin }) =>
      measurement.kind === 'measured' ? { volts: measurement.value, origin } : [],
    );
  return (known.find(({ origin }) => origin !== 'captured') ?? known[0])?.volts;
}
