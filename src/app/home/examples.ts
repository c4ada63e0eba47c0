import { randomBytes } from 'node:crypto';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, moveFile } from '../../base/durable-file.js';
import { PACKAGE_ROOT } from '../../base/package.js';

const EXAMPLES = ['accepted', 'rejected'];

/** Copies the shipped example lots into the folder of lots. Each appears whole, and never over a folder that is there. */
export function addExamples(directory: string): void {
  for (const name of EXAMPLES) {
    const folder = join(directory, `example-${name}`);
    if (existsSync(folder)) continue;
    const draft = join(directory, `.${randomBytes(6).toString('hex')}.partial`);
    try {
      makeFolder(directory);
      cpSync(join(PACKAGE_ROOT, 'examples', name), draft, { recursive: true });
      moveFile(draft, folder);
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
}
