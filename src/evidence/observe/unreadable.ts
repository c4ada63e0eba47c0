import { absent } from '../../base/measurement.js';
import { INCIDENTAL_MEASURES } from '../../test-plan/schema/quantity.js';
import type { Findings } from './findings.js';

/** Explains to every check that needs this kind of file why this one gave nothing. Another file may yet serve. */
export function observeUnreadable(findings: Findings, why: string): void {
  const { plan, kind } = findings;
  for (const quantity of findings.wanted()) {
    const { from, measure } = quantity.capture;
    findings.add(quantity, absent(why), '', { expected: from[0] === kind && !INCIDENTAL_MEASURES.includes(measure) });
  }
  for (const { quantity, interval, optional } of kind === 'sequence' ? plan.checks : []) {
    if (interval) findings.add(quantity, absent(why), '', { expected: !optional });
  }
}
