import type { Notice, UnitRecord } from '../record/record.js';
import { describePlace } from '../spec/input-error.js';
import { limitInputs } from '../spec/limit.js';
import type { Lot } from '../spec/lot.js';
import { countText, listText } from '../spec/number-text.js';
import type { Quantity } from '../spec/quantities.js';
import { serialKey } from '../spec/serial.js';
import type { TestPlan } from '../spec/test-plan.js';
import { CONDITION_IDS } from '../spec/conditions.js';

/** What can only be seen across the whole lot. */
export function lotNotices(lot: Lot, units: readonly UnitRecord[], typedIds: ReadonlySet<string>): Notice[] {
  return [
    ...unusedReadings(lot.plan, typedIds),
    ...lookalikeSerials(units),
    ...sampleNotices(lot, units),
    ...idleWaivers(lot, units),
  ];
}

function unusedReadings(plan: TestPlan, typedIds: ReadonlySet<string>): Notice[] {
  const used = new Set<string>(CONDITION_IDS);
  const use = (id: string): void => {
    if (used.has(id)) return;
    used.add(id);
    inputsOf(plan.quantities.get(id)!).forEach(use);
  };
  for (const { quantity, limit } of plan.checks) {
    const advised = [limit.advice?.range.lower, limit.advice?.range.upper].flatMap(
      (bound) => bound?.formula.names ?? [],
    );
    [quantity.id, ...limitInputs(limit), ...advised].forEach(use);
  }
  const unused = [...typedIds].filter((id) => !used.has(id));
  const [limited, free] = [true, false].map((wanted) => unused.filter((id) => plan.limits.has(id) === wanted)) as [
    string[],
    string[],
  ];
  return [
    ...(limited.length > 0
      ? [`${listText(limited, 12)}: recorded, but not judged by this lot's suites. Add a suite to judge them.`]
      : []),
    ...(free.length > 0
      ? [`${listText(free, 12)}: recorded, but no check of this profile and these suites uses them.`]
      : []),
  ].map((message) => ({ where: 'readings', message }));
}

function inputsOf({ formulas, locations, standIn, sweep }: Quantity): string[] {
  const names = formulas.flatMap((formula) => formula.names);
  const located = locations.flatMap((location) => names.map((name) => `${name}_${location}`));
  return [...names, ...located, ...(standIn ? [standIn] : []), ...(sweep?.points.map(({ id }) => id) ?? [])];
}

// A spreadsheet drops the leading zeros that a folder's name or another sheet keeps.
function lookalikeSerials(units: readonly UnitRecord[]): Notice[] {
  const firsts = new Map<string, string>();
  return units.flatMap(({ serial }) => {
    const bare = serialKey(serial).replace(/^0+/, '');
    const first = firsts.get(bare);
    if (first === undefined) firsts.set(bare, serial);
    const message = `${first} and ${serial} are judged as two units. If they are one, write the serial the same way everywhere.`;
    return first === undefined ? [] : [{ where: 'serials', message }];
  });
}

function sampleNotices({ value: { size, sampling } }: Lot, units: readonly UnitRecord[]): Notice[] {
  const notices: Notice[] = [];
  if (size !== undefined && units.length > size) {
    const message = `the lot's size is ${size}, but there are ${countText(units.length, 'serial')}. Correct one or the other.`;
    notices.push({ where: 'lot.yaml', message, losesData: sampling && true });
  }
  const serials = new Set(units.map(({ serial }) => serialKey(serial)));
  const unmeasured = sampling?.sample?.filter((serial) => !serials.has(serialKey(serial))) ?? [];
  if (unmeasured.length > 0)
    notices.push({
      where: 'lot.yaml',
      message: `the sample names ${listText(unmeasured, 5)}, for which there is no data.`,
    });
  return notices;
}

function idleWaivers({ value: { waivers = [] }, at }: Lot, units: readonly UnitRecord[]): Notice[] {
  const used = new Set(
    waivers.length > 0 ? units.flatMap(({ checks }) => checks.flatMap(({ waiver }) => waiver ?? [])) : [],
  );
  const message = 'this waiver covers no failure. Check its serials and checks; what is incomplete cannot be waived.';
  return waivers.flatMap((_, index) =>
    used.has(index + 1) ? [] : [{ where: describePlace(at('waivers', index)), message }],
  );
}
