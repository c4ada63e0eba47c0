import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../base/input-error.js';
import { parseYaml } from '../../base/yaml/document.js';
import { openTestPlan } from '../../lot/open-test-plan.js';
import { onDisk, specFiles } from '../../lot/spec-sources.js';
import { ProfileSchema } from '../../test-plan/schema/profile.js';
import { ISO_CLASSES, ROUNDINGS, visualLimits, type VisualTerms } from '../station/lot/dot-limits.js';

/** The names for the profile that holds a lot's dot limits. The second is for a lot whose own profile has the first. */
export const DOT_PROFILES = ['profile.yaml', 'profile-dots.yaml'] as const;

/** The profile that adds dot limits to `base`, which is named from `folder`. Undefined if the terms set no limit. */
export function dotProfile(base: string, visual: VisualTerms | undefined, folder: string): object | undefined {
  if (!visual) return undefined;
  const { panel, name } = openTestPlan(base, ['visual'], folder).profile;
  const limits = visualLimits(visual, panel);
  return Object.keys(limits).length > 0 ? { format: 1, name, extends: base, limits } : undefined;
}

/** The terms from which `dotProfile` makes exactly this file of a lot. A file that was edited by hand has none. */
export function dotTermsIn(folder: string, file: string): { base: string; visual: VisualTerms } | undefined {
  if (!DOT_PROFILES.some((name) => name === file)) return undefined;
  try {
    const {
      format,
      name,
      extends: base,
      limits,
      ...others
    } = parseYaml(specFiles(onDisk(folder)).read(file), file, ProfileSchema).value;
    if (!base || !limits || Object.keys(others).length > 0) return undefined;
    const { profile } = openTestPlan(base, ['visual'], folder);
    if (format !== 1 || name !== profile.name) return undefined;
    const isOwn = ([id, limit]: [string, (typeof limits)[string]]): boolean =>
      isDeepStrictEqual(visualLimits({ most: { [id]: Number(limit.max) } }, profile.panel)[id], limit);
    const most = Object.fromEntries(
      Object.entries(limits)
        .filter(isOwn)
        .map(([id, { max }]) => [id, Number(max)]),
    );
    const classes = ISO_CLASSES.flatMap((one) =>
      ROUNDINGS.map((rounding) => ({ most, iso: { class: one, rounding } })),
    );
    const visual = [{ most }, ...classes].find((terms) =>
      isDeepStrictEqual(visualLimits(terms, profile.panel), limits),
    );
    return visual && { base, visual };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
