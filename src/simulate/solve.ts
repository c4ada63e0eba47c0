import { compare } from '../base/interval.js';
import { clamp, narrowed, type Band, type ValueRange } from './bands.js';
import { scatter, type Random } from './random.js';

/** One number that the simulation chooses for each unit. */
export interface ModelVariable {
  usual: number;
  possible: ValueRange;
  /** How much it varies from unit to unit, and so how far it is moved to meet a requirement. */
  spread: number;
  /** Replaces `spread` in how far it is moved, where nothing limits it. */
  reach?: number;
  decimals: number;
  isWhole: boolean;
}

/** The value of each variable on one unit. */
export type Values = Float64Array;

/** Something that follows from the variables. */
export interface Derived {
  inputs: readonly number[];
  at: (values: Values) => number;
}

export interface Requirement extends Derived {
  /** The quantity whose limit this is, if it is one. */
  id?: string;
  band: (values: Values) => Band;
}

/** A unit that meets some requirements, by this share of their margins. */
export interface Solution {
  values: Values;
  requirements: readonly Requirement[];
  share: number;
}

const SWEEPS = 300;
/** Multiples of a margin: a step aims past what counts as solved, and a drawn unit may scatter back from it. */
export const MARGIN_SHARE = { aimed: 1.2, solved: 0.8, drawn: 0.4 };
const DERIVATIVE_STEP = 1e-3;
const ROUNDING_SLACK = 1e-6;
const STANDSTILL = 1e-3;
// Limits that nearly contradict each other leave room only for thinner margins.
const SHARES = [1, 0.3, 0.05];
const SCATTERS = [1, 1, 0.7, 0.5, 0.3, 0.1, 0.03, 0];

export function isMet({ at, band }: Requirement, values: Values, share: number): boolean {
  const value = at(values);
  const { low, high } = narrowed(band(values), share);
  return !Number.isNaN(value) && compare(value, low) >= 0 && compare(value, high) <= 0;
}

function reachOf({ reach, spread }: ModelVariable): number {
  return reach ?? spread;
}

/** Takes one Newton step towards a target, by the smallest change in the variables. */
export function moveTowards(
  target: number,
  { inputs, at }: Derived,
  values: Values,
  variables: readonly ModelVariable[],
): void {
  const now = at(values);
  const sides = inputs.map((index) => {
    const spread = reachOf(variables[index]!);
    const slopeAlong = (direction: number): number => {
      const moved = values.slice();
      moved[index]! += direction * DERIVATIVE_STEP * spread;
      return (at(moved) - now) / (direction * DERIVATIVE_STEP);
    };
    return { up: slopeAlong(1), down: slopeAlong(-1) };
  });
  // At the tip of abs(a - b) the two sides cancel, and so would moving both inputs. One alone leads off it.
  const tip = sides.findIndex(({ up, down }) => up * down < 0);
  const slopes = sides.map(({ up, down }, n) => (tip < 0 ? (up + down) / 2 : n === tip ? up : 0));
  const distance = (target - now) / slopes.reduce((sum, slope) => sum + slope ** 2, 0);
  if (!Number.isFinite(distance)) return;
  for (const [n, index] of inputs.entries()) {
    const { possible, isWhole } = variables[index]!;
    const change = distance * slopes[n]! * reachOf(variables[index]!);
    const step = isWhole ? Math.sign(change) * Math.ceil(Math.abs(change) - ROUNDING_SLACK) : change;
    values[index] = clamp(values[index]! + step, possible);
  }
}

/** Fixes each requirement that is not met, in turn, until all are. */
export function solve(
  start: Values,
  requirements: readonly Requirement[],
  variables: readonly ModelVariable[],
): Solution | undefined {
  for (const share of SHARES) {
    const values = start.slice();
    let earlier = start;
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      const unmet = requirements.filter((requirement) => !isMet(requirement, values, MARGIN_SHARE.solved * share));
      if (unmet.length === 0) return { values, requirements, share };
      const before = values.slice();
      for (const requirement of unmet) {
        const target = clamp(requirement.at(values), narrowed(requirement.band(values), MARGIN_SHARE.aimed * share));
        moveTowards(target, requirement, values, variables);
      }
      // Requirements that undo each other would loop for ever.
      const isLike = (other: Values): boolean =>
        values.every((value, index) => Math.abs(value - other[index]!) < STANDSTILL * variables[index]!.spread);
      if (isLike(before) || isLike(earlier)) break;
      earlier = before;
    }
  }
  return undefined;
}

/** A unit near a solution that still meets its requirements, rounded as an instrument would show it. */
export function drawUnit(
  { values, requirements, share }: Solution,
  variables: readonly ModelVariable[],
  random: Random,
): Values {
  for (const size of SCATTERS) {
    const drawn = values.map((value, index) => {
      const { spread, decimals, isWhole, possible } = variables[index]!;
      const scattered = isWhole ? value : clamp(value + size * spread * scatter(random), possible);
      return Math.round(scattered * 10 ** decimals) / 10 ** decimals;
    });
    if (requirements.every((requirement) => isMet(requirement, drawn, MARGIN_SHARE.drawn * share))) return drawn;
  }
  return values;
}
