import fc from 'fast-check';
import { InputError } from '../../../src/base/input-error.js';
import type { Capture } from '../../../src/formats/captures/capture.js';
import { captureFiles, type DialectName, sampled } from '../../support/capture-files.js';
import { read } from './reading.js';

const WAVEFORM = sampled(
  { startS: -0.004, intervalS: 0.0005, count: 200 },
  { vdd: (time) => 1.5 + 1.5 * Math.sin(700 * time), pwm: (time) => 1.5 + 1.5 * Math.sin(2000 * time) },
);

const fileOf = (name: DialectName): Buffer => captureFiles(name, 'sequence', WAVEFORM)[0]!.bytes;

/** The traces that a lot would be judged on. */
function trusted(bytes: Uint8Array): Capture['traces'] | undefined {
  try {
    const { traces, doubt } = read(bytes);
    return doubt ? undefined : traces;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

test.each<DialectName>([
  'tek-wfm',
  'tek-isf',
  'saleae-bin',
  'dsview',
  'sigrok-sr',
  'lecroy-trc',
  'keysight-bin',
  'rigol-bin',
  'rigol-wfm',
])('no part of a %s file passes for a whole one', (name) => {
  const file = fileOf(name);
  expect(trusted(file)).toBeDefined();
  const lengths = fc.oneof(fc.nat(file.length - 1), fc.integer({ min: file.length - 16, max: file.length - 1 }));
  fc.assert(fc.property(lengths, (length) => expect(trusted(file.subarray(0, length))).toBeUndefined()));
});

test.each<DialectName>(['siglent-older', 'tek-side-by-side', 'gw-instek', 'yokogawa', 'hantek', 'benchvue'])(
  'a %s file that has lost whole rows is refused',
  (name) => {
    const lines = fileOf(name)
      .toString()
      .split(/(?<=\n)/);
    expect(trusted(Buffer.from(lines.join('')))).toBeDefined();
    fc.assert(
      fc.property(fc.nat(lines.length - 1), (kept) => {
        expect(trusted(Buffer.from(lines.slice(0, kept).join('')))).toBeUndefined();
      }),
      { numRuns: 50 },
    );
  },
);

test.each<DialectName>(['tek-wfm', 'dsview', 'sigrok-sr'])(
  'a wrong byte in a %s file never changes a sample',
  (name) => {
    const file = fileOf(name);
    const whole = trusted(file)!;
    fc.assert(
      fc.property(fc.nat(file.length - 1), fc.integer({ min: 1, max: 255 }), (at, bits) => {
        const damaged = Buffer.from(file);
        damaged[at]! ^= bits;
        expect([undefined, whole]).toContainEqual(trusted(damaged));
      }),
      { numRuns: 300 },
    );
  },
);
