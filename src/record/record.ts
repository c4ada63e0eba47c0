import { Type, type Static } from '@sinclair/typebox';
import { NoticeSchema } from '../base/notice.js';
import { CODE_FIELDS, ReasonSchema } from '../base/reason.js';
import { ByName, Choice, Closed } from '../base/schema-parts.js';
import { CheckResultSchema } from '../judge/check-result.js';
import { LOT_VERDICTS, UNIT_VERDICTS } from '../judge/unit-verdict.js';
import { InputSchema } from '../lot/inputs.js';
import type { WrittenLot } from '../lot/schema.js';
import { SamplingResultSchema } from '../sampling/lot-sample.js';
import { SubsampleCountSchema } from '../sampling/subsamples.js';
import { LimitsSchema } from '../test-plan/limit-numbers.js';
import type { Profile } from '../test-plan/profile.js';
import { CONFIDENCES } from '../test-plan/schema/profile.js';
import { ChromaticityPlotSchema } from '../test-plan/schema/quantity.js';
import { DEFECT_CLASSES, type WrittenSuite } from '../test-plan/schema/suite.js';
import { PlotSchema } from './plot.js';

export const RECORD_FORMAT = 'panelcheck-record';
/** Version 2 only adds keys, so one schema reads both. */
export const RECORD_VERSION = 2;

const Text = Type.String();
const Texts = Type.Array(Text);
const MaybeText = Type.Optional(Text);

/** What is the same for a check on every unit. */
const CheckSchema = Closed({
  id: Text,
  title: Text,
  unit: Text,
  section: Text,
  class: Choice(DEFECT_CLASSES),
  optional: Type.Boolean(),
  pattern: MaybeText,
  /** Version 1 has none. */
  plot: Type.Optional(ChromaticityPlotSchema),
  source: Text,
  /** Of the datasheet's PDF, for the first source. */
  page: Type.Optional(Type.Integer()),
  /** The limit as the profile states it, formulas and all. Empty where there is none. */
  limit: Text,
  /** The same in numbers, where it does not vary from unit to unit. */
  limits: Type.Optional(LimitsSchema),
  typical: Type.Optional(Type.Number()),
  note: MaybeText,
  /** Why the lab departs from the datasheet. */
  override: MaybeText,
  edges: Type.Optional(Closed({ from: Text, to: Text, confidence: Choice(CONFIDENCES) })),
});

const ConditionSchema = Closed({
  id: Text,
  title: Text,
  unit: Text,
  required: MaybeText,
  /** The least and greatest value recorded. Left out where none was. */
  recorded: Type.Optional(Closed({ low: Type.Number(), high: Type.Number(), units: Type.Integer() })),
});

/** A reading that misses a limit of the profile which the lot's suites do not check. */
const UncheckedSchema = Closed({ id: Text, reason: Text, ...CODE_FIELDS });

/** One row of a sheet. A readable cell is a number in its quantity's unit, and any other is its text. */
const RowSchema = Closed({
  where: Text,
  attempt: Type.Optional(Type.Integer()),
  values: ByName(Type.Unsafe<number | string>({ type: ['number', 'string'] })),
  /** The cell of each of them, in their order, with neighbours as one range: "B5:H5 K5". */
  cells: Type.Optional(Text),
  /** Those that a later attempt replaced. */
  superseded: Texts,
  notes: Texts,
});

const EdidFieldSchema = Closed({ field: Text, offsets: Text, reference: Text, actual: Text, same: Type.Boolean() });

const UnitSchema = Closed({
  serial: Text,
  verdict: Choice(UNIT_VERDICTS),
  checks: Type.Array(CheckResultSchema),
  outOfLimit: Type.Optional(Type.Array(UncheckedSchema)),
  rows: Type.Array(RowSchema),
  inputs: Type.Array(InputSchema),
  notices: Type.Array(NoticeSchema),
  /** By measuring point, where it is known. */
  luminance: ByName(Type.Number()),
  plots: Type.Array(PlotSchema),
  edids: Type.Array(Closed({ file: Text, hex: Text, fields: Type.Array(EdidFieldSchema) })),
});

const PointSchema = Closed({ id: Text, set: Text, number: Type.Integer(), x: Type.Number(), y: Type.Number() });

export const RecordSchema = Closed({
  format: Type.Literal(RECORD_FORMAT),
  version: Type.Integer({ minimum: 1, maximum: RECORD_VERSION }),
  run: Closed({ id: Text, createdAt: Text, panelcheck: Text, sealedBy: MaybeText }),
  simulated: Type.Boolean(),
  verdict: Choice(LOT_VERDICTS),
  reasons: Texts,
  /** The same reasons, each with its code. Version 1 has none. */
  codedReasons: Type.Optional(Type.Array(ReasonSchema)),
  sampling: Type.Optional(SamplingResultSchema),
  subsamples: Type.Optional(Type.Array(SubsampleCountSchema)),
  /** What the verdict would be if the waived failures had passed. It never replaces `verdict`. */
  verdictIfWaived: Type.Optional(Choice(LOT_VERDICTS)),
  // These three were validated against their own schemas when they were read.
  lot: Type.Unsafe<WrittenLot>({ type: 'object' }),
  profile: Type.Unsafe<Profile>({ type: 'object' }),
  suites: Type.Array(Type.Unsafe<WrittenSuite & { name: string }>({ type: 'object' })),
  conditions: Type.Array(ConditionSchema),
  checks: Type.Array(CheckSchema),
  /** The unit of every quantity that a sheet gave. */
  readingUnits: ByName(Text),
  points: Type.Array(PointSchema),
  /** The lab's logo as a data URL, and the templates that it replaces, by file name. */
  presentation: Type.Optional(Closed({ logo: MaybeText, templates: ByName(Text) })),
  inputs: Type.Array(InputSchema),
  notices: Type.Array(NoticeSchema),
  units: Type.Array(UnitSchema),
});

export type LotRecord = Static<typeof RecordSchema>;
export type RecordHead = Omit<LotRecord, 'units'>;
export type UnitRecord = Static<typeof UnitSchema>;
export type CheckRecord = Static<typeof CheckSchema>;
export type ConditionRecord = Static<typeof ConditionSchema>;
export type RowRecord = Static<typeof RowSchema>;
