import { dirname, relative, resolve } from 'node:path';
import { Refusal } from '../../base/refusal.js';
import { t } from '../../language/translate.js';
import type { LotDirectory } from '../station/lot/lot-directory.js';
import type { LotTerms } from './schema.js';

/** A path from one folder as a path from another. A shipped name stays as it is. */
function rebased(reference: string, from: string, to: string): string {
  if (!/[\\/]|\.ya?ml$/i.test(reference)) return reference;
  const path = relative(to, resolve(from, reference.replaceAll('\\', '/')));
  return path.replaceAll('\\', '/');
}

/** A profile or a suite of the form, as the lot in this folder names it. */
export function asInLot(reference: string, lotPath: string): string {
  return rebased(reference, dirname(lotPath), lotPath);
}

/** The inverse of `asInLot`. */
export function asInForm(reference: string, lotPath: string): string {
  return rebased(reference, lotPath, dirname(lotPath));
}

/** A request may name only the profiles and suites that the form offers, and those that the lot already has. */
export function refuseUnoffered(directory: LotDirectory, { profile, suites }: LotTerms, saved?: LotTerms): void {
  const profiles = [...directory.choices('profile'), saved?.profile];
  const offered = [...directory.choices('suite'), ...(saved?.suites ?? [])];
  if (!profiles.includes(profile)) throw new Refusal(t('Choose a panel from the list.'));
  const missing = suites.find((suite) => !offered.includes(suite));
  if (missing) throw new Refusal(t('The suite {suite} is no longer there. Choose another.', { suite: missing }));
}
