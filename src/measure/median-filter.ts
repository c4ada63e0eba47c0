import { memoize } from '../base/memoize.js';
import type { Samples } from './trace.js';

/** The median of each three samples in a row. It removes one stray sample, and leaves a ramp or a step as it is. */
export const medianFiltered = memoize((values: Samples): Samples => {
  const last = values.length - 1;
  if (last < 2) return values;
  const filtered = new Float32Array(values.length);
  for (let index = 1; index < last; index++) {
    const before = values[index - 1]!;
    const value = values[index]!;
    const after = values[index + 1]!;
    const low = before < after ? before : after;
    const high = before < after ? after : before;
    filtered[index] = value < low ? low : value > high ? high : value;
  }
  filtered[0] = filtered[1]!;
  filtered[last] = filtered[last - 1]!;
  return filtered;
});
