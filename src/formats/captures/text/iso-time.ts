export interface ClockOrigin {
  seconds: number;
  fraction: number;
}

/** Turns ISO 8601 times into seconds since the first. A double of epoch seconds would lose the nanoseconds. */
export class IsoClock {
  /** The most decimals that a time has had. */
  decimals = 0;

  constructor(public origin?: ClockOrigin) {}

  /** NaN if the bytes are not such a time. */
  read(bytes: Uint8Array, start: number, end: number): number {
    if (end - start < 19 || bytes[start + 4] !== 0x2d || bytes[start + 13] !== 0x3a) return NaN;
    const day = Date.UTC(digits(bytes, start, 4), digits(bytes, start + 5, 2) - 1, digits(bytes, start + 8, 2)) / 1000;
    const clock = 3600 * digits(bytes, start + 11, 2) + 60 * digits(bytes, start + 14, 2);
    let at = start + 19;
    let fraction = 0;
    if (at < end && (bytes[at] === 0x2e || bytes[at] === 0x2c)) {
      const first = ++at;
      while (at < end && digits(bytes, at, 1) >= 0) at++;
      fraction = digits(bytes, first, at - first) / 10 ** (at - first);
      this.decimals = Math.max(this.decimals, at - first);
    }
    const seconds = day + clock + digits(bytes, start + 17, 2) - zoneOffset(bytes, at, end);
    if (Number.isNaN(seconds + fraction)) return NaN;
    this.origin ??= { seconds, fraction };
    return seconds - this.origin.seconds + (fraction - this.origin.fraction);
  }
}

function zoneOffset(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  if (length === 0 || (length === 1 && bytes[start] === 0x5a)) return 0;
  const sign = bytes[start] === 0x2b ? 1 : bytes[start] === 0x2d ? -1 : NaN;
  return length === 5 || length === 6
    ? sign * (3600 * digits(bytes, start + 1, 2) + 60 * digits(bytes, end - 2, 2))
    : NaN;
}

function digits(bytes: Uint8Array, start: number, count: number): number {
  let value = 0;
  for (let at = start; at < start + count; at++) {
    const digit = bytes[at]! - 0x30;
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : NaN;
  }
  return value;
}
