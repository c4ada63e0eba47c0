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

/** For a profile that gives no figure. Datasheets ask for "a dark room"; those that give a number say 1 or 2 lx. */
export const DEFAULT_CONDITIONS: Partial<Record<ConditionId, WrittenLimit>> = {
  illuminance: { max: 10, source: 'panelcheck', note: 'A dark room.' },
};
