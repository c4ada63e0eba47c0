import { Type, type Static } from '@sinclair/typebox';
import { ByName, Choice, Closed, Loose, Text } from '../../base/schema-parts.js';
import { INSPECTION_LEVELS, SEVERITIES } from '../../sampling/terms.js';
import { VisualTermsSchema } from '../station/lot/dot-limits.js';

// Numbers and blanks are let through here, so that the lot's own rules can say what is wrong with them.
const Typed = Type.Optional(Type.String());
const OwnPlan = Loose({ n: Type.Number(), ac: Type.Number() });
const Approval = Loose({ by: Type.String(), reason: Type.String(), date: Type.String() });

const PlanTermsSchema = Loose({
  level: Choice(INSPECTION_LEVELS),
  severity: Choice([...SEVERITIES, 'auto']),
  aql: Closed({ major: Type.Number(), minor: Type.Optional(Type.Number()) }),
  plan: Closed({ major: OwnPlan, minor: Type.Optional(OwnPlan) }),
});

/** What the lot's form holds. A blank text is as good as left out. */
export const LotTermsSchema = Closed({
  lot: Type.String(),
  /** Shipped names, or paths from the folder of lots. */
  profile: Type.String(),
  suites: Type.Array(Text),
  operator: Typed,
  supplier: Typed,
  purchaseOrder: Typed,
  partNumber: Typed,
  received: Typed,
  tested: Typed,
  size: Type.Optional(Type.Number()),
  sampling: Type.Optional(PlanTermsSchema),
  sample: Type.Optional(Type.Array(Type.String())),
  resubmitted: Type.Optional(Type.Boolean()),
  reducedApproved: Type.Optional(Approval),
  resumed: Type.Optional(Approval),
  subsamples: Type.Optional(ByName(Type.Integer({ minimum: 0 }))),
  visual: Type.Optional(VisualTermsSchema),
  instruments: Type.Optional(
    Type.Array(Closed({ name: Type.String(), use: Typed, serial: Typed, calibration_due: Typed })),
  ),
  conditions: Type.Optional(ByName(Type.String())),
  laboratory: Typed,
  address: Typed,
  authorisedBy: Typed,
  notes: Typed,
  /** For a new lot: the folder of the earlier lot whose `lastingSettings` it takes. */
  settingsOf: Typed,
});

export type LotTerms = Static<typeof LotTermsSchema>;
export type PlanTerms = Static<typeof PlanTermsSchema>;

/** In bytes. It has room for the largest named sample. */
export const LARGEST_TERMS = 2 ** 19;
