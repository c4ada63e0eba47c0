import { existsSync } from 'node:fs';
import { InputError } from '../base/input-error.js';
import type { TestPlanChoice } from '../prepare/init/lot-head.js';

export interface TestPlanFlags {
  profile: string;
  suites?: string[];
  subsamples?: string;
}

const DEFAULT_SUITE = 'incoming';

const isPath = (word: string): boolean => /[\\/]|^\.+$/.test(word);
const isYaml = (word: string): boolean => /\.ya?ml$/i.test(word);

export function testPlanChoice({ profile, suites = [DEFAULT_SUITE], subsamples }: TestPlanFlags): TestPlanChoice {
  // A file's name may hold spaces and commas.
  const names = suites
    .flatMap((word) => (isYaml(word) && existsSync(word) ? word : word.split(/[\s,]+/)))
    .filter(Boolean);
  if (names.length === 0) throw new InputError({ message: `--suites is empty. Name one, such as ${DEFAULT_SUITE}.` });
  return {
    profile,
    suites: [...new Set(names)],
    subsamples: subsamples === undefined ? undefined : sizesIn(subsamples),
  };
}

function sizesIn(written: string): Record<string, number> {
  // PowerShell passes a list that is separated by commas as one separated by spaces.
  const pairs = written
    .trim()
    .split(/(?<=\d)[\s,;]+/)
    .filter(Boolean)
    .map((pair) => /^(.+?)\s*[=:]\s*(\d{1,6})$/.exec(pair));
  if (pairs.length > 0 && pairs.every((pair) => pair !== null))
    return Object.fromEntries(pairs.map(([, suite, size]) => [suite!, Number(size)]));
  throw new InputError({ message: `--subsamples is "${written}". Write it like optical=5,power-sequence=1.` });
}

/** An option that takes a list takes every word after it. Removes and returns a last one that can only be a folder. */
export function takeFolder(words: string[] = []): string | undefined {
  return words.length > 1 && isPath(words.at(-1)!) && !isYaml(words.at(-1)!) ? words.pop() : undefined;
}
