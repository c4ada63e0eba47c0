import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { METER_DRIVERS, USB_PRODUCTS } from '../../src/instruments/drivers.js';
import { brymenBm86x } from '../../src/instruments/meters/brymen-bm86x.js';
import { decodePacket, fnb48 } from '../../src/instruments/meters/fnirsi.js';
import { decodeReply, km003c } from '../../src/instruments/meters/km003c.js';
import type { MeterProtocol } from '../../src/instruments/meters/protocol.js';
import { ut61ePlusOnCp2110 } from '../../src/instruments/meters/ut61e-plus.js';
import { ut61eOnCh9325 } from '../../src/instruments/meters/ut61e.js';
import {
  brymenReply,
  chunksOf,
  fnirsiPacket,
  km003cReply,
  padded,
  ut61eFrame,
  ut61ePlusFrame,
  ut61ePlusFramed,
  type Shown,
} from '../support/hid-bed/packets.js';

const amps = (value: number, fault?: Shown['fault']): Shown => ({ amps: value, volts: 0, dial: 'amps', fault });
const volts = (value: number): Shown => ({ amps: 0, volts: value, dial: 'volts' });
const valuesOf = (results: any[]) =>
  results.filter(({ kind }) => kind === 'sample').map((one) => one.amps ?? one.volts);

function reader(protocol: MeterProtocol, wrap: (chunk: Buffer) => Buffer) {
  return (bytes: Buffer, size = 7): any[] => {
    const session = protocol.newSession();
    return chunksOf(bytes, size).flatMap((chunk) => session.receive(wrap(chunk)));
  };
}

const readPlus = reader(ut61ePlusOnCp2110, (chunk) => padded([chunk.length, ...chunk], 64));
const readOld = reader(ut61eOnCh9325, (chunk) => padded([0xf0 + chunk.length, ...chunk], 8));
const readBrymen = (bytes: Buffer) => reader(brymenBm86x, (chunk) => chunk)(bytes, 8);

// Values that every one of the multimeters shows without rounding.
const counts = (least: number, most: number, exponent: number) =>
  fc.integer({ min: least, max: most }).map((count) => Number(`${count}e${exponent}`));
const shown = fc.oneof(
  counts(-21999, 21999, -5).map((value) => amps(value)),
  counts(600, 9999, -3).map((value) => amps(value)),
  counts(0, 21999, -3).map(volts),
);
const valueIn = (one: Shown) => one[one.dial];
const size = fc.integer({ min: 1, max: 7 });

describe.each([
  ['UT61E+', readPlus, ut61ePlusFrame],
  ['UT61E', readOld, ut61eFrame],
  ['BM86x', readBrymen, brymenReply],
])('%s', (_, read, frame) => {
  test('gives what it shows, however the bytes are split and wherever listening begins', () => {
    fc.assert(
      fc.property(fc.array(shown, { minLength: 2 }), size, fc.nat(), ([first, ...rest], size, skip) => {
        const cut = frame(first).subarray(1 + (skip % (frame(first).length - 1)));
        expect(valuesOf(read(Buffer.concat([cut, ...rest.map(frame)]), size))).toEqual(rest.map(valueIn));
      }),
    );
  });

  test('a frame that loses a byte is not a value, and costs no more than the next', () => {
    fc.assert(
      fc.property(shown, fc.nat(), (one, at) => {
        // The Brymen's last eight bytes carry no part of the reading.
        const kept = [...frame(one)].filter((_, n, all) => n !== at % Math.min(all.length, 16));
        const before = frame(amps(0.555));
        const after = frame(amps(0.444));
        const values = valuesOf(read(Buffer.concat([before, Buffer.from(kept), after, after])));
        expect([...new Set(values)]).toEqual([0.555, 0.444]);
      }),
    );
  });
});

