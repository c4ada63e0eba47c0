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

export function siglentOlderCsv(waveform: Waveform): string {
  const settings = [
    `Record Length,${lengthOf(waveform)}`,
    `Sample Interval,${each(waveform, (_, input) => `CH${input}:${waveform.intervalS.toFixed(13)}`, ' ')}`,
    `Vertical Units,${each(waveform, (channel, input) => `CH${input}:${unit(channel)}`, ' ')}`,
    'Model Number,SDS1072CML',
  ];
  const table = [`Source,${inputs(waveform)}`, `Second,${each(waveform, unitWord)}`, ...timedRows(waveform)];
  return lines(
    [],
    table.map((row, index) => `${settings[index] ?? ','},,${row}`),
  );
}

export function tekSideBySideCsv(waveform: Waveform): string {
  const settings = waveform.channels.map((channel, index) => [
    `Record Length,${lengthOf(waveform)},Points`,
    `Sample Interval,${sci(waveform.intervalS)},s`,
    `Source,CH${index + 1},`,
    `Vertical Units,${unitWord(channel)}s,`,
    'Horizontal Units,s,',
  ]);
  const write: RowWriter = (timeS, values, row) =>
    values.map((value, index) => `${settings[index]![row] ?? ',,'},${sci(timeS, 8)},${sci(value)},`).join();
  return lines([], rows(waveform, write), '\r\n');
}

export function gwInstekCsv(waveform: Waveform): string {
  const header = [
    each(waveform, () => 'Format,1.0B,', ''),
    each(waveform, () => `Memory Length,${lengthOf(waveform)},`, ''),
    each(waveform, (_, input) => `Source,CH${input},`, ''),
    each(waveform, (channel) => `Vertical Units,${unit(channel)},`, ''),
    each(waveform, () => 'Vertical Scale,2.000E+00,', ''),
    each(waveform, () => `Sampling Period,${sci(waveform.intervalS, 3)},`, ''),
    each(waveform, () => 'Time,03-Mar-25 09:15:00,', ''),
    each(waveform, () => 'Mode,Detail,', ''),
    each(waveform, () => 'Waveform Data,,', ''),
  ];
  const write: RowWriter = (timeS, values) => values.map((value) => `${sci(timeS, 8)},${sci(value)},`).join('');
  return lines(header, rows(waveform, write), '\r\n');
}

export function yokogawaCsv(waveform: Waveform): string {
  const padded = (text: string): string => `"${text.padEnd(14)}"`;
  const settings = {
    'Model Name': padded('DLM2000'),
    BlockNumber: each(waveform, () => '1   '),
    TraceName: each(waveform, (_, input) => padded(`CH${input}`)),
    BlockSize: each(waveform, () => `${lengthOf(waveform)}  `),
    VUnit: each(waveform, (channel) => padded(unit(channel))),
    HResolution: each(waveform, () => sci(waveform.intervalS)),
    HOffset: each(waveform, () => sci(waveform.startS)),
    HUnit: each(waveform, () => padded('s')),
    Time: each(waveform, () => padded('09:15:00.25')),
  };
  const header = Object.entries({ 'Header Size': 10, ...settings }).map(
    ([key, values]) => `${`"${key}"`.padEnd(24)},${values}`,
  );
  return lines([...header, ''], timedRows(waveform, ','), '\r\n');
}

export function owonCsv(waveform: Waveform): string {
  const { intervalS } = waveform;
  const interval = intervalS < 1e-7 ? `${(intervalS * 1e9).toFixed(2)}nS` : `${(intervalS * 1e6).toFixed(2)}uS`;
  const header = [
    `Channel\t\t\t  :,${inputs(waveform)}`,
    `Vertical pos\t\t  :,${each(waveform, () => '-500.00mV')}`,
    `Probe attenuation\t  :,${each(waveform, () => '10X')}`,
    `Time interval\t\t  :,${each(waveform, () => interval)}`,
    '',
    `index,${each(waveform, (_, input) => `CH${input}_Voltage(mV)`)}`,
  ];
  const write: RowWriter = (_, values, index) => `${index},${values.map((value) => (value * 1000).toFixed(2)).join()}`;
  return lines(header, rows(waveform, write), '\r\n');
}

export function hantekCsv(waveform: Waveform): string {
  const header = ['#timebase=2000000000(ps)', ',#voltbase=2000000(uV)', `#size=${lengthOf(waveform)}`];
  const write: RowWriter = (timeS, values) => `${sci(timeS, 5).toUpperCase()},${(values[0]! * 1000).toFixed(3)}`;
  return lines(header, rows(waveform, write), '\r\n');
}

export function benchVueCsv(waveform: Waveform): string {
  const settings = ['Address:,USB0::INSTR', 'Model:,DSO-X 3024A', ',', `Analog Sample Count:,${lengthOf(waveform)}`];
  const table = [
    `Analog Channels,${each(waveform, () => '')},`,
    `Time (s),${each(waveform, (channel, input) => `${input} (${channel.unit === 'A' ? 'AMP' : 'VOLT'})`)},`,
    ...timedRows(waveform, ','),
  ];
  return `\ufeff${table.map((row, index) => `${settings[index] ?? ','},,${row}\n`).join('')}`;
}

export function labviewLvm(waveform: Waveform): string {
  const row = (key: string, write: (channel: Channel) => string): string => `${key}\t${each(waveform, write, '\t')}\t`;
  const header = [
    'LabVIEW Measurement\t',
    'Writer_Version\t2',
    'Separator\tTab',
    'X_Columns\tNo',
    'Time\t09:15:00.25',
    '***End_of_Header***\t',
    '\t',
    row('Samples', () => String(lengthOf(waveform))),
    row('Y_Unit_Label', (channel) => `${unitWord(channel)}s`),
    row('X_Dimension', () => 'Time'),
    row('X0', () => sci(waveform.startS, 16)),
    row('Delta_X', () => (waveform.intervalS < 1e-4 ? sci(waveform.intervalS) : waveform.intervalS.toFixed(6))),
    '***End_of_Header***\t',
    `${row('X_Value', ({ name }) => name)}Comment`,
  ];
  const write: RowWriter = (_, values) => values.map((value) => `\t${value.toFixed(6)}`).join('');
  return lines(header, rows(waveform, write), '\r\n');
}
