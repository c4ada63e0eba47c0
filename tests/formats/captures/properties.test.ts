import fc from 'fast-check';
import { type ByteSource, bytesSource } from '../../../src/base/byte-source.js';
import type { Capture } from '../../../src/formats/captures/capture.js';
import { joinCaptures } from '../../../src/formats/captures/join.js';
import { readCapture } from '../../../src/formats/captures/read-capture.js';
import { indexAt, timeAt } from '../../../src/measure/trace.js';
import { InputError } from '../../../src/base/input-error.js';
import {
  captureFiles,
  channelMap,
  DIALECT_NAMES,
  DIALECTS,
  sampled,
  type Waveform,
} from '../../support/capture-files.js';
import { asLevels, peakOf } from '../../support/capture-files/waveform.js';
import { read, isRecognised } from './reading.js';

const SAMPLE = sampled(
  { startS: -0.004, intervalS: 0.0005, count: 24 },
  { vdd: (time) => (time < 0 ? 0.02 : 3.3), pwm: (time) => 1.5 + 1.5 * Math.sin(2000 * time) },
);

const waveforms: fc.Arbitrary<Waveform> = fc.integer({ min: 8, max: 40 }).chain((length) => {
  const values = fc.array(
    fc.integer({ min: -5000, max: 12_000 }).map((millivolts) => millivolts / 1000),
    { minLength: length, maxLength: length },
  );
  return fc
    .tuple(fc.constantFrom(2e-9, 4e-6, 0.001, 0.25), fc.integer({ min: -50, max: 50 }), values, values)
    .map(([intervalS, offset, vdd, pwm]) => ({
      startS: offset * intervalS,
      intervalS,
      channels: [
        { name: 'vdd', values: vdd },
        { name: 'pwm', values: pwm },
      ],
    }));
});

function inPieces(bytes: Uint8Array, size: number): ByteSource {
  const whole = bytesSource('scope.dat', bytes);
  return { ...whole, read: (target, position) => whole.read(target.subarray(0, size), position) };
}

function attempt(bytes: Uint8Array): Capture | undefined {
  try {
    return read(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).toMatch(/^scope\.dat(?::\d+)? {2}\S.*\.$/);
    return undefined;
  }
}

describe.each(DIALECT_NAMES)('%s', (name) => {
  const dialect = DIALECTS[name];
  const { bytes } = captureFiles(name, 'sequence', SAMPLE)[0]!;

  test('gives back what was written', () => {
    fc.assert(
      fc.property(waveforms, (waveform) => {
        const files = captureFiles(name, 'sequence', waveform);
        const joined = joinCaptures(files.map((file) => ({ name: file.name, capture: read(file.bytes) })));
        expect(joined.map(({ stem }) => stem)).toEqual(['sequence']);
        const { traces } = joined[0]!.capture;
        expect(traces.map((trace) => trace.name)).toEqual(Object.values(channelMap(name, waveform)));
        const { intervalS } = waveform;
        (dialect.logic ? asLevels(waveform) : waveform).channels.forEach((channel, index) => {
          const trace = traces[index]!;
          expect(trace.time.kind).toBe(dialect.changes ? 'changes' : 'even');
          const errors = channel.values.map((value, row) => {
            const timeS = (dialect.fromZero ? 0 : waveform.startS) + row * intervalS;
            const at = indexAt(trace, timeS + intervalS / 2) - 1;
            const late = dialect.changes ? 0 : Math.abs(timeAt(trace.time, at) - timeS) / intervalS;
            return Math.max(late, Math.abs(trace.values[at]! - value) / (peakOf(channel) || 1));
          });
          expect(Math.max(...errors)).toBeLessThan(name === 'rigol-wfm' ? 0.006 : 0.0002);
        });
      }),
      { numRuns: 15 },
    );
  });

  test('is recognised, and read the same in pieces of any size', () => {
    expect(isRecognised(bytes)).toBe(true);
    for (const size of [1, 2, 3, 7, 64]) expect(readCapture(inPieces(bytes, size))).toEqual(read(bytes));
  });

  test('cut anywhere, is refused or gives only values that were written', () => {
    const whole = read(bytes).traces;
    fc.assert(
      fc.property(fc.integer({ min: 0, max: bytes.length }), (length) => {
        const traces = attempt(bytes.subarray(0, length))?.traces ?? [];
        // These two have no fixed format for the last cell of a row, and a dump's last time may be incomplete.
        const sure = (count: number): number =>
          name === 'digilent' || name === 'vcd' || count < 5 ? count - 1 : count;
        traces.forEach(({ values }, index) => {
          const count = sure(values.length);
          expect([...values.slice(0, count)]).toEqual([...whole[index]!.values.slice(0, count)]);
        });
      }),
      { numRuns: 80 },
    );
  });

  test('corrupted, is refused or gives a well-formed capture no larger than the file allows', () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 255, ...Buffer.from('\n",;.-e#9 ')));
    const edits = fc.array(fc.tuple(fc.integer({ min: 0, max: bytes.length - 1 }), byte), {
      minLength: 1,
      maxLength: 4,
    });
    fc.assert(
      fc.property(edits, (changes) => {
        const corrupted = Buffer.from(bytes);
        for (const [at, value] of changes) corrupted[at] = value;
        for (const { time, values } of attempt(corrupted)?.traces ?? []) {
          expect(values.buffer.byteLength).toBeLessThan(100 * bytes.length);
          const times = Array.from(values, (_, index) => timeAt(time, index));
          expect(times.every((each, index) => Number.isFinite(each) && each >= (times[index - 1] ?? each))).toBe(true);
        }
      }),
      { numRuns: 80 },
    );
  });
});

