import { Type, type Static } from '@sinclair/typebox';
import { ById, ByName, Choice, Closed, FormatVersion, Id, Loose, NumberOrText, Text, TextOr } from './parts.js';

export const LEGACY_ENCODINGS = ['windows-1252', 'big5', 'gbk', 'shift-jis'] as const;
export type LegacyEncoding = (typeof LEGACY_ENCODINGS)[number];

export const INSPECTION_LEVELS = ['S-1', 'S-2', 'S-3', 'S-4', 'I', 'II', 'III'] as const;
export const SEVERITIES = ['normal', 'tightened', 'reduced'] as const;
export const AQLS = [0.01, 0.015, 0.025, 0.04, 0.065, 0.1, 0.15, 0.25, 0.4, 0.65, 1, 1.5, 2.5, 4, 6.5, 10] as const;
export type InspectionLevel = (typeof INSPECTION_LEVELS)[number];
export type Severity = (typeof SEVERITIES)[number];

const Aql = Type.Unsafe<number>({ type: 'number', enum: AQLS });

const OwnPlan = Closed({
  n: Type.Integer({ minimum: 1, maximum: 100_000 }),
  ac: Type.Integer({ minimum: 0, maximum: 1000 }),
});
const SIGNED = { by: Text, reason: Text, date: Type.Optional(Text) };

const SamplingSchema = Loose({
  level: Choice(INSPECTION_LEVELS),
  severity: Choice([...SEVERITIES, 'auto']),
  aql: Closed({ major: Aql, minor: Type.Optional(Aql) }),
  plan: Closed({ major: OwnPlan, minor: Type.Optional(OwnPlan) }),
  /** The serials of the sample, in the order drawn, and the seed that drew them. */
  sample: Type.Array(Text),
  seed: Text,
  /** A lot that was rejected, sorted and offered again. The switching rules do not count it. */
  resubmitted: Type.Boolean(),
  reduced_approved: Closed(SIGNED),
  resumed: Closed(SIGNED),
});

export const DECISION_RULES = ['guard-band', 'guard-band-binary', 'simple'] as const;
export type DecisionRule = (typeof DECISION_RULES)[number];

/** `factor` is the guard band in multiples of the expanded uncertainty. */
const DecisionSchema = Closed({
  rule: Choice(DECISION_RULES),
  factor: Type.Optional(Type.Number({ exclusiveMinimum: 0 })),
});

/** `units` is a list of serials, or `all`. */
const WaiverSchema = Closed({
  ...SIGNED,
  units: TextOr(Type.Array(Text, { minItems: 1 })),
  checks: Type.Array(Id, { minItems: 1 }),
});

const ReportSchema = Loose({
  laboratory: Text,
  address: Text,
  place: Text,
  customer: Text,
  received: Text,
  sampled: Text,
  item_condition: Text,
  deviations: Text,
  external_results: Text,
  authorised_by: Text,
  logo: Text,
  templates: Text,
});

const ProbeSchema = Closed({
  channel: Text,
  scale: Type.Optional(NumberOrText),
  shunt: Type.Optional(NumberOrText),
});

const InstrumentSchema = Closed({
  name: Text,
  serial: Type.Optional(Text),
  use: Type.Optional(Text),
  calibration_due: Type.Optional(Text),
});

const SheetOptionsSchema = Loose({
  encoding: Choice(LEGACY_ENCODINGS),
  decimal: Choice(['point', 'comma']),
  /** Labels that are units' serials, though they do not look so. */
  serials: Type.Array(Text),
});

export const LotSchema = Closed({
  format: FormatVersion,
  lot: Text,
  profile: Text,
  suites: Type.Optional(TextOr(Type.Array(Text, { minItems: 1 }))),
  supplier: Type.Optional(Text),
  operator: Type.Optional(Text),
  date: Type.Optional(Text),
  notes: Type.Optional(Text),
  simulated: Type.Optional(Type.Boolean()),
  size: Type.Optional(Type.Integer({ minimum: 1 })),
  sampling: Type.Optional(SamplingSchema),
  /** By suite: how many units must settle its checks. */
  subsamples: Type.Optional(ByName(Type.Integer({ minimum: 0 }))),
  conditions: Type.Optional(
    Loose({ ambient: NumberOrText, warmup: NumberOrText, humidity: NumberOrText, illuminance: NumberOrText }),
  ),
  instruments: Type.Optional(Type.Array(TextOr(InstrumentSchema))),
  uncertainty: Type.Optional(ById(NumberOrText)),
  decision: Type.Optional(DecisionSchema),
  waivers: Type.Optional(Type.Array(WaiverSchema)),
  /** The id of the run that this one corrects. */
  replaces: Type.Optional(Closed({ run: Text, reason: Text })),
  report: Type.Optional(ReportSchema),
  sheets: Type.Optional(SheetOptionsSchema),
  columns: Type.Optional(ByName(Text)),
  captures: Type.Optional(ByName(ById(TextOr(ProbeSchema)))),
  /** Why a file, a folder, a worksheet or a serial is not to be judged. */
  set_aside: Type.Optional(ByName(Text)),
});

export type WrittenProbe = Static<typeof ProbeSchema>;
export type WrittenSampling = Static<typeof SamplingSchema>;
export type SheetOptions = Static<typeof SheetOptionsSchema>;
export type WrittenLot = Static<typeof LotSchema>;
export type Waiver = Static<typeof WaiverSchema>;
