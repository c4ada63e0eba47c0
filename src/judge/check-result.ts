import { Type, type Static } from '@sinclair/typebox';
import { CODE_FIELDS, type Reason } from '../base/reason.js';
import { Choice, Closed } from '../base/schema-parts.js';
import { LimitsSchema } from '../test-plan/limit-numbers.js';
import { ORIGINS } from './evidence.js';

/** From worst to best. */
export const STATUSES = ['fail', 'incomplete', 'pass', 'info'] as const;
export type CheckStatus = (typeof STATUSES)[number];

const Value = Type.Unsafe<number | 'yes' | 'no' | null>({ type: ['number', 'string', 'null'] });
const OpenNumber = Type.Unsafe<number | null>({ type: ['number', 'null'] });

const SourceSchema = Closed({ origin: Choice(ORIGINS), where: Type.String(), value: Value, status: Choice(STATUSES) });

const EarlierSchema = Closed({ where: Type.String(), value: Value, status: Choice(STATUSES) });

export const CheckResultSchema = Closed({
  id: Type.String(),
  status: Choice(STATUSES),
  value: Value,
  /** The bounds of the truth, where the value is not exact. Null is no bound. */
  interval: Type.Optional(Closed({ low: OpenNumber, high: OpenNumber })),
  /** What the value had to meet to pass. */
  limits: Type.Optional(LimitsSchema),
  /** What it had to miss to fail, where that differs. */
  outerLimits: Type.Optional(LimitsSchema),
  /** The distance to the nearer limit, negative outside it. */
  margin: Type.Optional(Type.Number()),
  /** The expanded uncertainty that the lot or the instrument states, carried through any formula. */
  uncertainty: Type.Optional(Type.Number()),
  reason: Type.String(),
  ...CODE_FIELDS,
  /** The number, from 1, of the lot's waiver that covers this failure. */
  waiver: Type.Optional(Type.Integer()),
  origin: Type.Optional(Choice(ORIGINS)),
  where: Type.Optional(Type.String()),
  atS: Type.Optional(Type.Number()),
  /** The other sources and cycles that were judged, none of them worse. */
  others: Type.Optional(Type.Array(SourceSchema)),
  /** What it was before each retest, the oldest first. */
  earlier: Type.Optional(Type.Array(EarlierSchema)),
});

export type CheckResult = Static<typeof CheckResultSchema>;

/** A reason as a result holds it. */
export function reasonFields({
  message,
  code,
  params,
  details,
}: Reason): Pick<CheckResult, 'reason' | keyof typeof CODE_FIELDS> {
  return { reason: message, code, params, details };
}

/** The reverse of `reasonFields`. A result from version 1 of the record has no code. */
export function reasonOf({ reason, code = '', params, details }: ReturnType<typeof reasonFields>): Reason {
  return { message: reason, code, params, details };
}
