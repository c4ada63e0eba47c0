import { antitonicRegression, positionOf, type IsotonicFit } from './isotonic-regression.js';
import { edgeFit, type EdgeFit } from './overshoot.js';
import { pointsIn, type EdgeProgress } from './progress.js';
import { lengthOf, middleOf, type SampleRange } from './series.js';

// An edge's tail is timed between these two distances from the plateau, as shares of the step.
const NEAR = 0.05;
const FAR = 0.2;
// After this many time constants, a tail is down from 5 % to 0.03 %.
const SETTLING = 5;
// However short the plateau, this much of it is used.
const MIN_KEPT = 0.4;
// Liquid crystal creeps on long after the edge, so this much of the plateau is skipped where it can be spared.
const CREEP_SHARE = 0.5;
// A tail that is cut short looks faster and smaller than it is.
const TAIL_MARGIN = 2;

export interface LightPlateau {
  /** Where the light is within 5 % of the step from its settled level. */
  near: SampleRange;
  /** Where the settled level is read. */
  settled: SampleRange;
  /** How far the tails of the edges on each side may have moved that level, as a share of the step. */
  tail: number;
}

interface Tail {
  position: number;
  timeConstant: number;
}

/**
 * Places the plateaus on each side of an edge better, given the progress that a first guess at them led to. The
 * settled part of each is kept `shortest` long if there is room. That and `frame` are in samples.
 */
export function plateausOf(
  progress: EdgeProgress,
  [before, after]: readonly [SampleRange, SampleRange],
  length: number,
  shortest: number,
  frame: number,
): [LightPlateau, LightPlateau] {
  const between = (from: number, to: number): SampleRange => pointsIn(progress, { from, to });
  const mirrored = { ...progress, advances: progress.advances.map((advance, at) => progress.gains[at]! - advance) };
  const earlier = edgeFit(mirrored, between(0, middleOf(before)), frame);
  const edge = edgeFit(progress, between(middleOf(before), middleOf(after)), frame);
  const later = antitonicRegression(progress, between(middleOf(after), length));
  const opening = arrivalOf(earlier) ?? { position: 0, timeConstant: 0 };
  const closing = tailOf(later, -1, 1) ?? { position: length, timeConstant: 0 };
  return [
    plateauBetween(opening, tailOf(edge, 0, 1) ?? opening, shortest),
    plateauBetween(arrivalOf(edge) ?? closing, closing, shortest),
  ];
}

/** The tail by which an edge comes to rest: from beyond its level after an overshoot. */
function arrivalOf(fit: EdgeFit): Tail | undefined {
  return (fit.decay && tailOf(fit.decay, -1, -1)) ?? tailOf(fit, 1, -1);
}

/** Undefined if the curve does not leave the level in that direction. */
function tailOf(fit: IsotonicFit, level: number, direction: 1 | -1): Tail | undefined {
  const reach = direction * ((fit.levels.at(direction === 1 ? -1 : 0) ?? level) - level);
  if (!(reach > 1.5 * NEAR)) return undefined;
  const far = Math.min(FAR, reach);
  const position = positionOf(fit, level + direction * NEAR);
  return {
    position,
    timeConstant: Math.abs(positionOf(fit, level + direction * far) - position) / Math.log(far / NEAR),
  };
}

function plateauBetween(entry: Tail, exit: Tail, shortest: number): LightPlateau {
  const near = { from: Math.ceil(entry.position), to: Math.floor(exit.position) };
  const room = lengthOf(near);
  const wanted = [
    Math.max(SETTLING * entry.timeConstant, entry.timeConstant > 0 ? CREEP_SHARE * room : 0),
    SETTLING * exit.timeConstant,
  ] as const;
  const spare = Math.max(0, room - Math.max(MIN_KEPT * room, Math.ceil(shortest)));
  const share = Math.min(1, spare / (wanted[0] + wanted[1])) || 0;
  const skipped = Math.floor(share * wanted[0]);
  const left = Math.floor(share * wanted[1]);
  const settled = { from: near.from + skipped, to: near.to - left };
  const meanTail = ({ timeConstant }: Tail, margin: number): number => {
    const constants = lengthOf(settled) / timeConstant;
    return timeConstant > 0 ? (NEAR * Math.exp(-margin / timeConstant) * -Math.expm1(-constants)) / constants : 0;
  };
  return { near, settled, tail: TAIL_MARGIN * (meanTail(entry, skipped) + meanTail(exit, left)) };
}
