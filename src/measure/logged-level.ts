import { toDigits, type Interval } from '../base/interval.js';
import { isMonotonic, isSteady, meanOf, rangeOf } from './steadiness.js';

/** Its value is the mean. Its bounds hold whatever a part of the log could give instead. */
export interface LoggedLevel extends Interval {
  isSteady: boolean;
}

const FEW_BLOCKS = 3;
const MANY_BLOCKS = 10;
const SMALLEST_BLOCK = 3;
const DIGITS = 7;

function blocksOf(values: readonly number[], wanted: number): number[][] {
  const count = Math.min(wanted, values.length);
  const edge = (block: number): number => Math.round((block * values.length) / count);
  return Array.from({ length: count }, (_, block) => values.slice(edge(block), edge(block + 1)));
}

/** How far the readings have moved one way through the log's second half. 0 if they have stopped, or go both ways. */
function lateDrift(values: readonly number[]): number {
  const blocks = blocksOf(values.slice(Math.floor(values.length / 2)), FEW_BLOCKS);
  const means = blocks.map(meanOf);
  return blocks.length === FEW_BLOCKS && isMonotonic(means) && !isSteady(blocks) ? means.at(-1)! - means[0]! : 0;
}

/** `peaks` are the lowest and highest values that the meter saw between its readings, where it says. */
export function loggedLevel(values: readonly number[], peaks: readonly number[] = []): LoggedLevel {
  const value = toDigits(meanOf(values), DIGITS);
  const count = Math.max(FEW_BLOCKS, Math.min(MANY_BLOCKS, Math.floor(values.length / SMALLEST_BLOCK)));
  const blocks = blocksOf(values, count);
  const all = [...values, ...peaks];
  // A few long blocks show a slow drift, and many short ones a brief change.
  if ([blocksOf(values, FEW_BLOCKS), blocks, [all]].every((some) => isSteady(some)))
    return { value, ...rangeOf(blocks.map((block) => toDigits(meanOf(block), DIGITS))), isSteady: true };
  // A reading that still moves when the log ends may go as far again.
  return { value, ...rangeOf([...all, values.at(-1)! + lateDrift(values)]), isSteady: false };
}
