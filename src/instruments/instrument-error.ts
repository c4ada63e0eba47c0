import { trouble, type Trouble } from './instrument.js';

/** Thrown inside a driver, with a message for the operator. It leaves the driver as a Trouble. */
export class InstrumentError extends Error {}

export function causeOf(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return text.split('\n')[0]!.replace(/\.$/, '');
}

export function troubleOf(instrument: string, error: unknown): Trouble {
  return trouble(`${instrument}: ${error instanceof InstrumentError ? error.message : `${causeOf(error)}.`}`);
}
