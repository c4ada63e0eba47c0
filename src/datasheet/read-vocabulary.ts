import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Static, TSchema } from '@sinclair/typebox';
import { PACKAGE_ROOT } from '../base/package.js';
import { parseYaml } from '../base/yaml/document.js';

/** One of the shipped files of datasheets' words. */
export function readVocabulary<Schema extends TSchema>(name: string, schema: Schema): Static<Schema> {
  const file = join(PACKAGE_ROOT, 'vocabulary', `${name}.yaml`);
  return parseYaml(readFileSync(file, 'utf8'), file, schema).value;
}
