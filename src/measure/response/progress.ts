import { fold, phaseAt, type Cycle } from './fold.js';
import { runningSums, type Range } from './series.js';
import { templateOf, type Template } from './template.js';

// A point that stands this far above or below both its neighbours is interference: light does not move so fast.
const SMALLEST_SPIKE = 0.05;
const SPIKE_IN_DEVIATIONS = 4;

/**
 * How far the panel has gone from one settled state to the other, with the backlight taken out. Over any stretch of
 * points it is the sum of the advances over the sum of the gains. Samples that cannot show it are left out.
 */
export interface Progress {
  /** The place of each point in its series. */
  places: Float64Array;
  /** How far each sample is from the first state at that phase of the backlight, towards the second. */
  advances: Float64Array;
  /** How far the second state is from the first at that phase. */
  gains: Float64Array;
  sums: { advances: Float64Array; gains: Float64Array; moments: Float64Array };
  template: Template;
}

/** A stretch of points taken together. */
export interface Stretch {
  level: number;
  /** Its centre of weight, as a place in the series. */
  place: number;
  gain: number;
}

export function progressOf(
  values: Float64Array,
  before: Range,
  after: Range,
  cycle: Cycle,
  sign: 1 | -1,
  guard = 0,
): Progress {
  const template = templateOf(fold(values, before, cycle), fold(values, after, cycle), sign, guard);
  const [allPlaces, allAdvances, allGains] = [values.slice(), values.slice(), values.slice()];
  let count = 0;
  for (let place = 0; place < values.length; place++) {
    const phase = phaseAt(cycle, place);
    if (!(template.gains[phase]! > 0)) continue;
    allPlaces[count] = place;
    allAdvances[count] = sign * (values[place]! - template.origins[phase]!);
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
    allPlaces[kept] = allPlaces[point]!;
    allAdvances[kept] = allAdvances[point]!;
    allGains[kept++] = allGains[point]!;
  }
  const [places, advances, gains] = [
    allPlaces.subarray(0, kept),
    allAdvances.subarray(0, kept),
    allGains.subarray(0, kept),
  ];
  const moments = runningSums(gains.map((gain, point) => gain * places[point]!));
  return {
    places,
    advances,
    gains,
    sums: { advances: runningSums(advances), gains: runningSums(gains), moments },
    template,
  };
}

export function stretchOf({ sums }: Progress, from: number, to: number): Stretch {
  const gain = sums.gains[to]! - sums.gains[from]!;
  return {
    level: (sums.advances[to]! - sums.advances[from]!) / gain,
    place: (sums.moments[to]! - sums.moments[from]!) / gain,
    gain,
  };
}

/** The first point at or after a place; the number of points if there is none. */
export function pointAt({ places }: Progress, place: number): number {
  let [low, high] = [0, places.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (places[middle]! < place) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function pointsIn(progress: Progress, { from, to }: Range): Range {
  return { from: pointAt(progress, from), to: pointAt(progress, to) };
}

/** Cuts a range of places into stretches no longer than `width`. */
export function stretchesIn(progress: Progress, range: Range, width: number): Stretch[] {
  const points = pointsIn(progress, range);
  const stretches: Stretch[] = [];
  for (let from = points.from; from < points.to;) {
    const to = Math.min(points.to, pointAt(progress, progress.places[from]! + Math.max(1, width)));
    stretches.push(stretchOf(progress, from, to));
    from = to;
  }
  return stretches;
}

/** The longest step from one point to the next that touches a range of places. */
export function longestGapIn(progress: Progress, range: Range): number {
  const { places } = progress;
  const { from, to } = pointsIn(progress, range);
  let longest = 1;
  for (let point = Math.max(1, from); point <= Math.min(to, places.length - 1); point++) {
    longest = Math.max(longest, places[point]! - places[point - 1]!);
  }
  return longest;
}
