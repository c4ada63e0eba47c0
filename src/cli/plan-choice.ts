import { existsSync } from 'node:fs';
import type { PlanChoice } from '../authoring/init/lot-head.js';
import { InputError } from '../spec/input-error.js';

export interface ChoiceOptions {
  profile: string;
  suites?: string[];
}

const DEFAULT_SUITE = 'incoming';

const isPath = (word: string): boolean => /[\\/]|^\.+$/.test(word);
const isYaml = (word: string): boolean => /\.ya?ml$/i.test(word);

export function planChoice({ profile, suites = [DEFAULT_SUITE] }: ChoiceOptions): PlanChoice {
  // A file's name may hold spaces and commas.
  const names = suites
    .flatMap((word) => (isYaml(word) && existsSync(word) ? word : word.split(/[\s,]+/)))
    .filter(Boolean);
  if (names.length === 0) throw new InputError({ message: `--suites is empty. Name one, such as ${DEFAULT_SUITE}.` });
  return { profile, suites: [...new Set(names)] };
}

/** An option that takes a list takes every word after it. Removes and returns a last one that can only be a folder. */
export function takeFolder(words: string[] = []): string | undefined {
  return words.length > 1 && isPath(words.at(-1)!) && !isYaml(words.at(-1)!) ? words.pop() : undefined;
}
