import { closeSync, constants, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { InputError } from './input-error.js';
import { coded, type Reason } from './reason.js';

/** Bytes that can be read piece by piece, so that a large file need not be held whole. */
export interface ByteSource {
  /** What errors show. */
  name: string;
  size: number;
  /** Of an open file. With it another thread can read the same bytes. */
  descriptor?: number;
  /** Copies bytes from `position` on and returns how many. It may copy fewer than fit, and copies none at the end. */
  read(target: Uint8Array, position: number): number;
  /** Of an open file: gives `use` the file beside it that has the same name and another extension, if there is one. */
  withSibling?<T>(extension: string, use: (sibling: ByteSource) => T): T | undefined;
  /** Set where every byte that `read` gives is hashed. */
  hashing?: {
    /** For bytes that are not judged, or that are passed to `add` before they are. */
    unhashed: ByteSource;
    add(bytes: Uint8Array, position: number): void;
  };
}

const NO_SUCH_FILE = coded('no-such-file', {}, 'there is no such file. Check the name and the folder.');
const IS_FOLDER = coded('file-is-folder', {}, 'this is a folder. Name a file in it.');
const IS_DEVICE = coded('file-is-device', {}, 'this is a pipe or a device. Save its contents as a file.');
const BY_SYSTEM_CODE: Record<string, Reason> = {
  ENOENT: NO_SUCH_FILE,
  ENOTDIR: NO_SUCH_FILE,
  EISDIR: IS_FOLDER,
  EACCES: coded('file-permission-denied', {}, 'permission to read the file is denied. Change its permissions.'),
  EBUSY: coded('file-in-use', {}, 'another program holds the file. Close it there.'),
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
  const { source, close } = openFileSource(path, name);
  try {
    return use(source);
  } finally {
    close();
  }
}

export function openFileSource(path: string, name: string): { source: ByteSource; close: () => void } {
  // Without O_NONBLOCK, opening a named pipe waits for a writer.
  const descriptor = onFile(name, () => openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
  const close = (): void => closeSync(descriptor);
  try {
    const stats = onFile(name, () => fstatSync(descriptor));
    if (stats.isDirectory()) throw fileError(name, IS_FOLDER);
    if (!stats.isFile()) throw fileError(name, IS_DEVICE);
    const withSibling: ByteSource['withSibling'] = (extension, use) => {
      const found = [extension, extension.toUpperCase()].find((one) => existsSync(withExtension(path, one)));
      return found === undefined
        ? undefined
        : withFileSource(withExtension(path, found), withExtension(name, found), use);
    };
    return { source: { ...descriptorSource(name, descriptor, stats.size), withSibling }, close };
  } catch (error) {
    close();
    throw error;
  }
}

export function withExtension(name: string, extension: string): string {
  return `${name.replace(/\.[^./\\]*$/, '')}.${extension}`;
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
    const message = `the file is ${sizes}. Check that it is the right file, or save less in it.`;
    throw fileError(source.name, coded('file-too-large', { bytes: source.size, limitBytes: maxBytes }, message));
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
  const message = 'the file became shorter while it was read. Wait until it is saved, and try again.';
  return fileError(source.name, coded('file-shrank', {}, message));
}

export function describeSize(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${['bytes', 'KiB', 'MiB', 'GiB'][power]}`;
}

function onFile<T>(name: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    const systemCode = (error as NodeJS.ErrnoException).code;
    const message = `the file cannot be read (${systemCode ?? 'unknown error'}). Check the drive, or copy it again.`;
    throw fileError(name, BY_SYSTEM_CODE[systemCode ?? ''] ?? coded('file-read-failed', { systemCode }, message));
  }
}

/** A fault in a file, or in one line of it. */
export function fileError(file: string, reason: Reason, line?: number): InputError {
  return new InputError({ place: line === undefined ? { file } : { file, line }, ...reason });
}
