import { bytesSource } from '../../../src/base/byte-source.js';
import type { Capture } from '../../../src/formats/captures/capture.js';
import { FORMATS } from '../../../src/formats/captures/formats.js';
import { headOf } from '../../../src/formats/captures/head.js';
import { readCapture } from '../../../src/formats/captures/read-capture.js';
import { timeAt } from '../../../src/measure/trace.js';
import { InputError } from '../../../src/base/input-error.js';

/** A file's bytes, its text, or its lines. */
export type Content = Uint8Array | string | string[];

function bytesOf(content: Content): Uint8Array {
  return Buffer.from(Array.isArray(content) ? `${content.join('\n')}\n` : content);
}

export function read(content: Content): Capture {
  return readCapture(bytesSource('scope.dat', bytesOf(content)));
}

export function isRecognised(content: Content): boolean {
  const head = headOf(bytesSource('scope.dat', bytesOf(content)));
  return FORMATS.some((format) => format.recognise(head));
}

export function refusalOf(content: Content): string {
  try {
    read(content);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.problems[0]!.code).toMatch(/^[a-z0-9]+(?:-[a-z0-9]+)+$/);
    return error.message;
  }
  throw new Error('The file was read.');
}

const tidy = (values: ArrayLike<number>): number[] => Array.from(values, (value) => Number(value.toPrecision(9)) + 0);

/** Each channel's values, under its name and unit. */
export function channelsOf({ traces }: Capture): Record<string, number[]> {
  return Object.fromEntries(traces.map(({ name, unit, values }) => [`${name} ${unit}`, tidy(values)]));
}

/** The first channel's times, under the kind of its timebase. */
export function timesOf({ traces }: Capture): Record<string, number[]> {
  const { time, values } = traces[0]!;
  return { [time.kind]: tidy(Array.from(values, (_, index) => Number(timeAt(time, index).toFixed(15)))) };
}

export function minimaOf({ traces }: Capture): number[] {
  return tidy(traces[0]!.minima ?? []);
}
