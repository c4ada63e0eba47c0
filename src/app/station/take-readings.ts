import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '../../base/refusal.js';
import { convert } from '../../base/units-of-measure.js';
import type { SettledReading } from '../../instruments/instrument.js';
import { settledReading, type SettleOptions } from '../../instruments/settle.js';
import { titleText } from '../../language/title-text.js';
import { t } from '../../language/translate.js';
import type { StationReading } from '../../lot/write/station-sheet.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { MeterMeasure } from '../../test-plan/reading-instrument.js';
import type { Equipment } from './equipment.js';
import { sentences } from './shown-text.js';
import { lightPart, type Step } from './steps.js';

/** From the browser's paint to a steady picture: a few frames on the way, then the slowest liquid crystal. */
const PANEL_SETTLES_MS = 250;

/** Of a spread or an uncertainty. */
const DIGITS = 6;

export interface TakenReadings {
  readings: StationReading[];
  warnings: string[];
}

/** Amperes or volts in a quantity's own unit of measure. */
export function inUnitOf({ unit }: Quantity, measure: MeterMeasure, value: number): number {
  return convert(value, measure === 'amps' ? 'A' : 'V', unit) ?? NaN;
}

/** Reads a step's instrument, once the panel has shown the pattern that it was last given. */
export async function takeReadings(
  { method, pattern }: Step,
  wanted: readonly Quantity[],
  { bench, screen, simulation }: Equipment,
  { signal, onEvent }: Pick<SettleOptions, 'onEvent'> & { signal: AbortSignal },
): Promise<TakenReadings> {
  if (pattern && !pattern.isDrawable && (simulation || screen.sizes().length > 0)) {
    const fix = simulation
      ? t('Type the value.')
      : t('Close the pattern page and show it yourself, or type the value.');
    const fault = t('The panel is not showing "{pattern}", which the station cannot draw.', {
      pattern: titleText(pattern.text),
    });
    throw new Refusal(sentences(fault, fix));
  }
  if (!simulation) await screen.confirm(signal);
  await sleep(PANEL_SETTLES_MS * (simulation?.delayScale ?? 1), undefined, { signal });
  if (method.kind === 'meter') {
    const settled = await settledReading(bench[method.rail]!, method.measure, {
      notBeforeMs: performance.now(),
      signal,
      onEvent,
    });
    return { readings: [meterReading(wanted[0]!, method.measure, settled)], warnings: [] };
  }
  const light = await bench.light!.measure(signal);
  if (light.kind === 'trouble') throw new Refusal(light);
  const readings = wanted.flatMap((quantity): StationReading[] => {
    const value = light[lightPart(quantity)!];
    return value === undefined ? [] : [{ quantity: quantity.id, value, instrument: bench.light!.name }];
  });
  if (readings.length === 0) throw new Refusal(t('There is too little light to tell the colour. Check the probe.'));
  return { readings, warnings: light.warnings };
}

function meterReading(quantity: Quantity, measure: MeterMeasure, settled: SettledReading): StationReading {
  const { value, uncertainty, spread, count, range, meter, time } = settled;
  const own = (amount: number): number => inUnitOf(quantity, measure, amount);
  return {
    quantity: quantity.id,
    value: own(value),
    instrument: meter,
    range,
    count,
    time,
    spread: Number(own(spread).toPrecision(DIGITS)),
    uncertainty: uncertainty && Number(own(uncertainty).toPrecision(DIGITS)),
  };
}
