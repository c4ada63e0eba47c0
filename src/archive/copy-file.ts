import { createHash } from 'node:crypto';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { withFileSource } from '../base/byte-source.js';
import { piecesOf } from './manifest.js';

export interface Copy {
  /** What the record calls the file. */
  name: string;
  bytes: number;
  from: string;
  /** An empty file. A copy never creates one, so a worker cannot add to a draft that is being removed. */
  to: string;
}

/** Returns the SHA-256 of what was copied, or nothing if the file no longer has its size. */
export function copyFile({ name, bytes, from, to }: Copy): string | undefined {
  return withFileSource(from, name, (source) => {
    if (source.size !== bytes) return undefined;
    const hash = createHash('sha256');
    const descriptor = openSync(to, 'r+');
    try {
      for (const piece of piecesOf(source)) {
        hash.update(piece);
        writeFileSync(descriptor, piece);
      }
    } finally {
      closeSync(descriptor);
    }
    return hash.digest('hex');
  });
}
