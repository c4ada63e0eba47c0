import { createHash } from 'node:crypto';
import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { flushAll } from './flush.js';
import { sha256, type Manifest } from './manifest.js';
import { closeGate, openGate, throughGate, type WriteGate } from './write-gate.js';

type Piece = string | Uint8Array;

/** A file that is written piece by piece. It enters the manifest when it is closed. */
export interface DraftFile {
  append: (piece: Piece) => void;
  close: () => void;
}

/** What any thread needs to write files into a draft. */
export interface DraftAccess {
  root: string;
  gate: WriteGate;
}

export const MAX_UTF8_BYTES_PER_CODE_UNIT = 3;
const scratch = Buffer.allocUnsafe(8 * 2 ** 20);

/** Reuses one buffer, which saves an allocation for each page. The bytes are valid until the next call. */
function utf8Of(text: string): Uint8Array {
  const fits = MAX_UTF8_BYTES_PER_CODE_UNIT * text.length <= scratch.length;
  return fits ? scratch.subarray(0, scratch.write(text)) : Buffer.from(text);
}

/** Returns the file's SHA-256, for `Draft.adopt`. It replaces what a worker that failed may have left. */
export function writeInDraft({ root, gate }: DraftAccess, path: string, text: string): string {
  const bytes = utf8Of(text);
  throughGate(gate, () => writeFileSync(`${root}/${path}`, bytes));
  return sha256(bytes);
}

/** A new folder that is filled out of sight and then renamed. It is removed if the process exits first. */
export class Draft {
  readonly manifest: Manifest = new Map();
  private readonly folders = new Set<string>();
  private readonly files: string[] = [];
  private readonly gate = openGate();
  private readonly descriptors = new Set<number>();

  /** The files go in `within`, a path from the draft's folder. */
  constructor(
    readonly folder: string,
    private readonly within = '.',
  ) {
    mkdirSync(folder);
    this.folders.add('.');
    process.once('exit', this.discard);
  }

  write(path: string, pieces: Iterable<Piece>): void {
    const file = this.open(path);
    for (const piece of pieces) file.append(piece);
    file.close();
  }

  open(path: string): DraftFile {
    const hash = createHash('sha256');
    const descriptor = openSync(this.placeFor(path), 'wx');
    this.descriptors.add(descriptor);
    return {
      append(piece) {
        const bytes = typeof piece === 'string' ? utf8Of(piece) : piece;
        hash.update(bytes);
        writeFileSync(descriptor, bytes);
      },
      close: () => {
        this.close(descriptor);
        this.manifest.set(path, hash.digest('hex'));
      },
    };
  }

  private close(descriptor: number): void {
    if (this.descriptors.delete(descriptor)) closeSync(descriptor);
  }

  /** Makes an empty file for the caller to fill and enter in the manifest. Returns its place on disk. */
  reserve(path: string): string {
    const file = this.placeFor(path);
    closeSync(openSync(file, 'wx'));
    return file;
  }

  /** Makes a folder for `writeInDraft` to fill. */
  share(folder: string): DraftAccess {
    this.makeFolder(posix.join(this.within, folder));
    return { root: join(this.folder, this.within), gate: this.gate };
  }

  /** Takes in a file that `writeInDraft` wrote. */
  adopt(path: string, digest: string): void {
    this.files.push(`${this.folder}/${this.within}/${path}`);
    this.manifest.set(path, digest);
  }

  private placeFor(path: string): string {
    const inner = posix.join(this.within, path);
    this.makeFolder(posix.dirname(inner));
    this.files.push(join(this.folder, inner));
    return this.files.at(-1)!;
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
    closeGate(this.gate);
    try {
      for (const descriptor of this.descriptors) this.close(descriptor);
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // A later run removes what is left.
    }
  };

  // Not recursive: a draft that another run removed must fail, not begin again with half its files.
  private makeFolder(inner: string): void {
    if (this.folders.has(inner)) return;
    this.makeFolder(posix.dirname(inner));
    mkdirSync(join(this.folder, inner));
    this.folders.add(inner);
  }
}
