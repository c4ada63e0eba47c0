import { createHash } from 'node:crypto';
import { Type, type Static } from '@sinclair/typebox';
import { readAll, withFileSource } from '../base/byte-source.js';
import { Closed } from '../base/schema-parts.js';

/** A file that a run read. */
export const InputSchema = Closed({
  path: Type.String(),
  bytes: Type.Integer(),
  sha256: Type.String(),
  format: Type.Optional(Type.String()),
});
export type InputRecord = Static<typeof InputSchema>;

/** Reads a whole file, and adds the SHA-256 of exactly those bytes to a list. */
export function readInput(path: string, name: string, maxBytes: number, inputs: InputRecord[]): Uint8Array {
  const bytes = withFileSource(path, name, (source) => readAll(source, maxBytes));
  inputs.push({ path: name, bytes: bytes.length, sha256: createHash('sha256').update(bytes).digest('hex') });
  return bytes;
}
