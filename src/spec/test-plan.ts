import { CONDITION_IDS, CONDITIONS, type ConditionId } from './conditions.js';
import { gatherDefinitions, type Definition } from './definitions.js';
import { referenceEdid } from './reference-edid.js';
import type { Scope } from './formula/syntax.js';
import { InputError } from './input-error.js';
import { compileLimit, type Limit } from './limit.js';
import { didYouMean } from './nearest.js';
import { pointsOf, type Point } from './points.js';
import type { Profile } from './profile.js';
import { compileQuantities, type Quantity } from './quantities.js';
import type { WrittenLimit } from './schema/limit.js';
import type { DefectClass } from './schema/suite.js';
import { selectChecks } from './selection.js';
import { intervalsOf, signalsOf, type SequenceInterval } from './sequence.js';
import type { Signal } from './signals.js';
import { withIncluded, type Suite, type Suites } from './suites.js';
import { entriesOf, within, type Located } from './yaml/document.js';

export interface Check {
  quantity: Quantity;
  limit: Limit;
  section: string;
  defectClass: DefectClass;
  /** Those that the suite names and the profile sets a limit for. */
  conditions: ConditionId[];
  optional: boolean;
  interval?: SequenceInterval;
}

/** A profile and some suites, resolved into what is checked and how each value is obtained. */
export interface TestPlan {
  profile: Profile;
  suites: Suite[];
  quantities: ReadonlyMap<string, Quantity>;
  checks: Check[];
  conditions: ReadonlyMap<ConditionId, Limit>;
  /** Every limit of the profile, whether or not a suite checks it. */
  limits: ReadonlyMap<string, Limit>;
  points: Point[];
  signals: ReadonlyMap<string, Signal>;
  intervals: SequenceInterval[];
  referenceEdid?: Uint8Array;
}

const EDID_ANSWERS = ['edid_checksum', 'edid_model', 'edid_size'];

export function planTests(profile: Located<Profile>, suites: Suites): TestPlan {
  const points = pointsOf(profile);
  const signals = signalsOf(profile);
  const intervals = intervalsOf(profile, signals);
  const definitions = gatherDefinitions(profile, suites.all, points);
  const sets = Object.keys(profile.value.points ?? {});
  const scope: Scope = {
    names: new Set(definitions.keys()),
    sets: new Map(sets.map((set) => [set, points.filter((point) => point.set === set).map(({ id }) => id)])),
  };
  const quantities = compileQuantities(definitions, scope, signals);
  const compile = ([id, limit]: [string, Located<WrittenLimit>]): [string, Limit] => {
    const quantity = quantities.get(id);
    if (quantity) return [id, compileLimit(id, limit, quantity.unit, scope)];
    const message = `unknown quantity "${id}".${didYouMean(id, scope.names)} A new one goes under "quantities".`;
    throw new InputError({ place: limit.atKey(), message });
  };
  const limits = new Map(writtenLimits(profile).map(compile));
  refuseUncheckedLimits(profile, suites, definitions);

  const conditions = new Map<ConditionId, Limit>();
  for (const id of CONDITION_IDS) {
    const written = profile.value.conditions?.[id];
    const limit = written && within(profile, written, 'conditions', id);
    if (limit) conditions.set(id, compileLimit(id, limit, CONDITIONS[id].unit, scope));
  }
  const checks = [...selectChecks(suites, definitions)].flatMap(([id, request]): Check[] => {
    const { limit: fallback, limit_of: lender, class: defectClass = 'major', optional = false } = request.value;
    const quantity = quantities.get(id)!;
    if (lender !== undefined && quantities.get(lender)?.unit !== quantity.unit) {
      throw new InputError({
        place: request.at('limit_of'),
        message: `"${lender}" is no quantity in ${quantity.unit}.`,
      });
    }
    const limit =
      limits.get(id) ?? limits.get(lender ?? id) ?? (fallback && compile([id, within(request, fallback, 'limit')])[1]);
    if (!limit) return [];
    const applying = (request.value.conditions ?? []).filter((condition) => conditions.has(condition));
    const interval = intervals.find((candidate) => candidate.id === id);
    return [{ quantity, limit, section: request.section, defectClass, conditions: applying, optional, interval }];
  });
  return {
    ...{ quantities, checks, conditions, limits, points, signals, intervals },
    profile: profile.value,
    suites: withIncluded(suites.chosen),
    referenceEdid: referenceEdid(profile),
  };
}

function writtenLimits(profile: Located<Profile>): [string, Located<WrittenLimit>][] {
  const { limits, sequence, reliability, edid } = profile.value;
  const answer = (entry: Located<unknown>, source: string, note?: string): Located<WrittenLimit> =>
    within(entry, { expect: 'yes', source, note });
  return [
    ...(edid ? EDID_ANSWERS : []).map((id): [string, Located<WrittenLimit>] => [id, answer(profile, edid!.source)]),
    ...entriesOf(profile, reliability, 'reliability').map(([id, entry]): [string, Located<WrittenLimit>] => [
      id,
      answer(entry, entry.value.source, entry.value.condition),
    ]),
    ...entriesOf(profile, sequence, 'sequence'),
    ...entriesOf(profile, limits, 'limits'),
  ];
}

// A limit that no suite can reach would never be judged, and nobody would notice.
function refuseUncheckedLimits(
  profile: Located<Profile>,
  { all }: Suites,
  definitions: ReadonlyMap<string, Definition>,
): void {
  const named = new Set(all.flatMap(({ value }) => Object.keys(value.checks ?? {})));
  const groups = new Set(all.flatMap(({ value }) => Object.keys(value.groups ?? {})));
  for (const [id, limit] of writtenLimits(profile)) {
    if (named.has(id) || groups.has(definitions.get(id)?.group ?? '')) continue;
    const message = `no suite would check ${id}. Give the quantity a "group", one of: ${[...groups].join(', ')}.`;
    throw new InputError({ place: limit.atKey(), message });
  }
}
