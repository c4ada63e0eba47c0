import { groupBy } from '../../base/group-by.js';
import { SetAside } from '../../lot/set-aside.js';
import type { Miss } from './judging/missed-limits.js';

const MAX_NAMED = 20;
const HAD_FAILED = / \(had failed: .*\)$/s;

/** The failures that would no longer count if a serial, a worksheet, a file or a folder were set aside. */
export function failuresHiddenBy(name: string, misses: readonly Miss[]): Miss[] {
  const entry = new SetAside({ [name]: name });
  const isUnder = (place: string): boolean => {
    const sheet = place.replace(/(?::\d+)+$/, '');
    return [sheet, sheet.replace(/\[[^[]*\]$/, '')].some((path) => entry.reasonForPath(path) !== undefined);
  };
  return misses.filter(({ serial, places }) => entry.reasonFor(serial) !== undefined || places.some(isUnder));
}

/** The reason as it is stored. `earlier` is the one that it replaces, whose failures can no longer be seen. */
export function withFailuresNamed(reason: string, hidden: readonly Miss[], earlier = ''): string {
  if (hidden.length === 0) return reason + (HAD_FAILED.exec(earlier)?.[0] ?? '');
  const units = [...groupBy(hidden, ({ serial }) => serial)].map(
    ([serial, own]) => `${serial} ${own.map(({ id }) => id).join(', ')}`,
  );
  const more = units.length > MAX_NAMED ? [`${units.length - MAX_NAMED} more`] : [];
  return `${reason} (had failed: ${[...units.slice(0, MAX_NAMED), ...more].join('; ')})`;
}

/** Also true of the reason for a file that was replaced, or set aside from the list of files. */
export function namesFailures(reason: string): boolean {
  return /\bhad failed: /i.test(reason);
}
