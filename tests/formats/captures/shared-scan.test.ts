import { createHash } from 'node:crypto';
import { join } from 'node:path';
import fc from 'fast-check';
import { bytesSource, withFileSource, type ByteSource } from '../../../src/base/byte-source.js';
import { hashWhileReading } from '../../../src/base/hashed-source.js';
import { helpersEnded } from '../../../src/base/threads.js';
import { readCapture } from '../../../src/formats/captures/read-capture.js';
import { PieceRing, type RingLayout } from '../../../src/formats/captures/text/piece-ring.js';
import { sharingFor, type Sharing } from '../../../src/formats/captures/text/sharing.js';
import { summarise } from '../../../src/measure/channel-summary.js';
import { InputError } from '../../../src/base/input-error.js';
import { captureFiles, DIALECT_NAMES, sampled } from '../../support/capture-files.js';
import { keysightCsv, labviewLvm } from '../../support/capture-files/text.js';
import { panelcheck } from '../../support/command.js';
import { folderOf } from '../../support/lots.js';
import { WITH_WORKERS, withWorkers } from '../../support/workers.js';

const sha256Of = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

/** The capture or the refusal. Either way, the hash that was taken meanwhile must be the file's. */
function outcome(bytes: Uint8Array, sharing?: Sharing): unknown {
  const { source, sha256 } = hashWhileReading(bytesSource('scope.csv', bytes));
  try {
    return readCapture(source, sharing);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  } finally {
    expect(sha256()).toBe(sha256Of(bytes));
  }
}

// With no helper, the reading thread scans every piece itself, out of context, as a helper would.
const inPieces = (pieceBytes: number): Sharing => ({ pieceBytes, startHelpers() {} });

function expectTheSame(bytes: Uint8Array, pieceBytes: number): void {
  expect(outcome(bytes, inPieces(pieceBytes))).toEqual(outcome(bytes));
}

test('pieces are taken from the ring, and not read again', () => {
  const text = `time,a\n${Array.from({ length: 1000 }, (_, row) => `${row},1\n`).join('')}`;
  const altered = Buffer.from(text.replaceAll(',1\n', ',2\n'));
  const startHelpers = (layout: RingLayout): void => new PieceRing(bytesSource('other', altered), layout).help();
  const { traces } = readCapture(bytesSource('scope.csv', Buffer.from(text)), { pieceBytes: 1000, startHelpers });
  expect([0, 500, 999].map((row) => traces[0]!.values[row])).toEqual([1, 2, 1]);
});

test('every format, whole, cut or corrupted, gives the same capture or refusal in pieces', () => {
  const waveform = sampled(
    { startS: -0.004, intervalS: 0.0005, count: 120 },
    { vdd: (time) => (time < 0 ? 0.02 : 3.3), pwm: (time) => 1.5 + 1.5 * Math.sin(2000 * time) },
  );
  const files = DIALECT_NAMES.map((name) => captureFiles(name, 'sequence', waveform)[0]!.bytes);
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...Buffer.from('\r\n",;.-e#9 x'))), { maxLength: 3 });
  fc.assert(
    fc.property(
      ...([fc.constantFrom(...files), edits, fc.nat(30), fc.integer({ min: 8, max: 900 })] as const),
      (file, changes, cut, pieceBytes) => {
        const bytes = Buffer.from(file.subarray(0, file.length - Math.max(0, cut - 20)));
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        expectTheSame(bytes, pieceBytes);
      },
    ),
    { numRuns: 300 },
  );
});

test('odd lines, line ends, marks and faults give the same capture or refusal in pieces', () => {
  const plain = fc.integer({ min: -3, max: 255 }).map(String);
  const unusual = fc.constantFrom('', '0.5', '"1.5"', '"2,5"', ' 7 ', '∞', 'n/a', '9.9E37', '1e-3', '0x1F');
  const cell = fc.oneof({ arbitrary: plain, weight: 20 }, unusual);
  const row = fc.tuple(cell, cell, fc.constantFrom('\n', '\r\n', '\r', '\n\n', '\r\r\n', '\n# note\n', ';\n'));
  const times: ((row: number) => string)[] = [
    (at) => String(2 * at),
    (at) => String(at < 40 ? 2 * at : 2 * at + 0.25),
    (at) => (at / 3).toPrecision(4),
    (at) => new Date(1.7e12 + 125 * at).toISOString().replace(/\.?0+Z$/, 'Z'),
    (at) => (at < 40 ? String(at - 50) : new Date(1.7e12 + 1000 * at).toISOString()),
  ];
  const fault = fc.constantFrom('-99;1;1', ';1;1', '999', '999;x;1', '999;1;1;1', `#${'-'.repeat(70_000)}`);
  fc.assert(
    fc.property(
      fc.array(row, { minLength: 60, maxLength: 90 }),
      fc.constantFrom(...times),
      fc.array(fc.tuple(fc.nat(59), fault), { maxLength: 2 }),
      fc.constantFrom('', '\ufeff', '# a title\n'.repeat(30)),
      fc.integer({ min: 4, max: 300 }),
      (rows, timeOf, faults, opening, pieceBytes) => {
        const lines = rows.map(([a, pod, end], at) => `${timeOf(at)};${a};${pod}${end}`);
        for (const [at, line] of faults) lines[at] = `${line}\n`;
        const bytes = Buffer.from(`${opening}time;a;D7-D0\n${lines.join('')}`);
        expectTheSame(bytes, bytes.length > 70_000 ? 50 * pieceBytes : pieceBytes);
      },
    ),
    { numRuns: 400 },
  );
});

