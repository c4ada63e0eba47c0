import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scopeCsv } from '../support/power-cycle.js';
import { lotWith, pwmAt, sequenceOn } from './dropping.js';

const LOGIC = ['vdd', 'video', 'led_en'];
const BACKLIGHT = ['vled', 'pwm', 'led_en'];
const wiringOf = (signals: string[]) => signals.map((signal, n) => ({ signal, channel: `CH${n + 1}` }));
const sequenceLot = () => lotWith(['SN1', 'SN2', 'SN3'], { suites: ['mechanical', 'power-sequence'] });
type Lot = ReturnType<typeof sequenceLot>;

const groupsOf = async (lot: Lot) =>
  (await lot.view()).wirings.map(({ captures, isOpen }) => [captures.length, isOpen]);
const firstOf = async (lot: Lot, group = 0) => (await lot.view()).wirings[group]!.captures[0]!.id;
const wire = async (lot: Lot, signals: string[], { group = 0, isAlone = false } = {}) =>
  lot.act('wiring', { id: await firstOf(lot, group), wiring: wiringOf(signals), isAlone });
/** From VDD's 90 % to video, which the captures have at 40 ms. */
const t2Of = (lot: Lot) =>
  lot.judge().units.map(({ checks }) => Math.round((checks.find(({ id }) => id === 't2')?.value as number) ?? 0));

test('one answer serves all like captures, and those that come later', async () => {
  const lot = sequenceLot();
  await lot.add({ 'SN1_seq.csv': sequenceOn(LOGIC, 1), 'SN2_seq.csv': sequenceOn(LOGIC, 2) });
  expect(await groupsOf(lot)).toEqual([[2, true]]);
  expect(lot.written().captures).toBeUndefined();
  const { wiring, channels } = await lot.capture(await firstOf(lot));
  expect(wiring).toEqual(wiringOf(LOGIC));
  expect(Math.max(...channels[0].lane.high)).toBeCloseTo(3.3, 1);
  await wire(lot, LOGIC);
  await lot.add({ 'SN3_seq.csv': sequenceOn(LOGIC, 3) });
  expect(await groupsOf(lot)).toEqual([[3, false]]);
  expect(lot.written().captures).toEqual({ 'sequence-wiring1': { vdd: 'CH1', video: 'CH2', led_en: 'CH3' } });
  expect(t2Of(lot)).toEqual([40, 40, 40]);
});

test('a capture with other probes is asked about, though its name and channels are the same', async () => {
  const lot = sequenceLot();
  await lot.add({ 'SN1/sequence/TEK0001.CSV': sequenceOn(LOGIC, 1) });
  await wire(lot, LOGIC);
  await lot.add({ 'SN1/sequence/TEK0002.CSV': sequenceOn(BACKLIGHT, 2) });
  const open = (await lot.view()).wirings.filter(({ isOpen }) => isOpen);
  expect((await lot.capture(open[0]!.captures[0]!.id)).wiring).toEqual(wiringOf(BACKLIGHT));
});

test('a panel whose signals come in the wrong order is offered the wiring of the others', async () => {
  const lot = sequenceLot();
  const swapped = sequenceOn(['vdd', 'led_en', 'video'], 1);
  await lot.add({ 'SN1_seq.csv': swapped, 'SN2_seq.csv': sequenceOn(LOGIC, 2), 'SN3_seq.csv': sequenceOn(LOGIC, 3) });
  expect(await groupsOf(lot)).toEqual([[3, true]]);
  expect((await lot.capture(await firstOf(lot))).wiring).toEqual(wiringOf(LOGIC));
});

test('a wiring can be changed for all its captures, or for one', async () => {
  const lot = sequenceLot();
  await lot.add({ 'SN1_seq.csv': sequenceOn(['video', 'vdd', 'led_en'], 1), 'SN2_seq.csv': sequenceOn(LOGIC, 2) });
  await wire(lot, ['led_en', 'video', 'vdd']);
  await wire(lot, LOGIC);
  await wire(lot, ['video', 'vdd', 'led_en'], { isAlone: true });
  expect(t2Of(lot).slice(0, 2)).toEqual([40, 40]);
  await lot.add({ 'SN3_seq.csv': sequenceOn(LOGIC, 3) });
  expect(await groupsOf(lot)).toEqual([
    [1, false],
    [1, false],
    [1, true],
  ]);
});

