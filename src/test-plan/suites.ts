import { basename } from 'node:path';
import { InputError } from '../base/input-error.js';
import { SHIPPED } from '../base/package.js';
import { parseYaml, within, type Located } from '../base/yaml/document.js';
import { SuiteSchema, type WrittenSuite } from './schema/suite.js';
import { locateSpec, shippedName, type SpecFiles } from './spec-files.js';

const MAX_DEPTH = 16;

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

export function loadSuites(names: readonly string[], files: SpecFiles): Suites {
  // The folder of shipped suites is listed once, and not for each include.
  const shipped = files.shipped('suite');
  const listed: SpecFiles = { ...files, shipped: () => shipped };
  const loaded = new Map<string, Suite>();
  const load = (name: string, includers: readonly string[]): Suite => {
    const known = loaded.get(name);
    if (known) return known;
    const document = parseYaml(files.read(name), name, SuiteSchema);
    const includes = (document.value.include ?? []).map((entry, index): Include => {
      const { suite, only, optional = false } = typeof entry === 'string' ? { suite: entry, only: undefined } : entry;
      const place = document.at('include', index);
      const target = locateSpec(listed, 'suite', suite, { name, place });
      if (target === name || includers.includes(target) || includers.length >= MAX_DEPTH) {
        throw new InputError({ place, message: `suites include each other in a loop, or over ${MAX_DEPTH} deep.` });
      }
      const chosen = only && within(document, only, 'include', index, 'only');
      return { suite: load(target, [...includers, name]), only: chosen, optional };
    });
    const suiteName = basename(name).replace(/\.ya?ml$/i, '');
    const suite = { ...document, name: suiteName, isShipped: name.startsWith(SHIPPED), includes };
    loaded.set(name, suite);
    return suite;
  };
  for (const short of shipped) load(shippedName('suite', short), []);
  const chosen = names.map((name) => load(name, []));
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
