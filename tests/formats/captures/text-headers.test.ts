import type { Waveform } from '../../support/capture-files.js';
import * as text from '../../support/capture-files/text.js';
import { channelsOf, type Content, read, refusalOf, timesOf } from './reading.js';

const VOLTS = [0, 1.5, 3.3, 3.25, 3.3, 0.5];
const AMPERES = [0, 0.8, 0.3, 0.25, 0.25, 0];
const TIMES = { even: [-0.002, -0.001, 0, 0.001, 0.002, 0.003] };
const ONE: Waveform = { startS: -0.002, intervalS: 0.001, channels: [{ name: 'vdd', values: VOLTS }] };
const TWO: Waveform = { ...ONE, channels: [...ONE.channels, { name: 'idd', unit: 'A', values: AMPERES }] };

const notesOf = (content: Content): string[] => read(content).notes.map(({ code }) => code);

test.each([
  ['Siglent CSV, older layout', text.siglentOlderCsv],
  ['Tektronix side-by-side CSV', text.tekSideBySideCsv],
  ['GW Instek CSV', text.gwInstekCsv],
  ['Yokogawa CSV', text.yokogawaCsv],
  ['Keysight BenchVue CSV', text.benchVueCsv],
  ['LabVIEW LVM', text.labviewLvm],
])('%s keeps each channel with its own unit', (format, write) => {
  const capture = read(write(TWO));
  expect([capture.format, ...capture.traces.map(({ unit }) => unit)]).toEqual([format, 'V', 'A']);
  expect([Object.values(channelsOf(capture)), timesOf(capture)]).toEqual([[VOLTS, AMPERES], TIMES]);
});

describe('Tektronix blocks side by side', () => {
  const file = text.tekSideBySideCsv(TWO);

  test('are numbered if they have no names', () => {
    expect(Object.keys(channelsOf(read(file.replace(/Source,CH\d/g, ','))))).toEqual(['CH1 V', 'CH2 A']);
  });

  test('leave out a spectrum, with a note', () => {
    const withSpectrum = file.replace(',,Horizontal Units,s', ',,Horizontal Units,Hz');
    expect([channelsOf(read(withSpectrum)), notesOf(withSpectrum)]).toEqual([
      { 'CH1 V': VOLTS },
      ['capture-channel-off-axis'],
    ]);
  });

  test('are refused if their times come apart', () => {
    expect(refusalOf(file.replace('3.00000000e-03', '3.10000000e-03'))).toMatch(/times in columns 4 and 10 differ/);
  });
});

