import { Type, type Static } from '@sinclair/typebox';
import { Choice, Closed } from '../base/schema-parts.js';
import { STATUSES } from '../judge/check-result.js';

const Column = Type.Unsafe<(number | null)[]>({ type: 'array', items: { type: ['number', 'null'] } });

/** A stretch of time, spread over so many columns. A plot with several has a time axis that is not to scale. */
const SegmentSchema = Closed({ fromS: Type.Number(), toS: Type.Number(), columns: Type.Integer() });

/** The least and greatest sample in each column, so that a spike of one sample still shows. */
const LaneSchema = Closed({ title: Type.String(), unit: Type.String(), low: Column, high: Column });

const SpanSchema = Closed({
  check: Type.String(),
  status: Choice(STATUSES),
  label: Type.String(),
  fromS: Type.Number(),
  toS: Type.Number(),
  fromLane: Type.Integer(),
  toLane: Type.Integer(),
  /** The earliest and latest end that the limits allow. */
  limitsS: Type.Array(Type.Number()),
});

const LineSchema = Closed({
  lane: Type.Integer(),
  value: Type.Number(),
  label: Type.String(),
  kind: Choice(['limit', 'level']),
});

export const PlotSchema = Closed({
  title: Type.String(),
  file: Type.String(),
  segments: Type.Array(SegmentSchema),
  lanes: Type.Array(LaneSchema),
  spans: Type.Array(SpanSchema),
  lines: Type.Array(LineSchema),
});

export type Plot = Static<typeof PlotSchema>;
export type Segment = Static<typeof SegmentSchema>;
export type Lane = Static<typeof LaneSchema>;
export type Span = Static<typeof SpanSchema>;
export type Line = Static<typeof LineSchema>;