test.each(['\n', '\r\n', '\r'])('a line of 64 KiB is read and a longer one refused, ending in %j', (end) => {
  const rows = Array.from({ length: 30_000 }, (_, row) => `${row},1${end}`).join('');
  const file = (length: number): Buffer =>
    Buffer.from(`time,a${end}${rows}${'30000,1'.padEnd(length)}${end}30001,1${end}30002,1${end}`);
  for (const sharing of [undefined, inPieces(50_000)]) {
    expect(outcome(file(65_536), sharing)).toMatchObject({ format: 'plain CSV' });
    expect(outcome(file(65_537), sharing)).toMatch(/:30002 {2}the line is longer than 64 KiB/);
  }
});

test('a text capture is read once to parse and hash it', () => {
  const bytes = Buffer.from(`time,a\n${Array.from({ length: 400_000 }, (_, row) => `${row},1.5\n`).join('')}`);
  const file = bytesSource('scope.csv', bytes);
  let bytesRead = 0;
  const read = (target: Uint8Array, position: number): number => {
    const count = file.read(target, position);
    bytesRead += count;
    return count;
  };
  const { source, sha256 } = hashWhileReading({ ...file, read });
  readCapture(source);
  expect(sha256()).toBe(sha256Of(bytes));
  // The rest is the header, and the windows from which the number of rows is estimated.
  expect(bytesRead / bytes.length).toBeLessThan(1.2);
});

test('the hash is of the bytes that were scanned, whichever thread read them', () => {
  const text = `time,a\n${Array.from({ length: 200_000 }, (_, row) => `${row},1\n`).join('')}`;
  const altered = Buffer.from(text.replace('\n100000,1\n', '\n100000,2\n'));
  const startHelpers = (layout: RingLayout): void => new PieceRing(bytesSource('other', altered), layout).help();
  const { source, sha256 } = hashWhileReading(bytesSource('scope.csv', Buffer.from(text)));
  expect(readCapture(source, { pieceBytes: 300_000, startHelpers }).traces[0]!.values[100_000]).toBe(2);
  expect(sha256()).toBe(sha256Of(altered));
});

describe('a file of several pieces', () => {
  const ROWS = 90_000;
  const rows = Array.from({ length: ROWS }, (_, row) => {
    const volts = row % 1000 < 250 ? '+3.30000000E+00' : '-1.25000000E-02';
    return `${row}.0e-6,${volts},${(row % 977) / 8}0000000\n`;
  });
  const text = `time,a,b\n${rows.join('')}`;
  const pathOf = (content: string): string => join(folderOf({ 'scope.csv': content }), 'scope.csv');

  test('is scanned by the worker', async () => {
    // The worker is given a file with other values, and this thread waits until it has taken a piece.
    const scanWithWorker = (other: ByteSource) => {
      const real = sharingFor(other)!;
      const startHelpers = (layout: RingLayout): void => {
        real.startHelpers(layout);
        for (let tries = 0; tries < 3000 && Atomics.wait(layout.control, 0, 0, 10) === 'timed-out';) tries++;
      };
      return readCapture(bytesSource('scope.csv', Buffer.from(text)), { ...real, startHelpers });
    };
    const other = pathOf(text.replaceAll('+3.3', '+4.4'));
    const { traces } = await withWorkers(() => withFileSource(other, 'other', scanWithWorker));
    await helpersEnded();
    expect([0, 20_000].map((row) => traces[0]!.values[row])).toEqual([3.3, 4.4]);
  });

  test('is inspected on all cores as on one, with the line of a fault', async () => {
    const { json, stderr } = await panelcheck(['inspect', pathOf(text), '--json'], { env: WITH_WORKERS });
    expect([stderr, json.samples]).toEqual(['', ROWS]);
    expect(json.channels).toEqual(readCapture(bytesSource('scope.csv', Buffer.from(text))).traces.map(summarise));
    expect(json.channels[0].frequencyHz).toBeCloseTo(1000, 6);

    const faulty = pathOf(text.replace(rows[50_000]!, '0.05,oops,1\n'));
    const refused = await panelcheck(['inspect', faulty], { env: WITH_WORKERS });
    expect(refused.stderr).toMatch(/scope\.csv:50002 {2}"oops" in column 2 is not/);
  });
});

test('a table that another follows, or that headers interrupt, is whole when it is read in pieces', () => {
  const waveform = sampled({ intervalS: 0.001, count: 200 }, { vdd: (time) => time });
  const laterSegment = labviewLvm({ ...waveform, startS: 0.2 }).replace(/^.*?(?=Samples)/s, '');
  const files = [
    { rows: 200, text: `${keysightCsv(waveform)}x-axis,FFT\nHertz,dB\n${'0,-20\n'.repeat(200)}` },
    { rows: 400, text: labviewLvm(waveform) + laterSegment },
  ];
  for (const { rows, text } of files) {
    const bytes = Buffer.from(text);
    expect(readCapture(bytesSource('scope.dat', bytes)).traces[0]!.values).toHaveLength(rows);
    for (const pieceBytes of [50, 333, 1000]) expectTheSame(bytes, pieceBytes);
  }
});
