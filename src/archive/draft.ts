import { createHash } from 'node:crypto';
import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { flushAll } from './flush.js';
import type { Manifest } from './manifest.js';

export type Piece = string | Uint8Array;

// A UTF-16 code unit takes at most three bytes of UTF-8.
const MOST_BYTES_A_UNIT = 3;
const BUFFER_BYTES = 2 ** 20;
const reused = Buffer.allocUnsafe(BUFFER_BYTES);

/** Joins small pieces of text in one buffer that is used again, which spares ten thousand pages as many allocations. */
function* gathered(pieces: Iterable<Piece>, shared: Buffer): Generator<Uint8Array> {
  let filled = 0;
  for (const piece of pieces) {
    const most = typeof piece === 'string' ? MOST_BYTES_A_UNIT * piece.length : Infinity;
    if (filled > 0 && filled + most > shared.length) {
      yield shared.subarray(0, filled);
      filled = 0;
    }
    if (typeof piece !== 'string') yield piece;
    else if (most > shared.length) yield Buffer.from(piece);
    else filled += shared.write(piece, filled);
  }
  if (filled > 0) yield shared.subarray(0, filled);
}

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
    const steps = this.writing(path, gathered(pieces, reused));
    while (!steps.next().done);
    return this.manifest.get(path)!;
  }

  /** For a long file: other work, and a Ctrl-C, get a turn as it is written. */
  async writeInTurns(path: string, pieces: Iterable<Piece>): Promise<void> {
    const steps = this.writing(path, gathered(pieces, Buffer.allocUnsafe(BUFFER_BYTES)));
    while (!steps.next().done) await setImmediate();
  }

  /** Makes an empty file for the caller to fill and enter in the manifest. Returns its place on disk. */
  reserve(path: string): string {
    const file = this.placeFor(path);
    closeSync(openSync(file, 'wx'));
    return file;
  }

  private placeFor(path: string): string {
    const inner = posix.join(this.within, path);
    this.makeFolder(posix.dirname(inner));
    this.files.push(join(this.folder, inner));
    return this.files.at(-1)!;
  }

  private *writing(path: string, blocks: Iterable<Uint8Array>): Generator<void> {
    const hash = createHash('sha256');
    const descriptor = openSync(this.placeFor(path), 'wx');
    try {
      for (const bytes of blocks) {
        hash.update(bytes);
        writeFileSync(descriptor, bytes);
        yield;
      }
    } finally {
      closeSync(descriptor);
    }
    this.manifest.set(path, hash.digest('hex'));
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
