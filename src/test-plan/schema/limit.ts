import { Type, type Static } from '@sinclair/typebox';
import { ById, Choice, Closed, Loose, NumberOrText, Text } from '../../base/schema-parts.js';

// Each is a number or a formula. `above` and `below` exclude the number itself.
const BOUNDS = {
  min: Type.Optional(NumberOrText),
  above: Type.Optional(NumberOrText),
  max: Type.Optional(NumberOrText),
  below: Type.Optional(NumberOrText),
  typ: Type.Optional(NumberOrText),
  tolerance: Type.Optional(Type.Number({ minimum: 0 })),
};

export const BoundsSchema = Closed(BOUNDS);

export const LIMIT_FIELDS = {
  ...BOUNDS,
  unit: Text,
  source: Text,
  /** The datasheet's own line. */
  quote: Text,
  note: Text,
  tbd: Type.Boolean(),
  provisional: Type.Boolean(),
  expect: Choice(['yes', 'no']),
  also: Type.Array(Closed({ ...BOUNDS, source: Text }), { minItems: 1 }),
  cases: Type.Array(Closed({ when: Text, ...BOUNDS }), { minItems: 1 }),
  advice: Closed({ ...BOUNDS, for: Text }),
  /** The supply voltages, in V, at which a current or a power is limited. */
  stated_at: ById(Type.Number({ exclusiveMinimum: 0 })),
  reason: Text,
};

export const LimitSchema = Loose(LIMIT_FIELDS);

export type WrittenBounds = Static<typeof BoundsSchema>;
export type WrittenLimit = Static<typeof LimitSchema>;
