import { Type, type Static } from '@sinclair/typebox';
import { ById, ByName, Choice, Closed, FormatVersion, Id, Loose, NumberOrText, Text } from '../../base/schema-parts.js';
import { LIMIT_FIELDS, LimitSchema, PRINTED_AT } from './limit.js';
import { QUANTITY_FIELDS } from './quantity.js';

/** How sure we are of something whose drawing is missing from the datasheet. `lab` is the lab's own definition. */
export const CONFIDENCES = [
  'stated',
  'corroborated',
  'inferred-strong',
  'inferred-fair',
  'inferred-weak',
  'lab',
] as const;
export type Confidence = (typeof CONFIDENCES)[number];

export const SIGNAL_KINDS = ['rail', 'level', 'pulses', 'activity', 'current', 'light'] as const;

const Positive = Type.Number({ exclusiveMinimum: 0 });
const Count = Type.Integer({ minimum: 1 });

const PanelSchema = Closed({
  maker: Text,
  model: Text,
  datasheet: Text,
  source: Text,
  interface: Type.Optional(Text),
  pixels: Closed({ h: Count, v: Count }),
  active_area: Closed({ width: Positive, height: Positive }),
  facts: Type.Optional(ByName(Text)),
});

const PointsSchema = Closed({
  source: Text,
  confidence: Choice(CONFIDENCES),
  note: Type.Optional(Text),
  /** [x, y] in mm from the top left of the active area, whose size is W by H. */
  at: Type.Array(Type.Array(NumberOrText, { minItems: 2, maxItems: 2 }), { minItems: 1, maxItems: 400 }),
});

const SignalSchema = Loose({ kind: Choice(SIGNAL_KINDS), title: Text, high: Positive, low: Positive, source: Text });

const IntervalSchema = Loose({
  ...LIMIT_FIELDS,
  title: Text,
  from: Text,
  to: Text,
  edges: Choice(CONFIDENCES),
  group: Id,
});

const MethodsSchema = Loose({
  response: Closed({ rise: Choice(['white-to-black', 'black-to-white']), source: Text }),
  inrush: Closed({ ramp_ms: Positive, confidence: Choice(CONFIDENCES), source: Text }),
});

const EdidSchema = Closed({
  source: Text,
  manufacturer: Type.String({ pattern: '^[A-Z]{3}$' }),
  product_codes: Type.Array(Type.Integer({ minimum: 0, maximum: 0xffff }), { minItems: 1 }),
  names: Type.Array(Text),
  short_names: Type.Optional(Type.Array(Text)),
  note: Type.Optional(Text),
  bytes: Type.Optional(Text),
});

const ConnectorSchema = Closed({
  source: Text,
  type: Text,
  mating: Type.Optional(Text),
  /** Pin 1 first. */
  pins: Type.Array(Text),
  note: Type.Optional(Text),
});

const ChecklistEntrySchema = Closed({
  /** `seen`: the datasheet has it, and it was not read. `absent`: it was not found there. */
  state: Choice(['drafted', 'seen', 'absent']),
  page: Type.Optional(PRINTED_AT.page),
  box: Type.Optional(PRINTED_AT.box),
  quote: Type.Optional(Text),
  /** Why it needs no limit. */
  dismissed: Type.Optional(Text),
});

const ReviewSchema = Closed({
  by: Text,
  date: Text,
  /** Of the rest of the profile. If that changes, the profile is a draft again. */
  sha256: Text,
  /** Why each drafted entry was taken out, by its path, such as limits.idd. */
  removed: Type.Optional(ByName(Text)),
});

export const ProfileSchema = Closed({
  format: FormatVersion,
  name: Text,
  extends: Type.Optional(Text),
  /** A draft's limits have not been checked against the datasheet, so it cannot accept a lot. */
  status: Type.Optional(Choice(['draft', 'reviewed'])),
  /** Written by the app when someone marks the profile reviewed. */
  review: Type.Optional(ReviewSchema),
  /** What the import made of each quantity that most datasheets limit. */
  checklist: Type.Optional(ById(ChecklistEntrySchema)),
  panel: Type.Optional(PanelSchema),
  conditions: Type.Optional(
    Loose({ ambient: LimitSchema, warmup: LimitSchema, humidity: LimitSchema, illuminance: LimitSchema }),
  ),
  points: Type.Optional(ById(PointsSchema)),
  methods: Type.Optional(MethodsSchema),
  quantities: Type.Optional(ById(Loose({ ...QUANTITY_FIELDS, group: Id }))),
  limits: Type.Optional(ById(LimitSchema)),
  signals: Type.Optional(ById(SignalSchema)),
  sequence: Type.Optional(ById(IntervalSchema)),
  reliability: Type.Optional(ById(Closed({ title: Text, condition: Text, source: Text }))),
  connector: Type.Optional(ConnectorSchema),
  edid: Type.Optional(EdidSchema),
});

export type WrittenPanel = Static<typeof PanelSchema>;
export type WrittenInterval = Static<typeof IntervalSchema>;
export type WrittenProfile = Static<typeof ProfileSchema>;