test('one wrong bit never changes a value that has a checksum, a CRC or parity', () => {
  const flipped = (bytes: Buffer, at: number) =>
    Buffer.from(bytes.map((byte, n) => (n === at >> 3 ? byte ^ (1 << (at & 7)) : byte)));
  const sample = { amps: 0.18735, volts: 12 };
  for (const [bytes, read] of [
    [ut61ePlusFrame(amps(0.18735)), readPlus],
    [ut61eFrame(amps(0.18735)).subarray(0, 12), (data) => readOld(Buffer.concat([data, Buffer.from([0x0d, 0x8a])]))],
    [fnirsiPacket(Array(4).fill(sample)), decodePacket],
  ] as [Buffer, (bytes: Buffer) => any[]][]) {
    expect(valuesOf(read(bytes))).toContain(0.18735);
    for (let at = 0; at < bytes.length * 8; at++) expect(valuesOf(read(flipped(bytes, at)))).toEqual([]);
  }
});

test.each(Object.values(METER_DRIVERS).map(({ products: [protocol] }) => [protocol.name, protocol] as const))(
  '%s makes no value of noise, and does not throw',
  (_, protocol) => {
    fc.assert(
      fc.property(fc.array(fc.uint8Array({ maxLength: 64, size: 'max' }), { maxLength: 30 }), (reports) => {
        const session = protocol.newSession();
        expect(valuesOf(reports.flatMap((report) => session.receive(Buffer.from(report))))).toEqual([]);
      }),
    );
  },
);

describe('UT61E+', () => {
  const frame = (mode: number, range: number, text: string, flags = '000') =>
    ut61ePlusFramed([mode, 0x30 + range, ...Buffer.from(text.padStart(7)), 0, 0, ...Buffer.from(flags)]);

  test.each([
    [0x0c, 1, '1500.0', '2200 µA DC', { amps: 8.5e-6 }], // 0.5 % + 10 × 0.1 µA
    [0x0e, 0, '20.000', '22 mA DC', { amps: 0.00011 }], // 0.5 % + 10 × 1 µA
    [0x0e, 1, '-200.00', '220 mA DC', { amps: 0.0011 }], // 0.5 % + 10 × 10 µA
    [0x10, 1, '0.450', '20 A DC', { amps: 0.0554 }], // 1.2 % + 50 × 1 mA
    [0x02, 1, '12.000', '22 V DC', { volts: 0.011 }], // 0.05 % + 5 × 1 mV
  ])("mode %i, range %i, showing %s has the manual's accuracy for %s", (mode, index, text, range, accuracy) => {
    expect(readPlus(frame(mode, index, text))).toMatchObject([{ range, accuracy }]);
  });

  test("a 6,000-count model gives its value, without the E+'s range and accuracy", () => {
    const resolution = { amps: 1e-4 };
    expect(readPlus(frame(0x0e, 1, '412.5'))).toEqual([
      { kind: 'sample', amps: 0.4125, range: 'mA DC, 0.1 a count', resolution },
    ]);
  });

  test.each(['.OL', 'O.L', 'OL.', '- O.L '])('%s is an overload', (text) => {
    expect(readPlus(frame(0x0e, 1, text))[0].message).toMatch(/overload/);
  });

  test.each(['400', '800', '002', '004'])('flags %s mark a stored value', (flags) => {
    expect(readPlus(frame(0x0e, 1, '100.00', flags))[0].message).toMatch(/stored/);
  });

  test('AC+DC, dashes and a blank display are not values; an acknowledgement is passed over', () => {
    const frames = [frame(0x19, 1, '3.300'), frame(0x0e, 1, '----'), frame(0x0e, 1, ''), ut61ePlusFramed([0xff, 0])];
    expect(readPlus(Buffer.concat(frames)).map(({ kind }) => kind)).toEqual(['trouble', 'trouble', 'trouble']);
  });
});

describe('UT61E', () => {
  test('a cable that strips the parity bit is read too', () => {
    expect(valuesOf(readOld(Buffer.from('118735?000:0\r\n')))).toEqual([0.18735]);
  });

  test.each([
    ['frequency taken on a current range', '101000?000;0'],
    ['underload', '100000?008:0'],
    ['a range that it does not have', '518735?000:0'],
    ['a digit that is not one', '118:35?000:0'],
    ['a frame with a byte too many', '1118735?000:0'],
  ])('%s is not a value', (_, text) => {
    expect(readOld(Buffer.from(`${text}\r\n`))).toMatchObject([{ kind: 'trouble' }]);
  });
});

