import { join } from 'node:path';
import { joinCaptures } from '../../../src/formats/captures/join.js';
import { inspectFiles } from '../../../src/run/inspect-file.js';
import type { Waveform } from '../../support/capture-files.js';
import {
  dsviewFile,
  saleaeBinFile,
  tekWfmFile,
  type TekWfmOptions,
  yokogawaWvfFiles,
} from '../../support/capture-files/binary.js';
import { type Files, folderOf } from '../../support/lots.js';
import { channelsOf, minimaOf, read, refusalOf, timesOf } from './reading.js';

const waveformOf = (...values: number[]): Waveform => ({
  startS: -0.002,
  intervalS: 0.001,
  channels: [{ name: 'vdd', values }],
});
// Its peak makes every code a power of two, so that nothing is rounded.
const WAVEFORM = waveformOf(0, 6.25, 12.5, -3.125);

describe('Tektronix WFM', () => {
  test.each<TekWfmOptions>([
    {},
    { type: 'int8' },
    { type: 'float32' },
    { version: 2 },
    { version: 1, bigEndian: true },
  ])('leaves out the padding and starts at the fraction of an interval, with %j', (options) => {
    const capture = read(tekWfmFile(WAVEFORM, options));
    expect(channelsOf(capture)).toEqual({ 'CH1 V': [0, 6.25, 12.5, -3.125] });
    expect(timesOf(capture)).toEqual({ even: [-0.002, -0.001, 0, 0.001] });
    expect(capture.notes).toEqual([]);
  });

  test('keeps both values of a min/max pair', () => {
    const capture = read(tekWfmFile(waveformOf(0, 6.25, -3.125, 12.5), { fields: { 244: 1 } }));
    expect([minimaOf(capture), channelsOf(capture)]).toEqual([[0, -3.125], { 'CH1 V': [6.25, 12.5] }]);
  });

  test.each([
    [{ 72: 4 }, /holds 5 segments/],
    [{ 122: 6 }, /does not hold an analog channel/],
    [{ 240: 9 }, /of type 9, with 2 bytes each/],
    [{ 508: Buffer.from('Hz\0\0').readUInt32LE() }, /horizontal axis is in "Hz"/],
    [{ 6: Buffer.from('#004').readUInt32LE() }, /version "004"/],
    [{ 822: 900 }, /puts the samples where they cannot be/],
  ])('refuses a header with %j', (fields, message) => {
    expect(refusalOf(tekWfmFile(WAVEFORM, { fields }))).toMatch(message);
  });

  test('with zeros for a checksum, is doubted only if its samples end in zeros too', () => {
    const notesWith = (zeros: number) => {
      const file = tekWfmFile(WAVEFORM);
      return read(file.fill(0, file.length - zeros)).notes.map(({ code }) => code);
    };
    expect([notesWith(8), notesWith(28)]).toEqual([[], ['tek-wfm-checksum-wrong']]);
  });

  test('with a wrong checksum, is shown with a warning', () => {
    const file = tekWfmFile(WAVEFORM);
    file[872]! ^= 1;
    expect(read(file).notes.map(({ code }) => code)).toEqual(['tek-wfm-checksum-wrong']);
  });
});