test("the lot's own entries apply to dropped files by their names", async () => {
  const captures = { 'sequence-logic': { vdd: 'CH1', video: 'CH2', led_en: 'CH3' } };
  const lot = lotWith(['SN1', 'SN2'], { suites: ['power-sequence'], captures });
  await lot.add({
    'SN1_sequence-logic.csv': sequenceOn(LOGIC, 1),
    'SN2/sequence-logic/NewFile1.csv': sequenceOn(LOGIC, 2),
  });
  expect(t2Of(lot)).toEqual([40, 40]);
});

test('a lone PWM channel needs no answer', async () => {
  const lot = sequenceLot();
  await lot.add({ 'SN1_pwm.csv': pwmAt(200) });
  expect(await groupsOf(lot)).toEqual([[1, false]]);
});

test('a current that was taken in volts needs its shunt or scale', async () => {
  const lot = lotWith(['SN1'], { suites: ['electrical'] });
  const shapes = {
    CH1: (ms: number) => 3.3 * Math.min(1, Math.max(0, ms / 0.6)),
    CH2: (ms: number) => (ms < 0 ? 0 : 0.02 + 0.06 * Math.exp(-(((ms - 0.5) / 0.15) ** 2))),
  };
  await lot.add({ 'SN1 inrush.csv': scopeCsv(shapes, { fromMs: -5, toMs: 60, stepMs: 0.005, noise: 0.0005 }, 5) });
  const id = await firstOf(lot);
  const save = (idd: object) =>
    lot.act('wiring', {
      id,
      isAlone: false,
      wiring: [
        { channel: 'CH1', signal: 'vdd' },
        { channel: 'CH2', signal: 'idd', ...idd },
      ],
    });
  await expect(save({})).rejects.toThrow('Give the scale of CH2');
  await expect(save({ shunt: 'big' })).rejects.toThrow('0.1 ohm');
  await expect(save({ signal: 'vdd' })).rejects.toThrow('Two channels');
  await save({ shunt: '0.1 ohm' });
  // 80 mV across 0.1 ohm.
  expect(lot.judge().units[0]!.checks.find((check) => check.id === 'inrush')!.value).toBeCloseTo(800, -1);
});

test('the wiring of a capture that was set aside stops nothing, and is not given to the next', async () => {
  const lot = lotWith(['SN1']);
  await lot.add({ 'SN1_seq.csv': sequenceOn(LOGIC, 1) });
  await wire(lot, LOGIC);
  await lot.act('set-aside', { ids: [await firstOf(lot)], reason: 'The probes were swapped' });
  await lot.add({ 'SN1_seq.csv': sequenceOn(LOGIC, 2) });
  expect(await groupsOf(lot)).toEqual([[1, true]]);
  await wire(lot, LOGIC);
  expect(Object.keys(lot.written().captures)).toEqual(['sequence-wiring1', 'sequence-wiring2']);
  expect(lot.judge().verdict).toBe('accept');
});

test("the last lot's wiring is offered, and is not used until it is confirmed", async () => {
  const lot = lotWith(['SN1']);
  // The plot alone would give video on CH2.
  const unusual = { vdd: 'CH1', hpd: 'CH2', led_en: 'CH3' };
  const captures = { 'sequence-wiring1': unusual, 'sequence-wiring2': { vled: 'CH1', pwm: 'CH2', led_en: 'CH3' } };
  const earlier = join(lot.path, '../earlier');
  mkdirSync(earlier);
  writeFileSync(join(earlier, 'lot.yaml'), JSON.stringify({ ...lot.written(), lot: 'L0', captures }));
  await lot.add({ 'SN1 seq.csv': sequenceOn(LOGIC, 1) });
  expect(await groupsOf(lot)).toEqual([[1, true]]);
  expect((await lot.capture(await firstOf(lot))).wiring).toEqual(wiringOf(Object.keys(unusual)));
  expect(lot.written().captures).toBeUndefined();
});

test('a wire of the video link is not taken for the enable', async () => {
  const lot = sequenceLot();
  const on = (from: number, to: number, volts: number, ms: number) => (ms > from && ms < to ? volts : 0);
  const rows = Array.from({ length: 1400 }, (_, ms) =>
    [
      ms / 1000,
      on(50, 1050, 3.3, ms),
      on(85, 1030, ms % 2 ? 1.4 : 1, ms),
      on(350, 770, 12, ms),
      on(410, 710, 3.3, ms),
    ].join(),
  );
  await lot.add({ 'SN1_seq.csv': ['Time (s),CH1,CH2,CH3,CH4', ...rows].join('\n') });
  expect((await lot.capture(await firstOf(lot))).wiring).toEqual(wiringOf(['vdd', 'video', 'vled', 'led_en']));
});
