/** How finely a column is printed, judged from all of it, since trailing zeros may be left off any one number. */
export interface PrintedDigits {
  significant: number;
  /** The power of ten of the last printed place. */
  finestPower: number;
}

/** Times that never fall, in the file's unit. */
export interface TimeColumn {
  times: Float64Array;
  digits: PrintedDigits;
}

export interface TimeSteps {
  /** Of those that are not zero. */
  shortest: number;
  longest: number;
  repeats: number;
}

// Some scopes add the interval up in float32, which drifts by more than the rounding of any one time.
const DRIFT_IN_INTERVALS = 0.01;

/** The value of the last printed place of a time. */
export function resolutionAt({ significant, finestPower }: PrintedDigits, time: number): number {
  const leadingPower = Math.floor(Math.log10(Math.abs(time)));
  return 10 ** Math.max(finestPower, leadingPower - significant + 1);
}

/** Gives `resolutionAt` for one time after another, computing it only when the decade changes. */
class Resolutions {
  private from = NaN;
  private to = NaN;
  private resolution = NaN;

  constructor(private readonly digits: PrintedDigits) {}

  at(time: number): number {
    const size = Math.abs(time);
    if (size > this.from && size < this.to) return this.resolution;
    const decade = 10 ** Math.floor(Math.log10(size));
    // Next to a power of ten, the logarithm's rounding decides.
    this.from = decade * (1 + 1e-9);
    this.to = decade * (10 - 1e-8);
    return (this.resolution = resolutionAt(this.digits, time));
  }
}

export function stepsOf(times: Float64Array): TimeSteps {
  let shortest = Infinity;
  let longest = 0;
  let repeats = 0;
  for (let index = 1; index < times.length; index++) {
    const step = times[index]! - times[index - 1]!;
    if (step === 0) repeats++;
    else if (step < shortest) shortest = step;
    if (step > longest) longest = step;
  }
  return { shortest, longest, repeats };
}

/** Whether rounding explains how every time, and every step, differs from samples `interval` apart. */
export function fitsInterval({ times, digits }: TimeColumn, interval: number): boolean {
  const first = times[0]!;
  const last = times.at(-1)!;
  const drift = DRIFT_IN_INTERVALS * interval + 4 * Number.EPSILON * Math.max(-first, last);
  const atEnds = Math.max(resolutionAt(digits, first), resolutionAt(digits, last)) / 2;
  const resolutions = new Resolutions(digits);
  let noise = -1;
  for (let index = 1; index < times.length; index++) {
    const time = times[index]!;
    const offLine = Math.abs(time - first - index * interval);
    const offStep = Math.abs(time - times[index - 1]! - interval);
    if (offLine <= drift && offStep <= drift) continue;
    if (noise < 0) noise = float32Noise(times, digits);
    const resolution = resolutions.at(Math.max(time, -times[index - 1]!));
    if (offLine > resolution / 2 + atEnds + noise + drift) return false;
    // Rounding moves a step by less than one printed place. A missing row moves it by a whole one or more.
    if (offStep > Math.max(drift, resolution * (1 - 1e-6) + 2 * noise)) return false;
  }
  return true;
}

/** The error of times that were held in float32 and printed finely enough to show it; otherwise 0. */
function float32Noise(times: Float64Array, digits: PrintedDigits): number {
  const largest = Math.max(-times[0]!, times.at(-1)!);
  const noise = largest * 2 ** -23;
  if (noise < resolutionAt(digits, largest) / 10) return 0;
  const resolutions = new Resolutions(digits);
  for (let index = 0; index < times.length; index++) {
    const time = times[index]!;
    const distance = Math.abs(Math.fround(time) - time);
    if (distance > 1e-15 * Math.abs(time) && distance > resolutions.at(time)) return 0;
  }
  return noise;
}

/** Spreads each run of equal times over the range that rounds to it, in place, so that the times rise. */
export function spreadRepeats({ times, digits }: TimeColumn): void {
  let before = -Infinity;
  for (let start = 0, end = 1; start < times.length; start = end++) {
    const stamp = times[start]!;
    while (times[end] === stamp) end++;
    const count = end - start;
    if (count > 1) {
      const width = Math.min(resolutionAt(digits, stamp), stamp - before, (times[end] ?? Infinity) - stamp);
      for (let member = 0; member < count; member++) times[start + member]! += width * ((member + 0.5) / count - 0.5);
    }
    before = stamp;
  }
}
