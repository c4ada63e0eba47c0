import { createHash } from 'node:crypto';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { openFileSource, readInto, withFileSource, type ByteSource } from '../base/byte-source.js';
import { piecesOf } from './manifest.js';

export interface Copy {
  /** What the record calls the file. */
  name: string;
  bytes: number;
  from: string;
  /** An empty file. A copy never creates one, so a worker cannot add to a draft that is being removed. */
  to: string;
}

const BLOCK_BYTES = 2 * 2 ** 20;
const BLOCKS_BETWEEN_FLUSHES = 8;

/** Returns the SHA-256 of what was copied, or nothing if the file's size has changed. */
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

/** The same, for one large file: while this thread reads and hashes, the system writes and flushes. */
export async function copyLargeFile({ name, bytes, from, to }: Copy): Promise<string | undefined> {
  const { source, close } = openFileSource(from, name);
  try {
    return source.size === bytes ? await copyInBackground(source, to) : undefined;
  } finally {
    close();
  }
}

async function copyInBackground(source: ByteSource, to: string): Promise<string> {
  const hash = createHash('sha256');
  const buffers = [Buffer.allocUnsafe(BLOCK_BYTES), Buffer.allocUnsafe(BLOCK_BYTES)];
  const target = await open(to, 'r+');
  const errors: unknown[] = [];
  const keepError = (error: unknown): void => void errors.push(error);
  let writing = Promise.resolve();
  let flushing = Promise.resolve();
  try {
    for (let index = 0; index * BLOCK_BYTES < source.size && errors.length === 0; index++) {
      const position = index * BLOCK_BYTES;
      const block = readInto(source, position, buffers[index % 2]!.subarray(0, source.size - position));
      hash.update(block);
      await writing;
      writing = writeAt(target, block, position).catch(keepError);
      if ((index + 1) % BLOCKS_BETWEEN_FLUSHES === 0)
        flushing = flushing.then(() => target.datasync()).catch(keepError);
    }
  } finally {
    await Promise.all([writing, flushing]);
    await target.close();
  }
  if (errors.length > 0) throw errors[0];
  return hash.digest('hex');
}

async function writeAt(target: FileHandle, block: Uint8Array, position: number): Promise<void> {
  for (let done = 0; done < block.length;) {
    done += (await target.write(block, done, block.length - done, position + done)).bytesWritten;
  }
}
