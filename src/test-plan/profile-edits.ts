import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { SHIPPED } from '../base/package.js';
import { coded, type Reason } from '../base/reason.js';
import { convert } from '../base/units-of-measure.js';
import { within } from '../base/yaml/document.js';
import { withToleranceApplied } from './limit.js';
import { loadProfile, type LoadedProfile, type Profile } from './profile.js';
import type { WrittenLimit } from './schema/limit.js';
import { shippedName, type SpecFiles } from './spec-files.js';

/** How a lab's own file differs from the shipped profile of the same panel. */
export interface ProfileEdits {
  file: string;
  shipped: string;
  /** Whether it also has the shipped one's name, so that its reports could be mistaken for those of the shipped one. */
  hasShippedName: boolean;
  edits: ProfileEdit[];
}

interface ProfileEdit {
  /** Its message is a phrase for a list. */
  reason: Reason;
  isLooser: boolean;
}

function edit(reason: Reason, isLooser: boolean): ProfileEdit {
  return { reason, isLooser };
}

type Written = WrittenLimit & { from?: string; to?: string; edges?: string };

const fold = (text: string): string => text.toLowerCase().replace(/[\s_-]+/g, '');

/** Undefined unless the profile, or the first that it extends, is an edited copy of a shipped one. */
export function editsOfShipped(profile: LoadedProfile, files: SpecFiles): ProfileEdits | undefined {
  if (profile.base) return editsOfShipped(profile.base, files);
  if (profile.file.startsWith(SHIPPED)) return undefined;
  const { name, panel } = profile.value;
  const names = [name, panel.model, basename(profile.file).replace(/\.ya?ml$/i, '')].map(fold);
  const short = files.shipped('profile').find((candidate) => names.includes(fold(candidate)));
  if (short === undefined) return undefined;
  const shipped = loadProfile(shippedName('profile', short), files);
  const edits = [...limitEdits(profile, shipped), ...methodEdits(profile.value, shipped.value)];
  const hasShippedName = fold(name) === fold(short);
  return edits.length > 0 ? { file: profile.file, shipped: short, hasShippedName, edits } : undefined;
}

function limitsIn(profile: LoadedProfile): Map<string, Written> {
  const { conditions, limits, sequence } = profile.value;
  const entries = Object.entries<Written>({ ...conditions, ...limits, ...sequence });
  return new Map(
    entries.map(([id, limit]) => [id, { ...limit, ...withToleranceApplied(within(profile, limit)) }] as const),
  );
}

function limitEdits(copy: LoadedProfile, shipped: LoadedProfile): ProfileEdit[] {
  const own = limitsIn(copy);
  return [...limitsIn(shipped)].flatMap(([id, theirs]) => {
    const ours = own.get(id) ?? {};
    const sides = [sideEdit(id, ours, theirs, 'min', 'above'), sideEdit(id, ours, theirs, 'max', 'below')];
    const rules = (['also', 'cases', 'from', 'to', 'pattern'] as const).map((key) =>
      !own.has(id) || isDeepStrictEqual(ours[key], theirs[key])
        ? undefined
        : edit(
            coded('edited-rule', { id, key }, `${id} has another "${key}"`),
            key === 'pattern' || (key === 'cases' && ours.cases !== undefined),
          ),
    );
    const isUnjudged = ours.edges === 'inferred-weak' && theirs.edges !== ours.edges;
    const weakened = isUnjudged
      ? edit(coded('edited-edges-weak', { id }, `${id} is not judged from captures`), true)
      : undefined;
    return [...sides, ...rules, weakened].filter((one) => one !== undefined);
  });
}

function sideEdit(
  id: string,
  ours: Written,
  theirs: Written,
  inclusive: 'min' | 'max',
  exclusive: 'above' | 'below',
): ProfileEdit | undefined {
  const written = ours[inclusive] ?? ours[exclusive];
  const shipped = theirs[inclusive] ?? theirs[exclusive];
  const own =
    typeof written === 'number' && ours.unit && theirs.unit ? convert(written, ours.unit, theirs.unit) : written;
  if (own === shipped) return undefined;
  const isInside =
    typeof own === 'number' && typeof shipped === 'number' && (inclusive === 'min' ? own > shipped : own < shipped);
  const params = { id, key: inclusive, value: own, shipped };
  if (shipped === undefined) {
    return edit(coded('edited-bound-added', params, `${id} ${inclusive} is ${own} (shipped: not set)`), false);
  }
  if (own === undefined) {
    return edit(coded('edited-bound-removed', params, `${id} ${inclusive} is not set (shipped: ${shipped})`), true);
  }
  return edit(coded('edited-bound', params, `${id} ${inclusive} is ${own} (shipped: ${shipped})`), !isInside);
}

function methodEdits(copy: Profile, shipped: Profile): ProfileEdit[] {
  const formulaOf = ({ quantities }: Profile, id: string): unknown => quantities?.[id]?.formula;
  const redefined = Object.keys({ ...copy.quantities, ...shipped.quantities }).filter(
    (id) => id in { ...shipped.limits } && !isDeepStrictEqual(formulaOf(copy, id), formulaOf(shipped, id)),
  );
  const placesOf = ({ points = {} }: Profile): unknown =>
    new Map(Object.entries(points).map(([set, { at }]) => [set, at]));
  const idsOf = ({ edid }: Profile): unknown => [edid?.manufacturer, edid?.product_codes, edid?.names];
  const riseOf = ({ methods }: Profile): unknown => methods?.response?.rise;
  const others = [
    { read: placesOf, reason: coded('edited-points', {}, 'the measuring points differ') },
    { read: riseOf, reason: coded('edited-response-rise', {}, "the response's rise differs") },
    { read: idsOf, reason: coded('edited-edid-identity', {}, "the EDID's identity differs") },
  ].filter(({ read }) => !isDeepStrictEqual(read(copy), read(shipped)));
  return [
    ...redefined.map((id) => edit(coded('edited-formula', { id }, `${id} has another formula`), true)),
    ...others.map(({ reason }) => edit(reason, false)),
  ];
}
