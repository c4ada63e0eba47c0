import { Type, type Static } from '@sinclair/typebox';
import { describePlace, type Place } from './input-error.js';
import { CODE_FIELDS, type Reason, codesOf } from './reason.js';
import { Choice, Closed } from './schema-parts.js';

/**
 * What becomes of a file, row, column, unit or stated term that is not judged. There is no fourth way: what is neither
 * plainly no evidence nor set aside by the lab stops the lot from being accepted.
 */
export const OUTCOMES = ['stops-accept', 'set-aside', 'no-evidence'] as const;
export type NoticeOutcome = (typeof OUTCOMES)[number];

/** Something to say of the input. It has an outcome if it is about something that was not judged. */
export interface Remark extends Reason {
  place?: Place;
  outcome?: NoticeOutcome;
}

export const NoticeSchema = Closed({
  where: Type.String(),
  message: Type.String(),
  ...CODE_FIELDS,
  /** Set where the notice is about something that was not judged. */
  outcome: Type.Optional(Choice(OUTCOMES)),
  /** True where the outcome is `stops-accept`. */
  losesData: Type.Optional(Type.Boolean()),
});

export type Notice = Static<typeof NoticeSchema>;

/** A notice as this version writes it. Only version 1 of the record has notices without a code. */
export type CodedNotice = Notice & Reason;

export function noticeOf({ place, message, code, params, details, outcome }: Remark): CodedNotice {
  return {
    where: place ? describePlace(place) : '',
    message,
    code,
    params,
    details,
    outcome,
    losesData: outcome === 'stops-accept' || undefined,
  };
}

/** Gives a reason whose message quotes a notice that notice's codes, as its details. */
export function quoting({ code = '', ...notice }: Notice, reason: Reason): Reason {
  return { ...reason, details: codesOf({ ...notice, code }) };
}
