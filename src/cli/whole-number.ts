import { InputError } from '../base/input-error.js';

export function wholeNumber(what: string, given: string, min: number, max: number): number {
  if (/^\d+$/.test(given) && Number(given) >= min && Number(given) <= max) return Number(given);
  throw new InputError({ message: `${what} is "${given}"; give a whole number from ${min} to ${max}.` });
}
