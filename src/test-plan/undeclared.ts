import type { ReadingInstrument } from './reading-instrument.js';
import type { ChromaticityPlot, WrittenQuantity } from './schema/quantity.js';

// Suites written for the first release, and records of version 1, have no `instrument` or `plot`. A quantity with a
// shipped id takes both from the shipped suite. For any other they are inferred here, and nowhere else.

const COORDINATE = /^(.+)_([xy])$/;
const TRISTIMULUS_X_OR_Z = /_tri_[xz]$/;
const NO_UNIT = ['', 'ratio'];

function coordinateOf(id: string): ChromaticityPlot | undefined {
  const match = COORDINATE.exec(id);
  return match ? { chromaticity: match[1]!, axis: match[2] as 'x' | 'y' } : undefined;
}

export function undeclaredInstrument(id: string, { unit, capture }: WrittenQuantity): ReadingInstrument | undefined {
  if (unit === 'cd/m²') return TRISTIMULUS_X_OR_Z.test(id) ? undefined : { kind: 'light', part: 'luminance' };
  const coordinate = capture?.measure === 'colorimeter' ? coordinateOf(id) : undefined;
  return coordinate && { kind: 'light', part: coordinate.axis };
}

/** A chromaticity coordinate has no unit of measure, and lies between 0 and 1. */
export function undeclaredPlot(
  id: string,
  { unit = '', plausible }: Pick<WrittenQuantity, 'unit' | 'plausible'>,
): ChromaticityPlot | undefined {
  const isFraction = !plausible || (plausible.min >= 0 && plausible.max <= 1);
  return NO_UNIT.includes(unit) && isFraction ? coordinateOf(id) : undefined;
}
