import { coded, withDetails } from '../../base/reason.js';
import { paddedReport } from '../hid/link.js';
import { trouble } from '../instrument.js';
import type { DecodedEvent, ProtocolSession, MeterProtocol } from './protocol.js';

const GET_DATA = 0x0c;
const DATA = 0x41;
const REJECTED = 0x06;
const ADC = 1;
const HEADER_LENGTH = 8;
// The KM002C's and the KM003C's.
const PAYLOAD_SIZES = [40, 44];
const FIX = coded('km003c-plug-in-again', {}, 'Close any other program that uses it, and plug it in again.');

/** `counter` is that of the request. With no checksum, only that shows that a reply is new. */
export function decodeReply(reply: Buffer, counter: number): DecodedEvent {
  if (reply[0] === REJECTED)
    return trouble(withDetails(coded('km003c-rejected', {}, 'it rejected the request for a reading.'), FIX));
  const header = reply.length >= HEADER_LENGTH ? reply.readUInt32LE(4) : 0;
  const size = header >>> 22;
  const isReading = reply[0] === DATA && (header & 0x7fff) === ADC && PAYLOAD_SIZES.includes(size);
  if (!isReading || reply.length < HEADER_LENGTH + size)
    return trouble(withDetails(coded('km003c-damaged', {}, 'a reply was damaged or not a reading.'), FIX));
  if (reply[1] !== counter)
    return trouble(withDetails(coded('km003c-other-reply', {}, 'a reply answered another request.'), FIX));
  return {
    kind: 'sample',
    volts: reply.readInt32LE(8) / 1e6,
    // The sign says only which of its two sockets faces the load.
    amps: Math.abs(reply.readInt32LE(12)) / 1e6,
    range: 'USB bus DC',
    resolution: { amps: 1e-6, volts: 1e-6 },
  };
}

function newSession(): ProtocolSession {
  let counter = 0;
  return {
    request() {
      counter = (counter + 1) & 0xff;
      return paddedReport([GET_DATA, counter, ADC << 1, 0]);
    },
    receive: (report) => [decodeReply(report, counter)],
  };
}

const METER = {
  vendorId: 0x5fc9,
  interface: 3,
  pollIntervals: { answeredMs: 100, unansweredMs: 1000 },
  // It answers in milliseconds, but may renew its value only twice a second.
  lagMs: 1000,
  silence: { afterMs: 3000, fix: FIX },
  newSession,
};

export const km003c: MeterProtocol = { ...METER, name: 'POWER-Z KM003C', productId: 0x0063 };
export const km002c: MeterProtocol = { ...METER, name: 'POWER-Z KM002C', productId: 0x0061 };
