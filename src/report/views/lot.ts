import { countText, listText } from '../../base/number-text.js';
import { SHIPPED } from '../../base/package.js';
import type { CheckStatus } from '../../judge/check-result.js';
import { UNIT_VERDICTS } from '../../judge/unit-verdict.js';
import { overdueInstruments } from '../../record/overdue.js';
import { reachOf } from '../../record/reach.js';
import type { LotRecord, UnitRecord } from '../../record/record.js';
import { countStatuses, isRetested, noticesOf, resultsByCheck, withStatus, type Tally } from '../../record/tallies.js';
import { decisionRuleText, samplingView, subsampleRows, waiverRows } from './acceptance.js';
import { distributionsView } from './distributions.js';
import { factGroups, particulars } from './lot-facts.js';
import { badge, bySection, CONFIDENCE_WORDS, limitTexts, marginText, noticeRow, valueText } from './wording.js';

const MAX_SERIALS = 8;
const MAX_NOTICES = 40;
const MAX_HEADLINES = 4;
const MAX_CHECKS_NAMED = 6;
const NARROWEST_BAR_PERCENT = 2;

/** `hrefOf` gives the link to a unit's own page, where it has one. */
export function lotView(record: LotRecord, hrefOf: (unit: number) => string | undefined): object {
  const { units, checks, lot, verdictIfWaived } = record;
  const hrefs = new Map(units.map((unit, index) => [unit, hrefOf(index)]));
  const tallies = resultsByCheck(record);
  const failures = withStatus(tallies, 'fail');
  const gaps = withStatus(tallies, 'incomplete');
  const tallyRow = ({ check, findings }: Tally): object => {
    const { result } = findings[0]!;
    return {
      ...check,
      ...limitTexts(result, check),
      count: findings.length,
      worst: valueText(result, check),
      margin: marginText(result),
      reason: result.reason,
      percent: Math.max(NARROWEST_BAR_PERCENT, Math.round((100 * findings.length) / units.length)),
      units: findings
        .slice(0, MAX_SERIALS)
        .map(({ unit, result: { waiver } }) => ({ serial: unit.serial, href: hrefs.get(unit), waiver })),
      more: Math.max(0, findings.length - MAX_SERIALS),
    };
  };
  const headlines = (list: readonly Tally[], lead: string): string[] => {
    const names = list.map(({ check, findings }) => `${check.title} (${countText(findings.length, 'unit')})`);
    const more = names.length > MAX_HEADLINES ? [`${names.length - MAX_HEADLINES} more`] : [];
    return names.length > 0 ? [`${lead}: ${[...names.slice(0, MAX_HEADLINES), ...more].join('; ')}.`] : [];
  };
  const notices = noticesOf(record);
  const shown = tallies.filter(({ count }) => count > 0).map(({ check }) => check);
  const confidences = new Set(shown.flatMap(({ edges }) => edges?.confidence ?? []));
  const overdue = overdueInstruments(lot, record.run.createdAt).map(({ message }) => message);
  const findings = [...headlines(failures, 'Failed'), ...headlines(gaps, 'Not proved')];
  const reach = reachOf(record).flatMap(({ code, message }) => (code === 'calibration-overdue' ? [] : message));
  return {
    verdict: badge(record.verdict),
    reasons: record.reasons,
    findings,
    reach,
    // For a lab's own copy of a template that shows neither of those.
    headlines: [...findings, ...reach],
    counts: UNIT_VERDICTS.toReversed().map((verdict) => ({
      ...badge(verdict),
      count: units.filter((unit) => unit.verdict === verdict).length,
    })),
    total: units.length,
    groups: factGroups(record),
    notes: lot.notes,
    cautions: [
      ...overdue,
      ...(verdictIfWaived && verdictIfWaived !== record.verdict
        ? [`Some failures are waived. Without them the verdict would be: ${verdictIfWaived}.`]
        : []),
    ],
    sampling: samplingView(record),
    subsamples: subsampleRows(record),
    waivers: waiverRows(record),
    decisionRule: decisionRuleText(record),
    particulars: particulars(record),
    failures: failures.map(tallyRow),
    gaps: gaps.map(tallyRow),
    notices: notices.slice(0, MAX_NOTICES).map(noticeRow),
    moreNotices: Math.max(0, notices.length - MAX_NOTICES),
    ...distributionsView(record),
    rows: units.map((unit) => unitRow(unit, hrefs.get(unit))),
    overrides: checks.filter(({ override }) => override),
    unmeasured: bySection(tallies, ({ check }) => check.section).flatMap(({ title, rows }) => {
      const ids = rows.filter(({ count }) => count === 0).map(({ check }) => check.id);
      return ids.length === 0 ? [] : [{ title, ids: ids.length === rows.length ? 'all' : ids.join(', ') }];
    }),
    edgeMarks:
      [...confidences].some((one) => one !== 'stated') &&
      listText([...confidences].map((one) => CONFIDENCE_WORDS[one])),
    inputs: record.inputs.filter(({ path }) => !path.startsWith(`${SHIPPED}suites/`)),
  };
}

function unitRow({ serial, verdict, checks, rows }: UnitRecord, href: string | undefined): object {
  const count = countStatuses(checks);
  const named = (wanted: CheckStatus): string =>
    count[wanted] === 0
      ? ''
      : listText(
          checks.flatMap(({ id, status }) => (status === wanted ? id : [])),
          MAX_CHECKS_NAMED,
        );
  return {
    serial,
    href,
    isRetested: isRetested({ rows, checks }),
    passed: count.pass,
    badge: badge(verdict),
    judged: checks.length - count.info,
    failed: named('fail'),
    open: named('incomplete'),
  };
}
