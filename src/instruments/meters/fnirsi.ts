import { coded } from '../../base/reason.js';
import { paddedReport } from '../hid/link.js';
import { trouble, type MeterQuantity } from '../instrument.js';
import type { DecodedEvent, ProtocolSession, MeterProtocol } from './protocol.js';

const PACKET_LENGTH = 64;
const HEADER = 0xaa;
const DATA = 0x04;
const SAMPLES_AT = [2, 17, 32, 47];
const KEEP_ALIVE = 0x83;
const AGREEMENT = { share: 0.05, absolute: 1e-3 };
const DAMAGED = trouble(coded('fnirsi-damaged', {}, 'a packet had a bad checksum. Try another USB cable or socket.'));

function crcOf(packet: Buffer): number {
  let crc = 0x42;
  for (const byte of packet.subarray(1, PACKET_LENGTH - 1)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc & 0x80 ? (crc << 1) ^ 0x39 : crc << 1) & 0xff;
  }
  return crc;
}

export function command(code: number): Buffer {
  const report = paddedReport([HEADER, code]);
  report[PACKET_LENGTH] = crcOf(report.subarray(1));
  return report;
}

export function decodePacket(packet: Buffer): DecodedEvent[] {
  if (packet.length !== PACKET_LENGTH || packet[0] !== HEADER) return [DAMAGED];
  if (packet[1] !== DATA) return [];
  if (packet.at(-1) !== crcOf(packet)) return [DAMAGED];
  return SAMPLES_AT.map((at) => ({
    kind: 'sample',
    volts: packet.readUInt32LE(at) / 1e5,
    amps: packet.readUInt32LE(at + 4) / 1e5,
    range: 'USB bus DC',
    resolution: { amps: 1e-5, volts: 1e-5 },
  }));
}

/** The first sample after a start can be wrong even with a valid CRC. It counts only if the next one agrees. */
function withoutBadFirstSample(results: DecodedEvent[]): DecodedEvent[] {
  const [first, next] = results;
  if (first?.kind !== 'sample' || next?.kind !== 'sample') return results;
  const agrees = (key: MeterQuantity): boolean =>
    Math.abs(first[key]! - next[key]!) <= AGREEMENT.share * next[key]! + AGREEMENT.absolute;
  return agrees('amps') && agrees('volts') ? results : results.slice(1);
}

function newSession(): ProtocolSession {
  let isFirst = true;
  return {
    request: () => command(KEEP_ALIVE),
    receive(report) {
      const results = decodePacket(report);
      if (!isFirst) return results;
      isFirst = results[0]?.kind !== 'sample';
      return withoutBadFirstSample(results);
    },
  };
}

function family(start: readonly number[], answeredMs: number): Omit<MeterProtocol, 'name' | 'vendorId' | 'productId'> {
  return {
    // Without at least 25 ms after each command, these meters can crash.
    start: { reports: start.map(command), pauseMs: 40 },
    pollIntervals: { answeredMs, unansweredMs: 1000 },
    lagMs: 200,
    silence: {
      afterMs: 3000,
      fix: coded('fnirsi-frozen', {}, 'It may have frozen: unplug both its cables and plug it in again.'),
    },
    // There is no command to stop the stream, and a meter whose packets are left unread can freeze.
    drainMs: 1000,
    newSession,
  };
}

// The newer two want a keep-alive every second; the older two after each packet, at least 3 ms apart.
const NEWER = { ...family([0x81, 0x82, 0x82], 1000), vendorId: 0x2e3c };
const OLDER = { ...family([0x81, 0x82, 0x83], 5), vendorId: 0x0483 };

export const fnb58: MeterProtocol = { ...NEWER, name: 'FNIRSI FNB58', productId: 0x5558, interface: 3 };
export const fnb48s: MeterProtocol = { ...NEWER, name: 'FNIRSI FNB48S', productId: 0x0049 };
export const fnb48: MeterProtocol = { ...OLDER, name: 'FNIRSI FNB48', productId: 0x003a };
export const fnirsiC1: MeterProtocol = { ...OLDER, name: 'FNIRSI C1', productId: 0x003b };
