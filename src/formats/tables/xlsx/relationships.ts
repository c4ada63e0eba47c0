import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { ZipPackage } from '../workbook/zip-package.js';

export interface Relationship {
  id: string;
  /** The last word of its type, which Strict and Transitional files share: "worksheet", "styles". */
  kind: string;
  part: string;
}

/** The parts that a part refers to. The package itself is the part "". */
export function relationshipsOf(zip: ZipPackage, source: string): Relationship[] {
  const { dir, base } = posix.parse(source);
  const found: Relationship[] = [];
  zip.walk(posix.join(dir, '_rels', `${base}.rels`), {
    open: (tag, { Id = '', Type = '', Target = '' }) => {
      if (tag !== 'Relationship') return;
      const path = posix.resolve('/', dir, Target.replaceAll('\\', '/')).slice(1);
      found.push({ id: Id, kind: Type.slice(Type.lastIndexOf('/') + 1), part: zip.has(path) ? path : unescape(path) });
    },
  });
  return found;
}
