import { withoutBinaryNoise } from '../../base/interval.js';
import type { Quantity } from '../../test-plan/quantities.js';

// Datasheets limit the brightest point over the darkest, and many forms give the darkest as a share of the brightest.

/** The units of measure of a column that is known to be the other way up. */
export const MIN_OVER_MAX = { percent: '% min/max', fraction: 'min/max' };

// Below this, a percentage may as well be the spread, (max - min) / max, of a good panel.
const LEAST_SHARE = 50;

export function isMaxOverMin({ formulas }: Quantity): boolean {
  return formulas.length === 1 && /^max\((\w+)\) ?\/ ?min\(\1\)$/.test(formulas[0]!.text);
}

export function isShareOfBrightest(percent: number): boolean {
  return percent > LEAST_SHARE && percent <= 100;
}

/** Max/min from a percentage. Undefined where it could be either of two things. */
export function ratioOfPercent(percent: number, isMinOverMax: boolean): number | undefined {
  if (percent > 0 && (isMinOverMax || isShareOfBrightest(percent))) return withoutBinaryNoise(100 / percent);
  return percent > 100 ? withoutBinaryNoise(percent / 100) : undefined;
}
