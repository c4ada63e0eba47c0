import { createHash } from 'node:crypto';
import { Type, type Static } from '@sinclair/typebox';
import { bytesSource, readAll, shrunk, withFileSource, type ByteSource } from '../base/byte-source.js';
import { Closed } from '../base/schema-parts.js';

/** A file that a run read. */
export const InputSchema = Closed({
  path: Type.String(),
  bytes: Type.Integer(),
  sha256: Type.String(),
  format: Type.Optional(Type.String()),
});
export type InputRecord = Static<typeof InputSchema>;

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
