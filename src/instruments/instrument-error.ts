import { coded, withDetails, type Reason } from '../base/reason.js';
import { trouble, type Trouble } from './instrument.js';

/** Thrown inside a driver, with a message for the operator. It leaves the driver as a Trouble. */
export class InstrumentError extends Error {
  constructor(readonly reason: Reason) {
    super(reason.message);
  }
}

export function causeOf(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return text.split('\n')[0]!.replace(/\.$/, '');
}

/** Says which instrument has the trouble. */
export function troubleWith(instrument: string, reason: Reason): Trouble {
  return trouble(withDetails(coded('instrument-trouble', { instrument }, `${instrument}:`), reason));
}

export function troubleOf(instrument: string, error: unknown): Trouble {
  if (error instanceof InstrumentError) return troubleWith(instrument, error.reason);
  const cause = causeOf(error);
  return troubleWith(instrument, coded('instrument-failed', { cause }, `${cause}.`));
}
