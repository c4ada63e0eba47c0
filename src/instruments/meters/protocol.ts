import type { Reason } from '../../base/reason.js';
import type { UsbProduct } from '../hid/devices.js';
import type { MeterSample, Trouble } from '../instrument.js';

export type DecodedEvent = Omit<MeterSample, 'notBeforeMs'> | Trouble;

/** The protocol's state while one meter is open. It does no input or output. */
export interface ProtocolSession {
  /** The next report to write, for a meter that must be asked. */
  request?: () => Buffer;
  /** Whatever this input report completes. */
  receive: (report: Buffer) => DecodedEvent[];
}

export interface PollIntervals {
  /** From one request to the next, once it is answered. */
  answeredMs: number;
  /** The same, while it is not. */
  unansweredMs: number;
}

/** Everything that is specific to one USB product. */
export interface MeterProtocol extends UsbProduct {
  /** Feature reports that set up the cable. */
  features?: readonly Buffer[];
  /** Reports that start a stream, and the pause after each. */
  start?: { reports: readonly Buffer[]; pauseMs: number };
  pollIntervals?: PollIntervals;
  /**
   * How long before it is sent a value may have begun to be measured: one conversion, and its time on display.
   * Each meter's figure is an estimate from its display rate.
   */
  lagMs: number;
  silence: { afterMs: number; fix: Reason };
  /** Before closing, read on until it has been silent for this long. */
  drainMs?: number;
  newSession: () => ProtocolSession;
}
