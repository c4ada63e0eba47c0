import { extremes, quantile } from '../sample-statistics.js';
import { fold, phaseAt, type Cycle, type Fold } from './fold.js';
import { runningSums, type Range } from './series.js';

// Where the backlight gives less than this share of its most, samples add more noise than signal.
const LEAST_GAIN_SHARE = 0.15;
// A step between neighbouring phases of more than this share of the flicker is the backlight switching.
const SWITCHING_SHARE = 0.15;
// Nothing smaller than this many standard deviations is taken as real.
const SURE = 5;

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
}

/** A stretch of points taken together. */
export interface Stretch {
  level: number;
  /** Its centre of weight, as a place in the series. */
  place: number;
  gain: number;
}

export function progressOf(values: Float64Array, before: Range, after: Range, cycle: Cycle, sign: 1 | -1): Progress {
  const [first, second] = [before, after].map((range) => templateOf(fold(values, range, cycle))) as [
    Template,
    Template,
  ];
  const phaseGains = second.means.map((mean, phase) => sign * (mean - first.means[phase]!));
  const least = Math.max(LEAST_GAIN_SHARE * extremes(phaseGains).max, SURE * Math.hypot(first.error, second.error));

  const [allPlaces, allAdvances, allGains] = [values.slice(), values.slice(), values.slice()];
  let count = 0;
  for (let place = 0; place < values.length; place++) {
    const phase = phaseAt(cycle, place);
    if (!(phaseGains[phase]! > least)) continue;
    allPlaces[count] = place;
    allAdvances[count] = sign * (values[place]! - first.means[phase]!);
    allGains[count++] = phaseGains[phase]!;
  }
  const [places, advances, gains] = [allPlaces.slice(0, count), allAdvances.slice(0, count), allGains.slice(0, count)];
  const moments = runningSums(gains.map((gain, point) => gain * places[point]!));
  return { places, advances, gains, sums: { advances: runningSums(advances), gains: runningSums(gains), moments } };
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

/** One settled state at each phase; NaN where it is not known. */
interface Template {
  means: Float64Array;
  /** The standard error of a typical mean. */
  error: number;
}

/** A slight error of phase matters only beside a switching of the backlight, so the phases there are left out. */
function templateOf({ counts, means, scatters }: Fold): Template {
  const variances = scatters.map((scatter, phase) => scatter / (counts[phase]! - 1));
  const seen = [...counts.keys()].filter((phase) => counts[phase]! > 0);
  const noise = Math.sqrt(quantile(variances, 0.5)) || 0;
  const error =
    noise /
    Math.sqrt(
      quantile(
        Float64Array.from(seen, (phase) => counts[phase]!),
        0.5,
      ),
    );
  const { min, max } = extremes(means);
  const switching = SWITCHING_SHARE * (max - min);

  const known = means.slice();
  seen.forEach((phase, order) => {
    const next = seen[(order + 1) % seen.length]!;
    const apart = (next - phase + means.length) % means.length;
    const step = means[next]! - means[phase]!;
    if (Math.abs(step) <= Math.max(switching, SURE * Math.SQRT2 * error)) {
      for (let by = 1; by < apart; by++) known[(phase + by) % means.length] = means[phase]! + (step * by) / apart;
    } else if (apart === 1) {
      known[phase] = known[next] = NaN;
    }
    if (Math.sqrt(variances[phase]!) > 3 * noise + switching / 3) known[phase] = NaN;
  });
  return { means: known, error };
}
