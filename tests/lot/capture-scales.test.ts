import { sampled } from '../support/capture-files.js';
import { tekWfmFile, yokogawaWvfFiles } from '../support/capture-files/binary.js';
import { hantekCsv } from '../support/capture-files/text.js';
import { type Files, judge, judgeFiles } from '../support/lots.js';

const PANEL = 'B140XW03-V1';
// A straight ramp of 5 ms takes 4 ms from 10 % to 90 %.
const RAMP = sampled(
  { startS: -0.02, intervalS: 0.0001, count: 1000 },
  { vdd: (timeS) => 3.3 * Math.min(1, Math.max(0, timeS / 0.005)) },
);
const PASSES = { status: 'pass', value: expect.closeTo(4, 0.7) };

const riseTime = (files: Files, scale?: string | number) =>
  judgeFiles(PANEL, ['power-sequence'], files, { captures: { sequence: { vdd: { channel: 'CH1', scale } } } }).t1;
const incomplete = (reason: RegExp) => ({ status: 'incomplete', reason: expect.stringMatching(reason) });

describe('a Hantek file that does not give its unit', () => {
  const files = { 'sequence.csv': hantekCsv(RAMP).replace('(uV)', '(mv/100)') };

  test.each([undefined, 10])('asks for it, with a scale of %s', (scale) => {
    expect(riseTime(files, scale)).toMatchObject(incomplete(/volts or millivolts/));
  });

  test('is judged once the lot states it', () => expect(riseTime(files, '1 mV')).toMatchObject(PASSES));
});

test('a stated unit is not applied to a file that has its own', () => {
  expect(riseTime({ 'sequence.csv': hantekCsv(RAMP) }, '1 mV')).toMatchObject(incomplete(/file gives the unit/));
});

describe('a GW Instek file of converter codes', () => {
  const codes = (perDivision: number, position = 0): Files => ({
    'sequence.csv': [
      'Memory Length,1000',
      'Source,CH1',
      'Vertical Units,V',
      `Vertical Scale,${perDivision}`,
      `Vertical Position,${position}`,
      'Sampling Period,1.000E-04',
      'Waveform Data',
      ...RAMP.channels[0]!.values.map((volts) => Math.round(volts / 0.04)),
    ]
      .map((row) => `${row},\n`)
      .join(''),
  });

  test('is judged once the lot states a code', () => expect(riseTime(codes(1), '40 mV')).toMatchObject(PASSES));

  test.each([
    [/Detail CSV.*scale: 40 mV/, codes(1), undefined],
    [/does not fit the vertical scale/, codes(2), '40 mV'],
    [/set its vertical position to 0/, codes(1, -2), '40 mV'],
  ])('is otherwise incomplete: %s', (reason, files, scale) => {
    expect(riseTime(files, scale)).toMatchObject(incomplete(reason));
  });
});

test('a .wfm whose checksum does not fit is not judged', () => {
  const file = tekWfmFile(RAMP);
  expect(riseTime({ 'sequence.wfm': file })).toMatchObject(PASSES);
  file[1000]! ^= 1;
  expect(riseTime({ 'sequence.wfm': file })).toMatchObject(incomplete(/checksum/));
});

test('a .wvf and its .hdr are one capture, and both are recorded', () => {
  const { hdr, wvf } = yokogawaWvfFiles(RAMP);
  const [unit] = judge(PANEL, ['power-sequence'], { 'units/U1/sequence.hdr': hdr, 'units/U1/sequence.wvf': wvf }).units;
  expect(unit.check.t1).toMatchObject(PASSES);
  expect(unit.inputs.map(({ format }) => format)).toEqual(['Yokogawa WVF header', 'Yokogawa WVF']);
  expect(riseTime({ 'sequence.wvf': wvf })).toMatchObject(incomplete(/Keep both in one folder/));
});
