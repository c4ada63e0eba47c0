import { statSync } from 'node:fs';

/** A text that changes whenever a file is written, replaced or removed, or a folder gains or loses an entry. */
export function stampOf(path: string): string {
  const found = statSync(path, { bigint: true, throwIfNoEntry: false });
  return found ? [found.size, found.mtimeNs, found.ctimeNs, found.ino].join() : '';
}
