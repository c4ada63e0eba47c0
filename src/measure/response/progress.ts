import { binByPhase, phaseAt, type BacklightCycle } from './phase-bins.js';
import { prefixSums, type SampleRange } from './series.js';
import { templateOf, type BacklightTemplate } from './template.js';

// A point that stands this far above or below both its neighbours is interference: light does not move so fast.
const SMALLEST_SPIKE = 0.05;
const SPIKE_IN_DEVIATIONS = 4;

/**
 * How far the panel has gone from one settled state to the other, with the backlight taken out. Over any group of
 * points it is the sum of the advances over the sum of the gains. Samples that cannot show it are left out.
 */
export interface EdgeProgress {
  /** The position of each point in its series. */
  positions: Float64Array;
  /** How far each sample is from the first state at that phase of the backlight, towards the second. */
  advances: Float64Array;
  /** How far the second state is from the first at that phase. */
  gains: Float64Array;
  sums: { advances: Float64Array; gains: Float64Array; moments: Float64Array };
  template: BacklightTemplate;
}

/** A group of points taken together. */
export interface PointGroup {
  level: number;
  /** Its centre of weight, as a position in the series. */
  position: number;
  gain: number;
}

export function progressOf(
  values: Float64Array,
  before: SampleRange,
  after: SampleRange,
  cycle: BacklightCycle,
  sign: 1 | -1,
  guard = 0,
): EdgeProgress {
  const template = templateOf(binByPhase(values, before, cycle), binByPhase(values, after, cycle), sign, guard);
  const allPositions = values.slice();
  const allAdvances = values.slice();
  const allGains = values.slice();
  let count = 0;
  for (let position = 0; position < values.length; position++) {
    const phase = phaseAt(cycle, position);
    if (!(template.gains[phase]! > 0)) continue;
    allPositions[count] = position;
    allAdvances[count] = sign * (values[position]! - template.origins[phase]!);
    allGains[count++] = template.gains[phase]!;
  }
  let kept = 0;
  for (let point = 0, previous = NaN; point < count; point++) {
    const level = allAdvances[point]! / allGains[point]!;
    const overLeft = level - previous;
    const overRight = point + 1 < count ? level - allAdvances[point + 1]! / allGains[point + 1]! : NaN;
    const spike = SMALLEST_SPIKE + (SPIKE_IN_DEVIATIONS * template.noise) / allGains[point]!;
    previous = level;
    if ((overLeft > spike && overRight > spike) || (overLeft < -spike && overRight < -spike)) continue;
    allPositions[kept] = allPositions[point]!;
    allAdvances[kept] = allAdvances[point]!;
    allGains[kept++] = allGains[point]!;
  }
  const positions = allPositions.subarray(0, kept);
  const advances = allAdvances.subarray(0, kept);
  const gains = allGains.subarray(0, kept);
  const moments = prefixSums(gains.map((gain, point) => gain * positions[point]!));
  return {
    positions,
    advances,
    gains,
    sums: { advances: prefixSums(advances), gains: prefixSums(gains), moments },
    template,
  };
}

export function groupOf({ sums }: EdgeProgress, from: number, to: number): PointGroup {
  const gain = sums.gains[to]! - sums.gains[from]!;
  return {
    level: (sums.advances[to]! - sums.advances[from]!) / gain,
    position: (sums.moments[to]! - sums.moments[from]!) / gain,
    gain,
  };
}

/** The first point at or after a position; the number of points if there is none. */
export function pointAt({ positions }: EdgeProgress, position: number): number {
  let low = 0;
  let high = positions.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (positions[middle]! < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function pointsIn(progress: EdgeProgress, { from, to }: SampleRange): SampleRange {
  return { from: pointAt(progress, from), to: pointAt(progress, to) };
}

/** Cuts a range of positions into groups no longer than `width`. */
export function groupsIn(progress: EdgeProgress, range: SampleRange, width: number): PointGroup[] {
  const points = pointsIn(progress, range);
  const groups: PointGroup[] = [];
  for (let from = points.from; from < points.to;) {
    const to = Math.min(points.to, pointAt(progress, progress.positions[from]! + Math.max(1, width)));
    groups.push(groupOf(progress, from, to));
    from = to;
  }
  return groups;
}

/** The longest step from one point to the next that touches a range of positions. */
export function longestGapIn(progress: EdgeProgress, range: SampleRange): number {
  const { positions } = progress;
  const { from, to } = pointsIn(progress, range);
  let longest = 1;
  for (let point = Math.max(1, from); point <= Math.min(to, positions.length - 1); point++) {
    longest = Math.max(longest, positions[point]! - positions[point - 1]!);
  }
  return longest;
}
