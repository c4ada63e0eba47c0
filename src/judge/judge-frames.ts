import type { Interval } from '../base/interval.js';
import type { Measured, Measurement } from '../base/measurement.js';
import { coded, withDetails } from '../base/reason.js';
import type { Lookup } from '../test-plan/formula/evaluate.js';
import { FRAME_RATE } from '../test-plan/frames.js';
import { fixedLimits, limitsText, lowerOf, upperOf, type Limits } from '../test-plan/limit-numbers.js';
import type { Check, TestPlan } from '../test-plan/test-plan.js';
import { judgeValue, type Comparison } from './judge-value.js';

const NEEDS_FRAME_RATE = coded(
  'needs-frame-rate',
  {},
  'The limit is in frames, and the result depends on the frame rate. ' +
    'Add a column "frame_rate (Hz)" in a sheet, or a file "video" in the unit\'s folder.',
);

function allowedRates({ limits }: TestPlan): Limits {
  const limit = limits.get(FRAME_RATE);
  const ranges = limit ? [...limit.statements, ...limit.cases].map(({ range }) => range) : [];
  return fixedLimits(ranges, 'outer') ?? {};
}

/** A typical rate bounds nothing, so it is not used. */
function intervalOf(rates: Limits): Interval | undefined {
  const lower = lowerOf(rates) || undefined;
  const upper = upperOf(rates);
  const value = lower ?? upper;
  return value === undefined ? undefined : { value, low: lower ?? Number.MIN_VALUE, high: upper ?? Infinity };
}

/** Judges a time against a limit in frames: at the unit's frame rate, or else at every rate that the profile allows. */
export function judgeFrames(
  value: Measured,
  { limit, quantity }: Check,
  lookup: Lookup,
  frameRate: Measurement,
  plan: TestPlan,
): Comparison {
  const rates = allowedRates(plan);
  const assumed = frameRate.kind === 'absent' ? intervalOf(rates) : undefined;
  const result = judgeValue(value, limit, quantity.unit, (name) =>
    name === FRAME_RATE ? (assumed ?? lookup(name)) : lookup(name),
  );
  if (frameRate.kind === 'measured') return result;
  if (result.status !== 'incomplete') {
    const message = `This holds at any frame rate that the datasheet allows (${limitsText(rates, 'Hz')}).`;
    const anyRate = assumed && coded('at-any-frame-rate', { limits: rates, unit: 'Hz' }, message);
    return { ...result, reason: withDetails(result.reason, anyRate) };
  }
  if (frameRate.kind === 'unusable') return { ...result, reason: withDetails(result.reason, frameRate.reason) };
  return { status: 'incomplete', reason: withDetails(NEEDS_FRAME_RATE, value.remedy) };
}
