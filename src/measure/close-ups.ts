import type { Observation } from '../judge/evidence.js';

/** A close-up capture replaces a much coarser one that it agrees with: that is why it was taken. */
export function withoutCoarse(observations: readonly Observation[]): Observation[] {
  const captured = observations.flatMap(({ measurement, origin, where }) =>
    origin === 'captured' && measurement.kind === 'measured' ? [{ ...measurement, where }] : [],
  );
  return observations.filter(({ measurement: coarse, origin, where }) => {
    if (origin !== 'captured' || coarse.kind !== 'measured') return true;
    const isFiner = (fine: (typeof captured)[number]): boolean =>
      fine.where !== where &&
      fine.low <= coarse.high &&
      fine.high >= coarse.low &&
      fine.high - fine.low < (coarse.high - coarse.low) / 4;
    return !captured.some(isFiner);
  });
}
