import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { InputError } from './input-error.js';

/** Bytes that can be read piece by piece, so that a large file need not be held whole. */
export interface ByteSource {
  /** What errors show. */
  name: string;
  size: number;
  /** Of an open file. With it another thread can read the same bytes. */
  descriptor?: number;
  /** Copies bytes from `position` on and returns how many. It may copy fewer than fit, and copies none at the end. */
  read(target: Uint8Array, position: number): number;
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file. Check the name and the folder.',
  ENOTDIR: 'there is no such file. Check the name and the folder.',
  EISDIR: 'this is a folder. Name a file in it.',
  EACCES: 'permission to read the file is denied. Change its permissions.',
  EBUSY: 'another program holds the file. Close it there.',
};
const LONGEST_READ = 2 ** 30;

export function bytesSource(name: string, bytes: Uint8Array): ByteSource {
  return {
    name,
    size: bytes.length,
    read(target, position) {
      const piece = bytes.subarray(position, position + target.length);
      target.set(piece);
      return piece.length;
    },
  };
}

/** The source is valid only until `use` returns. */
export function withFileSource<T>(path: string, name: string, use: (source: ByteSource) => T): T {
  // Without O_NONBLOCK, opening a named pipe waits for a writer.
  const descriptor = onFile(name, () => openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
  try {
    const stats = onFile(name, () => fstatSync(descriptor));
    if (stats.isDirectory()) throw fileError(name, CAUSES.EISDIR!);
    if (!stats.isFile()) throw fileError(name, 'this is a pipe or a device. Save its contents as a file.');
    return use(descriptorSource(name, descriptor, stats.size));
  } finally {
    closeSync(descriptor);
  }
}

export function descriptorSource(name: string, descriptor: number, size: number): ByteSource {
  return {
    name,
    size,
    descriptor,
    read(target, position) {
      const length = Math.min(target.length, size - position, LONGEST_READ);
      return length > 0 ? onFile(name, () => readSync(descriptor, target, 0, length, position)) : 0;
    },
  };
}

export function readAll(source: ByteSource, maxBytes: number): Uint8Array {
  if (source.size > maxBytes) {
    const sizes = `${describeSize(source.size)}, and the limit for its kind is ${describeSize(maxBytes)}`;
    throw fileError(source.name, `the file is ${sizes}. Check that it is the right file, or save less in it.`);
  }
  return readRange(source, 0, source.size);
}

/** The first bytes, or all of a shorter file. */
export function readHead(source: ByteSource, length: number): Uint8Array {
  return readRange(source, 0, length);
}

/** The bytes from `start` on; fewer than `length` only where the file ends. */
export function readRange(source: ByteSource, start: number, length: number): Uint8Array {
  return readInto(source, start, new Uint8Array(Math.max(0, Math.min(length, source.size - start))));
}

/** Fills `bytes` with those from `start` on. */
export function readInto(source: ByteSource, start: number, bytes: Uint8Array): Uint8Array {
  for (let filled = 0; filled < bytes.length;) {
    const count = source.read(bytes.subarray(filled), start + filled);
    if (count === 0) throw shrunk(source);
    filled += count;
  }
  return bytes;
}

export function shrunk(source: ByteSource): InputError {
  return fileError(source.name, 'the file became shorter while it was read. Wait until it is saved, and try again.');
}

export function describeSize(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${['bytes', 'KiB', 'MiB', 'GiB'][power]}`;
}

function onFile<T>(name: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    const code = (error as NodeJS.ErrnoException).code ?? 'unknown error';
    throw fileError(name, CAUSES[code] ?? `the file cannot be read (${code}). Check the drive, or copy it again.`);
  }
}

function fileError(file: string, message: string): InputError {
  return new InputError({ place: { file }, message });
}
