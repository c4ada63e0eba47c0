import { absent } from '../../base/measurement.js';
import type { Reason } from '../../base/reason.js';
import { INCIDENTAL_MEASURES } from '../../test-plan/schema/quantity.js';
import type { Findings } from './findings.js';

/**
 * Tells every check that needs this kind of file why this one gave nothing. Another file may still give a value.
 * The file's name is put in front of the reason, unless the reason has a `file` parameter.
 */
export function observeUnreadable(findings: Findings, reason: Reason): void {
  const { plan, kind } = findings;
  for (const quantity of findings.wanted()) {
    const { from, measure } = quantity.capture;
    findings.add(quantity, absent(reason), '', {
      expected: from[0] === kind && !INCIDENTAL_MEASURES.includes(measure),
    });
  }
  for (const { quantity, interval, optional } of kind === 'sequence' ? plan.checks : []) {
    if (interval) findings.add(quantity, absent(reason), '', { expected: !optional });
  }
}
