import { basename } from 'node:path';
import { InputError } from './input-error.js';
import { SuiteSchema, type WrittenSuite } from './schema/suite.js';
import { locateSpec, shippedNames, shippedPath, type ReadSpec } from './spec-files.js';
import { parseYaml, within, type Located } from './yaml/document.js';

const MOST_DEPTH = 16;

export interface Suite extends Located<WrittenSuite> {
  name: string;
  isShipped: boolean;
  includes: Include[];
}

export interface Include {
  suite: Suite;
  /** Ids of checks, and names of the profile's groups. */
  only?: Located<string[]>;
  optional: boolean;
}

export interface Suites {
  /** Those that the lot asks for. */
  chosen: Suite[];
  /** Every shipped suite, then the lab's own. Together they define the names that a sheet may use. */
  all: Suite[];
}

export function loadSuites(paths: readonly string[], read: ReadSpec): Suites {
  const loaded = new Map<string, Suite>();
  const load = (path: string, includers: readonly string[]): Suite => {
    const known = loaded.get(path);
    if (known) return known;
    const { name, text } = read(path);
    const document = parseYaml(text, name, SuiteSchema);
    const includes = (document.value.include ?? []).map((entry, index): Include => {
      const { suite, only, optional = false } = typeof entry === 'string' ? { suite: entry, only: undefined } : entry;
      const place = document.at('include', index);
      const target = locateSpec('suite', suite, { path, place });
      if (target === path || includers.includes(target) || includers.length >= MOST_DEPTH) {
        throw new InputError({ place, message: `suites include each other in a loop, or over ${MOST_DEPTH} deep.` });
      }
      const chosen = only && within(document, only, 'include', index, 'only');
      return { suite: load(target, [...includers, path]), only: chosen, optional };
    });
    const suiteName = basename(path).replace(/\.ya?ml$/i, '');
    const suite = { ...document, name: suiteName, isShipped: path === shippedPath('suite', suiteName), includes };
    loaded.set(path, suite);
    return suite;
  };
  for (const name of shippedNames('suite')) load(shippedPath('suite', name), []);
  const chosen = paths.map((path) => load(path, []));
  return { chosen, all: [...loaded.values()] };
}

/** The suites and all that they include, once each. */
export function withIncluded(suites: readonly Suite[], found = new Set<Suite>()): Suite[] {
  for (const suite of suites) {
    if (found.has(suite)) continue;
    found.add(suite);
    withIncluded(
      suite.includes.map((include) => include.suite),
      found,
    );
  }
  return [...found];
}
