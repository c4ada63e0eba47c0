import { zipSync } from 'fflate';
import { readCapture } from '../../../src/formats/captures/read-capture.js';
import type { Waveform } from '../../support/capture-files.js';
import {
  float32Bytes,
  isfBlock,
  keysightBinFile,
  rigolWfmFile,
  sigrokArchive,
  trcFile,
} from '../../support/capture-files/binary.js';
import { channelsOf, minimaOf, read, refusalOf, timesOf, isRecognised } from './reading.js';

const WAVEFORM: Waveform = { startS: -0.002, intervalS: 0.001, channels: [{ name: 'vdd', values: [0, 25, 100, -50] }] };
const VALUES = [0, 25, 100, -50];
const TIMES = { even: [-0.002, -0.001, 0, 0.001] };

function edited(file: Buffer, edit: (file: Buffer) => unknown): Buffer {
  edit(file);
  return file;
}

describe('Tektronix ISF', () => {
  const SCALE = 'NR_PT 4;XUNIT "s";XINCR 1E-3;XZERO 0;PT_OFF 2;PT_ORDER LINEAR;YUNIT "V";YMULT 0.5;YOFF 10;YZERO 1';
  const isf = (coding: string, data: Uint8Array, more = 'WFID "Ch2, DC; coupling"'): Buffer =>
    isfBlock(`:WFMPRE:${coding};${SCALE};${more}`, data);
  const CODES = [10, 12, 20, 100];
  const SCALED = [1, 2, 6, 46];

  test.each([
    ['BYT_NR 1;BN_FMT RI', Buffer.from(CODES)],
    ['BYT_NR 1;BN_FMT RP', Buffer.from(CODES)],
    ['BYT_NR 2;BN_FMT RI;BYT_OR LSB', Buffer.from(Int16Array.from(CODES).buffer)],
    ['BYT_NR 2;BN_FMT RP;BYT_OR MSB', Buffer.from(Uint16Array.from(CODES).buffer).swap16()],
    ['BYT_NR 4;BN_FMT FP;BYT_OR MSB', float32Bytes(CODES).swap32()],
  ])('scales samples coded as %s', (coding, data) => {
    const capture = read(isf(coding, data));
    expect(channelsOf(capture)).toEqual({ 'Ch2 V': SCALED });
    expect(timesOf(capture)).toEqual(TIMES);
  });

  test('reads short keys and ignores bytes after the curve', () => {
    const preamble =
      ':WFMP:NR_P 4;:WFMP:BYT_N 1;BN_F RI;WFI "Ch1, AC";XIN 1E-3;XZE -2E-3;PT_O 0;PT_OR LINEA;YUN "A";YMU 0.5;YOF 10;YZE 1';
    const capture = read(Buffer.concat([isfBlock(preamble, Buffer.from(CODES), ':CURV'), Buffer.from('\r\n')]));
    expect(channelsOf(capture)).toEqual({ 'Ch1 A': SCALED });
    expect(timesOf(capture)).toEqual(TIMES);
  });

  test('takes codes at the rails as clipped', () => {
    const capture = read(isf('BYT_NR 1', Buffer.from([127, 126, -126, -128])));
    expect(channelsOf(capture)).toEqual({ 'Ch2 V': [Infinity, 59, -67, -Infinity] });
  });

  test('folds an envelope into pairs, unless they are in no order', () => {
    const pairs = read(isf('BYT_NR 1;PT_FMT ENV', Buffer.from(CODES)));
    expect([minimaOf(pairs), channelsOf(pairs), timesOf(pairs)]).toEqual([
      [1, 6],
      { 'Ch2 V': [2, 46] },
      { even: [-0.002, 0] },
    ]);
    expect(channelsOf(read(isf('BYT_NR 1;PT_FMT ENV', Buffer.from([10, 12, 100, 20]))))).toEqual({
      'Ch2 V': [1, 2, 46, 6],
    });
  });

  test.each([
    [isf('BYT_NR 1', Buffer.from(CODES), 'XUNIT "Hz"'), /not a unit of time/],
    [isf('BYT_NR 2', Buffer.from(CODES)), /gives 4 points, but the curve has 4 bytes/],
    [isf('BYT_NR 1', Buffer.from(CODES)).subarray(0, -1), /cut short/],
    [isf('BYT_NR 1', Buffer.from(CODES), 'XINCR 0'), /interval or start time is impossible/],
    [Buffer.from(`:WFMPRE:BYT_NR 1;ENCDG ASCII;${SCALE};:CURVE 1,2,3,4`), /written as text/],
  ])('refuses a file with the cause %#', (file, message) => expect(refusalOf(file)).toMatch(message));
});

