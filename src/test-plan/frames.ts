import { convert, dimensionOf } from '../base/units-of-measure.js';
import { constant, type Formula } from './formula/syntax.js';

export const FRAME_RATE = 'frame_rate';

export function isFrames(unit: string | undefined): boolean {
  return /^frames?$/i.test(unit ?? '');
}

/** Whether a limit that is written in one unit of measure counts frames, for a quantity that is a time. */
export function countsFrames(written: string | undefined, own: string): boolean {
  return isFrames(written) && dimensionOf(own) === 'time';
}

/** How long some frames last, in a unit of time. */
export function framesFormula(count: number, unit: string): Formula {
  if (count === 0) return constant(0);
  return {
    text: `${count} ${count === 1 ? 'frame' : 'frames'}`,
    root: {
      kind: 'arithmetic',
      operator: '/',
      left: constant(convert(count, 's', unit)!).root,
      right: { kind: 'name', name: FRAME_RATE },
    },
    names: [FRAME_RATE],
  };
}
