import { createHash } from 'node:crypto';
import { shrunk, type ByteSource } from '../base/byte-source.js';

/** The SHA-256 of each file, by its path in the run's folder with forward slashes. */
export type Manifest = Map<string, string>;

const PIECE = 2 ** 20;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' };
const LINE = /^(\\?)([0-9a-f]{64}) [ *](?:\.\/)?(.+)$/s;

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Each piece is valid only until the next is asked for. */
export function* piecesOf(source: ByteSource): Generator<Uint8Array> {
  const piece = Buffer.allocUnsafe(Math.min(PIECE, source.size));
  for (let position = 0, count; position < source.size; position += count) {
    count = source.read(piece, position);
    if (count === 0) throw shrunk(source);
    yield piece.subarray(0, count);
  }
}

export function digestOf(source: ByteSource): string {
  const hash = createHash('sha256');
  for (const piece of piecesOf(source)) hash.update(piece);
  return hash.digest('hex');
}

/** As `sha256sum` writes it: a line whose name needs escapes begins with a backslash. */
export function manifestText(manifest: Manifest): string {
  const lines = [...manifest.keys()].sort().map((path) => {
    const name = path.replace(/[\\\n\r]/g, (character) => ESCAPES[character]!);
    return `${name === path ? '' : '\\'}${manifest.get(path)}  ${name}\n`;
  });
  return lines.join('');
}

/** A line that is not a hash and a name is left out. */
export function parseManifest(text: string): Manifest {
  const plain = (escape: string): string => Object.keys(ESCAPES).find((key) => ESCAPES[key] === escape) ?? escape;
  const manifest: Manifest = new Map();
  for (const line of text.split(/\r?\n/)) {
    const [, isEscaped, hash, name] = LINE.exec(line) ?? [];
    if (hash && name) manifest.set(isEscaped ? name.replace(/\\./g, plain) : name, hash);
  }
  return manifest;
}
