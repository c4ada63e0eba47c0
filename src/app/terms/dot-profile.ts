import { isDeepStrictEqual } from 'node:util';
import { stringify } from 'yaml';
import { InputError } from '../../base/input-error.js';
import { parseYaml } from '../../base/yaml/document.js';
import { onDisk, specFiles } from '../../lot/spec-sources.js';
import { loadProfile, type Profile } from '../../test-plan/profile.js';
import { ProfileSchema } from '../../test-plan/schema/profile.js';
import { locateSpec } from '../../test-plan/spec-files.js';
import { ISO_CLASSES, ROUNDINGS, visualLimits, type VisualTerms } from '../station/lot/dot-limits.js';

/** The names for the profile that holds a lot's dot limits. The second is for a lot whose own profile has the first. */
export const DOT_PROFILES = ['profile.yaml', 'profile-dots.yaml'] as const;

function loadedBase(base: string, folder: string): Profile {
  const files = specFiles(onDisk(folder));
  return loadProfile(locateSpec(files, 'profile', base, { name: '' }), files).value;
}

/** The profile that adds dot limits to `base`, which is named from `folder`. Undefined if the terms set no limit. */
export function dotProfile(base: string, visual: VisualTerms | undefined, folder: string): object | undefined {
  if (!visual) return undefined;
  const { panel, name } = loadedBase(base, folder);
  const limits = visualLimits(visual, panel);
  return Object.keys(limits).length > 0 ? { format: 1, name, extends: base, limits } : undefined;
}

/** The terms from which `dotProfile` makes exactly this file of a lot. A file that was edited by hand has none. */
export function dotTermsIn(folder: string, file: string): { base: string; visual: VisualTerms } | undefined {
  if (!DOT_PROFILES.some((name) => name === file)) return undefined;
  try {
    const text = specFiles(onDisk(folder)).read(file);
    const { extends: base, limits = {} } = parseYaml(text, file, ProfileSchema).value;
    if (!base) return undefined;
    const { panel } = loadedBase(base, folder);
    const most = Object.fromEntries(
      Object.entries(limits).flatMap(([id, limit]) => {
        const max = Number(limit.max);
        return isDeepStrictEqual(visualLimits({ most: { [id]: max } }, panel)[id], limit) ? [[id, max]] : [];
      }),
    );
    const classes = ISO_CLASSES.flatMap((one) =>
      ROUNDINGS.map((rounding) => ({ most, iso: { class: one, rounding } })),
    );
    const visual = [{ most }, ...classes].find((terms) => isDeepStrictEqual(visualLimits(terms, panel), limits));
    const isAsWritten =
      visual && text.replaceAll('\r', '') === stringify({ ...dotProfile(base, visual, folder), limits });
    return isAsWritten ? { base, visual } : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
