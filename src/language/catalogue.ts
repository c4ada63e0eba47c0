import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { PACKAGE_ROOT } from '../base/package.js';
import type { Language } from './translate.js';

/** A folder of translations/. Reasons are keyed by their code, and the others by their English wording. */
export type Catalogue = 'pages' | 'reasons' | 'titles' | 'import';
/** In a reason's entry, `en` is the app's wording for the words of the English message that `replaces` gives. */
type Column = Language | 'replaces';
type Entries = Record<string, Partial<Record<Column, string>>>;

const files: Partial<Record<Catalogue, Entries[]>> = {};
const loaded = new Map<string, Record<string, string>>();

function entriesOf(catalogue: Catalogue): Entries[] {
  const folder = join(PACKAGE_ROOT, 'translations', catalogue);
  return readdirSync(folder)
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => (parse(readFileSync(join(folder, file), 'utf8'), { schema: 'failsafe' }) ?? {}) as Entries);
}

export function translations(catalogue: Catalogue, language: Column): Readonly<Record<string, string>> {
  const key = `${catalogue} ${language}`;
  if (!loaded.has(key)) {
    const entries =
      language === 'en' && (catalogue === 'pages' || catalogue === 'titles')
        ? []
        : (files[catalogue] ??= entriesOf(catalogue)).flatMap(Object.entries);
    const texts = (entries as [string, Entries[string]][]).flatMap(([name, { [language]: text }]) =>
      text === undefined ? [] : [[name, text] as const],
    );
    loaded.set(key, Object.assign(Object.create(null) as object, Object.fromEntries(texts)));
  }
  return loaded.get(key)!;
}
