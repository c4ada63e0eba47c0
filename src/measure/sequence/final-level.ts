import { interquartileMean } from '../sample-statistics.js';
import { medianFiltered } from '../samples/median-filter.js';
import { timeAt, type Trace } from '../trace.js';
import type { SupplyLimits } from './fixed-limits.js';
import { findPlateau, type Plateau } from './plateau.js';

// Levels closer than this share are one level under a changing load.
const SAME_LEVEL = 0.02;
// A level within the limits that lasts this long is a working voltage, such as a battery's before the adapter's.
const LONGEST_SHELF_S = { steady: 0.5, stepping: 0.15 };
const MAX_SHELVES = 3;
const LAST_PART = 0.1;

/**
 * The level that a ramp leads to, seen from its edge towards `limit`. A shelf on the way, or a long overshoot, is not
 * that level, however steady the rail is on it.
 */
export function finalPlateau(
  trace: Trace,
  edge: number,
  limit: number,
  onFrom: number,
  { min = 0, max = Infinity, steps }: SupplyLimits,
): Plateau | undefined {
  const { values, time } = trace;
  const direction = Math.sign(limit - edge);
  const levelOf = (a: number, b: number): number => interquartileMean(values, Math.min(a, b), Math.max(a, b));
  const farLevel = levelOf(limit - Math.round(LAST_PART * (limit - edge)), limit);
  let plateau = findPlateau(trace, edge, limit, (level) => level >= onFrom);
  for (let start = edge, shelves = 0; plateau && shelves < MAX_SHELVES; shelves++) {
    const { level, noise, from, to } = plateau;
    if (limit === (direction > 0 ? to : from)) break;
    const usual = levelOf(start, limit);
    const target = farLevel > usual && farLevel <= max ? farLevel : usual;
    const gap = Math.abs(target - level);
    if (!(gap > SAME_LEVEL * level + noise / 2) || target > max || (target < level && target < min)) break;
    const filtered = medianFiltered(values);
    const hasArrived = (index: number): boolean => Math.abs(filtered[index]! - target) < gap / 4;
    // Past the first window, so that the ramp to an overshoot does not count as arriving.
    let arrival = direction > 0 ? from : to - 1;
    while (arrival !== limit && !hasArrived(arrival)) arrival += direction;
    const lastedS = Math.abs(timeAt(time, Math.min(arrival, values.length - 1)) - timeAt(time, edge));
    if (level >= min && level <= max && lastedS >= LONGEST_SHELF_S[steps ? 'stepping' : 'steady']) break;
    start = arrival;
    plateau = findPlateau(trace, start, limit, (next) => Math.abs(next - target) < gap / 2);
  }
  return plateau;
}
