import { Type, type Static } from '@sinclair/typebox';
import {
  ById,
  ByName,
  Choice,
  Closed,
  FormatVersion,
  Loose,
  NumberOrText,
  Text,
  TextOr,
} from '../base/schema-parts.js';
import { LEGACY_ENCODINGS } from '../formats/text/encodings.js';
import { DECISION_RULES } from '../judge/decision-rule.js';
import { WaiverSchema } from '../judge/waivers.js';
import { SamplingSchema } from '../sampling/terms.js';
import { SerialChangeSchema } from './serial-changes.js';

/** `factor` is the guard band in multiples of the expanded uncertainty. */
const DecisionSchema = Closed({
  rule: Choice(DECISION_RULES),
  factor: Type.Optional(Type.Number({ exclusiveMinimum: 0 })),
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
  purchase_order: Type.Optional(Text),
  /** The buyer's own number for the panel. */
  part_number: Type.Optional(Text),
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
  /** The file of saved answers about the supplier's forms. */
  forms: Type.Optional(Text),
  captures: Type.Optional(ByName(ById(TextOr(ProbeSchema)))),
  /** Why a file, a folder, a worksheet or a serial is not to be judged. */
  set_aside: Type.Optional(ByName(Text)),
  /** The serials that were corrected or voided at the station, the earliest first. */
  serial_changes: Type.Optional(Type.Array(SerialChangeSchema)),
});

export type WrittenProbe = Static<typeof ProbeSchema>;
export type SheetOptions = Static<typeof SheetOptionsSchema>;
export type WrittenLot = Static<typeof LotSchema>;
