import { Type, type Static } from '@sinclair/typebox';
import { Choice, Closed, Loose, SIGNED, Text } from '../base/schema-parts.js';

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

export const SamplingSchema = Loose({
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

export type WrittenSampling = Static<typeof SamplingSchema>;
