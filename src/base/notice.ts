import { Type, type Static } from '@sinclair/typebox';
import { type Problem, describePlace } from './input-error.js';
import { CODE_FIELDS } from './reason.js';
import { Choice, Closed } from './schema-parts.js';

/**
 * What becomes of a file, row, column, unit or stated term that is not judged. There is no fourth way: what is neither
 * plainly no evidence nor set aside by the lab stops the lot from being accepted.
 */
export const OUTCOMES = ['stops-accept', 'set-aside', 'no-evidence'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Something to say of the input. It has an outcome if it is about something that was not judged. */
export interface Remark extends Problem {
  outcome?: Outcome;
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

export function noticeOf({ place, message, code, params, details, outcome }: Remark): Notice {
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
