import {
  closeSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

function withFile(path: string, flags: string, use: (descriptor: number) => void): void {
  const descriptor = openSync(path, flags);
  try {
    use(descriptor);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A new name is on the disk only once its folder is. Windows and some network drives cannot flush a folder. */
function flushFolder(path: string): void {
  try {
    withFile(path, 'r', () => {});
  } catch (error) {
    if (['EIO', 'ENOSPC'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}

export function makeFolder(path: string): void {
  const first = mkdirSync(path, { recursive: true });
  if (first === undefined) return;
  for (let made = resolve(path); made.length >= resolve(first).length; made = dirname(made)) flushFolder(dirname(made));
}

export function moveFile(from: string, to: string): void {
  makeFolder(dirname(to));
  renameSync(from, to);
  flushFolder(dirname(to));
}

/** Whatever happens, the file is either as it was or wholly new. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const draft = join(dirname(path), `.${basename(path)}.partial`);
  withFile(draft, 'w', (descriptor) => writeFileSync(descriptor, content));
  moveFile(draft, path);
}

/** Returns once the text is on the disk. If that fails, none of it stays. */
export function appendToFile(path: string, text: string): void {
  let size: number | undefined;
  try {
    withFile(path, 'a', (descriptor) => {
      size = fstatSync(descriptor).size;
      writeFileSync(descriptor, text);
    });
  } catch (error) {
    if (size !== undefined) withFile(path, 'r+', (descriptor) => ftruncateSync(descriptor, size));
    throw error;
  }
}
