import {
  closeSync,
  existsSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

// On Windows, a virus scanner that has a new file open blocks a rename for a moment.
const RENAME_WAITS_MS = process.platform === 'win32' ? [20, 50, 100, 200, 400, 800, 1600] : [];
const DATA_LOSS_ERRORS = ['EIO', 'ENOSPC', 'EDQUOT'];

interface Opening {
  flag: string;
  mode?: number;
}

function withFile(path: string, { flag, mode }: Opening, use: (descriptor: number) => void): void {
  const descriptor = openSync(path, flag, mode);
  try {
    use(descriptor);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Returns once the content is on the disk. The name of a new file is safe only after `flushFolder`. */
export function writeFlushed(path: string, content: string | Uint8Array, opening: Opening = { flag: 'w' }): void {
  withFile(path, opening, (descriptor) => writeFileSync(descriptor, content));
}

/** A new name is on the disk only once its folder is. Windows and some network drives cannot flush a folder. */
export function flushFolder(path: string): void {
  try {
    withFile(path, { flag: 'r' }, () => {});
  } catch (error) {
    if (DATA_LOSS_ERRORS.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}

/** Renames a file or a folder. It fails at once if `to` is a folder that exists. */
export function renameWithRetries(from: string, to: string): void {
  for (const wait of RENAME_WAITS_MS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!existsSync(from) || statSync(to, { throwIfNoEntry: false })?.isDirectory()) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  renameSync(from, to);
}

export function makeFolder(path: string): void {
  const first = mkdirSync(path, { recursive: true });
  if (first === undefined) return;
  for (let made = resolve(path); made.length >= resolve(first).length; made = dirname(made)) flushFolder(dirname(made));
}

export function moveFile(from: string, to: string): void {
  makeFolder(dirname(to));
  renameWithRetries(from, to);
  flushFolder(dirname(to));
}

/** Whatever happens, the file is either as it was or wholly new. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const draft = join(dirname(path), `.${basename(path)}.partial`);
  writeFlushed(draft, content);
  moveFile(draft, path);
}

/** Returns once the text is on the disk. If that fails, none of it stays. */
export function appendToFile(path: string, text: string): void {
  let size: number | undefined;
  try {
    withFile(path, { flag: 'a' }, (descriptor) => {
      size = fstatSync(descriptor).size;
      writeFileSync(descriptor, text);
    });
  } catch (error) {
    if (size !== undefined) withFile(path, { flag: 'r+' }, (descriptor) => ftruncateSync(descriptor, size));
    throw error;
  }
}
