import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { captureFiles, sampled } from '../support/capture-files.js';
import { yokogawaWvfFiles } from '../support/capture-files/binary.js';
import { hantekCsv } from '../support/capture-files/text.js';
import { lotOf } from '../support/lots.js';
import { cycleCsv, powerCycles, record } from '../support/power-cycle.js';
import { railRiseCsv, stationOn, suiteOf } from './bench.js';

// Its T1 is 0.5 to 10 ms.
const PANEL = 'B140XW03-V1';

async function scanned(suite = 'power-sequence', files = {}, more = {}) {
  const operator = stationOn(lotOf(PANEL, [suite], files, more));
  await operator.scan('A/1');
  return operator;
}

function scopeFiles(format: string, ...signals: string[]) {
  const { shapes, endMs } = powerCycles([{}]);
  const probes = Object.fromEntries(signals.map((signal) => [signal, shapes[signal as 'vdd']]));
  const capture = record(probes, { fromMs: -30, toMs: endMs, stepMs: 0.1 });
  const channels = capture.channels.map(({ name, values }) => ({ name, values: [...values] }));
  const files = captureFiles(format as never, 'NewFile1', { ...capture, channels });
  return Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]));
}

test('a dropped capture is kept byte for byte under a name that `run` reads', async () => {
  const operator = await scanned();
  await operator.drop({ '../../scope 1.csv': cycleCsv() });
  const { verdict, inputs } = operator.judged().units[0]!;
  expect([operator.lot.last!.verdict, verdict]).toEqual(['pass', 'pass']);
  expect(inputs[0]!.path).toMatch(/^units\/A%2F1\/sequence-[^/]*scope 1\.csv$/);
  expect(readFileSync(join(operator.folder, inputs[0]!.path), 'utf8')).toBe(cycleCsv());
});

test('a file that cannot be read, or is of another kind, is refused and not kept', async () => {
  const operator = await scanned();
  await expect(operator.drop({ 'notes.csv': 'hello' })).rejects.toThrow('notes.csv');
  expect(existsSync(join(operator.folder, 'units'))).toBe(false);
  await expect((await scanned('edid')).drop({ 'a.csv': cycleCsv() })).rejects.toThrow('is not an EDID');
});

test("a scope's channels are asked about, and two sets of probes together prove the sequence", async () => {
  const operator = await scanned();
  await operator.drop(scopeFiles('rigol-start-increment', 'vdd', 'video', 'vled'));
  expect(operator.step.wiring!.channels.map(({ name }) => name)).toEqual(['CH1', 'CH2', 'CH3']);
  expect(operator.judged().units).toEqual([]);
  await operator.on('file', {
    wiring: { vdd: { channel: 'CH1' }, video: { channel: 'CH2' }, vled: { channel: 'CH3' } },
  });
  expect(operator.step).toMatchObject({ isDone: false, instruction: expect.stringContaining('not proved yet') });

  await operator.drop(scopeFiles('rigol-start-increment', 'vled', 'pwm', 'led_en'));
  await operator.on('file', {
    wiring: { vled: { channel: 'CH1' }, pwm: { channel: 'CH2' }, led_en: { channel: 'CH3' } },
  });
  expect(operator.judged()).toMatchObject({
    verdict: 'accept',
    lot: { captures: { 'sequence-probes2': { vled: 'CH1' } } },
  });
});

test('one file for each channel is one capture, and the probes of lot.yaml need no asking', async () => {
  const captures = { sequence: { vdd: 'C1', video: 'C2' } };
  const operator = await scanned('some.yaml', { 'some.yaml': suiteOf('t1', 't2') }, { captures });
  await operator.drop(scopeFiles('lecroy-trc', 'vdd', 'video'));
  expect(operator.judged().units[0]!.check.t2).toMatchObject({ status: 'pass', value: expect.closeTo(40, 0) });
});

