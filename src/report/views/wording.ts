import { groupBy } from '../../base/group-by.js';
import type { NoticeOutcome, Notice } from '../../base/notice.js';
import { amountText, numberText } from '../../base/number-text.js';
import { STATUSES, type CheckResult, type CheckStatus } from '../../judge/check-result.js';
import type { LotVerdict } from '../../judge/unit-verdict.js';
import { withCellNamed } from '../../lot/sheets/cell-name.js';
import type { CheckRecord } from '../../record/record.js';
import { endsOf, limitsText } from '../../test-plan/limit-numbers.js';
import type { Confidence } from '../../test-plan/schema/profile.js';
import { STATUS_SIGNS } from '../charts/svg.js';

export interface Badge {
  status: CheckStatus;
  sign: string;
  word: string;
}

export const CONFIDENCE_WORDS: Record<Confidence, string> = {
  stated: 'stated',
  corroborated: 'corroborated',
  'inferred-strong': 'inferred (strong)',
  'inferred-fair': 'inferred (fair)',
  'inferred-weak': 'inferred (weak)',
  lab: 'defined by the lab',
};

const BADGES = Object.fromEntries(
  [...STATUSES, 'accept' as const, 'reject' as const].map((outcome) => {
    const status = outcome === 'accept' ? 'pass' : outcome === 'reject' ? 'fail' : outcome;
    return [outcome, { status, sign: STATUS_SIGNS[status], word: outcome[0]!.toUpperCase() + outcome.slice(1) }];
  }),
) as Record<CheckStatus | LotVerdict, Badge>;

export function badge(outcome: CheckStatus | LotVerdict): Badge {
  return BADGES[outcome];
}

/** For a class of defects or a subsample of which nothing was judged. It accepts nothing. */
export const NOT_INSPECTED: Badge = { ...BADGES.info, word: 'Not inspected' };

const OUTCOME_WORDS: Record<NoticeOutcome, string> = {
  'stops-accept': 'Stops accept',
  'set-aside': 'Set aside',
  'no-evidence': 'No evidence',
};

export function noticeRow(notice: Notice): Notice & { tag?: string } {
  return { ...notice, where: withCellNamed(notice.where), tag: notice.outcome && OUTCOME_WORDS[notice.outcome] };
}

export function valueText({ value, interval, limits, outerLimits }: CheckResult, { unit }: CheckRecord): string {
  if (typeof value !== 'number') return value ?? '—';
  const bound = interval?.high === null ? '≥ ' : interval?.low === null ? '≤ ' : '';
  return bound + amountText(value, unit, endsOf(limits, outerLimits));
}

/** The interval about a value, where it is closed. */
export function intervalText({ interval, limits, value }: CheckResult): string | undefined {
  if (typeof interval?.low !== 'number' || interval.high === null) return undefined;
  const ends = [...endsOf(limits), value as number];
  const digits = Math.abs(value as number) < interval.high - interval.low ? 2 : undefined;
  return `${numberText(interval.low, ends, digits)} to ${numberText(interval.high, ends, digits)}`;
}

const ZERO = [0];

export function marginText({ margin }: CheckResult): string {
  return margin === undefined ? '' : `${margin > 0 ? '+' : ''}${numberText(margin, ZERO, 3)}`;
}

/** The limit that applied to one unit, and the profile's wording of it where that says more. */
export function limitTexts({ limits }: CheckResult, check: CheckRecord): { limit: string; stated?: string } {
  const applied = limits ? limitsText(limits, check.unit) : '';
  const [first = '', ...rest] = check.limit.split('; ');
  if (!applied || applied === first) return { limit: first || 'none', stated: rest.join('; ') || undefined };
  return { limit: applied, stated: check.limit || undefined };
}

/** Groups items under the sections of their checks, which come in order. */
export function bySection<Item>(
  items: readonly Item[],
  sectionOf: (item: Item) => string,
): { title: string; rows: Item[] }[] {
  return Array.from(groupBy(items, sectionOf), ([title, rows]) => ({ title, rows }));
}
