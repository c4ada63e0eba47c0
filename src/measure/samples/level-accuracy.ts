import { coded } from '../../base/reason.js';
import { quantizationStepOf } from '../sample-statistics.js';
import type { Trace } from '../trace.js';

// No scope's step is coarser than this share of a level. Larger steps are the signal's own.
const COARSEST_STEP = 0.04;

export const USE_MULTIMETER = coded(
  'use-multimeter',
  {},
  'Measure it with a multimeter, or at fewer volts per division.',
);

/** The converter's step, or zero where the steps beside this level are too large to be the converter's. */
export function stepOf({ values }: Trace, level: number): number {
  const quantum = quantizationStepOf(values);
  return quantum <= COARSEST_STEP * Math.abs(level) ? quantum : 0;
}
