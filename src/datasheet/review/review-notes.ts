import { Type, type Static } from '@sinclair/typebox';
import { ByName, Choice, Closed, Loose, Text } from '../../base/schema-parts.js';
import { PRINTED_AT } from '../../test-plan/schema/limit.js';

const PlaceSchema = Loose({ ...PRINTED_AT, line: Type.Integer({ minimum: 1 }) });

const FlagSchema = Closed({
  /** The key of the item that it stands with. */
  item: Text,
  kind: Choice(['check', 'unread', 'assumed']),
  /** In English, as the import words it. */
  text: Text,
});

const UnreadRowSchema = Closed({
  quote: Type.String(),
  reason: Text,
  place: PlaceSchema,
  /** It may be one of the quantities that most datasheets limit. */
  matters: Type.Boolean(),
});

/** NAME.review.json: what the import noticed, and how far the review is. No verdict depends on it. */
export const ReviewNotesSchema = Closed({
  format: Type.Literal(1),
  /** The SHA-256 of the datasheet that was imported. */
  datasheet: Type.Optional(Text),
  /** The name that its file had. */
  datasheet_name: Type.Optional(Text),
  flags: Type.Array(FlagSchema),
  unread: Type.Array(UnreadRowSchema),
  /** These four are by item. */
  places: ByName(PlaceSchema),
  drafted: ByName(Type.Unknown()),
  /** The digest that the item had when it was confirmed. */
  confirmed: ByName(Text),
  removed: ByName(Closed({ reason: Text, value: Type.Optional(Type.Unknown()) })),
});

export type DatasheetPlace = Static<typeof PlaceSchema>;
export type ReviewFlag = Static<typeof FlagSchema>;
export type UnreadRow = Static<typeof UnreadRowSchema>;
export type ReviewNotes = Static<typeof ReviewNotesSchema>;

export function emptyNotes(): ReviewNotes {
  return { format: 1, flags: [], unread: [], places: {}, drafted: {}, confirmed: {}, removed: {} };
}
