import type { Reason } from './reason.js';

/** Why something that the operator asked for was not done, and what to do instead. */
export class Refusal extends Error {
  readonly reason?: Reason;

  /** The app gives a text in its own language. The code below it gives a reason, which the app translates. */
  constructor(reason: string | Reason) {
    super(typeof reason === 'string' ? reason : reason.message);
    if (typeof reason !== 'string') this.reason = reason;
  }
}
