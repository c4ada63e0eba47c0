import { Type, type Static } from '@sinclair/typebox';
import { ByName, Choice, Closed, Text } from '../../../base/schema-parts.js';
import type { WrittenLot } from '../../../lot/schema.js';
import { INSPECTION_LEVELS, SEVERITIES } from '../../../sampling/terms.js';
import { makeLot } from '../../terms/make-lot.js';
import { VisualTermsSchema } from './dot-limits.js';
import type { LotDirectory } from './lot-directory.js';

/** What the station's `start` action takes: some of `LotTerms`. */
export const NewLotSchema = Closed({
  lot: Type.String(),
  /** Shipped names, or paths from the folder of lots. */
  profile: Text,
  suites: Type.Array(Text),
  supplier: Type.Optional(Text),
  size: Type.Optional(Type.Number()),
  sampling: Type.Optional(
    Closed({
      level: Choice(INSPECTION_LEVELS),
      severity: Choice([...SEVERITIES, 'auto']),
      aql: Closed({ major: Type.Number(), minor: Type.Optional(Type.Number()) }),
    }),
  ),
  subsamples: Type.Optional(ByName(Type.Integer({ minimum: 0 }))),
  visual: Type.Optional(VisualTermsSchema),
});
export type NewLot = Static<typeof NewLotSchema>;

/** Makes a lot in the folder of lots. Returns the name of the lot's folder. */
export function startLot(
  directory: LotDirectory,
  form: NewLot,
  facts: Pick<WrittenLot, 'operator' | 'simulated'>,
): string {
  return makeLot(directory, { ...form, operator: facts.operator }, { simulated: facts.simulated });
}
