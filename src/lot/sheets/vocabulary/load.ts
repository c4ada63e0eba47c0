import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Type, type Static, type TSchema } from '@sinclair/typebox';
import { PACKAGE_ROOT, SHIPPED } from '../../../base/package.js';
import { ByName, Closed, Text } from '../../../base/schema-parts.js';
import { parseYaml } from '../../../base/yaml/document.js';

const Lines = ByName(Type.Array(Text));

/** The shipped files of the words that forms use, each with its schema. */
export const FORM_VOCABULARY = {
  'vocabulary/forms/words.yaml': ByName(ByName(Text)),
  'vocabulary/forms/quantities.yaml': Closed({ quantities: Lines, colours: Lines, asked: Lines, roles: Lines }),
} satisfies Record<string, TSchema>;

type VocabularyFile = keyof typeof FORM_VOCABULARY;

export function loadVocabulary<File extends VocabularyFile>(file: File): Static<(typeof FORM_VOCABULARY)[File]> {
  return parseYaml(readFileSync(join(PACKAGE_ROOT, file), 'utf8'), SHIPPED + file, FORM_VOCABULARY[file]).value;
}
