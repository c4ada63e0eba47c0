import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeMeasurement, isIdentity } from '../../src/instruments/light/ca410.js';
import { decodeXyz, xyzRequest } from '../../src/instruments/light/colorhug2.js';
import * as brymen from '../../src/instruments/meters/brymen-bm86x.js';
import { command, decodePacket } from '../../src/instruments/meters/fnirsi.js';
import { decodeReply } from '../../src/instruments/meters/km003c.js';
import * as ut61ePlus from '../../src/instruments/meters/ut61e-plus.js';
import * as ut61e from '../../src/instruments/meters/ut61e.js';
import { chunksOf, padded } from '../support/hid-bed/packets.js';

const vectors = (name: string): any[] =>
  JSON.parse(readFileSync(join(process.env.CORPUS!, 'meters', `${name}.json`), 'utf8')).vectors;
const bytes = (hex: string) => Buffer.from(hex, 'hex');
const EXPONENTS = { µA: -6, mA: -3, A: 0, mV: -3, V: 0 };
const FLAGS = {
  ac: 'ac',
  hold: 'hold',
  rel: 'relative',
  max: 'minMax',
  peakMax: 'peak',
  peakMin: 'peak',
  overload: 'overload',
};
const flagsOf = (names: string[]) => new Set(names.flatMap((name) => FLAGS[name] ?? []));
const inBaseUnit = (value: string | number, unit: string) => Number(`${value}e${EXPONENTS[unit]}`);

/** A live DC current or voltage is that value; anything else is a trouble. */
function outcome(unit: string | undefined, value: number, flags: Set<string>) {
  if (!unit || !(unit in EXPONENTS) || flags.size > 0) return [{ kind: 'trouble' }];
  return [{ kind: 'sample', [unit.endsWith('A') ? 'amps' : 'volts']: inBaseUnit(value, unit) }];
}

test.each(vectors('ut61eplus'))('UT61E+ $name', ({ hex, constructedFrameHex, expected }) => {
  const frame = bytes(constructedFrameHex ?? hex);
  const flags = flagsOf([...expected.flags, expected.overload && 'overload', /^AC/.test(expected.mode) && 'ac']);
  const display = ut61ePlus.readDisplay(frame);
  expect(new Set(display.flags)).toEqual(flags);
  if (!expected.overload) expect([Number(display.text), display.unit]).toEqual([expected.value, expected.unit]);
  const dialogue = ut61ePlus.ut61ePlusOnCp2110.newSession();
  const results = [...frame].flatMap((byte) => dialogue.receive(Buffer.from([1, byte])));
  expect(results).toMatchObject(outcome(expected.unit, expected.value, flags));
});

test.each(vectors('ut61e-es51922'))('UT61E $name', ({ hex, hexWithParity, expected }) => {
  const display = ut61e.readDisplay(bytes(hex));
  const flags = flagsOf(expected.flags);
  expect(new Set(display.flags)).toEqual(flags);
  expect(display.text.replace(/[-.]/g, '')).toBe(expected.flags.includes('underload') ? 'UL' : expected.digits);
  expect(display.unit?.at(-1)).toBe(expected.unit);
  if (typeof expected.value === 'number') expect(inBaseUnit(display.text, display.unit!)).toBe(expected.value);
  const dialogue = ut61e.ut61eOnCh9325.newSession();
  const reports = chunksOf(bytes(hexWithParity), 3).map((chunk) => padded([0xf0 + chunk.length, ...chunk], 8));
  expect(reports.flatMap(dialogue.receive)).toMatchObject(outcome(expected.unit, expected.value, flags));
});

test.each(vectors('brymen-bm86x'))('BM86x $name', ({ hex, expected }) => {
  const flags = flagsOf(expected.flags);
  expect(brymen.readDisplay(bytes(hex))).toMatchObject({ text: expected.main, unit: expected.unit, flags: [...flags] });
  const results = chunksOf(bytes(hex), 8).flatMap(brymen.brymenBm86x.newSession().receive);
  expect(results).toMatchObject(outcome(expected.unit, expected.main, flags));
});

test.each(vectors('km003c'))('KM003C $name', ({ hex, requestHex, expected }) => {
  const counter = bytes(requestHex ?? hex)[1];
  const sample = { amps: Math.abs(expected.microamps) / 1e6, volts: expected.microvolts / 1e6 };
  const replies = [bytes(hex), Buffer.concat([bytes(hex), Buffer.alloc(64, 0xff)], 64)];
  expect(replies.map((reply) => decodeReply(reply, counter))).toMatchObject([sample, sample]);
});

test.each(vectors('fnirsi'))('FNIRSI $name', ({ kind, hex, expected }) => {
  if (kind === 'host-command') expect(command(bytes(hex)[1]).toString('hex')).toBe(`00${hex}`);
  else expect(decodePacket(bytes(hex))).toMatchObject(expected.map(({ amps, volts }) => ({ amps, volts })));
});

test.each(vectors('colorhug'))('ColorHug2 $name', ({ hex, requestHex, expected: { X, Y, Z } }) => {
  expect(xyzRequest('lcd').toString('hex')).toBe(`00${requestHex}`);
  const [x, y] = [X, Y].map((part) => expect.closeTo(part / (X + Y + Z), 6));
  expect(decodeXyz(bytes(hex))).toMatchObject({ luminance: Y, x, y });
});

test.each(vectors('ca410'))('CA-410 $name', ({ text, expected: { model, Lv, x, y } }) => {
  expect(isIdentity(text)).toBe(model !== undefined);
  if (model) return;
  expect(decodeMeasurement(text)).toMatchObject({ luminance: Lv, x: expect.closeTo(x, 6), y: expect.closeTo(y, 6) });
});
