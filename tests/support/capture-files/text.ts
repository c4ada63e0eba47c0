import { asLevels, type Channel, lengthOf, type Waveform } from './waveform.js';

type RowWriter = (timeS: number, values: number[], index: number) => string;

const sci = (value: number, decimals = 6): string => value.toExponential(decimals).replace(/(?<=e[+-])\d$/, '0$&');
const cells = (values: number[]): string => values.map((value) => sci(value)).join();
const unit = (channel: Channel): string => channel.unit ?? 'V';
const unitWord = (channel: Channel): string => (channel.unit === 'A' ? 'Ampere' : 'Volt');
const lines = (header: string[], body: string[], end = '\n'): string => [...header, ...body, ''].join(end);

function rows({ startS, intervalS, channels }: Waveform, write: RowWriter): string[] {
  return channels[0]!.values.map((_, index) =>
    write(
      startS + index * intervalS,
      channels.map(({ values }) => values[index]!),
      index,
    ),
  );
}

function timedRows(waveform: Waveform, end = ''): string[] {
  return rows(waveform, (timeS, values) => `${sci(timeS, 8)},${cells(values)}${end}`);
}

function each(waveform: Waveform, write: (channel: Channel, input: number) => string, separator = ','): string {
  return waveform.channels.map((channel, index) => write(channel, index + (waveform.firstInput ?? 1))).join(separator);
}

const inputs = (waveform: Waveform): string => each(waveform, (_, input) => `CH${input}`);

/** The first row, the last, and those at which a level changes. */
function changingRows(waveform: Waveform, write: RowWriter): string[] {
  const levels = asLevels(waveform);
  const changes = (index: number): boolean => levels.channels.some(({ values }) => values[index] !== values[index - 1]);
  return rows(levels, write).filter((_, index) => index === lengthOf(waveform) - 1 || changes(index));
}

export function plainCsv(waveform: Waveform): string {
  return lines([`time (s),${each(waveform, (channel) => `${channel.name} (${unit(channel)})`)}`], timedRows(waveform));
}

export function rigolStartIncrementCsv(waveform: Waveform): string {
  const header = [
    `X,${inputs(waveform)},Start,Increment,`,
    `Sequence,${each(waveform, unitWord)},${sci(waveform.startS)},${sci(waveform.intervalS)}`,
  ];
  return lines(
    header,
    rows(waveform, (_, values, index) => `${index},${cells(values)},`),
    '\r\n',
  );
}

export function rigolDs1000eCsv(waveform: Waveform): string {
  return lines([`X,${inputs(waveform)},`, `Second,${each(waveform, unitWord)},`], timedRows(waveform, ','), '\r\n');
}

export function rigolDhoCsv(waveform: Waveform): string {
  return lines([`Time(s),${each(waveform, (channel, input) => `CH${input}${unit(channel)}`)}`], timedRows(waveform));
}

export function siglentCsv(waveform: Waveform): string {
  const header = [
    `Record Length,Analog:${lengthOf(waveform)}`,
    `Sample Interval,CH1:${waveform.intervalS.toFixed(13)}`,
    `Vertical Units,${each(waveform, (channel, input) => `CH${input}:${unit(channel)}`)},,`,
    'Horizontal Units,us,,,',
    'Model Number,SDS1104X-E,,,',
    `Source,${inputs(waveform)}`,
    `Second,${each(waveform, unitWord)}`,
  ];
  return lines(
    header,
    rows(waveform, (timeS, values) => `${timeS.toFixed(11).padStart(14)},${cells(values)}`),
  );
}

export function tekTdsCsv(waveform: Waveform): string {
  const settings = [
    `Record Length,${sci(lengthOf(waveform))}`,
    `Sample Interval,${sci(waveform.intervalS)}`,
    `Source,${inputs(waveform)}`,
    `Vertical Units,${each(waveform, unit)}`,
    'Horizontal Units,s',
    'Pt Fmt,Y',
    'Probe Atten,1.000000e+01',
    'Model Number,TDS2024C',
  ];
  const write: RowWriter = (timeS, values, index) =>
    `${settings[index] ?? ','},,${timeS.toFixed(12).padStart(17)},${values[0]!.toFixed(5).padStart(10)},`;
  return lines([], rows(waveform, write));
}

