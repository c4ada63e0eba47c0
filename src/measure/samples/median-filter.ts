import { memoize } from '../../base/memoize.js';
import type { Samples } from '../trace.js';

/** The median of each three samples in a row. It removes one outlier, and leaves a ramp or a step as it is. */
export const medianFiltered = memoize((values: Samples): Samples => {
  const last = values.length - 1;
  if (last < 2) return values;
  const filtered = new Float32Array(values.length);
  for (let index = 1; index < last; index++) filtered[index] = medianAt(values, index);
  filtered[0] = filtered[1]!;
  filtered[last] = filtered[last - 1]!;
  return filtered;
});

// Picks by arithmetic. On noise, a processor mispredicts half of all branches, which takes several times as long.
function medianAt(values: Samples, index: number): number {
  const towardsHigher = 2 * Number(values[index - 1]! < values[index + 1]!) - 1;
  const isBelowBoth = Number(values[index]! < values[index - towardsHigher]!);
  const isAboveBoth = Number(values[index]! > values[index + towardsHigher]!);
  return values[index + (isAboveBoth - isBelowBoth) * towardsHigher]!;
}
