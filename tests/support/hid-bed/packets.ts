// Builds what each meter sends, from the protocols' descriptions. Nothing here is shared with the drivers.

export type Fault =
  | 'overload'
  | 'hold'
  | 'relative'
  | 'min-max'
  | 'peak'
  | 'ac'
  | 'wrong-function'
  | 'low-battery'
  | 'damaged'
  | 'rejection'
  | 'silence';

export interface Shown {
  amps: number;
  volts: number;
  /** Which of the two a multimeter measures. The USB meters give both. */
  dial: 'amps' | 'volts';
  fault?: Fault;
}

const bits = (fault: Fault | undefined, map: Partial<Record<Fault, number>>) => (fault && map[fault]) ?? 0;

/** A 22,000-count meter's range: mA up to 220 mA and A above, as an operator would choose. */
function uniT({ amps, volts, dial }: Shown) {
  if (dial === 'volts') return { unit: 'V', index: 1, text: volts.toFixed(3) } as const;
  if (Math.abs(amps) > 0.22) return { unit: 'A', index: 1, text: amps.toFixed(3) } as const;
  const index = Math.abs(amps) > 0.022 ? 1 : 0;
  return { unit: 'mA', index, text: (amps * 1000).toFixed(3 - index) } as const;
}

export function ut61ePlusFramed(payload: Iterable<number>): Buffer {
  const body = [0xab, 0xcd, [...payload].length + 2, ...payload];
  const sum = body.reduce((total, byte) => total + byte);
  return Buffer.from([...body, sum >> 8, sum & 0xff]);
}

export function ut61ePlusFrame(shown: Shown): Buffer {
  const { unit, index, text } = uniT(shown);
  const { fault } = shown;
  const modes = fault === 'ac' ? { V: 0x00, mA: 0x0f, A: 0x11 } : { V: 0x02, mA: 0x0e, A: 0x10 };
  const digits = (text.startsWith('-') ? '-' : ' ') + text.replace('-', '').padStart(6);
  const frame = ut61ePlusFramed([
    ...[fault === 'wrong-function' ? 0x06 : modes[unit], 0x30 + index],
    ...Buffer.from(fault === 'overload' ? '  OL.  ' : digits),
    ...[0, 0],
    0x30 | bits(fault, { relative: 0x01, hold: 0x02, 'min-max': 0x08 }),
    0x30 | bits(fault, { 'low-battery': 0x02 }),
    0x30 | bits(fault, { peak: 0x04 }),
  ]);
  if (fault === 'damaged') frame[11] ^= 0x01;
  return frame;
}

/** With odd parity in bit 7, as the cable delivers it. */
export function ut61eFrame(shown: Shown): Buffer {
  const { unit, index, text } = uniT(shown);
  const { fault } = shown;
  const digits = fault === 'overload' ? '22580' : text.replace(/[-.]/g, '').padStart(5, '0');
  const frame = [
    0x30 + (unit === 'A' ? 0 : index),
    ...Buffer.from(digits),
    fault === 'wrong-function' ? 0x33 : { V: 0x3b, mA: 0x3f, A: 0x30 }[unit],
    0x30 | (text.startsWith('-') ? 0x04 : 0) | bits(fault, { overload: 0x01, 'low-battery': 0x02 }),
    0x30 | bits(fault, { relative: 0x02, 'min-max': 0x08 }),
    0x30 | bits(fault, { peak: 0x04 }),
    0x32 | (fault === 'ac' ? 0x04 : 0x08),
    0x30 | bits(fault, { hold: 0x02 }),
    ...[0x0d, 0x0a],
  ].map((byte) => ([...byte.toString(2)].filter((bit) => bit === '1').length % 2 ? byte : byte | 0x80));
  if (fault === 'damaged') frame[5] ^= 0x01;
  return Buffer.from(frame);
}

const SEGMENTS = { 0: 0xbe, 1: 0xa0, 2: 0xda, 3: 0xf8, 4: 0xe4, 5: 0x7c, 6: 0x7e, 7: 0xa8, 8: 0xfe, 9: 0xfc, L: 0x16 };

export function brymenReply({ amps, volts, dial, fault }: Shown): Buffer {
  const isMilli = dial === 'amps' && Math.abs(amps) < 0.5;
  const value = dial === 'volts' ? volts : isMilli ? amps * 1000 : amps;
  const size = Math.abs(value);
  const decimals = isMilli ? (size < 50 ? 3 : 2) : size < 5 ? 4 : 3;
  const digits = fault === 'overload' ? '  0L ' : size.toFixed(decimals).replace('.', '').padStart(5, '0');
  const reply = Buffer.alloc(24).fill(0x86, 16, 20);
  [...digits].forEach((glyph, place) => (reply[3 + place] = SEGMENTS[glyph] ?? 0));
  reply[8 - decimals] |= 0x01;
  reply[1] = 0x01 | (fault === 'ac' ? 0 : 0x10) | bits(fault, { hold: 0x08, 'min-max': 0x20 });
  reply[2] = (value < 0 ? 0x80 : 0) | bits(fault, { ac: 0x01 });
  reply[3] |= bits(fault, { relative: 0x01 });
  reply[9] = bits(fault, { 'low-battery': 0x80 });
  if (fault === 'wrong-function') reply[15] = 0x10;
  else if (dial === 'volts') reply[8] |= 0x01;
  else [reply[14], reply[15]] = [0x80, isMilli ? 0x04 : 0];
  return fault === 'damaged' ? reply.subarray(8) : reply;
}

export function km003cReply({ amps, volts, fault }: Shown, counter: number): Buffer {
  const reply = Buffer.alloc(64);
  reply.set([fault === 'rejection' ? 0x06 : 0x41, counter, 0x82, 0x02]);
  if (fault === 'rejection') return reply;
  reply.writeUInt32LE(1 + (fault === 'damaged' ? 12 : 44) * 2 ** 22, 4);
  for (const at of [8, 16, 24]) {
    reply.writeInt32LE(Math.round(volts * 1e6), at);
    reply.writeInt32LE(-Math.round(amps * 1e6), at + 4);
  }
  return reply;
}

/** By long division of the whole message: polynomial 0x39, with 0x42 over its first byte. */
export function fnirsiCrc(packet: Buffer): number {
  let rest = BigInt(`0x${packet.toString('hex', 1, 63)}00`) ^ (0x42n << 496n);
  for (let bit = 503n; bit >= 8n; bit--) if ((rest >> bit) & 1n) rest ^= 0x139n << (bit - 8n);
  return Number(rest);
}

export function fnirsiPacket(samples: Pick<Shown, 'amps' | 'volts' | 'fault'>[]): Buffer {
  const packet = Buffer.alloc(64);
  packet.set([0xaa, 0x04]);
  samples.forEach(({ amps, volts }, n) => {
    packet.writeUInt32LE(Math.round(volts * 1e5), 2 + 15 * n);
    packet.writeUInt32LE(Math.round(amps * 1e5), 6 + 15 * n);
  });
  packet[63] = fnirsiCrc(packet);
  if (samples[0].fault === 'damaged') packet[7] ^= 0x10;
  return packet;
}

export function chunksOf(bytes: Buffer, size: number): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) => bytes.subarray(n * size, (n + 1) * size));
}

export function padded(bytes: Iterable<number>, length: number): Buffer {
  return Buffer.concat([Buffer.from([...bytes])], length);
}
