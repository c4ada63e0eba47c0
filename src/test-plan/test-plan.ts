import { didYouMean, suggestion } from '../base/did-you-mean.js';
import { InputError, type Place } from '../base/input-error.js';
import type { Remark } from '../base/notice.js';
import { coded } from '../base/reason.js';
import { entriesOf, within, type Located } from '../base/yaml/document.js';
import { CONDITION_IDS, DEFAULT_CONDITIONS, type ConditionId } from './conditions.js';
import type { Definition } from './definition.js';
import { gatherDefinitions } from './definitions.js';
import type { FormulaScope } from './formula/syntax.js';
import { compileLimit, hasBounds, type Limit } from './limit.js';
import { replacedFormulaRemarks, unusedLimits } from './own-terms.js';
import { pointsOf, type Point } from './points.js';
import type { LoadedProfile, Profile } from './profile.js';
import { compileQuantities, type Quantity } from './quantities.js';
import { referenceEdid } from './reference-edid.js';
import type { WrittenLimit } from './schema/limit.js';
import type { DefectClass } from './schema/suite.js';
import { selectChecks } from './selection.js';
import { intervalsOf, signalsOf, type SequenceInterval } from './sequence.js';
import type { Signal } from './signals.js';
import { subsamplesOf, type Subsample } from './subsamples.js';
import { withIncluded, type Suite, type Suites } from './suites.js';

export interface Check {
  quantity: Quantity;
  limit: Limit;
  section: string;
  defectClass: DefectClass;
  /** Those that the suite names and the profile sets a limit for. */
  conditions: ConditionId[];
  optional: boolean;
  /** Whether its suite has a sample of its own, so that other units may lack it. */
  isSubsampled: boolean;
  interval?: SequenceInterval;
}

/** A profile and some suites, resolved into what is checked and how each value is obtained. */
export interface TestPlan {
  profile: Profile;
  suites: Suite[];
  quantities: ReadonlyMap<string, Quantity>;
  checks: Check[];
  subsamples: Subsample[];
  /** What a reader of the verdict should know of the lab's own suites and profile. */
  remarks: Remark[];
  /** The limits in the lab's suites that are not used, because the profile has its own. */
  unusedLimits: { id: string; limit: Limit; place: Place }[];
  conditions: ReadonlyMap<ConditionId, Limit>;
  /** Every limit of the profile, whether or not a suite checks it. */
  limits: ReadonlyMap<string, Limit>;
  points: Point[];
  signals: ReadonlyMap<string, Signal>;
  intervals: SequenceInterval[];
  referenceEdid?: Uint8Array;
}

export function requiredChecks({ checks }: TestPlan): Check[] {
  return checks.filter(({ optional }) => !optional);
}

const EDID_ANSWERS = ['edid_checksum', 'edid_model', 'edid_size'];

