import { isAbsolute, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stringify } from 'yaml';
import { PACKAGE_ROOT, SHIPPED } from '../../base/package.js';
import { onDisk, specFiles } from '../../lot/spec-sources.js';
import { locateSpec, type SpecKind } from '../../test-plan/spec-files.js';

/** Each is a shipped name, or a path from the working directory. */
export interface TestPlanChoice {
  profile: string;
  suites: readonly string[];
  subsamples?: Record<string, number>;
}

/** The lines that every new lot.yaml begins with. Its paths start from the lot's own folder. */
export function lotHead(lot: string, { profile, suites, subsamples }: TestPlanChoice, folder: string): string[] {
  const files = specFiles(onDisk('.'));
  const reference = (kind: SpecKind, given: string): string => {
    const name = locateSpec(files, kind, given, { name: '' });
    if (name.startsWith(SHIPPED)) return name.replace(/^.*\/|\.yaml$/g, '');
    const path = relative(folder, resolve(name)).replaceAll('\\', '/');
    return isAbsolute(path) || path.includes('/') ? path : `./${path}`;
  };
  const flow = (value: string | object): string =>
    stringify(value, { collectionStyle: 'flow', flowCollectionPadding: false, blockQuote: false, lineWidth: 0 }).trim();
  return [
    `# yaml-language-server: $schema=${pathToFileURL(join(PACKAGE_ROOT, 'schemas', 'lot.schema.json')).href}`,
    'format: 1',
    `lot: ${flow(lot)}`,
    `profile: ${flow(reference('profile', profile))}`,
    `suites: ${flow(suites.map((suite) => reference('suite', suite)))}`,
    ...(subsamples ? [`subsamples: ${flow(subsamples)}`] : []),
  ];
}
