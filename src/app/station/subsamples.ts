import { serialKey } from '../../base/serial.js';
import type { LotState } from './lot/lot-state.js';

function settledCount({ units }: LotState, index: number): number {
  let count = 0;
  for (const { subsamples } of units.values()) if (subsamples[index] === 'settled') count++;
  return count;
}

/** The subsampled checks that a unit is asked for: those of each subsample that is not full, or that it has begun. */
export function dueChecks(state: LotState, serial: string): string[] {
  return state.lot.plan.subsamples.flatMap(({ size, required }, index) => {
    const own = state.units.get(serialKey(serial))?.subsamples[index] ?? 'untouched';
    return size > 0 && (own !== 'untouched' || settledCount(state, index) < size) ? required : [];
  });
}
