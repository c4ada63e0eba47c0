import { createHash } from 'node:crypto';
import { readInto, type ByteSource } from './byte-source.js';

const CHUNK_BYTES = 2 ** 20;

/**
 * Hashes a source while it is read, so that a file that is read in order is read only once. No byte is given out
 * before it is hashed: a read that skips ahead first hashes what it skips.
 */
export function hashWhileReading(unhashed: ByteSource): { source: ByteSource; sha256: () => string } {
  const hash = createHash('sha256');
  let hashed = 0;
  const hashUpTo = (end: number): void => {
    if (end <= hashed) return;
    const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - hashed));
    while (hashed < end) add(readInto(unhashed, hashed, chunk.subarray(0, end - hashed)), hashed);
  };
  const add = (bytes: Uint8Array, position: number): void => {
    if (bytes.length === 0 || position + bytes.length <= hashed) return;
    hashUpTo(position);
    hash.update(bytes.subarray(hashed - position));
    hashed = position + bytes.length;
  };
  const read = (target: Uint8Array, position: number): number => {
    hashUpTo(Math.min(position, unhashed.size));
    const count = unhashed.read(target, position);
    add(target.subarray(0, count), position);
    return count;
  };
  return {
    source: { ...unhashed, read, hashing: { unhashed, add } },
    sha256() {
      hashUpTo(unhashed.size);
      return hash.digest('hex');
    },
  };
}
