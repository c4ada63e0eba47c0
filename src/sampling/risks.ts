import { binomialCdf, hypergeometricCdf } from '../base/distributions.js';

/** A plan by what decides its risks. Under reduced inspection lots between Ac and Re are accepted too. */
export interface PlanNumbers {
  sampleSize: number;
  reject: number;
}

/** The chance of accepting a lot from a process that makes this fraction defective: the binomial OC curve. */
export function chanceOfAcceptance({ sampleSize: n, reject }: PlanNumbers, fraction: number): number {
  if (fraction <= 0 || reject > n) return 1;
  if (fraction >= 1) return 0;
  return binomialCdf(reject - 1, n, fraction);
}

/** The chance of accepting one lot that holds so many defectives: the hypergeometric OC curve. */
export function chanceForLot({ sampleSize: n, reject }: PlanNumbers, lotSize: number, defectives: number): number {
  return hypergeometricCdf(reject - 1, lotSize, defectives, n);
}

/** The fraction defective at which lots are accepted with a given chance. */
export function fractionAcceptedAt(sample: PlanNumbers, chance: number): number {
  let low = 0;
  let high = 1;
  for (let step = 0; step < 50; step++) {
    const middle = (low + high) / 2;
    if (chanceOfAcceptance(sample, middle) > chance) low = middle;
    else high = middle;
  }
  return high;
}

/** All in percent. */
export interface Risks {
  /** The chance of rejecting a lot that is just at the AQL. */
  producersRisk?: number;
  /** The percent defective at which 95 %, 50 % and 10 % of lots are accepted. */
  accepted95: number;
  accepted50: number;
  accepted10: number;
}

export function risksOf(sample: PlanNumbers, aql: number | undefined): Risks {
  const at = (chance: number): number => 100 * fractionAcceptedAt(sample, chance);
  const producersRisk = aql && 100 * (1 - chanceOfAcceptance(sample, aql / 100));
  return { producersRisk, accepted95: at(0.95), accepted50: at(0.5), accepted10: at(0.1) };
}
