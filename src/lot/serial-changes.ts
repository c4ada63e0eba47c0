import { Type, type Static } from '@sinclair/typebox';
import { listText } from '../base/number-text.js';
import { coded, withDetails, type Reason } from '../base/reason.js';
import { Closed, Text } from '../base/schema-parts.js';

/** What was done to a serial at the station. It is a correction if it has `corrected_to`, and otherwise a void. */
export const SerialChangeSchema = Closed({
  serial: Text,
  corrected_to: Type.Optional(Text),
  /** The name under which a voided unit's data is kept and set aside. */
  kept_as: Type.Optional(Text),
  /** The checks that a voided unit had failed. */
  failed: Type.Optional(Type.Array(Text)),
  by: Text,
  at: Text,
  reason: Text,
});

export type SerialChange = Static<typeof SerialChangeSchema>;

const MAX_NAMED_FAILURES = 6;

export function describeSerialChange({ serial, corrected_to: to, failed = [], by, at, reason }: SerialChange): Reason {
  const done = `by ${by} at ${at}: ${reason}`;
  if (to !== undefined)
    return coded('serial-corrected', { serial, to, by, at, reason }, `${serial} was corrected to ${to} ${done}`);
  return withDetails(
    coded('unit-voided', { serial, by, at, reason }, `${serial} was voided ${done}`),
    failed.length > 0
      ? coded('had-failed', { ids: failed }, `(It had failed ${listText(failed, MAX_NAMED_FAILURES)}.)`)
      : undefined,
  );
}
