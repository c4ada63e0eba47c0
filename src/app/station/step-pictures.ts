import type { WrittenPanel } from '../../test-plan/schema/profile.js';
import { FULL_WHITE } from '../patterns/catalogue.js';
import { drawingOf, undrawn, type Drawing } from '../patterns/drawing.js';
import type { Step } from './steps.js';

/** A step's patterns. Where a probe must be placed, also its pattern with the spot marked. */
export function picturesOf({ method, pattern }: Step, panel: WrittenPanel, hasInstrument: boolean): Drawing[] {
  if (pattern && !pattern.isDrawable) return [undrawn(pattern.text, panel)];
  const patterns = pattern?.patterns ?? [];
  const plain = (patterns.length > 0 ? patterns : [FULL_WHITE]).map((one) => drawingOf(one, panel));
  const [first] = patterns;
  if (method.kind !== 'light' || !first) return plain;
  const marked = {
    ...drawingOf(first, panel, [{ x: method.spot.x, y: method.spot.y }]),
    title: `${first.title}, with the spot marked`,
  };
  // A value that is typed was read from whatever was showing, so the mark must not come first.
  return hasInstrument ? [marked, ...plain] : [...plain, marked];
}
