import jStat from 'jstat';

/** The z that a standard normal value exceeds with this probability. */
export function zAbove(probability: number): number {
  return -jStat.normal.inv(probability, 0, 1);
}

/** Student's t for a two-sided 95 % interval. */
export function student95(degreesOfFreedom: number): number {
  return jStat.studentt.inv(0.975, degreesOfFreedom);
}

/** The chance of at most `count` successes in `trials`. */
export function binomialCdf(count: number, trials: number, probability: number): number {
  return count >= trials ? 1 : jStat.binomial.cdf(count, trials, probability);
}

/** The chance that `draws` items, taken from `size` of which `marked` are marked, hold at most `count` marked ones. */
export function hypergeometricCdf(count: number, size: number, marked: number, draws: number): number {
  if (count >= Math.min(marked, draws)) return 1;
  return count < draws + marked - size ? 0 : jStat.hypgeom.cdf(count, size, marked, draws);
}

export function logGamma(x: number): number {
  return jStat.gammaln(x);
}