/** `sizes` are the lot's subsamples, by suite. */
export function buildTestPlan(
  profile: LoadedProfile,
  suites: Suites,
  sizes?: Located<Record<string, number>>,
): TestPlan {
  const points = pointsOf(profile);
  const signals = signalsOf(profile);
  const intervals = intervalsOf(profile, signals);
  const definitions = gatherDefinitions(profile, suites.all, points);
  const sets = Object.keys(profile.value.points ?? {});
  const scope: FormulaScope = {
    names: new Set(definitions.keys()),
    sets: new Map(sets.map((set) => [set, points.filter((point) => point.set === set).map(({ id }) => id)])),
  };
  const quantities = compileQuantities(definitions, scope, signals);
  const compile = ([id, limit]: [string, Located<WrittenLimit>]): [string, Limit] => {
    const quantity = quantities.get(id);
    if (quantity) return [id, compileLimit(id, limit, quantity, scope)];
    const message = `unknown quantity "${id}".${didYouMean(id, scope.names)} A new one goes under "quantities".`;
    throw new InputError({
      place: limit.atKey(),
      ...coded('limit-of-unknown-quantity', { id, near: suggestion(id, scope.names) }, message),
    });
  };
  const limitsIn = (layer: LoadedProfile, written: typeof writtenLimits): Map<string, Limit> => {
    const inherited = layer.base && limitsIn(layer.base, written);
    return new Map(
      written(layer).map((entry): [string, Limit] => {
        const [id, own] = compile(entry);
        const base = inherited?.get(id);
        if (base?.written === own.written) return [id, base];
        return [id, base && hasBounds(base) ? { ...own, base } : own];
      }),
    );
  };
  const limits = limitsIn(profile, writtenLimits);
  refuseUncheckedLimits(profile, suites, definitions);

  const conditions = limitsIn(profile, writtenConditions) as Map<ConditionId, Limit>;
  for (const id of CONDITION_IDS) {
    const usual = DEFAULT_CONDITIONS[id];
    if (usual && !conditions.has(id)) conditions.set(id, compile([id, within(profile, usual)])[1]);
  }
  const asked = [...selectChecks(suites, definitions)].flatMap(([id, request]): Omit<Check, 'isSubsampled'>[] => {
    const { limit: fallback, limit_of: sharedId, class: defectClass = 'major', optional = false } = request.value;
    const quantity = quantities.get(id)!;
    if (sharedId !== undefined && quantities.get(sharedId)?.unit !== quantity.unit) {
      throw new InputError({
        place: request.at('limit_of'),
        message: `"${sharedId}" is not a quantity in ${quantity.unit}. Name one that is, or remove "limit_of".`,
      });
    }
    const limit =
      limits.get(id) ??
      limits.get(sharedId ?? id) ??
      (fallback && compile([id, within(request, fallback, 'limit')])[1]);
    if (!limit) return [];
    const applying = (request.value.conditions ?? []).filter((condition) => conditions.has(condition));
    const interval = intervals.find((candidate) => candidate.id === id);
    return [{ quantity, limit, section: request.section, defectClass, conditions: applying, optional, interval }];
  });
  const subsamples = sizes ? subsamplesOf(sizes, suites, definitions, asked) : [];
  const checks = asked.map((check): Check => {
    const { id } = check.quantity;
    const own = subsamples.filter((subsample) => subsample.checks.includes(id));
    const isRequired = own.some(({ size, required }) => size > 0 && required.includes(id));
    return { ...check, isSubsampled: own.length > 0, optional: own.length > 0 ? !isRequired : check.optional };
  });
  return {
    quantities,
    checks,
    subsamples,
    conditions,
    limits,
    points,
    signals,
    intervals,
    remarks: replacedFormulaRemarks(suites, definitions, limits, (id) => isDatasheetFormula(profile, id)),
    unusedLimits: unusedLimits(suites, limits).map(({ id, written }) => ({
      id,
      limit: compile([id, written])[1],
      place: written.at(),
    })),
    profile: profile.value,
    suites: withIncluded(suites.chosen),
    referenceEdid: referenceEdid(profile),
  };
}

/** Whether a quantity's formula is that of the panel's own profile, and not of one that extends it. */
function isDatasheetFormula({ value, base }: LoadedProfile, id: string): boolean {
  const formula = value.quantities?.[id]?.formula;
  return (
    formula !== undefined &&
    (!base || (base.value.quantities?.[id]?.formula === formula && isDatasheetFormula(base, id)))
  );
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

function writtenConditions(profile: Located<Profile>): [string, Located<WrittenLimit>][] {
  return CONDITION_IDS.flatMap((id): [string, Located<WrittenLimit>][] => {
    const written = profile.value.conditions?.[id];
    return written ? [[id, within(profile, written, 'conditions', id)]] : [];
  });
}

// A limit that no suite can reach would never be judged, and nobody would notice.
function refuseUncheckedLimits(
  profile: Located<Profile>,
  { all }: Suites,
  definitions: ReadonlyMap<string, Definition>,
): void {
  const named = new Set(all.flatMap(({ value }) => Object.keys(value.checks ?? {})));
  const groups = new Set(all.flatMap(({ value }) => Object.keys(value.groups ?? {})));
  const isReached = (id: string): boolean => named.has(id) || groups.has(definitions.get(id)?.group ?? '');
  for (const [id, limit] of writtenLimits(profile)) {
    if (isReached(id) || isReached(definitions.get(id)?.onPattern?.of ?? id)) continue;
    const message = `no suite would check ${id}. Give the quantity a "group", one of: ${[...groups].join(', ')}.`;
    throw new InputError({ place: limit.atKey(), message });
  }
}
