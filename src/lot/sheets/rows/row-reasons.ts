import { coded, withDetails, type Reason } from '../../../base/reason.js';
import { setAsideLine, yamlName } from '../../set-aside.js';

/** What a unit has to itself in a form. */
export type Part = 'row' | 'column';

export function withoutSerial(part: Part): Reason {
  const message = `this ${part} has readings but no serial. Fill in the serial, or remove the ${part}.`;
  return coded('readings-without-serial', { part }, message);
}

export function unitSetAside(serial: string, reason: string): Reason {
  return coded('serial-set-aside', { serial, reason }, `${serial} is set aside: ${reason}`);
}

export function commentedOut(label: string): Reason {
  return coded('row-commented-out', { label }, `the row "${label}" begins with #, and is taken for a comment.`);
}

export function takenForSummary(label: string, part: Part): Reason {
  return coded('row-is-summary', { label, part }, `the ${part} "${label}" is taken for a summary, not a unit.`);
}

export function takenForSummaryOrLimits(label: string, part: Part): Reason {
  return coded(
    'row-is-summary-or-limits',
    { label, part },
    `the ${part} "${label}" is taken for a summary or limits, not a unit.`,
  );
}

export function takenForFormText(label: string, part: Part): Reason {
  return coded(
    'row-is-form-text',
    { label, part },
    `the ${part} "${label}" is taken for a part of the form, not a unit.`,
  );
}

export function takenForComment(label: string, part: Part): Reason {
  return coded('row-is-comment', { label, part }, `the ${part} "${label}" is taken for a comment, not a unit.`);
}

export function mayBeOtherUnit(serial: string): Reason {
  const message = `"${serial}" is unlike the other serials, and may not be a unit of this lot.`;
  return withDetails(coded('serial-unusual', { serial }, message), confirmOrSetAside(serial));
}

export function mayBeLimits(serial: string): Reason {
  const message = `"${serial}" is unlike the other serials, and its numbers lie beyond theirs, as limits would. So it was not judged.`;
  return withDetails(coded('row-may-be-limits', { serial }, message), confirmOrSetAside(serial));
}

function confirmOrSetAside(serial: string): Reason {
  const confirm = `sheets: { serials: [${yamlName(serial)}] }`;
  const message = `If it is a unit, add to lot.yaml: ${confirm}. If not, add to lot.yaml: ${setAsideLine(serial)}`;
  return coded('confirm-serial-or-set-aside', { serial }, message);
}
