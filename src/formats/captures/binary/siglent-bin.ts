import type { Head } from '../head.js';

const INPUTS = [0, 1, 2, 3];
const AT = { perDivision: 16, prefix: 24, end: 28 };
const PREFIX = { none: 8, largest: 16 };
const LATEST_VERSION = 9;

/**
 * A Siglent .bin has no signature. Four flags are followed by the first channel's volts per division. Later firmware
 * puts a version number in front, and some also the offset of the samples.
 */
export function isSiglentBin({ latin1, lines }: Head): boolean {
  if (lines.length > 0) return false;
  const bytes = Buffer.from(latin1, 'latin1');
  return [0, 4, 8].some(
    (start) => bytes.length >= start + AT.end && bytes.readUInt32LE() <= LATEST_VERSION && hasChannels(bytes, start),
  );
}

function hasChannels(bytes: Buffer, start: number): boolean {
  const flags = INPUTS.map((input) => bytes.readUInt32LE(start + 4 * input));
  const prefix = bytes.readUInt32LE(start + AT.prefix);
  if (!flags.includes(1) || flags.some((flag) => flag > 1) || prefix > PREFIX.largest) return false;
  const volts = bytes.readDoubleLE(start + AT.perDivision) * 1000 ** (prefix - PREFIX.none);
  return volts >= 1e-6 && volts <= 1e6;
}
