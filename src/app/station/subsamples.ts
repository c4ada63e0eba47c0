import { countText } from '../../base/number-text.js';
import { serialKey } from '../../base/serial.js';
import { isSettled, subsampleStatus } from '../../sampling/subsamples.js';
import type { LotState } from './lot/lot-state.js';

/**
 * The subsampled checks that a unit is asked for: those of each subsample that other units have not yet filled, and of
 * each that this unit has begun.
 */
export function dueChecks({ lot: { plan }, units }: LotState, serial: string): string[] {
  const records = [...units.values()].map(({ record }) => record);
  return plan.subsamples.flatMap((subsample) => {
    const statuses = records.map(subsampleStatus(plan, subsample));
    const own = statuses.find((one) => serialKey(one.serial) === serialKey(serial));
    const others = statuses.filter((one) => one !== own && isSettled(one)).length;
    const isBegun = own !== undefined && (own.isFailed || own.unproved.length > 0 || isSettled(own));
    return subsample.size > 0 && (others < subsample.size || isBegun) ? subsample.required : [];
  });
}

/** How far each subsample has got. */
export function subsampleLines({ lot: { plan }, units }: LotState): string[] {
  const records = [...units.values()].map(({ record }) => record);
  return plan.subsamples.map((subsample) => {
    const { suite, size } = subsample;
    const settled = records.map(subsampleStatus(plan, subsample)).filter(isSettled).length;
    return size === 0 ? `${suite}: not inspected` : `${suite}: ${settled} of ${countText(size, 'unit')}`;
  });
}
