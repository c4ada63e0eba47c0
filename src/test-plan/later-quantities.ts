import type { Profile } from './profile.js';
import type { Suite } from './suites.js';

/** The first release did not ship these, so a lab may have defined one in its own way. */
export const LATER_QUANTITIES = [
  'gamma',
  'colour_temperature',
  'flicker',
  'flicker_db',
  'view_horizontal',
  'view_vertical',
  'response_gtg',
];

/** Those that the lab defines in full. The shipped suites then say nothing of them. */
export function definedByLab({ quantities }: Profile, suites: readonly Suite[]): string[] {
  const own = suites.filter(({ isShipped }) => !isShipped);
  return LATER_QUANTITIES.filter(
    (id) =>
      (quantities?.[id]?.unit !== undefined && quantities[id].group !== undefined) ||
      own.some(({ value }) => value.checks?.[id]?.unit !== undefined),
  );
}
