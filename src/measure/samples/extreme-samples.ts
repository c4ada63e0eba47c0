import type { Samples } from '../trace.js';

/** The highest and the lowest finite samples, `count` of each, the most extreme first. */
export function extremeSamples(values: Samples, count: number): { highest: number[]; lowest: number[] } {
  const highest = new Array<number>(count).fill(-Infinity);
  const lowest = new Array<number>(count).fill(Infinity);
  let above = -Infinity;
  let below = Infinity;
  for (let index = 0; index < values.length; index++) {
    const value = values[index]!;
    if ((value <= above && value >= below) || value - value !== 0) continue;
    if (value > above) {
      highest[count - 1] = value;
      above = highest.sort((a, b) => b - a)[count - 1]!;
    }
    if (value < below) {
      lowest[count - 1] = value;
      below = lowest.sort((a, b) => a - b)[count - 1]!;
    }
  }
  return { highest, lowest };
}
