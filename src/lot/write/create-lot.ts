import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { makeFolder, moveFile, replaceFile } from '../../base/durable-file.js';
import { LOT_FILE } from '../names.js';
import { openLot } from '../open-lot.js';
import type { WrittenLot } from '../schema.js';
import { withoutPlaces } from './amend-lot.js';

/** Makes a lot's folder, which appears whole and valid or not at all. `specs` are its own YAML files, by name. */
export function createLot(folder: string, lot: WrittenLot, specs: Readonly<Record<string, object>>): void {
  const draft = join(dirname(folder), `.${randomBytes(6).toString('hex')}.partial`);
  try {
    makeFolder(draft);
    for (const [name, spec] of Object.entries(specs)) replaceFile(join(draft, name), stringify(spec));
    replaceFile(join(draft, LOT_FILE), stringify(lot));
    withoutPlaces(() => openLot(draft));
    moveFile(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
