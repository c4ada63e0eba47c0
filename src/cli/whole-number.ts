import { InputError } from '../base/input-error.js';

export function wholeNumber(what: string, given: string, least: number, most: number): number {
  if (/^\d+$/.test(given) && Number(given) >= least && Number(given) <= most) return Number(given);
  throw new InputError({ message: `${what} is "${given}"; give a whole number from ${least} to ${most}.` });
}
