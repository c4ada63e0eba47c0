import { InputError } from '../base/input-error.js';
import { parseYaml, within, type Key, type Located } from '../base/yaml/document.js';
import { refuseOpenChecklist } from './checklist.js';
import { overrideLimit } from './override.js';
import { withPatternLimits } from './patterns/pattern-limits.js';
import { isChangedSinceReview } from './review.js';
import type { WrittenLimit } from './schema/limit.js';
import { ProfileSchema, type WrittenInterval, type WrittenPanel, type WrittenProfile } from './schema/profile.js';
import { locateSpec, type SpecFiles } from './spec-files.js';

const MAX_ANCESTORS = 16;

/** A profile with whatever it extends merged in. */
export type Profile = WrittenProfile & { panel: WrittenPanel };

export interface LoadedProfile extends Located<Profile> {
  file: string;
  /** The profile that it extends. */
  base?: LoadedProfile;
}

export function loadProfile(name: string, files: SpecFiles, descendants: readonly string[] = []): LoadedProfile {
  const parsed = parseYaml(files.read(name), name, ProfileSchema);
  const own = isChangedSinceReview(parsed.value)
    ? within<WrittenProfile>(parsed, { ...parsed.value, status: 'draft' })
    : parsed;
  const { extends: reference, panel } = own.value;
  if (reference === undefined) {
    if (panel) {
      refuseOpenChecklist(own);
      const whole = withPatternLimits(own);
      return { ...within(whole, { ...whole.value, panel }), file: name };
    }
    throw new InputError({ place: own.at(), message: 'the profile has no "panel". Add it, or "extends" with a name.' });
  }
  const place = own.at('extends');
  const base = locateSpec(files, 'profile', reference, { name, place });
  if (base === name || descendants.includes(base) || descendants.length >= MAX_ANCESTORS) {
    throw new InputError({ place, message: `profiles extend each other in a loop, or over ${MAX_ANCESTORS} deep.` });
  }
  const loaded = loadProfile(base, files, [...descendants, name]);
  return { ...extend(loaded, withPatternLimits(own, loaded.value.limits)), file: name, base: loaded };
}

function extend(base: Located<Profile>, lab: Located<WrittenProfile>): Located<Profile> {
  const overridden = <Written extends WrittenLimit>(
    section: 'limits' | 'conditions' | 'sequence',
    ours: Record<string, Written> = {},
    theirs: Record<string, Written> = {},
  ): Record<string, Written> => {
    const merged = { ...ours };
    for (const [id, limit] of Object.entries(theirs)) {
      if (limit.reason === undefined) {
        const message = `${id} departs from ${base.value.name}. Add a "reason"; the report shows it.`;
        throw new InputError({ place: lab.atKey(section, id), message });
      }
      merged[id] = Object.hasOwn(ours, id)
        ? overrideLimit(within(base, ours[id]!, section, id), within(lab, limit, section, id))
        : { source: lab.value.name, ...limit };
    }
    return merged;
  };
  const ours = base.value;
  const theirs = lab.value;
  const redrawn = Object.entries(theirs.sequence ?? {}).map(([id, interval]): [string, WrittenInterval] => [
    id,
    (interval.from ?? interval.to) === undefined ? interval : { edges: 'lab', ...interval },
  ]);
  const value: Profile = {
    ...ours,
    ...theirs,
    panel: theirs.panel ?? ours.panel,
    status: ours.status === 'draft' ? 'draft' : (theirs.status ?? ours.status),
    // A draft of the lab's own is no change to what was reviewed.
    ...(theirs.status === 'draft' && { review: undefined }),
    points: { ...ours.points, ...theirs.points },
    methods: { ...ours.methods, ...theirs.methods },
    quantities: { ...ours.quantities, ...theirs.quantities },
    signals: { ...ours.signals, ...theirs.signals },
    reliability: { ...ours.reliability, ...theirs.reliability },
    conditions: overridden('conditions', ours.conditions, theirs.conditions),
    limits: overridden('limits', ours.limits, theirs.limits),
    sequence: overridden('sequence', ours.sequence, Object.fromEntries(redrawn)),
  };
  const writer = ([section = '', id]: Key[]): Located<unknown> => {
    const written = (theirs as unknown as Record<Key, Record<Key, unknown> | undefined>)[section];
    return (id === undefined ? written : written?.[id]) === undefined ? base : lab;
  };
  return { value, at: (...path) => writer(path).at(...path), atKey: (...path) => writer(path).atKey(...path) };
}
