import { createHash } from 'node:crypto';
import { isAbsolute, relative, sep } from 'node:path';
import { bytesSource, readAll, shrunk, withFileSource, type ByteSource } from '../formats/byte-source.js';
import { decodeText } from '../formats/text/decode.js';
import type { InputRecord, Notice } from '../record/record.js';
import { describePlace, type Problem } from '../spec/input-error.js';
import { PACKAGE_ROOT } from '../spec/package.js';
import type { ReadSpec } from '../spec/spec-files.js';

const LARGEST_YAML = 2 ** 20;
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

/** Names a file by its path from the lot's folder, or from panelcheck's for a shipped one. */
export function specReader(folder: string, inputs: InputRecord[]): ReadSpec {
  return (path) => {
    const shipped = relative(PACKAGE_ROOT, path).replaceAll(sep, '/');
    const isShipped = !isAbsolute(shipped) && /^(?:profiles|suites)\/[^/]+$/.test(shipped);
    const name = isShipped ? `panelcheck/${shipped}` : relative(folder, path).replaceAll(sep, '/');
    return { name, text: decodeText(readInput(path, name, LARGEST_YAML, inputs), name).text };
  };
}

export function noticeOf({ place, message, losesData }: Problem & { losesData?: boolean }): Notice {
  return { where: place ? describePlace(place) : '', message, losesData: losesData || undefined };
}
