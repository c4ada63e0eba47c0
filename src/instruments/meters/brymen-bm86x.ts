import { coded } from '../../base/reason.js';
import { trouble } from '../instrument.js';
import { decimalsOf, flagsOf, valueOf, type Display, type DisplayUnit } from './display.js';
import type { DecodedEvent, ProtocolSession, MeterProtocol } from './protocol.js';

const POLL = Buffer.from([0x00, 0x00, 0x86, 0x66]);
const REPLY_LENGTH = 24;
const MODEL = 0x86;
const MODEL_AT = 19;
const MODEL_RUN = Buffer.alloc(4, MODEL);
const DAMAGED = trouble(
  coded('brymen-damaged', {}, 'a reply was cut short or misaligned. Seat the cable firmly in the back of the meter.'),
);

const GLYPHS = new Map<number, string>([
  ...[0xbe, 0xa0, 0xda, 0xf8, 0xe4, 0x7c, 0x7e, 0xa8, 0xfe, 0xfc].map((bits, digit) => [bits, `${digit}`] as const),
  [0x00, ' '],
  [0x16, 'L'],
  [0x40, '-'],
]);
const HIGHEST_RANGES: Partial<Record<DisplayUnit, number>> = { A: 10, V: 1000 };

function unitOf(reply: Buffer): DisplayUnit | undefined {
  const isVolts = reply[8]! & 0x01;
  const isAmps = reply[14]! & 0x80;
  const prefix = reply[15]!;
  // The diode test shows V with neither DC nor AC.
  const isCoupled = reply[1]! & 0x10 || reply[2]! & 0x01;
  if (!isCoupled || !isVolts === !isAmps) return undefined;
  const units: Partial<Record<number, DisplayUnit>> = isAmps
    ? { 0: 'A', 0x04: 'mA', 0x08: 'µA' }
    : { 0: 'V', 0x04: 'mV' };
  return units[prefix];
}

/** Takes the 24 bytes of a reply, which are an image of the LCD. The second display is not used. */
export function readDisplay(reply: Buffer): Display {
  const glyphs = [...reply.subarray(3, 9)].map((bits, place) => {
    const hasPoint = place >= 1 && place <= 4 && bits & 0x01;
    return (hasPoint ? '.' : '') + (GLYPHS.get(bits & 0xfe) ?? '?');
  });
  const shown = glyphs.join('');
  const unit = unitOf(reply);
  // Every range ends at 5 followed by zeros, so the place of the point tells which it is.
  const fullScale = Math.min(5 * 10 ** (shown.indexOf('.') - 1), (unit && HIGHEST_RANGES[unit]) ?? Infinity);
  const stored = reply[1]! & 0xe0;
  return {
    text: (reply[2]! & 0x80 ? '-' : '') + shown.trim(),
    unit,
    range: shown.includes('.') ? { fullScale, decimals: decimalsOf(shown.trim()) } : undefined,
    flags: flagsOf({
      ac: reply[2]! & 0x01,
      hold: reply[1]! & 0x08,
      relative: reply[3]! & 0x01,
      // MAX, MIN and AVG together mean that it is recording, and shows the live value.
      minMax: stored !== 0 && stored !== 0xe0,
      overload: /0\.?L/.test(shown),
      lowBattery: reply[9]! & 0x80,
    }),
  };
}

/** Real meters send the model byte four times. The maker promises only the last, which is trusted only in its place. */
function modelByteIn(bytes: Buffer): number {
  const run = bytes.indexOf(MODEL_RUN);
  if (run >= 0) return run + MODEL_RUN.length - 1;
  return bytes.findIndex((byte, at) => byte === MODEL && at >= MODEL_AT && at % 8 === MODEL_AT % 8);
}

function newSession(): ProtocolSession {
  let pending = Buffer.alloc(0);
  return {
    request: () => POLL,
    receive(report) {
      pending = Buffer.concat([pending.subarray(-2 * REPLY_LENGTH), report]);
      const results: DecodedEvent[] = [];
      for (;;) {
        const at = modelByteIn(pending);
        const end = at - MODEL_AT + REPLY_LENGTH;
        if (at < 0 || end > pending.length) return results;
        results.push(at < MODEL_AT ? DAMAGED : valueOf(readDisplay(pending.subarray(at - MODEL_AT, end))));
        pending = pending.subarray(end);
      }
    },
  };
}

export const brymenBm86x: MeterProtocol = {
  name: 'Brymen BM86x',
  vendorId: 0x0820,
  productId: 0x0001,
  pollIntervals: { answeredMs: 220, unansweredMs: 2000 },
  // Long enough for the slower 500,000-count mode.
  lagMs: 1600,
  // The maker allows a reply 4 s.
  silence: {
    afterMs: 4500,
    fix: coded('brymen-switch-on', {}, 'Switch it off and on (it powers itself off), and seat the cable in its back.'),
  },
  newSession,
};