describe.each(
  DIALECT_NAMES.filter((name) => /csv/i.test(DIALECTS[name].extension) && name !== 'picoscope').concat('lecroy-text'),
)('%s, saved again by a spreadsheet', (name) => {
  const text = captureFiles(name, 'sequence', SAMPLE)[0]!.bytes.toString();
  const rows = text
    .replace('\ufeff', '')
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const padded = rows.map((cells) => Array.from({ length: 13 }, (_, column) => cells[column] ?? ''));
  const tabbed = (cell: string): string => (cell.includes('\t') ? `"${cell}"` : cell);
  const german = (cell: string): string =>
    cell.includes(';') ? `"${cell}"` : cell.replace(/^( *[-+]?\d+)\.(?=\d+(?:e.*)?$)/i, '$1,');

  test.each([
    ['padded with commas', padded.map((cells) => cells.join())],
    ['quoted', rows.map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '')}"`).join())],
    ['with semicolons and decimal commas', padded.map((cells) => cells.map(german).join(';'))],
    [
      'as Unicode text',
      Buffer.from(`\ufeff${padded.map((cells) => `${cells.map(tabbed).join('\t')}\r\n`).join('')}`, 'utf16le'),
    ],
  ])('reads the same %s', (_, content) => expect(read(content)).toEqual(read(text)));
});

test('numbers of up to 15 digits are read to the nearest double, and longer ones to 1e-15', () => {
  const numbers = fc.array(fc.tuple(fc.double({ min: 1e-7, max: 1e9, noNaN: true }), fc.nat(19), fc.boolean()), {
    minLength: 2,
  });
  fc.assert(
    fc.property(numbers, (list) => {
      const cells = list.map(([value, digits, negative]) => (negative ? -value : value).toPrecision(digits + 1));
      const { values } = read(['time,a', ...cells.map((cell, row) => `${row},${cell}`)]).traces[0]!;
      cells.forEach((cell, row) => {
        expect(Math.abs(values[row]! / Number(cell) - 1)).toBeLessThanOrEqual(list[row]![1] < 15 ? 0 : 1e-15);
      });
    }),
  );
});

test.each(['utf8', 'utf16le'] as const)(
  'a file of many chunks in %s keeps every row and its line number',
  (encoding) => {
    const rows = Array.from({ length: 60_000 }, (_, row) => `${row},${row % 7 ? row / 8 : '∞'}\r\n`);
    const file = (last: string): Buffer => Buffer.from(`\ufefftime,a\r\n${rows.join('')}${last}`, encoding);
    const { values } = readCapture(inPieces(file(''), 4099)).traces[0]!;
    expect([values.length, values.every((value, row) => value === (row % 7 ? row / 8 : Infinity))]).toEqual([
      60_000,
      true,
    ]);
    expect(() => readCapture(inPieces(file('5,1\r\n'), 4099))).toThrow(/:60002 {2}time runs backwards/);
  },
);
