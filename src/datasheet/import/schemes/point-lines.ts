import { block } from '../yaml-text.js';
import type { ProposedPoints } from './points.js';

/** The body of a draft's `points` section. */
export function pointLines(sets: ProposedPoints['value']): string[] {
  return Object.entries(sets).flatMap(([name, { source, at }]) => [
    `  ${name}:`,
    ...block({ source, confidence: 'inferred-weak' }, '    '),
    `    at: ${at.replaceAll('\n', `\n${' '.repeat('    at: '.length)}`)}`,
  ]);
}
