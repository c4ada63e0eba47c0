import { block } from '../yaml-text.js';
import type { ProposedPoints } from './points.js';

const POINTS_PER_LINE = 5;
const INDENT = ' '.repeat('    at: [ '.length);

/** The body of a draft's `points` section. */
export function pointLines(sets: ProposedPoints['value']): string[] {
  return Object.entries(sets).flatMap(([name, { source, at }]) => {
    const places = at.map((place, n) => {
      const gap = n === 0 ? '' : n % POINTS_PER_LINE === 0 ? `\n${INDENT}` : ' ';
      return `${gap}[${place.join(', ')}]`;
    });
    return [`  ${name}:`, ...block({ source, confidence: 'inferred-weak' }, '    '), `    at: [ ${places.join(',')} ]`];
  });
}