describe('a Saleae binary export', () => {
  const digital = (...levels: number[]): Buffer => saleaeBinFile(waveformOf(...levels));

  test('has a sample at its start, at each change and at its end', () => {
    const capture = read(digital(1, 1, 0, 1));
    expect([channelsOf(capture), timesOf(capture)]).toEqual([
      { 'CH1 logic': [1, 0, 1, 1] },
      { changes: [-0.002, 0, 0.001, 0.002] },
    ]);
  });

  test('of version 1 reads the same, unless it has gaps', () => {
    const old = digital(1, 1, 0, 1);
    const gap = Buffer.alloc(8);
    const file = Buffer.concat([old.subarray(0, 16), gap, old.subarray(16, 20), gap, old.subarray(20)]);
    file[8] = 1;
    file[16] = 1;
    expect(read(file)).toEqual(read(old));
    file[16] = 2;
    expect(refusalOf(file)).toMatch(/2 separate stretches of time/);
  });

  test('of an analog channel is in volts, at its rate divided by its downsampling', () => {
    const file = Buffer.concat([
      Buffer.from('<SALEAE>'),
      Buffer.alloc(40),
      Buffer.from(Float32Array.of(1, 2.5).buffer),
    ]);
    for (const [at, value] of Object.entries({ 12: 1, 24: 1000, 32: 4, 40: 2 })) file.writeUInt32LE(value, Number(at));
    expect([channelsOf(read(file)), timesOf(read(file))]).toEqual([{ 'CH1 V': [1, 2.5] }, { even: [0, 0.004] }]);
  });

  test('is joined only with files of the same span', () => {
    const files = [digital(0, 1, 1), digital(1, 0, 1), digital(1, 0, 1, 0)].map((bytes, channel) => ({
      name: `digital_${channel}.bin`,
      capture: read(bytes),
    }));
    expect(joinCaptures(files).map(({ capture }) => capture.traces.map(({ name }) => name))).toEqual([
      ['digital_0', 'digital_1'],
      ['digital_2'],
    ]);
  });

  test.each([
    [12, 100, /version 0 and type 100.*Export Raw Data/],
    [16, 7, /first level is 7/],
    [36, 1, /samples end at byte 52, and the file has 60/],
    [51, 0x40, /not in order of time/],
  ])('is refused if byte %d is %d', (at, byte, message) => {
    expect(refusalOf(digital(1, 1, 0, 1).fill(byte, at, at + 1))).toMatch(message);
  });
});

describe('a DSView session', () => {
  const levels = Array.from({ length: 300 }, (_, index) => Number(index % 7 < 2));
  const waveform = waveformOf(...levels);
  const withHeader = (from: string, to: string): Uint8Array =>
    dsviewFile(waveform, (entries) => {
      entries.header = Buffer.from(Buffer.from(entries.header!).toString().replace(from, to));
    });

  test('joins its blocks, lowest bit first', () => {
    expect(channelsOf(read(dsviewFile(waveform)))).toEqual({ 'vdd logic': levels });
  });

  test.each([
    [/gives 300 samples, and probe 0 has 128/, dsviewFile(waveform, (entries) => delete entries['L-0/1'])],
    [/not of the logic analyser/, withHeader('mode = 0', 'mode = 1')],
    [/lacks the sample rate/, withHeader('samplerate', 'rate')],
  ])('is refused with %s', (message, file) => expect(refusalOf(file)).toMatch(message));
});

describe('a Yokogawa .wvf', () => {
  const waveform = { ...WAVEFORM, channels: [...WAVEFORM.channels, { name: 'CH2', values: [1, NaN, 3, 4] }] };
  const { hdr, wvf } = yokogawaWvfFiles(waveform);
  const inspect = (files: Files, name = 'a.WVF') => {
    const found = inspectFiles([join(folderOf(files), name)]);
    if (found.kind !== 'waveform') throw new Error('It is not a waveform.');
    return { ...found, notes: [] };
  };

  test.each([
    ['Ltl', 'a.WVF'],
    ['Big', 'a.HDR'],
  ] as const)('in the byte order %s is read with its .hdr, given %s', (endian, name) => {
    const files = yokogawaWvfFiles(waveform, endian);
    const capture = inspect({ 'a.HDR': files.hdr, 'a.WVF': files.wvf }, name);
    expect(channelsOf(capture)).toEqual({ 'vdd V': [0, 6.25, 12.5, -3.125], 'CH2 V': [1, NaN, 3, 4] });
    expect(timesOf(capture)).toEqual({ even: [-0.002, -0.001, 0, 0.001] });
  });

  test.each([
    [/Keep both in one folder/, { 'a.WVF': wvf }],
    [/may be cut short/, { 'a.HDR': hdr, 'a.WVF': wvf.subarray(0, -1) }],
    [/one VOffset for each trace/, { 'a.HDR': hdr.replace('VOffset   2', 'VOffset'), 'a.WVF': wvf }],
    [/3 blocks/, { 'a.HDR': hdr.replace('BlockNumber 1', 'BlockNumber 3'), 'a.WVF': wvf }],
    [/type "B16"/, { 'a.HDR': hdr.replace('IS2', 'B16'), 'a.WVF': wvf }],
  ])('is refused with %s', (message, files) => expect(() => inspect(files)).toThrow(message));
});
