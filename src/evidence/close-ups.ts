import type { Observation } from '../judge/evidence.js';

/** What a capture says of an observation, beside its measurement. */
export interface CaptureContext extends Pick<Observation, 'atS' | 'expected'> {
  /** The time between the samples, for an interval. */
  spacingS?: number;
  /** Set on an event, such as a dropout. A better capture that does not show it does not undo it. */
  alwaysCounts?: boolean;
}

type Captured = Observation & CaptureContext;

// How much faster a close-up is sampled, or else how much narrower its interval is.
const FASTER = 1.9;
const NARROWER = 4;

export function alwaysCounts(observation: Captured): boolean {
  return observation.alwaysCounts === true;
}

/** A close-up capture replaces a coarser one that does not contradict it: that is why it was taken. */
export function withoutCoarse(observations: readonly Captured[]): Observation[] {
  const captured = observations.filter((one) => one.origin === 'captured' && !alwaysCounts(one));
  return observations.filter((coarse) => !captured.includes(coarse) || !captured.some((fine) => settles(fine, coarse)));
}

function settles(closeUp: Captured, overview: Captured): boolean {
  const { measurement: fine, spacingS: fineS = Infinity } = closeUp;
  const { measurement: coarse, spacingS: coarseS = 0 } = overview;
  if (fine.kind !== 'measured' || closeUp.where === overview.where) return false;
  const isFaster = FASTER * fineS < coarseS;
  if (coarse.kind !== 'measured') return isFaster && (coarse.kind === 'absent' || coarse.isTooCoarse === true);
  const agrees = fine.low <= coarse.high && fine.high >= coarse.low;
  return agrees && fine.high - fine.low < (coarse.high - coarse.low) / (isFaster ? 1 : NARROWER);
}
