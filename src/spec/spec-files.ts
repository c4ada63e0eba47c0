import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError, type Place } from './input-error.js';
import { didYouMean } from './nearest.js';
import { PACKAGE_ROOT } from './package.js';

export type SpecKind = 'profile' | 'suite';

/** Reads a YAML file's text, and gives the name by which messages and the record know it. */
export type ReadSpec = (path: string) => { name: string; text: string };

/** Where a profile or suite was asked for. */
export interface Referrer {
  path: string;
  place?: Place;
}

export function shippedNames(kind: SpecKind): string[] {
  return readdirSync(join(PACKAGE_ROOT, `${kind}s`))
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => file.slice(0, -'.yaml'.length))
    .sort();
}

export function shippedPath(kind: SpecKind, name: string): string {
  return join(PACKAGE_ROOT, `${kind}s`, `${name}.yaml`);
}

/** The file that a shipped name, or a path relative to the referring file, stands for. */
export function locateSpec(kind: SpecKind, reference: string, { path, place }: Referrer): string {
  const fold = (name: string): string => name.toLowerCase().replace(/[\s_]+/g, '-');
  const names = shippedNames(kind);
  const shipped = names.find((name) => fold(name) === fold(reference));
  if (shipped) return shippedPath(kind, shipped);
  if (/[\\/]|\.ya?ml$/i.test(reference)) {
    const target = resolve(dirname(path), reference.replaceAll('\\', '/'));
    if (existsSync(target)) return target;
    throw new InputError({ place, message: `there is no ${kind} file at ${target}. Paths start from this file.` });
  }
  const choices = `Shipped ${kind}s: ${names.join(', ')}; or give the path of a .yaml file.`;
  throw new InputError({ place, message: `unknown ${kind} "${reference}".${didYouMean(reference, names)} ${choices}` });
}
