import type { PowerCycle } from './power-cycle.js';
import { scatter, type Random } from './random.js';

const CHUNK_BYTES = 2 ** 20;
const WIDEST_CELL = 24;
const VOLT_DECIMALS = 3;
const ZERO = '0'.charCodeAt(0);
const MINUS = '-'.charCodeAt(0);
const POINT = '.'.charCodeAt(0);
const COMMA = ','.charCodeAt(0);
const LINE_END = '\n'.charCodeAt(0);

export function fewestRows({ fromMs, toMs, widestStepMs }: PowerCycle): number {
  return Math.ceil((toMs - fromMs) / widestStepMs) + 1;
}

export function captureHead({ channels }: PowerCycle): string {
  return `# SIMULATED\ntime (s),${channels.map(({ name }) => `${name} (V)`).join(',')}\n`;
}

/** The capture in pieces. Each piece reuses the buffer of the one before, so write it before asking for the next. */
export function* captureCsv(cycle: PowerCycle, rows: number, random: Random): Generator<string | Uint8Array> {
  const { channels, fromMs, toMs } = cycle;
  const exactStepS = (toMs - fromMs) / 1000 / (rows - 1);
  // A step of three digits is written exactly in every row, so the times are evenly spaced.
  const decimals = Math.max(3, 2 - Math.floor(Math.log10(exactStepS)));
  const ticksPerMs = 10 ** (decimals - 3);
  const step = Math.ceil(exactStepS * 10 ** decimals);
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES + WIDEST_CELL * (channels.length + 1));
  yield captureHead(cycle);
  let length = 0;
  for (let row = 0; row < rows; row++) {
    const ticks = fromMs * ticksPerMs + row * step;
    length = putNumber(buffer, length, ticks, decimals);
    for (const { voltsAt, noise } of channels) {
      buffer[length++] = COMMA;
      const volts = voltsAt(ticks / ticksPerMs) + noise * scatter(random);
      length = putNumber(buffer, length, Math.round(volts * 10 ** VOLT_DECIMALS), VOLT_DECIMALS);
    }
    buffer[length++] = LINE_END;
    if (length < CHUNK_BYTES && row < rows - 1) continue;
    yield buffer.subarray(0, length);
    length = 0;
  }
}

/** Writes a whole number with a point before its last digits, and returns where it ends. Strings are far slower. */
function putNumber(buffer: Uint8Array, start: number, scaled: number, decimals: number): number {
  if (scaled < 0) buffer[start++] = MINUS;
  let rest = Math.abs(scaled);
  let digits = 1;
  for (let power = 10; power <= rest; power *= 10) digits++;
  const end = start + Math.max(digits, decimals + 1) + 1;
  for (let at = end - 1; at >= start; at--) {
    if (at === end - 1 - decimals) buffer[at] = POINT;
    else {
      const higher = Math.floor(rest / 10);
      buffer[at] = ZERO + rest - 10 * higher;
      rest = higher;
    }
  }
  return end;
}
