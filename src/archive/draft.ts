import { createHash } from 'node:crypto';
import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { flushAll } from './flush.js';
import type { Manifest } from './manifest.js';

export type Piece = string | Uint8Array;

/** A new folder that is filled out of sight and then renamed. It is removed if the process exits first. */
export class Draft {
  readonly manifest: Manifest = new Map();
  private readonly folders = new Set<string>();
  private readonly files: string[] = [];

  /** The files go in `within`, a path from the draft's folder. */
  constructor(
    readonly folder: string,
    private readonly within = '.',
  ) {
    mkdirSync(folder);
    this.folders.add('.');
    process.once('exit', this.discard);
  }

  /** Returns the SHA-256 of what was written. */
  write(path: string, pieces: Iterable<Piece>): string {
    const inner = posix.join(this.within, path);
    this.makeFolder(posix.dirname(inner));
    const hash = createHash('sha256');
    const descriptor = openSync(join(this.folder, inner), 'wx');
    try {
      for (const piece of pieces) {
        const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
        hash.update(bytes);
        writeFileSync(descriptor, bytes);
      }
    } finally {
      closeSync(descriptor);
    }
    this.files.push(join(this.folder, inner));
    this.manifest.set(path, hash.digest('hex'));
    return this.manifest.get(path)!;
  }

  flush(): Promise<void> {
    return flushAll(
      this.files,
      [...this.folders].map((inner) => join(this.folder, inner)),
    );
  }

  /** Harmless once the folder has been renamed. */
  readonly discard = (): void => {
    process.off('exit', this.discard);
    try {
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // What cannot be removed now is swept up by a later run.
    }
  };

  // Not recursive: a draft that was swept away must fail, not begin again with half its files.
  private makeFolder(inner: string): void {
    if (this.folders.has(inner)) return;
    this.makeFolder(posix.dirname(inner));
    mkdirSync(join(this.folder, inner));
    this.folders.add(inner);
  }
}
