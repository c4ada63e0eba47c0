import { Type, type Static } from '@sinclair/typebox';
import { withoutBinaryNoise } from '../../../base/interval.js';
import { ById, Choice, Closed } from '../../../base/schema-parts.js';
import type { WrittenLimit } from '../../../test-plan/schema/limit.js';
import type { WrittenPanel } from '../../../test-plan/schema/profile.js';

export const ISO_CLASSES = ['0', 'I', 'II', 'III', 'IV'] as const;
export const ROUNDINGS = ['down', 'nearest', 'up'] as const;

export const IsoTermsSchema = Closed({ class: Choice(ISO_CLASSES), rounding: Choice(ROUNDINGS) });

/** `most` is the lab's own limit for each count. It comes before the class's. */
export const VisualTermsSchema = Closed({
  iso: Type.Optional(IsoTermsSchema),
  most: ById(Type.Integer({ minimum: 0, maximum: 10_000 })),
});

export type IsoTerms = Static<typeof IsoTermsSchema>;
export type VisualTerms = Static<typeof VisualTermsSchema>;

/** ISO 9241-307's faults of types 1, 2 and 3 in each million pixels. */
const PER_MILLION = {
  '0': { bright_pixels: 0, dark_pixels: 0, weighted_dots: 0 },
  I: { bright_pixels: 1, dark_pixels: 1, weighted_dots: 5 },
  II: { bright_pixels: 2, dark_pixels: 2, weighted_dots: 10 },
  III: { bright_pixels: 5, dark_pixels: 15, weighted_dots: 100 },
  IV: { bright_pixels: 50, dark_pixels: 150, weighted_dots: 1000 },
};
const ROUND = {
  down: { round: Math.floor, text: 'rounded down' },
  nearest: { round: Math.round, text: 'rounded to the nearest' },
  up: { round: Math.ceil, text: 'rounded up' },
};

/** The limits of a profile that extends the panel's. */
export function visualLimits({ iso, most }: VisualTerms, { pixels }: WrittenPanel): Record<string, WrittenLimit> {
  const limits: Record<string, WrittenLimit> = {};
  for (const [id, rate] of Object.entries(iso ? PER_MILLION[iso.class] : {})) {
    const { round, text } = ROUND[iso!.rounding];
    limits[id] = {
      max: round(withoutBinaryNoise((rate * pixels.h * pixels.v) / 1e6)),
      source: `ISO 9241-307 class ${iso!.class}`,
      reason: `${rate} in a million pixels, on ${pixels.h} x ${pixels.v}, ${text}.`,
    };
  }
  for (const [id, max] of Object.entries(most))
    limits[id] = { max, source: "the lab's limit", reason: 'Set at the station when the lot was started.' };
  return limits;
}
