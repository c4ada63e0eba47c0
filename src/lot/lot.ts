import { withHyphens } from '../base/day.js';
import { didYouMean, suggestion } from '../base/did-you-mean.js';
import { InputError } from '../base/input-error.js';
import { coded } from '../base/reason.js';
import { listOf } from '../base/schema-parts.js';
import { amountIn, dimensionOf, parseAmount } from '../base/units-of-measure.js';
import { entriesOf, parseYaml, within, type Located } from '../base/yaml/document.js';
import { CONDITION_IDS, CONDITIONS, conditionValue, type ConditionId } from '../test-plan/conditions.js';
import { editsOfShipped, type ProfileEdits } from '../test-plan/profile-edits.js';
import { loadProfile } from '../test-plan/profile.js';
import { locateSpec, type SpecFiles } from '../test-plan/spec-files.js';
import { loadSuites } from '../test-plan/suites.js';
import { buildTestPlan, type TestPlan } from '../test-plan/test-plan.js';
import { checkTerms } from './lot-terms.js';
import { probeSetsOf, type ProbeSets } from './probes.js';
import { columnAnswers, loadSavedForms, type ColumnAnswer, type SavedForm } from './saved-forms.js';
import { LotSchema, type WrittenLot } from './schema.js';

/** An expanded uncertainty: so much, plus this share of the value. */
export interface Uncertainty {
  absolute: number;
  relative: number;
  /** The key that states it in lot.yaml: the quantity, or its point set. */
  name?: string;
}

export interface Lot extends Located<WrittenLot> {
  plan: TestPlan;
  conditions: ReadonlyMap<ConditionId, number>;
  uncertainty: ReadonlyMap<string, Uncertainty>;
  probes: ProbeSets;
  columns: ColumnAnswer[];
  forms: SavedForm[];
  /** Set where the profile is the lab's own file for a panel that ships with panelcheck, and differs from that one. */
  edits?: ProfileEdits;
}

const DEFAULT_SUITE = 'incoming';

/** Reads lot.yaml with the profile and suites that it names. */
export function loadLot(name: string, files: SpecFiles): Lot {
  const lot = parseYaml(files.read(name), name, LotSchema, 'allowed');
  hyphenateDates(lot.value);
  const { profile, suites = DEFAULT_SUITE } = lot.value;
  const profileName = locateSpec(files, 'profile', profile, { name, place: lot.at('profile') });
  const suiteNames = listOf(suites).map((suite, n) =>
    locateSpec(files, 'suite', suite, { name, place: lot.at('suites', n) }),
  );
  const loaded = loadProfile(profileName, files);
  const { subsamples } = lot.value;
  const plan = buildTestPlan(
    loaded,
    loadSuites(suiteNames, files),
    subsamples && within(lot, subsamples, 'subsamples'),
  );
  checkTerms(lot, plan);
  return {
    ...lot,
    plan,
    conditions: conditionsOf(lot),
    uncertainty: uncertaintyOf(lot, plan),
    probes: probeSetsOf(lot, plan.signals),
    columns: columnAnswers(lot, lot.value.columns, 'columns'),
    forms: loadSavedForms(lot, files),
    edits: editsOfShipped(loaded, files),
  };
}

/** Dates are compared and sorted as year-month-day. */
function hyphenateDates(lot: WrittenLot): void {
  const { waivers = [], sampling, instruments = [] } = lot;
  for (const dated of [lot, ...waivers, sampling?.reduced_approved, sampling?.resumed]) {
    if (dated?.date) dated.date = withHyphens(dated.date);
  }
  for (const one of instruments) {
    if (typeof one === 'object' && one.calibration_due) one.calibration_due = withHyphens(one.calibration_due);
  }
}

function conditionsOf(lot: Located<WrittenLot>): Map<ConditionId, number> {
  const values = new Map<ConditionId, number>();
  for (const id of CONDITION_IDS) {
    const written = lot.value.conditions?.[id];
    if (written === undefined) continue;
    const value = conditionValue(id, written);
    const message = `${id} is "${written}". Write one number and its unit, such as 25 ${CONDITIONS[id].unit}.`;
    if (value === undefined)
      throw new InputError({
        place: lot.at('conditions', id),
        ...coded('condition-unreadable', { id, text: written, unit: CONDITIONS[id].unit }, message),
      });
    values.set(id, value);
  }
  return values;
}

function uncertaintyOf(lot: Located<WrittenLot>, { quantities, points }: TestPlan): Map<string, Uncertainty> {
  const stated = new Map<string, Uncertainty>();
  for (const [name, { value, at, atKey }] of entriesOf(lot, lot.value.uncertainty, 'uncertainty')) {
    const members = points.filter(({ set }) => set === name).map(({ id }) => id);
    for (const id of members.length > 0 ? members : [name]) {
      const unit = quantities.get(id)?.unit;
      if (unit === undefined) {
        throw new InputError({
          place: atKey(),
          ...coded(
            'unknown-quantity',
            { id, near: suggestion(id, quantities.keys()) },
            `unknown quantity "${id}".${didYouMean(id, quantities.keys())}`,
          ),
        });
      }
      const written = typeof value === 'string' ? value.replace(/^(?:±|\+\/?-)\s*/, '') : value;
      const amount = parseAmount(written);
      const isShare = amount?.unit === '%' && dimensionOf(unit) !== 'percent';
      const size = isShare ? amount.value / 100 : amountIn(written, unit);
      if (size === undefined || size < 0) {
        throw new InputError({
          place: at(),
          ...coded(
            'uncertainty-unit-wrong',
            { id, unit },
            `write the uncertainty of ${id} in ${unit || 'no unit'}, or in %.`,
          ),
        });
      }
      stated.set(id, { absolute: isShare ? 0 : size, relative: isShare ? size : 0, name });
    }
  }
  return stated;
}
