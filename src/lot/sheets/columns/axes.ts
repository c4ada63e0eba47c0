import { dimensionOf } from '../../../base/units-of-measure.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { hasTerm, withTerms, type Terms } from '../vocabulary/terms.js';
import { partsOf } from './heading-parts.js';
import { readingOf } from './heading-words.js';
import { spaced, splitUnit, type SheetHeading } from './heading.js';

// A colorimeter's x and y are chromaticities. Its X, Y and Z are tristimulus values, and its Y is also the luminance.

const AXIS = /^(|.*[^a-z])([xyz])$/is;

interface Axis {
  /** What stands before the letter: its colour, and perhaps a point. */
  owner: string;
  letter: string;
}

function axisOf({ text, isAnswered }: SheetHeading): Axis | undefined {
  const [, owner = '', letter] = AXIS.exec(splitUnit(text).name) ?? [];
  return letter === undefined || isAnswered ? undefined : { owner: spaced(owner), letter };
}

/** Tells x from X and y from Y, by the headings beside them. */
export function withAxesTold(headings: readonly SheetHeading[], plan: TestPlan): SheetHeading[] {
  const axes = headings.map(axisOf);
  const written = new Set(axes.flatMap((axis) => (axis ? `${axis.owner} ${axis.letter}` : [])));
  const hasCapitals = axes.some((axis) => axis && /[XYZ]/.test(axis.letter));
  return headings.map((heading, column) => {
    const axis = axes[column];
    const { text, unit } = heading;
    const terms = (): Terms => heading.terms ?? partsOf(text)[0]!.terms;
    const meaning = (own: Terms): SheetHeading =>
      readingOf(text, { terms: own, unit }, plan) ?? { role: 'unknown', text, unit, terms: own };
    const has = (letter: string): boolean => written.has(`${axis?.owner} ${letter}`);
    if (axis && (has('z') || has('Z')) && (!hasCapitals || /[XYZ]/.test(axis.letter))) {
      const quantity = plan.quantities.get(`${axis.owner}_tri_${axis.letter.toLowerCase()}`);
      if (quantity) return { role: 'reading', text, unit, quantity };
      // A lab's own offset_x.
      return heading.role === 'reading' && !heading.terms ? heading : meaning(withTerms(terms(), ['tristimulus']));
    }
    const isLit = dimensionOf(unit) === 'luminance' || hasTerm(heading.terms, 'luminance');
    const isLuminance =
      (axis?.letter === 'Y' && has('y')) || (isLit && heading.role === 'unknown' && hasTerm(heading.terms, 'y'));
    return isLuminance ? meaning(withTerms(terms(), ['luminance'], ['y', 'chromaticity'])) : heading;
  });
}
