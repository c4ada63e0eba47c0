import type { Status } from '../../judge/check-result.js';
import { UNIT_VERDICTS } from '../../judge/unit-verdict.js';
import type { LotRecord, UnitRecord } from '../../record/record.js';
import { noticesOf, resultsByCheck, withStatus, type Tally } from '../../record/tallies.js';
import { countText, listText } from '../../spec/number-text.js';
import { SHIPPED } from '../../spec/spec-files.js';
import { decisionRuleText, samplingView, waiverRows } from './acceptance.js';
import { distributionsView } from './distributions.js';
import { factGroups, overdueCautions, particulars } from './lot-facts.js';
import { badge, bySection, CONFIDENCE_WORDS, limitTexts, marginText, valueText } from './wording.js';

const MOST_SERIALS = 8;
const MOST_NOTICES = 40;
const MOST_HEADLINES = 4;

/** `hrefOf` gives the link to a unit's own page, where it has one. */
export function lotView(record: LotRecord, hrefOf: (unit: number) => string | undefined): object {
  const { units, checks, lot, verdictIfWaived } = record;
  const hrefs = new Map(units.map((unit, index) => [unit, hrefOf(index)]));
  const tallies = resultsByCheck(record);
  const [failures, gaps] = [withStatus(tallies, 'fail'), withStatus(tallies, 'incomplete')];
  const tallyRow = ({ check, findings }: Tally): object => {
    const { result } = findings[0]!;
    return {
      ...check,
      ...limitTexts(result, check),
      ...{ count: findings.length, worst: valueText(result, check), margin: marginText(result), reason: result.reason },
      percent: Math.max(2, Math.round((100 * findings.length) / units.length)),
      units: findings
        .slice(0, MOST_SERIALS)
        .map(({ unit, result: { waiver } }) => ({ serial: unit.serial, href: hrefs.get(unit), waiver })),
      more: Math.max(0, findings.length - MOST_SERIALS),
    };
  };
  const headlines = (list: readonly Tally[], lead: string): string[] => {
    const names = list.map(({ check, findings }) => `${check.title} (${countText(findings.length, 'unit')})`);
    const more = names.length > MOST_HEADLINES ? [`${names.length - MOST_HEADLINES} more`] : [];
    return names.length > 0 ? [`${lead}: ${[...names.slice(0, MOST_HEADLINES), ...more].join('; ')}.`] : [];
  };
  const notices = noticesOf(record);
  const shown = tallies.filter(({ findings }) => findings.length > 0).map(({ check }) => check);
  const confidences = new Set(shown.flatMap(({ edges }) => edges?.confidence ?? []));
  return {
    verdict: badge(record.verdict),
    reasons: record.reasons,
    headlines: [...headlines(failures, 'Failed'), ...headlines(gaps, 'Not proved')],
    counts: UNIT_VERDICTS.toReversed().map((verdict) => ({
      ...badge(verdict),
      count: units.filter((unit) => unit.verdict === verdict).length,
    })),
    total: units.length,
    groups: factGroups(record),
    notes: lot.notes,
    cautions: [
      ...overdueCautions(record),
      ...(verdictIfWaived && verdictIfWaived !== record.verdict
        ? [`Some failures are waived. Without them the verdict would be: ${verdictIfWaived}.`]
        : []),
    ],
    sampling: samplingView(record),
    waivers: waiverRows(record),
    decisionRule: decisionRuleText(record),
    particulars: particulars(record),
    failures: failures.map(tallyRow),
    gaps: gaps.map(tallyRow),
    notices: notices.slice(0, MOST_NOTICES),
    moreNotices: Math.max(0, notices.length - MOST_NOTICES),
    ...distributionsView(tallies),
    rows: units.map((unit) => unitRow(unit, hrefs.get(unit))),
    overrides: checks.filter(({ override }) => override),
    unmeasured: bySection(tallies, ({ check }) => check.section).flatMap(({ title, rows }) => {
      const ids = rows.filter(({ findings }) => findings.length === 0).map(({ check }) => check.id);
      return ids.length === 0 ? [] : [{ title, ids: ids.length === rows.length ? 'all' : ids.join(', ') }];
    }),
    edgeMarks:
      [...confidences].some((one) => one !== 'stated') &&
      listText([...confidences].map((one) => CONFIDENCE_WORDS[one])),
    inputs: record.inputs.filter(({ path }) => !path.startsWith(`${SHIPPED}suites/`)),
  };
}

function unitRow({ serial, verdict, checks, rows }: UnitRecord, href: string | undefined): object {
  const ids = (status: Status): string[] => checks.filter((check) => check.status === status).map(({ id }) => id);
  const isRetested = rows.some(({ superseded }) => superseded.length > 0);
  const passed = ids('pass').length;
  return {
    ...{ serial, href, isRetested, passed, badge: badge(verdict) },
    judged: checks.length - ids('info').length,
    failed: listText(ids('fail'), 6),
    open: listText(ids('incomplete'), 6),
  };
}
