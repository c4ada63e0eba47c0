import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type TypeScript from 'typescript';
import { parse } from 'yaml';

export const ts: typeof TypeScript = createRequire(import.meta.url)('typescript');
export const CHINESE = ['zh-Hans', 'zh-Hant'] as const;

/** Every node of the source files whose text has this pattern, with its file and line. */
export function sourceNodes(pattern: RegExp) {
  const found: { node: TypeScript.Node; where: string }[] = [];
  for (const name of readdirSync('src', { recursive: true }) as string[]) {
    const text = /\.tsx?$/.test(name) ? readFileSync(join('src', name), 'utf8') : '';
    if (!pattern.test(text)) continue;
    const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
    const visit = (node: TypeScript.Node): void => {
      found.push({ node, where: `${name}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}` });
      node.forEachChild(visit);
    };
    visit(file);
  }
  return found;
}

/** The entries of a folder of translations/, each with its file. */
export function entriesIn(folder: string) {
  return readdirSync(join('translations', folder)).flatMap((file) =>
    Object.entries<Record<string, string>>(
      parse(readFileSync(join('translations', folder, file), 'utf8'), { schema: 'failsafe' }) ?? {},
    ).map(([key, texts]) => ({ file, key, texts })),
  );
}
