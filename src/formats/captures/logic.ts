import type { Samples, Timebase, Trace } from '../../measure/trace.js';

export function isBinary(values: Samples): values is Uint8Array {
  if (!(values instanceof Uint8Array)) return false;
  for (let index = 0; index < values.length; index++) if (values[index]! > 1) return false;
  return true;
}

/** One bit of each little-endian word of `width` bytes. */
export function bitOf(words: Uint8Array, bit: number, width = 1): Uint8Array {
  const levels = new Uint8Array(words.length / width);
  const shift = bit & 7;
  for (let index = 0, at = bit >> 3; index < levels.length; index++, at += width) {
    levels[index] = (words[at]! >> shift) & 1;
  }
  return levels;
}

/** The number of the lowest line of an eight-line pod named like "D15-D8", "D0-D7" or "POD2". */
export function firstLineOfPod(name: string): number | undefined {
  const [, from, to, pod] = /^(?:D(\d\d?)-D?(\d\d?)|POD ?([1-4]))$/i.exec(name) ?? [];
  if (pod) return 8 * (Number(pod) - 1);
  return Math.abs(Number(from) - Number(to)) === 7 ? Math.min(Number(from), Number(to)) : undefined;
}

export function podTraces(bytes: Uint8Array, firstLine: number, time: Timebase): Trace[] {
  return Array.from({ length: 8 }, (_, bit) => ({
    name: `D${firstLine + bit}`,
    unit: 'logic',
    time,
    values: bitOf(bytes, bit),
  }));
}
