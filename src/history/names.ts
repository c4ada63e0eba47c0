import { serialKey } from '../base/serial.js';

// PostgreSQL indexes no more than about 2,700 bytes.
const LONGEST_KEY = 500;

/** PostgreSQL stores neither a NUL nor half of a surrogate pair. */
export function storable(text: string): string {
  return text.replace(/[\0\p{Cs}]/gu, '\ufffd');
}

/** What two spellings of one supplier, panel or lot have in common. */
export function nameKey(name = ''): string {
  return storable(serialKey(name).replace(/\s+/g, ' '));
}

export function indexedSerial(serial: string): string {
  return storable(serialKey(serial).slice(0, LONGEST_KEY));
}
