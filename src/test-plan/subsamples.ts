import { basename } from 'node:path';
import { didYouMean, suggestion } from '../base/did-you-mean.js';
import { InputError } from '../base/input-error.js';
import { coded } from '../base/reason.js';
import { entriesOf, type Located } from '../base/yaml/document.js';
import type { Definition } from './definition.js';
import type { Quantity } from './quantities.js';
import { selectChecks } from './selection.js';
import { withIncluded, type Suites } from './suites.js';

/** A suite that is measured on fewer units than the lot's sample. */
export interface Subsample {
  suite: string;
  /** How many units must settle every required check. 0 means that the suite is not inspected. */
  size: number;
  /** The ids of its checks. One failure of any of them rejects the lot. */
  checks: string[];
  required: string[];
  /** Checks that the suite judges only where they are measured, as a power cycle shows its rails. */
  incidental: string[];
}

/** The shipped suites that take longest, and how many units a lab usually gives each. */
export const USUAL_SUBSAMPLES: Record<string, number> = { optical: 5, 'power-sequence': 1 };

const keyOf = (name: string): string =>
  basename(name.replaceAll('\\', '/'))
    .replace(/\.ya?ml$/i, '')
    .toLowerCase()
    .replace(/[\s_]+/g, '-');

export function subsamplesOf(
  sizes: Located<Record<string, number>>,
  suites: Suites,
  definitions: ReadonlyMap<string, Definition>,
  planned: readonly { quantity: Quantity; optional: boolean }[],
): Subsample[] {
  const used = withIncluded(suites.chosen);
  return entriesOf(sizes, sizes.value).map(([name, { value: size, atKey }]) => {
    const suite = [...used, ...suites.all].find((one) => keyOf(one.name) === keyOf(name));
    const names = used.map((one) => one.name);
    if (!suite) {
      const fix = didYouMean(name, names) || ` This lot's suites are: ${names.join(', ')}.`;
      throw new InputError({
        place: atKey(),
        ...coded(
          'unknown-subsample-suite',
          { name, near: suggestion(name, names), names },
          `unknown suite "${name}".${fix}`,
        ),
      });
    }
    const requests = selectChecks({ ...suites, chosen: [suite] }, definitions);
    const own = planned.filter(
      ({ quantity }) => requests.has(quantity.id) && !requests.get(quantity.id)!.value.optional,
    );
    if (own.length === 0 && size > 0) {
      const message = `this lot has no check of the suite ${suite.name}. Add it to "suites", or remove this entry.`;
      throw new InputError({ place: atKey(), ...coded('subsample-without-checks', { suite: suite.name }, message) });
    }
    const checks = own.map(({ quantity }) => quantity.id);
    const required = own.flatMap(({ quantity, optional }) => (optional ? [] : quantity.id));
    const incidental = [...requests].flatMap(([id, { value }]) => (value.optional ? id : []));
    // Giving a subsample to an optional suite makes it required.
    return { suite: suite.name, size, checks, incidental, required: required.length > 0 ? required : checks };
  });
}