describe('BM86x', () => {
  const changed = (one: Shown, change: (reply: Buffer) => unknown) => {
    const reply = brymenReply(one);
    change(reply);
    return readBrymen(reply);
  };

  test.each([
    [amps(0.01), '50 mA DC'],
    [amps(0.45), '500 mA DC'],
    [amps(0.6), '5 A DC'],
    [amps(6), '10 A DC'],
    [volts(12), '50 V DC'],
  ])('the place of the point gives the range: %j is on %s', (one, range) => {
    expect(readBrymen(brymenReply(one))).toMatchObject([{ range }]);
  });

  test('the sixth digit is read', () => {
    expect(valuesOf(changed(volts(3.3001), (reply) => (reply[8] |= 0xa8)))).toEqual([3.30017]);
  });

  test('MAX, MIN and AVG together are the live value, and each alone is not', () => {
    const withFlags = (bits: number) => valuesOf(changed(amps(0.2), (reply) => (reply[1] |= bits)));
    expect([0xe0, 0x20, 0x40, 0x80, 0x60].map(withFlags)).toEqual([[0.2], [], [], [], []]);
  });

  test('a reply with only the promised model byte is read', () => {
    expect(valuesOf(changed(amps(0.2), (reply) => reply.fill(0, 16, 19)))).toEqual([0.2]);
  });

  test.each<[string, (reply: Buffer) => unknown]>([
    ['the diode test', (reply) => (reply[1] = 0)],
    ['DC+AC', (reply) => (reply[2] |= 0x01)],
    ['a glyph that is no digit', (reply) => (reply[5] = 0x5e)],
    ['a gap among the digits', (reply) => (reply[5] = 0)],
  ])('%s is not a value', (_, change) => {
    expect(changed(volts(3.3), change)).toMatchObject([{ kind: 'trouble' }]);
  });
});

describe('KM003C', () => {
  test('gives volts and the size of the current, whichever way it flows', () => {
    fc.assert(
      fc.property(counts(-6e6, 6e6, -6), counts(0, 48e6, -6), fc.nat(255), (amps, volts, counter) => {
        const reply = km003cReply({ amps, volts, dial: 'amps' }, counter);
        expect(decodeReply(reply, counter)).toMatchObject({ amps: Math.abs(amps), volts });
      }),
    );
  });

  test('only the reply to the latest request counts, as the counter wraps round', () => {
    const session = km003c.newSession();
    let earlier = session.request!()[2];
    for (let n = 0; n < 300; n++) {
      const counter = session.request!()[2];
      const results = [km003cReply(amps(0.1), earlier), km003cReply(amps(0.2), counter)].flatMap(session.receive);
      expect(valuesOf(results)).toEqual([0.2]);
      earlier = counter;
    }
  });

  test('a reply that is cut short is not a value', () => {
    for (let length = 0; length < 52; length++)
      expect(decodeReply(km003cReply(amps(0.2), 1).subarray(0, length), 1).kind).toBe('trouble');
  });
});

describe('FNIRSI', () => {
  test('gives the four samples of a packet in order', () => {
    const sample = fc.record({ amps: counts(0, 7e5, -5), volts: counts(0, 28e5, -5) });
    fc.assert(
      fc.property(fc.array(sample, { minLength: 4, maxLength: 4 }), (four) => {
        expect(decodePacket(fnirsiPacket(four))).toMatchObject(four.map((one) => ({ ...one })));
      }),
    );
  });

  test('a nonsense first sample is dropped, but a later step is kept', () => {
    const packet = fnirsiPacket([41.9, 0.2, 0.2, 0.2].map((amps) => ({ amps, volts: 12 })));
    const session = fnb48.newSession();
    expect([packet, packet].map((one) => valuesOf(session.receive(one)))).toEqual([
      [0.2, 0.2, 0.2],
      [41.9, 0.2, 0.2, 0.2],
    ]);
  });
});

test('the udev rules name exactly the USB products that have a driver', () => {
  const rules = readFileSync(new URL('../../udev/70-panelcheck.rules', import.meta.url), 'utf8');
  const ruled = [...rules.matchAll(/"hidraw", ATTRS{idVendor}=="(\w{4})", ATTRS{idProduct}=="(\w{4})"/g)];
  expect(ruled.map((ids) => ids.slice(1).map((id) => parseInt(id, 16))).sort()).toEqual(
    USB_PRODUCTS.map(({ vendorId, productId }) => [vendorId, productId]).sort(),
  );
});
