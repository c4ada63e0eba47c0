// As fractions of the reading: between the blocks' means, between them where each moves the same way, between samples.
const MAX_VARIATION = 0.005;
const MAX_DRIFT = 0.002;
const MAX_SPREAD = 0.05;

export function meanOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function rangeOf(values: readonly number[]): { low: number; high: number } {
  return { low: values.reduce((a, b) => Math.min(a, b)), high: values.reduce((a, b) => Math.max(a, b)) };
}

export function spreadOf(values: readonly number[]): number {
  const { low, high } = rangeOf(values);
  // To twelve decimals, since a difference of near values keeps their binary noise.
  return Number((high - low).toFixed(12));
}

/** Whether each value is above the one before it, or each is below. */
export function isMonotonic(values: readonly number[]): boolean {
  const steps = values.slice(1).map((value, index) => value - values[index]!);
  return steps.every((step) => step > 0) || steps.every((step) => step < 0);
}

/** Whether a meter's readings, in blocks of time, have stopped moving. A change within `noise` is none. */
export function isSteady(blocks: readonly (readonly number[])[], noise = 0): boolean {
  const values = blocks.flat();
  const allowed = (fraction: number): number => Math.max(fraction * Math.abs(meanOf(values)), noise);
  const means = blocks.map(meanOf);
  const variation = isMonotonic(means) ? MAX_DRIFT : MAX_VARIATION;
  return spreadOf(means) <= allowed(variation) && spreadOf(values) <= allowed(MAX_SPREAD);
}
