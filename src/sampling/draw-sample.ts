import { createHash } from 'node:crypto';
import { serialKey } from '../base/serial.js';

/**
 * The serials whose SHA-256 of "seed:SERIAL" sorts first. Anyone can repeat that without panelcheck, the order of the
 * list does not matter, and a smaller sample is the start of a larger one.
 */
export function drawSample(serials: readonly string[], size: number, seed: string): string[] {
  const tickets = serials.map((serial) => ({
    serial,
    ticket: createHash('sha256')
      .update(`${seed}:${serialKey(serial)}`)
      .digest('hex'),
  }));
  return tickets
    .sort((a, b) => (a.ticket < b.ticket ? -1 : 1))
    .slice(0, size)
    .map(({ serial }) => serial);
}