describe('LeCroy TRC', () => {
  const bare = (): Buffer => trcFile(WAVEFORM, { prefix: false });

  test.each([{}, { width: 1 }, { bigEndian: true }, { prefix: false }, { userText: 'lot 17' }] as const)(
    'subtracts the offset and leaves the probe ratio alone: %j',
    (options) => {
      const capture = read(trcFile({ ...WAVEFORM, firstInput: 3 }, options));
      expect(channelsOf(capture)).toEqual({ 'C3 V': VALUES });
      expect(timesOf(capture)).toEqual(TIMES);
    },
  );

  test('keeps only the valid points', () => {
    const capture = read(edited(bare(), (file) => [file.writeInt32LE(1, 124), file.writeInt32LE(2, 128)]));
    expect([channelsOf(capture), timesOf(capture)]).toEqual([{ 'C1 V': [25, 100] }, { even: [-0.001, 0] }]);
  });

  test.each<[RegExp, (file: Buffer) => unknown]>([
    [/holds 2 segments/, (file) => file.writeInt32LE(2, 144)],
    [/template is "LECROY_1_0"/, (file) => file.write('LECROY_1_0', 16)],
    [/not a unit of time/, (file) => file.write('Hz', 244)],
    [/do not fit its sample data/, (file) => file.writeInt32LE(2 ** 30, 116)],
    [/two arrays/, (file) => file.writeInt32LE(8, 64)],
  ])('refuses with %s', (message, edit) => expect(refusalOf(edited(bare(), edit))).toMatch(message));
});

describe('Keysight and Rigol BIN', () => {
  test.each([{ mark: 'AG10' }, { mark: 'RG01' }, { mark: 'RG03' }, { headerBytes: 144 }] as const)(
    'reads %j',
    (options) => {
      const capture = read(keysightBinFile(WAVEFORM, options));
      expect([channelsOf(capture), timesOf(capture)]).toEqual([{ 'vdd V': VALUES }, TIMES]);
    },
  );

  test('reads an MSO5000 file with a wrong size and no labels', () => {
    const channels = [1, 2].map(() => ({ name: '', values: VALUES }));
    const file = edited(keysightBinFile({ ...WAVEFORM, channels }, { mark: 'RG01' }), (bytes) =>
      bytes.writeUInt32LE(7, 4),
    );
    expect(channelsOf(read(file))).toEqual({ 'CH1 V': VALUES, 'CH2 V': VALUES });
  });

  test('pairs the buffers of a peak-detect record', () => {
    const buffers = [
      { kind: 3, data: float32Bytes([1, 2, 3, 4]) },
      { kind: 2, data: float32Bytes([5, 6, 7, 8]) },
    ];
    const capture = read(keysightBinFile(WAVEFORM, { buffers: () => buffers }));
    expect([minimaOf(capture), channelsOf(capture)]).toEqual([[1, 2, 3, 4], { 'vdd V': [5, 6, 7, 8] }]);
  });

  test('reads logic buffers, as one line or as a pod of eight', () => {
    const channels = [
      { name: 'EXT', values: [0, 1, 1] },
      { name: 'POD2', values: [0, 1, 128] },
    ];
    const file = keysightBinFile(
      { ...WAVEFORM, channels },
      { buffers: ({ values }) => [{ kind: 6, data: Buffer.from(values) }] },
    );
    expect(channelsOf(read(file))).toMatchObject({
      'EXT logic': [0, 1, 1],
      'D8 logic': [0, 1, 0],
      'D15 logic': [0, 0, 1],
    });
  });

  test('refuses segments, and buffers that do not add up to the file', () => {
    const twice = { ...WAVEFORM, channels: [...WAVEFORM.channels, ...WAVEFORM.channels] };
    expect(refusalOf(keysightBinFile(twice, { segmented: true }))).toMatch(/holds 2 segments/);
    expect(refusalOf(Buffer.concat([keysightBinFile(WAVEFORM), Buffer.alloc(20)]))).toMatch(
      /add up to 180 bytes, and the file has 200/,
    );
  });
});

