import { createHash } from 'node:crypto';
import { bytesSource, readAll, shrunk, withFileSource, type ByteSource } from '../formats/byte-source.js';
import type { InputRecord, Notice } from '../record/record.js';
import { describePlace } from '../spec/input-error.js';
import type { Remark } from '../spec/unjudged.js';

const CHUNK = 2 ** 20;

export function inputOf(source: ByteSource): InputRecord {
  const hash = createHash('sha256');
  const chunk = new Uint8Array(Math.min(CHUNK, source.size));
  for (let position = 0; position < source.size;) {
    const count = source.read(chunk, position);
    if (count === 0) throw shrunk(source);
    hash.update(chunk.subarray(0, count));
    position += count;
  }
  return { path: source.name, bytes: source.size, sha256: hash.digest('hex') };
}

/** Reads a whole file, and adds the fingerprint of exactly those bytes to a list. */
export function readInput(path: string, name: string, maxBytes: number, inputs: InputRecord[]): Uint8Array {
  const bytes = withFileSource(path, name, (source) => readAll(source, maxBytes));
  inputs.push(inputOf(bytesSource(name, bytes)));
  return bytes;
}

export function noticeOf({ place, message, outcome }: Remark): Notice {
  return {
    where: place ? describePlace(place) : '',
    message,
    outcome,
    losesData: outcome === 'stops-accept' || undefined,
  };
}
