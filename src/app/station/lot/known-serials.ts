import { serialKey } from '../../../base/serial.js';
import type { LotWriter } from './lot-writer.js';

/** The serials of the lot's units, of its drawn sample, and of the panels on the rack and the bench. */
export function knownSerials({ state, rack, progress }: LotWriter): string[] {
  const panels = [...state.units.values(), ...rack.panels, ...(progress.visit ? [progress.visit] : [])];
  const serials = [...(state.lot.value.sampling?.sample ?? []), ...panels.map(({ serial }) => serial)];
  return [...new Map(serials.map((serial) => [serialKey(serial), serial])).values()];
}

export function isKnownSerial(writer: LotWriter, text: string): boolean {
  return knownSerials(writer).map(serialKey).includes(serialKey(text));
}
