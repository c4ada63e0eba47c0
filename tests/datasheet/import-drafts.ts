import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { importLines } from '../../src/datasheet/import/import-datasheet.js';
import { textLines } from '../../src/datasheet/import/text/text-lines.js';

export function madeUp(name: string): string {
  return readFileSync(new URL(`import-datasheets/${name}.txt`, import.meta.url), 'utf8');
}

/** A draft, with each limit's figures and unit in `limit`, and what is flagged of it in `flag`. */
export function withLookups<Draft extends { yaml: string; flags: any[] }>(draft: Draft) {
  const profile = parse(draft.yaml);
  const kept = ['min', 'above', 'typ', 'tolerance', 'max', 'below', 'unit', 'tbd', 'provisional', 'also'];
  const limit = Object.fromEntries(
    Object.entries<object>({ ...profile.limits, ...profile.sequence }).map(([id, written]) => [
      id,
      Object.fromEntries(Object.entries(written).filter(([key]) => kept.includes(key))),
    ]),
  );
  const flag = Object.fromEntries(draft.flags.filter(({ id }) => id).map(({ id, message }) => [id, message]));
  return { ...draft, profile, limit, flag };
}

export function drafted(text: string) {
  return withLookups(importLines(textLines(text), 'sheet.txt'));
}