test.each([
  ['sequence-1.csv', 'sequence-1', false],
  ['sequence-12.csv', 'sequence-1', true],
  ['Sequence_Rails 3.csv', 'sequence-rails', false],
  ['sequence-railsB.csv', 'sequence-rails', true],
])('%s takes the entry %s just where `run` gives it that entry', async (name, entry, isAsked) => {
  const captures = { [entry]: { vdd: 'CH1' } };
  const operator = await scanned('some.yaml', { 'some.yaml': suiteOf('t1') }, { captures });
  await operator.drop({ [name]: railRiseCsv(5) });
  expect(operator.lot.unit?.step.wiring !== undefined).toBe(isAsked);
  if (isAsked) await operator.on('file', { wiring: { vdd: { channel: 'CH1' } } });
  // From 10 % to 90 % of a ramp of 5 ms.
  expect(operator.judged().units[0]!.check.t1).toMatchObject({ status: 'pass', value: expect.closeTo(4, 1) });
});

test('a retest that replaces a capture keeps it and says what had failed', async () => {
  const operator = await scanned();
  await operator.drop({ 'sequence.csv': cycleCsv([{ vddRise: 14 }]) });
  await operator.act({ do: 'continue', serial: 'A/1' });
  expect(operator.lot.last!.verdict).toBe('fail');

  await operator.act({ do: 'retest', serial: 'A/1', reason: 'Supply was set too slow' });
  await operator.drop({ 'sequence.csv': cycleCsv() });
  const { verdict, rows, inputs } = operator.judged().units[0]!;
  expect(verdict).toBe('pass');
  expect(readdirSync(join(operator.folder, 'units/A%2F1/replaced-1'))).toEqual(['sequence.csv']);
  expect(inputs).toHaveLength(2);
  expect(rows.at(-1)!.notes.join()).toMatch(/t1 had failed: 14(\.\d+)? ms/);
});

test('a name that `run` would doubt is asked about, though a shorter entry fits it', async () => {
  const captures = { sequence: { vdd: 'CH1' }, 'sequence-rails': { vdd: 'CH2' } };
  const operator = await scanned('some.yaml', { 'some.yaml': suiteOf('t1') }, { captures });
  await operator.drop({ 'sequence-railsB.csv': railRiseCsv(5) });
  expect(operator.step.wiring!.channels).toMatchObject([{ name: 'CH1' }]);
});

test('no capture is overwritten by a later one of the same name, in one attempt or over several', async () => {
  const operator = await scanned('some.yaml', { 'some.yaml': suiteOf('t1', 't2') });
  const captures = [1, 2, 3, 4].map((seed) => railRiseCsv(5, 'vdd', seed));
  for (const [index, capture] of captures.entries()) {
    if (index >= 2) await operator.on('retake', { reason: 'Probe came off' });
    await operator.drop({ 'sequence.csv': capture });
  }
  const names = ['replaced-1/sequence.csv', 'replaced-1/sequence-2.csv', 'replaced-2/sequence.csv', 'sequence.csv'];
  expect(names.map((name) => readFileSync(join(operator.folder, 'units/A%2F1', name), 'utf8'))).toEqual(captures);
});

describe('a rail that rises in 4 ms', () => {
  const ramp = sampled(
    { startS: -0.02, intervalS: 0.0001, count: 1000 },
    { vdd: (timeS) => 3.3 * Math.min(1, Math.max(0, timeS / 0.005)) },
  );
  const riseTime = (operator: Awaited<ReturnType<typeof scanned>>) =>
    operator.judged().units[0]!.checks.find(({ id }) => id === 't1')!.status;

  test('in a .wvf is kept with its .hdr', async () => {
    const { hdr, wvf } = yokogawaWvfFiles(ramp);
    const operator = await scanned();
    await operator.drop({ 'A001.HDR': hdr, 'A001.WVF': wvf });
    expect(riseTime(operator)).toBe('pass');
  });

  test('in a file with no unit is taken only if the lot states one', async () => {
    const files = { 'WaveData1.csv': hantekCsv(ramp).replace('(uV)', '(mv/100)') };
    await expect((await scanned()).drop(files)).rejects.toThrow('volts or millivolts');
    const operator = await scanned(
      undefined,
      {},
      { captures: { sequence: { vdd: { channel: 'CH1', scale: '1 mV' } } } },
    );
    await operator.drop(files);
    expect(riseTime(operator)).toBe('pass');
  });
});
