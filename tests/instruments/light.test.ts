import fc from 'fast-check';
import { InstrumentError } from '../../src/instruments/instrument-error.js';
import { decodeMeasurement } from '../../src/instruments/light/ca410.js';
import { decodeXyz } from '../../src/instruments/light/colorhug2.js';
import { lightMeter, lightOf } from '../../src/instruments/light/light-meter.js';
import { decodeOutput } from '../../src/instruments/light/spotread.js';

const xyz = fc.array(
  fc.integer({ min: 1, max: 9999 * 4 }).map((quarters) => quarters / 4),
  { minLength: 3, maxLength: 3 },
);
const spotreadLine = (values: number[]) =>
  ` Result is XYZ: ${values.map((one) => one.toFixed(6)).join(' ')}, Yxy: 1.0 0.3 0.3\r\n`;

test('each light meter gives Y as luminance, and X and Y over the sum as colour', () => {
  fc.assert(
    fc.property(xyz, (values) => {
      const [X, Y, Z] = values;
      const packet = Buffer.from([0, 0x23, ...Array(62).fill(0)]);
      values.forEach((value, n) => packet.writeInt32LE(value * 65536, 2 + 4 * n));
      const expected = { luminance: Y, x: expect.closeTo(X / (X + Y + Z), 6), y: expect.closeTo(Y / (X + Y + Z), 6) };
      const readings = [
        decodeXyz(packet),
        decodeMeasurement(`OK00,P1,5,1,2,3,+0.1,0,${values}`),
        decodeOutput(spotreadLine(values)),
      ];
      expect(readings).toMatchObject([expected, expected, expected]);
    }),
  );
});

test("part of spotread's line never gives another value", () => {
  const line = spotreadLine([190.5, 200.25, 210.125]);
  for (let length = 0; length < line.length; length++)
    expect([undefined, decodeOutput(line)]).toContainEqual(decodeOutput(line.slice(0, length)));
});

test('a CA-410 reply with any field that is not a number is refused', () => {
  const notNumber = fc.string().filter((text) => !/\d/.test(text));
  fc.assert(
    fc.property(notNumber, fc.nat(2), (text, at) => {
      const values = ['1.0', '2.0', '3.0'].map((value, n) => (n === at ? text : value));
      expect(() => decodeMeasurement(`OK00,P1,0,1,2,3,+0.1,0,${values}`)).toThrow(InstrumentError);
    }),
  );
});

test('darkness has a luminance and no colour, and negative light is no value', () => {
  expect(lightOf([0, 0, 0])).toEqual({ kind: 'light', luminance: 0, warnings: [] });
  expect(lightOf([0.01, 0.02, -0.01])).toEqual({ kind: 'light', luminance: 0.02, warnings: [] });
  expect(() => lightOf([0.01, -0.02, 0.01])).toThrow(/negative luminance/);
});

test('measurements take turns, and one that is cancelled or closed gives no value', async () => {
  const finish: (() => void)[] = [];
  const meter = lightMeter(
    'L',
    () => new Promise((resolve) => finish.push(() => resolve(lightOf([1, finish.length, 1])))),
  );
  const cancelling = new AbortController();
  const first = meter.measure(cancelling.signal);
  const second = meter.measure();
  await new Promise(setImmediate);
  expect(finish).toHaveLength(1);
  cancelling.abort();
  finish[0]();
  const cancelled = { kind: 'trouble', message: 'L: the measurement was cancelled.' };
  expect(await first).toMatchObject(cancelled);
  await new Promise(setImmediate);
  finish[1]();
  expect(await second).toMatchObject({ luminance: 2 });
  await meter.close();
  expect(await meter.measure()).toMatchObject(cancelled);
  expect(finish).toHaveLength(2);
});
