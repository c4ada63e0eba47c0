import { InputError } from '../../base/input-error.js';
import { entriesOf, type Key, type Located } from '../../base/yaml/document.js';
import type { WrittenLimit } from '../schema/limit.js';
import type { WrittenProfile } from '../schema/profile.js';
import { idOnPattern, pictureOf } from './pattern-text.js';

const MAX_PATTERNS = 32;

/**
 * Gives each entry under `patterns` a limit of its own, such as idd_white, so that it is overridden, compared and judged
 * like any other. `inherited` are the limits of the profile that this one extends.
 */
export function withPatternLimits(
  profile: Located<WrittenProfile>,
  inherited: WrittenProfile['limits'] = {},
): Located<WrittenProfile> {
  const limits: Record<string, WrittenLimit> = {};
  const origins = new Map<Key | undefined, { parent: string; key: string }>();
  for (const [parent, { value: limit, atKey }] of entriesOf(profile, profile.value.limits, 'limits')) {
    limits[parent] = limit;
    const entries = Object.entries(limit.patterns ?? {});
    if (entries.length > MAX_PATTERNS) {
      throw new InputError({ place: atKey('patterns'), message: `${parent} has over ${MAX_PATTERNS} patterns.` });
    }
    for (const [key, bounds] of entries) {
      const id = idOnPattern(parent, key);
      if (origins.has(id) || Object.hasOwn(profile.value.limits!, id)) {
        throw new InputError({ place: atKey('patterns', key), message: `${id} has two limits here. Remove one.` });
      }
      const { unit, stated_at: statedAt } = { ...inherited[parent], ...limit };
      const { source, page, provisional, reason } = limit;
      const shared = Object.entries({ unit, stated_at: statedAt, source, page, provisional, reason });
      const given = Object.fromEntries(shared.filter(([, value]) => value !== undefined));
      limits[id] = { ...given, ...bounds, pattern: pictureOf(key) };
      origins.set(id, { parent, key });
    }
  }
  if (origins.size === 0) return profile;
  const asWritten = (path: Key[]): Key[] => {
    const [section, id, ...rest] = path;
    const origin = section === 'limits' ? origins.get(id) : undefined;
    return origin ? ['limits', origin.parent, 'patterns', origin.key, ...rest] : path;
  };
  return {
    value: { ...profile.value, limits },
    at: (...path) => profile.at(...asWritten(path)),
    atKey: (...path) => profile.atKey(...asWritten(path)),
  };
}

/** Anywhere but under a profile's `limits`, the entries of `patterns` would never be judged. */
export function refusePatterns({ value, atKey }: Located<WrittenLimit>): void {
  if (!value.patterns) return;
  const message = '"patterns" works only under a profile\'s "limits". Remove it, or write a check for each pattern.';
  throw new InputError({ place: atKey('patterns'), message });
}
