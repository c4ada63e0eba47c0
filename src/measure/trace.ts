/** When each sample of a trace was taken, in seconds. */
export type Timebase =
  | { kind: 'even'; startS: number; intervalS: number }
  /** Samples of a continuous signal at unevenly spaced, rising times. */
  | { kind: 'uneven'; timesS: Float64Array }
  /** A list of changes: each value holds until the next time. The last time is the end of the capture. */
  | { kind: 'changes'; timesS: Float64Array };

export type Samples = Float64Array | Float32Array | Uint8Array;

/** One channel of a capture. */
export interface Trace {
  name: string;
  /** Values are in base SI units. `logic` is 0 or 1; `none` means that the file does not say. */
  unit: 'V' | 'A' | 'logic' | 'none';
  time: Timebase;
  /** A sample clipped by the instrument is +Infinity or -Infinity; one with no value is NaN. */
  values: Samples;
  /** In a min/max (peak-detect) record: the lower value of each pair, `values` holding the upper. */
  minima?: Samples;
  /**
   * On a photodiode's trace: the lot says which way is brighter, and the values have been turned to rise with light.
   */
  isPolarityStated?: boolean;
}

export function timeAt(time: Timebase, index: number): number {
  return time.kind === 'even' ? time.startS + index * time.intervalS : time.timesS[index]!;
}

/** The time at a fractional index, between two samples. */
export function timeBetween(time: Timebase, position: number): number {
  const index = Math.floor(position);
  const before = timeAt(time, index);
  return position === index ? before : before + (position - index) * (timeAt(time, index + 1) - before);
}

/** The index of the first sample at or after a time; the number of samples if there is none. */
export function indexAt({ time, values }: Trace, seconds: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (timeAt(time, middle) < seconds) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function startOf(trace: Trace): number {
  return timeAt(trace.time, 0);
}

export function endOf(trace: Trace): number {
  return timeAt(trace.time, trace.values.length - 1);
}

/** The mean time between samples. A list of changes has none, and is taken as exact. */
export function spacingOf(trace: Trace): number {
  if (trace.time.kind === 'even') return trace.time.intervalS;
  return trace.time.kind === 'changes' ? 0 : (endOf(trace) - startOf(trace)) / Math.max(1, trace.values.length - 1);
}
