import { createHash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { stampOf } from '../../../lot/incremental/file-stamp.js';

const MAX_REMEMBERED = 200_000;

const known = new Map<string, { stamp: string; digest: string }>();

/** A file's SHA-256, which is read again only once the file has changed. Undefined if it is no file that can be read. */
export async function fileDigest(path: string): Promise<string | undefined> {
  try {
    const stamp = stampOf(path);
    if (known.get(path)?.stamp === stamp) return known.get(path)!.digest;
    if (!statSync(path).isFile()) return undefined;
    const hash = createHash('sha256');
    for await (const piece of createReadStream(path)) hash.update(piece as Buffer);
    const digest = hash.digest('hex');
    if (known.size >= MAX_REMEMBERED) known.clear();
    known.set(path, { stamp, digest });
    return digest;
  } catch {
    return undefined;
  }
}
