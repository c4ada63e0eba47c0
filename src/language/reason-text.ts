import type { Reason } from '../base/reason.js';

/** A reason or a notice in the app's language. One that has no code, as in a version 1 record, stays in English. */
export function reasonText(reason: Partial<Reason> & { message: string }): string {
  return reason.message;
}