describe('Yokogawa CSV', () => {
  const file = text.yokogawaCsv(TWO);

  test('with an empty time column is timed by its settings', () => {
    expect(read(file.replace(/^-?\d[^,]*/gm, ''))).toEqual(read(file));
  });

  test('of several blocks is refused', () => {
    expect(refusalOf(file.replace(/(?<=BlockNumber" *,)1/, '4'))).toMatch(/gives 4 blocks/);
  });
});

describe('OWON CSV', () => {
  const handheld = text.owonCsv(ONE);
  const bench = (settings: string): string =>
    handheld.replace('1000.00uS', '1000.00000uS').replace(/Vertical pos.*/, settings);

  test('may spell the heading "coltage"', () => {
    expect(channelsOf(read(handheld.replace('Voltage', 'coltage')))).toEqual({ 'CH1 V': VOLTS });
  });

  test.each(['0.00uS', '0.01uS', '0.13uS'])('with an interval of %s does not say how fast it is', (interval) => {
    expect(refusalOf(handheld.replace('1000.00uS', interval))).toMatch(/has too few digits/);
  });

  test('of a bench model is read if it agrees with its own measurements', () => {
    expect(channelsOf(read(bench('Vertical pos :,0.00\nPK-PK :,3.400V')))).toEqual({ 'CH1 V': VOLTS });
  });

  test.each([
    ['Vertical pos :,-2.00', /Set the vertical position to 0/],
    ['Vertical pos :,0.00mV\nPK-PK :,33.00V', /their scale is in doubt/],
    ['Vertical pos :,0.00mV\nAverage :,19.7V', /their scale is in doubt/],
  ])('of a bench model is refused with %j', (settings, message) => expect(refusalOf(bench(settings))).toMatch(message));
});

describe('Hantek CSV', () => {
  const file = text.hantekCsv(ONE);

  test('is in millivolts, also with its settings on one line', () => {
    const oneLine = file.replace('\r\n,', ',').replace(/#size.*/, '');
    expect(channelsOf(read(oneLine))).toEqual({ 'CH1 V': VOLTS });
  });

  test.each([
    [/volts or millivolts.*scale: 1 mV/, file.replace('(uV)', '(mv/100)')],
    [/logic inputs/, file.replace(/voltbase.*/, 'threshold=1500(mv)')],
  ])('is refused with %s', (message, content) => expect(refusalOf(content)).toMatch(message));
});

test('the math traces of BenchVue are left out with a note, also where they are longer', () => {
  const file = [
    'Address:,USB0,,Analog Channels,,,Function Channels,,',
    'Model:,DSO-X 2014A,,Time (s),1 (VOLT),,Frequency (Hz),M1,',
    'Analog Sample Count:,2,,0,3.3,,0,-20,',
    ',,,0.001,3.2,,10,-40,',
    ',,,,,,20,-50,',
  ];
  expect([channelsOf(read(file)), notesOf(file)]).toEqual([{ '1 V': [3.3, 3.2] }, ['benchvue-groups-left-out']]);
});

describe('a second table in a Keysight CSV', () => {
  const file = (heading: string): string => `${text.keysightCsv(ONE)}${heading}\nHertz,dB\n0,-20\n10,-40\n`;

  test('is left out, with a note', () => {
    const withFft = file('x-axis,FFT');
    expect([channelsOf(read(withFft)), notesOf(withFft)]).toEqual([{ 'vdd V': VOLTS }, ['keysight-tables-left-out']]);
  });

  test('is refused if it is another sweep of a channel', () => {
    expect(refusalOf(file('x-axis,vdd'))).toMatch(/:9 {2}a second table of channel "vdd"/);
  });
});

describe('LabVIEW LVM', () => {
  const file = text.labviewLvm(ONE);
  const segment = (startS: number): string => text.labviewLvm({ ...ONE, startS }).replace(/^.*?(?=Samples)/s, '\r\n');
  const timed = (xColumns: string, ...rows: string[]): string[] => [
    'LabVIEW Measurement',
    'Writer_Version\t2',
    `X_Columns\t${xColumns}`,
    ...rows,
  ];

  test.each([
    ['decimal commas', file.replaceAll('.', ',')],
    ['commas for tabs', file.replaceAll('\t', ',').replace('Tab', 'Comma')],
    ['a comment on a row', file.replace('1.500000', '1.500000\tpower on')],
  ])('reads the same with %s', (_, content) => expect(read(content)).toEqual(read(file)));

  test.each([
    timed('One', 'X_Value\ta\tb\tComment', '0.000000\t1\t3\tOK', '0.002000\t2\t4\tOK'),
    timed('Multi', 'X_Value\ta\tX_Value\tb\tComment', '0.000000\t1\t0.000000\t3', '0.002000\t2\t0.002000\t4'),
  ])('takes its times from its columns (%#)', (...lines) => {
    const capture = read(lines);
    expect([channelsOf(capture), timesOf(capture)]).toEqual([
      { 'a none': [1, 2], 'b none': [3, 4] },
      { even: [0, 0.002] },
    ]);
  });

  test('joins segments that follow on, and refuses others', () => {
    expect(channelsOf(read(file + segment(0.004)))).toEqual({ 'vdd V': [...VOLTS, ...VOLTS] });
    expect(refusalOf(file + segment(0.01))).toMatch(/its X0 does not continue/);
    expect(refusalOf(file + segment(0.004).replace('Volts', 'mV'))).toMatch(/its Y_Unit_Label does not continue/);
  });

  test('says how far a rounded interval may be wrong, and refuses one that is too coarse', () => {
    expect(read(file.replace('0.001000', '0.000977')).notes[0]!.message).toMatch(/wrong by 0\.05 %/);
    expect(refusalOf(file.replace('0.001000', '0.000039'))).toMatch(/has too few digits/);
  });

  test('is in doubt if it has the interval that stands for no timing', () => {
    expect(read(file.replace('0.001000', '1.000000')).doubt?.code).toBe('lvm-default-interval');
  });
});
