import { groupBy } from '../base/group-by.js';
import { type CodedNotice, noticeOf } from '../base/notice.js';
import { countText, listText } from '../base/number-text.js';
import { coded } from '../base/reason.js';
import { serialKey } from '../base/serial.js';
import { unusedEntries } from '../evidence/capture-entries.js';
import type { Lot } from '../lot/lot.js';
import { describeSerialChange } from '../lot/serial-changes.js';
import { overdueInstruments } from '../record/overdue.js';
import type { UnitRecord } from '../record/record.js';
import { inputsOfChecks } from '../test-plan/check-inputs.js';
import { CONDITION_IDS } from '../test-plan/conditions.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import type { JudgedUnit } from './judge-unit.js';
import { termNotices } from './term-notices.js';

/** What can only be seen across the whole lot. */
export function lotNotices(
  lot: Lot,
  judged: readonly JudgedUnit[],
  typedIds: ReadonlySet<string>,
  now: string,
): CodedNotice[] {
  const units = judged.map(({ record }) => record);
  const entries = judged.flatMap((unit) => unit.entries);
  return [
    ...unusedReadings(lot.plan, typedIds),
    ...similarSerials(units),
    ...(lot.value.serial_changes ?? []).map((change) => ({ where: 'serials', ...describeSerialChange(change) })),
    ...sampleNotices(lot, units),
    ...termNotices(lot, judged),
    ...unusedEntries(lot, entries),
    ...overdueInstruments(lot.value, now).map((reason) => ({ where: 'instruments', ...reason })),
  ];
}

function unusedReadings(plan: TestPlan, typedIds: ReadonlySet<string>): CodedNotice[] {
  const used = new Set([...CONDITION_IDS, ...inputsOfChecks(plan, plan.checks)]);
  const unused = [...typedIds].filter((id) => !used.has(id));
  const limited = unused.filter((id) => plan.limits.has(id));
  const unlimited = unused.filter((id) => !plan.limits.has(id));
  const notice = (code: string, ids: string[], outcome: CodedNotice['outcome'], why: string): CodedNotice[] =>
    ids.length > 0
      ? [{ where: 'readings', outcome, ...coded(code, { ids }, `${listText(ids, 12)}: recorded, but ${why}`) }]
      : [];
  // To choose the suites is to set the other checks aside.
  return [
    ...notice(
      'readings-outside-suites',
      limited,
      'set-aside',
      "not judged by this lot's suites. Add a suite to judge them.",
    ),
    ...notice('readings-not-used', unlimited, 'no-evidence', 'no check of this profile and these suites uses them.'),
  ];
}

const RETEST_MARK = /[\s_-]*\(?(?:r|rt|re-?test|复测|複測|重测|重測)\d?\)?$|\s*\(\d\)$/i;

/** What is left of a serial without its separators, its leading zeros and the letters that look like digits. */
function simplified(serial: string): string {
  const digits = serialKey(serial).replaceAll('O', '0').replace(/[IL]/g, '1');
  return digits.replace(/[^\p{L}\d]/gu, '').replace(/(?<!\d)0+(?=\d)/g, '');
}

function similarSerials(units: readonly UnitRecord[]): CodedNotice[] {
  const known = new Set(units.map(({ serial }) => serialKey(serial)));
  const keyOf = (serial: string): string => {
    const first = serial.replace(RETEST_MARK, '');
    return simplified(known.has(serialKey(first)) ? first : serial);
  };
  const groups = groupBy(
    units.map(({ serial }) => serial),
    keyOf,
  );
  return [...groups.values()].flatMap((serials) => {
    const count = serials.length === 2 ? 'two' : serials.length;
    const message = `${listText(serials, 6)} are judged as ${count} units. If they are one, write the serial the same way everywhere; a retest goes in an "attempt" column.`;
    return serials.length > 1 ? { where: 'serials', ...coded('similar-serials', { serials }, message) } : [];
  });
}

function sampleNotices({ value: { size, sampling } }: Lot, units: readonly UnitRecord[]): CodedNotice[] {
  const notices: CodedNotice[] = [];
  if (size !== undefined && units.length > size) {
    const message = `the lot's size is ${size}, but there are ${countText(units.length, 'serial')}. Correct one or the other.`;
    notices.push(
      noticeOf({
        place: { file: 'lot.yaml' },
        ...coded('more-units-than-size', { size, units: units.length }, message),
        outcome: sampling && 'stops-accept',
      }),
    );
  }
  const serials = new Set(units.map(({ serial }) => serialKey(serial)));
  const unmeasured = sampling?.sample?.filter((serial) => !serials.has(serialKey(serial))) ?? [];
  if (unmeasured.length > 0)
    notices.push({
      where: 'lot.yaml',
      ...coded(
        'sample-has-no-data',
        { serials: unmeasured },
        `the sample names ${listText(unmeasured, 5)}, for which there is no data.`,
      ),
    });
  return notices;
}