describe('Rigol WFM', () => {
  test('applies the probe ratio and the shift, and names the enabled channel', () => {
    const capture = read(rigolWfmFile({ ...WAVEFORM, firstInput: 2 }));
    expect([channelsOf(capture), timesOf(capture)]).toEqual([{ 'CH2 V': VALUES }, TIMES]);
  });

  test('takes code 0 as clipped high, since codes run downwards', () => {
    const file = edited(rigolWfmFile(WAVEFORM), (bytes) => bytes.set([0, 255], 276));
    expect(channelsOf(read(file))).toEqual({ 'CH1 V': [Infinity, -Infinity, 100, -50] });
  });

  test('drops the points after a roll stopped', () => {
    const file = rigolWfmFile({ ...WAVEFORM, channels: [{ name: 'vdd', values: [100, 50, 0, 0, 0] }] });
    expect(channelsOf(read(edited(file, (bytes) => bytes.writeUInt32LE(1, 20))))).toEqual({ 'CH1 V': [100, 50] });
  });

  test('does not apply the probe ratio to a DS1000D', () => {
    const file = Buffer.concat([rigolWfmFile(WAVEFORM), Buffer.alloc(8)]);
    expect(channelsOf(read(file))).toEqual({ 'CH1 V': [0, 2.5, 10, -5] });
  });
});

describe('a sigrok session', () => {
  const DEVICE = ['capturefile=logic-1', 'total probes=40', 'samplerate=2.5 kHz'];

  test('has only its named probes read, from words of any width', () => {
    const words = Buffer.from([1, 0, 0, 0, 0, 0, 0, 0, 0, 128]);
    const capture = read(sigrokArchive([...DEVICE, 'unitsize=5', 'probe1=a', 'probe40=b'], { 'logic-1': words }, 0));
    expect([channelsOf(capture), timesOf(capture)]).toEqual([
      { 'a logic': [1, 0], 'b logic': [0, 1] },
      { even: [0, 0.0004] },
    ]);
  });

  test('has its chunks joined in numeric order', () => {
    const numbers = [1, 10, 11, 2, 3, 4, 5, 6, 7, 8, 9];
    const entries = Object.fromEntries(numbers.map((number) => [`analog-1-9-${number}`, float32Bytes([number])]));
    const capture = read(sigrokArchive([...DEVICE, 'analog9=A0'], entries));
    expect(channelsOf(capture)).toEqual({ 'A0 none': [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11] });
  });

  test.each<[string[], Record<string, Uint8Array>, RegExp]>([
    [['unitsize=1', 'probe1=a'], { 'logic-1-1': Buffer.of(1), 'logic-1-3': Buffer.of(1) }, /"logic-1-2" are missing/],
    [['unitsize=2', 'probe1=a'], { 'logic-1': Buffer.alloc(5) }, /does not hold whole samples/],
    [['unitsize=1', 'probe9=a'], { 'logic-1': Buffer.alloc(5) }, /probe 9 is not within/],
  ])('is refused when it contradicts itself %#', (device, entries, message) => {
    expect(refusalOf(sigrokArchive([...DEVICE, ...device], entries))).toMatch(message);
  });

  test('is told from a workbook', () => {
    const workbook = zipSync({ '[Content_Types].xml': Buffer.from('<a/>'), 'xl/metadata.xml': Buffer.from('<a/>') });
    expect(isRecognised(workbook)).toBe(false);
  });
});

describe('past the limits', () => {
  function endless(size: number): { message: string; bytesRead: number } {
    const head = Buffer.from('time,a\n');
    let bytesRead = 0;
    const read = (target: Uint8Array, position: number): number => {
      target.forEach((_, at) => (target[at] = head[position + at] ?? '0,1\n'.charCodeAt((position + at - 7) % 4)));
      bytesRead += target.length;
      return target.length;
    };
    try {
      readCapture({ name: 'huge.csv', size, read });
      return { message: '', bytesRead };
    } catch (error) {
      return { message: (error as Error).message, bytesRead };
    }
  }

  test('a file is refused by its size, unread', () => {
    expect(endless(9 * 2 ** 30)).toEqual({
      message: expect.stringMatching(/9 GiB, and the limit is 8 GiB/),
      bytesRead: 0,
    });
  });

  test('a file with too many rows is refused from a sample of it', () => {
    const { message, bytesRead } = endless(2 ** 30);
    expect(message).toMatch(/limit of 100,000,000 samples per channel/);
    expect(bytesRead).toBeLessThan(2 ** 20);
  });

  test('a file with too many channels is refused', () => {
    const names = Array.from({ length: 257 }, (_, index) => `c${index}`);
    const ones = names.map(() => 1).join();
    expect(refusalOf([`time,${names.join()}`, `0,${ones}`, `1,${ones}`])).toMatch(/257 channels, and the limit is 256/);
  });
});
