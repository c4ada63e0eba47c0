import { Type, type Static } from '@sinclair/typebox';
import { Choice, Closed, Loose } from '../spec/schema/parts.js';
import { ORIGINS } from './evidence.js';

/** From worst to best. */
export const STATUSES = ['fail', 'incomplete', 'pass', 'info'] as const;
export type Status = (typeof STATUSES)[number];

/** `above` and `below` exclude the number itself. */
export const LimitsSchema = Loose({
  min: Type.Number(),
  above: Type.Number(),
  max: Type.Number(),
  below: Type.Number(),
});
export type Limits = Static<typeof LimitsSchema>;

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
