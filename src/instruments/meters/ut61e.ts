import { coded } from '../../base/reason.js';
import { trouble } from '../instrument.js';
import { flagsOf, valueOf, type Display, type DisplayRange, type DisplayUnit } from './display.js';
import type { DecodedEvent, ProtocolSession, MeterProtocol } from './protocol.js';

const FRAME_LENGTH = 14;
const DAMAGED = trouble(
  coded('ut61e-damaged', {}, 'a frame was damaged on the way. Seat the cable firmly in the back of the meter.'),
);

const range = (unit: DisplayUnit, fullScale: number, decimals: number): DisplayRange & { unit: DisplayUnit } => ({
  unit,
  fullScale,
  decimals,
});

// By function, then by range index.
const RANGES: Partial<Record<number, ReturnType<typeof range>[]>> = {
  0x3d: [range('µA', 220, 2), range('µA', 2200, 1)],
  0x3f: [range('mA', 22, 3), range('mA', 220, 2)],
  0x30: [range('A', 10, 3)],
  0x3b: [range('V', 2.2, 4), range('V', 22, 3), range('V', 220, 2), range('V', 1000, 1), range('mV', 220, 2)],
};

/** Takes a whole 14-byte frame of the ES51922 chip, without parity bits. */
export function readDisplay(frame: Buffer): Display {
  const status = frame[7]!;
  const stored = frame[8]!;
  const peaks = frame[9]!;
  const coupling = frame[10]!;
  // With Hz or duty selected, the function byte still says current or voltage.
  const isFrequency = coupling & 0x01;
  const found = isFrequency || !(coupling & 0x0c) ? undefined : RANGES[frame[6]!]?.[frame[0]! - 0x30];
  const digits = frame.toString('latin1', 1, 6);
  const number = found ? `${digits.slice(0, -found.decimals)}.${digits.slice(-found.decimals)}` : digits;
  const isUnderload = peaks & 0x08;
  return {
    text: isUnderload ? 'UL' : `${status & 0x04 ? '-' : ''}${number}`,
    unit: found?.unit,
    range: found,
    flags: flagsOf({
      ac: coupling & 0x04,
      overload: status & 0x01,
      lowBattery: status & 0x02,
      relative: stored & 0x02,
      minMax: stored & 0x0c,
      peak: peaks & 0x06,
      hold: frame[11]! & 0x02,
    }),
  };
}

function hasOddParity(byte: number): boolean {
  return byte.toString(2).replaceAll('0', '').length % 2 === 1;
}

function isData(byte: number | undefined): boolean {
  return byte !== undefined && (byte & 0x70) === 0x30;
}

/** The last bytes up to a line feed. There is no checksum, so length, alphabet and parity are all that can be checked. */
function decodeLine(line: readonly number[]): DecodedEvent {
  const sent = line.slice(-FRAME_LENGTH);
  const frame = Buffer.from(sent.map((byte) => byte & 0x7f));
  const isFramed = frame[12] === 0x0d && sent.slice(0, 12).every(isData) && !isData(line.at(-FRAME_LENGTH - 1));
  // The line end shows whether the cable passes the parity bit on.
  const hasParity = sent[12] === 0x0d && sent[13] === 0x8a;
  return isFramed && (!hasParity || sent.every(hasOddParity)) ? valueOf(readDisplay(frame)) : DAMAGED;
}

function newSession(): ProtocolSession {
  let line: number[] = [];
  let isFirst = true;
  return {
    receive(report) {
      const count = (report[0] ?? 0) - 0xf0;
      const results: DecodedEvent[] = [];
      for (const byte of count > 0 && count <= 7 ? report.subarray(1, 1 + count) : []) {
        line = [...line.slice(-FRAME_LENGTH), byte];
        if ((byte & 0x7f) !== 0x0a) continue;
        // Reading may start in the middle of a frame.
        if (!isFirst || line.length >= FRAME_LENGTH) results.push(decodeLine(line));
        line = [];
        isFirst = false;
      }
      return results;
    },
  };
}

const METER = {
  name: 'UNI-T UT61E',
  // Report ID 0; 19200 baud; 8 bits.
  features: [Buffer.from('00004b000003', 'hex')],
  lagMs: 1100,
  silence: { afterMs: 3000, fix: coded('ut61e-switch-on', {}, 'Switch it on, and seat the cable in its back.') },
  newSession,
};

export const ut61eOnCh9325: MeterProtocol = { ...METER, vendorId: 0x1a86, productId: 0xe008 };
export const ut61eOnHe2325u: MeterProtocol = { ...METER, vendorId: 0x04fa, productId: 0x2490 };
