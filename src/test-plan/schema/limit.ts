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

/** Where a PDF prints something. */
export const PRINTED_AT = {
  /** Counted from the PDF's first page, whatever number is printed on it. */
  page: Type.Integer({ minimum: 1 }),
  /** Left, top, right and bottom, in points from the top left of the page as it is shown. */
  box: Type.Array(Type.Number(), { minItems: 4, maxItems: 4 }),
};

export const LIMIT_FIELDS = {
  ...BOUNDS,
  unit: Text,
  source: Text,
  /** The datasheet's own line. */
  quote: Text,
  ...PRINTED_AT,
  note: Text,
  tbd: Type.Boolean(),
  provisional: Type.Boolean(),
  expect: Choice(['yes', 'no']),
  also: Type.Array(Closed({ ...BOUNDS, source: Text }), { minItems: 1 }),
  cases: Type.Array(Closed({ when: Text, ...BOUNDS }), { minItems: 1 }),
  advice: Closed({ ...BOUNDS, for: Text }),
  /** The supply voltages, in V, at which a current or a power is limited. */
  stated_at: ById(Type.Number({ exclusiveMinimum: 0 })),
  /** The test pattern that the limit is stated on, where it is not the suite's. */
  pattern: Text,
  /** The bounds on other patterns. Each is a check of its own, such as idd_white. */
  patterns: ById(Closed({ ...BOUNDS, quote: Type.Optional(Text) })),
  reason: Text,
};

export const LimitSchema = Loose(LIMIT_FIELDS);

export type WrittenBounds = Static<typeof BoundsSchema>;
export type WrittenLimit = Static<typeof LimitSchema>;
