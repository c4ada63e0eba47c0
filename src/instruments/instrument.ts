import type { Reason } from '../base/reason.js';

/** Why an instrument gives no value just now, and what the operator can do about it. */
export interface Trouble extends Reason {
  kind: 'trouble';
}

/** The app gives a text in its own language, which has no code. */
export function trouble(reason: Reason | string): Trouble {
  return { ...(typeof reason === 'string' ? { code: '', message: reason } : reason), kind: 'trouble' };
}

export type MeterQuantity = 'amps' | 'volts';

export interface MeterSample {
  kind: 'sample';
  /** `performance.now()` at a moment no later than the one at which the meter took it. */
  notBeforeMs: number;
  amps?: number;
  volts?: number;
  /** As the meter shows it: "220 mA DC". */
  range: string;
  /** One count of the display. */
  resolution?: { amps?: number; volts?: number };
  /** The maker's accuracy on that range, where it is known. */
  accuracy?: { amps?: number; volts?: number };
}

/** A meter of current or voltage. It reports faults and unplugging, and carries on once they are fixed. */
export interface Meter {
  /** For the record: "UNI-T UT61E+". */
  readonly name: string;
  /** Tells the listener of every sample and trouble from now on. Returns a function that stops it. */
  listen: (listener: (event: MeterSample | Trouble) => void) => () => void;
  close: () => Promise<void>;
}

/** A value that has stopped moving, in amperes or volts. */
export interface SettledReading {
  kind: 'settled';
  value: number;
  count: number;
  /** The highest of those samples minus the lowest. */
  spread: number;
  range: string;
  uncertainty?: number;
  meter: string;
  /** ISO 8601. */
  time: string;
}

export interface LightReading {
  kind: 'light';
  /** In cd/m². */
  luminance: number;
  /** CIE 1931. Left out where there is too little light to tell. */
  x?: number;
  y?: number;
  warnings: string[];
}

export interface LightMeter {
  readonly name: string;
  /** Starts a new measurement. It never returns one that was started earlier. */
  measure: (signal?: AbortSignal) => Promise<LightReading | Trouble>;
  close: () => Promise<void>;
}

/** As lot.yaml lists it under `instruments`. */
export interface InstrumentNote {
  name: string;
  use: string;
  serial?: string;
  calibration_due?: string;
}

/** The instruments of one bench. Whatever it lacks is typed. */
export interface Bench {
  vdd?: Meter;
  vled?: Meter;
  light?: LightMeter;
  instruments: InstrumentNote[];
  close: () => Promise<void>;
}
