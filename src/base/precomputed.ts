import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PACKAGE_ROOT } from './package.js';

// Compiling the schemas and templates and parsing the shipped YAML takes longer than judging a small lot, so the build
// does it. Each result is stored under the hash of what it came from: an edited file is simply not found.

export type Precomputed = 'validators' | 'templates' | 'yaml';

export const loadModule = createRequire(import.meta.url);

export function precomputedPath(kind: Precomputed): string {
  return join(PACKAGE_ROOT, 'dist', 'bin', `precomputed-${kind}.cjs`);
}

export function keyOf(source: string): string {
  return `k${createHash('sha256').update(source).digest('hex')}`;
}

export function precomputed<Result>(kind: Precomputed, source: string): Result | undefined {
  const path = precomputedPath(kind);
  return existsSync(path) ? (loadModule(path) as Record<string, Result>)[keyOf(source)] : undefined;
}
