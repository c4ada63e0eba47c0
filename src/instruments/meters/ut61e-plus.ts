import { coded } from '../../base/reason.js';
import { paddedReport } from '../hid/link.js';
import { trouble } from '../instrument.js';
import { decimalsOf, flagsOf, valueOf, type Display, type DisplayRange, type DisplayUnit } from './display.js';
import type { DecodedEvent, ProtocolSession, MeterProtocol } from './protocol.js';

const HEADER = Buffer.from([0xab, 0xcd]);
const POLL = [0xab, 0xcd, 0x03, 0x5e, 0x01, 0xd9];
const READING_LENGTH = 19;
const LONGEST_FRAME = 32;
const DAMAGED = trouble(
  coded('ut61e-plus-damaged', {}, 'a reply had a bad checksum. Seat the cable firmly in the back of the meter.'),
);

const DC_MODES: Partial<Record<number, DisplayUnit>> = { 0x02: 'V', 0x03: 'mV', 0x0c: 'µA', 0x0e: 'mA', 0x10: 'A' };
// The last is AC+DC, whose frames give the two parts in turn.
const AC_MODES: Partial<Record<number, DisplayUnit>> = {
  0x00: 'V',
  0x01: 'mV',
  0x0d: 'µA',
  0x0f: 'mA',
  0x11: 'A',
  0x19: 'V',
};

// By range index. The accuracies are the manual's, for DC.
const RANGES: Record<DisplayUnit, Partial<Record<number, DisplayRange>>> = {
  µA: {
    0: { fullScale: 220, decimals: 2, accuracy: { percent: 0.5, counts: 10 } },
    1: { fullScale: 2200, decimals: 1, accuracy: { percent: 0.5, counts: 10 } },
  },
  mA: {
    0: { fullScale: 22, decimals: 3, accuracy: { percent: 0.5, counts: 10 } },
    1: { fullScale: 220, decimals: 2, accuracy: { percent: 0.5, counts: 10 } },
  },
  A: { 1: { fullScale: 20, decimals: 3, accuracy: { percent: 1.2, counts: 50 } } },
  mV: { 0: { fullScale: 220, decimals: 2, accuracy: { percent: 0.1, counts: 5 } } },
  V: {
    0: { fullScale: 2.2, decimals: 4, accuracy: { percent: 0.05, counts: 5 } },
    1: { fullScale: 22, decimals: 3, accuracy: { percent: 0.05, counts: 5 } },
    2: { fullScale: 220, decimals: 2, accuracy: { percent: 0.05, counts: 5 } },
    3: { fullScale: 1000, decimals: 1, accuracy: { percent: 0.1, counts: 5 } },
  },
};

/** Takes a whole 19-byte frame. */
export function readDisplay(frame: Buffer): Display {
  const mode = frame[3]!;
  const modifiers = frame[14]!;
  const warnings = frame[15]!;
  const peaks = frame[16]!;
  const text = frame.toString('latin1', 5, 12).replaceAll(' ', '');
  const unit = DC_MODES[mode] ?? AC_MODES[mode];
  const range = unit && RANGES[unit][frame[4]! - 0x30];
  return {
    text,
    unit,
    // The B+ and D+ speak the same protocol with other ranges and accuracies, and show a digit fewer.
    range: range?.decimals === decimalsOf(text) ? range : undefined,
    flags: flagsOf({
      ac: mode in AC_MODES,
      relative: modifiers & 0x01,
      hold: modifiers & 0x02,
      minMax: modifiers & 0x0c,
      lowBattery: warnings & 0x02,
      peak: peaks & 0x06,
      overload: text.replace('.', '').includes('OL'),
    }),
  };
}

function isChecksumValid(frame: Buffer): boolean {
  return frame.subarray(0, -2).reduce((sum, byte) => sum + byte, 0) === frame.readUInt16BE(frame.length - 2);
}

/** Both cables deliver a count and then that many of the meter's bytes. */
function newSession(poll: Buffer): ProtocolSession {
  let pending = Buffer.alloc(0);
  return {
    request: () => poll,
    receive(report) {
      pending = Buffer.concat([pending, report.subarray(1, 1 + (report[0] ?? 0))]);
      const results: DecodedEvent[] = [];
      for (;;) {
        const start = pending.indexOf(HEADER);
        pending = pending.subarray(start < 0 ? -1 : start);
        if (pending.length < 3) return results;
        const length = 3 + pending[2]!;
        const isPossible = length > 5 && length <= LONGEST_FRAME;
        if (isPossible && pending.length < length) return results;
        const frame = pending.subarray(0, length);
        const isWhole = isPossible && isChecksumValid(frame);
        if (!isWhole) results.push(DAMAGED);
        else if (length === READING_LENGTH) results.push(valueOf(readDisplay(frame)));
        // A frame that lost bytes holds the start of the next one.
        pending = pending.subarray(isWhole ? length : HEADER.length);
      }
    },
  };
}

const METER = {
  name: 'UNI-T UT61E+',
  pollIntervals: { answeredMs: 120, unansweredMs: 1000 },
  lagMs: 1000,
  silence: {
    afterMs: 3000,
    fix: coded('ut61e-plus-switch-on', {}, 'Switch it on, seat the cable in its back, and turn its USB output on.'),
  },
};

export const ut61ePlusOnCp2110: MeterProtocol = {
  ...METER,
  vendorId: 0x10c4,
  productId: 0xea80,
  // Enable the UART; 9600 8N1; empty its receive buffer.
  features: ['4101', '500000258000000300', '4302'].map((hex) => Buffer.from(hex, 'hex')),
  newSession: () => newSession(Buffer.from([POLL.length, ...POLL])),
};

export const ut61ePlusOnCh9329: MeterProtocol = {
  ...METER,
  vendorId: 0x1a86,
  productId: 0xe429,
  newSession: () => newSession(paddedReport([POLL.length, ...POLL])),
};
