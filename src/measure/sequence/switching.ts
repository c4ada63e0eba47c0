import type { Absent, Measurement } from '../../base/measurement.js';
import type { Edge } from '../../test-plan/signals.js';
import type { Transitions } from '../logic/transitions.js';
import { endOf, spacingOf, startOf, type Trace } from '../trace.js';

/** One period for which a signal is on. */
export interface OnPeriod {
  /** Roughly when it began and ended; the capture's own ends where it does not show that. */
  fromS: number;
  toS: number;
  showsOn: boolean;
  showsOff: boolean;
  /** The time of one of its edges in seconds. Absent where the capture does not reach it. */
  timeOf: (edge: Edge) => Measurement;
  /** For a rail that does not fall to an edge's threshold: until when it is certainly above it. */
  aboveUntil?: (edge: Edge) => number | undefined;
}

/** Absent where the signal neither switches on nor off, with what to capture instead. */
export type Switching =
  | {
      kind: 'switching';
      onPeriods: OnPeriod[];
      /** On-periods of one sample, where samples are so far apart that it may be a real pulse. */
      uncertain?: OnPeriod[];
    }
  | Absent;

/** Longer than any vertical blanking, and than the low part of dimming at 50 Hz. */
export const SHORTEST_PAUSE_S = 0.025;
/** No datasheet lets a panel be off for so short a time. */
export const SHORTEST_TIME_OFF_S = 0.3;

/** A run of samples above the threshold: `from` is its first and `to` the one after its last. */
export interface Pulse {
  from: number;
  to: number;
  fromS: number;
  toS: number;
}

export function pulsesOf(trace: Trace, { startsHigh, indices, timesS }: Transitions): Pulse[] {
  const pulses: Pulse[] = [];
  for (let on = startsHigh ? -1 : 0; on < indices.length; on += 2) {
    const ends = on + 1 < indices.length;
    pulses.push({
      from: on < 0 ? 0 : indices[on]!,
      to: ends ? indices[on + 1]! : trace.values.length,
      fromS: on < 0 ? startOf(trace) : timesS[on]!,
      toS: ends ? timesS[on + 1]! : endOf(trace),
    });
  }
  return pulses;
}

const GLITCH_SAMPLES = 2;
/** Anything longer may be real, even if only one sample shows it. */
export const GLITCH_S = 1.001e-3;

/** Whether something is so brief that it is pick-up on the probe rather than a change of state. */
export function isGlitch(trace: Trace, samples: number, seconds: number): boolean {
  return trace.time.kind === 'changes'
    ? seconds < 1e-6
    : samples <= GLITCH_SAMPLES && samples * spacingOf(trace) <= GLITCH_S;
}

/** Whether something is a glitch or a single sample, neither of which proves a change of state. */
export function isSpike(trace: Trace, samples: number, seconds: number): boolean {
  return isGlitch(trace, samples, seconds) || (samples === 1 && trace.time.kind !== 'changes');
}

/** Groups pulses whose gaps are too short to count as off. */
export function burstsOf(pulses: readonly Pulse[], isBrief: (before: Pulse, after: Pulse) => boolean): Pulse[][] {
  const bursts: Pulse[][] = [];
  for (const pulse of pulses) {
    const burst = bursts.at(-1);
    if (burst && isBrief(burst.at(-1)!, pulse)) burst.push(pulse);
    else bursts.push([pulse]);
  }
  return bursts;
}

export function spanOf(burst: readonly Pulse[]): Pulse {
  const first = burst[0]!;
  const last = burst.at(-1)!;
  return { from: first.from, to: last.to, fromS: first.fromS, toS: last.toS };
}
