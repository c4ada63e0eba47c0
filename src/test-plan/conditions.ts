import { amountIn } from '../base/units-of-measure.js';
import type { WrittenLimit } from './schema/limit.js';
import type { WrittenQuantity } from './schema/quantity.js';

export const CONDITION_IDS = ['ambient', 'warmup', 'humidity', 'illuminance'] as const;
export type ConditionId = (typeof CONDITION_IDS)[number];

/** The circumstances of a measurement. A lot states them once, or a sheet gives them for each unit. */
export const CONDITIONS: Record<ConditionId, WrittenQuantity & { title: string; unit: string }> = {
  ambient: {
    title: 'Ambient temperature',
    unit: '°C',
    plausible: { min: -60, max: 125 },
    aliases: ['ambient temperature', 'ambient temp', 'room temperature', 'room temp'],
  },
  warmup: { title: 'Warm-up', unit: 'min', plausible: { min: 0, max: 100_000 }, aliases: ['warmup time'] },
  humidity: { title: 'Relative humidity', unit: '%', plausible: { min: 0, max: 100 }, aliases: ['rh'] },
  illuminance: { title: 'Room light', unit: 'lx', plausible: { min: 0, max: 200_000 } },
};

/** A longer warm-up and a darker room do no harm, so "> 30 min" and "< 1 lx" count as their worst. */
const HARMLESS_BOUND: Partial<Record<string, RegExp>> = { warmup: /^[>≥]=?\s*/, illuminance: /^[<≤]=?\s*/ };

export function withoutHarmlessBound(id: string, text: string): string {
  return Object.hasOwn(HARMLESS_BOUND, id) ? text.replace(HARMLESS_BOUND[id]!, '') : text;
}

/** A condition as it is written, in its own unit. */
export function conditionValue(id: ConditionId, written: number | string): number | undefined {
  return amountIn(typeof written === 'string' ? withoutHarmlessBound(id, written) : written, CONDITIONS[id].unit);
}

/** For a profile that gives no figure. Datasheets ask for "a dark room"; those that give a number say 1 or 2 lx. */
export const DEFAULT_CONDITIONS: Partial<Record<ConditionId, WrittenLimit>> = {
  illuminance: { max: 10, source: 'panelcheck', note: 'A dark room.' },
};