export function tekMsoCsv(waveform: Waveform): string {
  const header = [
    'Model,MDO3024',
    'Firmware Version,1.26',
    '',
    'Point Format,Y,',
    'Horizontal Units,s,',
    `Sample Interval,${waveform.intervalS},`,
    `Record Length,${lengthOf(waveform)},`,
    'Gating,0.0% to 100.0%,',
    `Vertical Units,${each(waveform, unit)}`,
    ',,',
    'Label,,',
    `TIME,${inputs(waveform)}`,
  ];
  return lines(header, [...timedRows(waveform), '']);
}

export function keysightCsv(waveform: Waveform): string {
  const header = [`x-axis,${each(waveform, ({ name }) => name)}`, `second,${each(waveform, unitWord)}`];
  return lines(
    header,
    timedRows(waveform).map((row) => row.toUpperCase().replace(/(?<=^|,)(?=\d)/g, '+')),
  );
}

export function lecroyText(waveform: Waveform): string {
  const header = [
    'LECROYWS3024,4711,Waveform',
    `Segments,1,SegmentSize,${lengthOf(waveform)}`,
    'Segment,TrigTime,TimeSinceSegment1',
    '#1,03-Mar-2025 09:15:00,0   ',
    'Time,Ampl',
  ];
  return lines(header, timedRows(waveform), '\r\n');
}

export function rohdeSchwarzCsv(waveform: Waveform): string {
  return lines([`in s,${each(waveform, (channel, input) => `C${input} in ${unit(channel)}`)}`], timedRows(waveform));
}

/** As a computer with German settings writes it, in milliseconds and millivolts. */
export function picoscopeCsv(waveform: Waveform): string {
  const header = [
    `Time;${each(waveform, (_, input) => `Channel ${'ABCDEFGH'[input - 1]}`, ';')}`,
    `(ms);${each(waveform, (channel) => `(m${unit(channel)})`, ';')}`,
    '',
  ];
  const milli = (value: number): string => (value * 1000).toFixed(8).replace('.', ',').replace('Infinity', '∞');
  return lines(
    header,
    rows(waveform, (timeS, values) => [timeS, ...values].map(milli).join(';')),
    '\r\n',
  );
}

export function digilentCsv(waveform: Waveform): string {
  const header = [
    '#Digilent WaveForms Oscilloscope Acquisition',
    '#Device Name: Discovery3',
    `#Sample rate: ${(1 / waveform.intervalS).toPrecision(6)}Hz`,
    `#Samples: ${lengthOf(waveform)}`,
    '',
    `Time (s),${each(waveform, (channel, input) => `Channel ${input} (${unit(channel)})`)}`,
  ];
  return lines(
    header,
    rows(waveform, (timeS, values) => [timeS, ...values].join()),
  );
}

export function saleaeCsv(waveform: Waveform): string {
  const body = changingRows(waveform, (timeS, values) => `${timeS.toFixed(9)},${values.join()}`);
  return lines([`Time [s],${each(waveform, ({ name }) => name)}`], body);
}

export function sigrokCsv(waveform: Waveform): string {
  const header = [
    '; CSV generated by libsigrok 0.5.2',
    `; Channels (${waveform.channels.length}/8): ${each(waveform, ({ name }) => name, ', ')}`,
    `; Samplerate: ${1e-3 / waveform.intervalS} kHz`,
    each(waveform, () => 'logic'),
  ];
  return lines(
    header,
    rows(asLevels(waveform), (_, values) => values.join()),
  );
}

export function vcdText(waveform: Waveform): string {
  const id = (index: number): string => String.fromCharCode(33 + index);
  const header = [
    '$timescale 1 ns $end',
    '$scope module bench $end',
    ...waveform.channels.map(({ name }, index) => `$var wire 1 ${id(index)} ${name} $end`),
    '$upscope $end',
    '$enddefinitions $end',
  ];
  const write: RowWriter = (_, values, index) =>
    `#${Math.round(index * waveform.intervalS * 1e9)} ${values.map((value, at) => value + id(at)).join(' ')}`;
  return lines(header, changingRows(waveform, write));
}
