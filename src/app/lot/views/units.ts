import { serialKey } from '../../../base/serial.js';
import { reasonOf, STATUSES, type CheckResult, type CheckStatus } from '../../../judge/check-result.js';
import { UNIT_VERDICTS } from '../../../judge/unit-verdict.js';
import { titleText } from '../../../language/title-text.js';
import { t } from '../../../language/translate.js';
import type { CheckRecord } from '../../../record/record.js';
import { valueText } from '../../../report/views/wording.js';
import { limitsText } from '../../../test-plan/limit-numbers.js';
import { isUnmeasured, type LotDigest, type UnitDigest } from '../judging/digest.js';
import { placeText } from './place-text.js';
import { explained, type Explained } from './remedies.js';

const UNITS_AT_ONCE = 50;

export interface ResultView {
  id: string;
  title: string;
  status: CheckStatus;
  value: string;
  limit: string;
  where: string;
  isWaived: boolean;
  /** Left out for a pass, and where the value says it all. */
  reason?: Explained;
}

export interface UnitsView {
  /** How many fit the filter. */
  count: number;
  page: number;
  pages: number;
  units: (Pick<UnitDigest, 'serial' | 'verdict'> & { failed: string[]; openCount: number })[];
}

export interface UnitView extends Pick<UnitDigest, 'serial' | 'verdict'> {
  results: ResultView[];
}

export interface UnitFilter {
  search?: string;
  verdict?: string;
  /** Keeps the units that failed this check, or did not prove it. */
  check?: string;
  page?: string;
}

export function checksById({ checks }: LotDigest): ReadonlyMap<string, CheckRecord> {
  return new Map(checks.map((check) => [check.id, check]));
}

/** The limits in signs alone, which need no translation. */
function limitText({ limits }: CheckResult, check: CheckRecord): string {
  const applied = limitsText(limits ?? check.limits ?? {}, check.unit).replace(' to ', ' – ');
  return translatedYesNo(applied || check.limit);
}

function translatedYesNo(text: string): string {
  return text === 'yes' ? t('yes') : text === 'no' ? t('no') : text;
}

export function resultView(result: CheckResult, check: CheckRecord): ResultView {
  const { id, status, where = '', waiver } = result;
  const why = (): Explained =>
    isUnmeasured(result) ? { text: t('Not measured'), remedies: [] } : explained(reasonOf(result));
  const isBareAnswer = result.code === 'answer' && !result.details;
  return {
    id,
    title: titleText(check.title),
    status,
    value: translatedYesNo(valueText(result, check)),
    limit: limitText(result, check),
    where: placeText(where),
    isWaived: waiver !== undefined,
    reason: (status === 'fail' || status === 'incomplete') && !isBareAnswer ? why() : undefined,
  };
}

/** The worst units first. */
export function unitsView(digest: LotDigest, { search = '', verdict, check, page }: UnitFilter): UnitsView {
  const checks = checksById(digest);
  const part = serialKey(search.trim());
  const fitting = digest.units
    .filter((unit) => !verdict || unit.verdict === verdict)
    .filter(({ failed, open }) => !check || failed.includes(check) || open.includes(check))
    .filter(({ serial }) => serialKey(serial).includes(part))
    .sort((a, b) => UNIT_VERDICTS.indexOf(a.verdict) - UNIT_VERDICTS.indexOf(b.verdict));
  const pages = Math.max(1, Math.ceil(fitting.length / UNITS_AT_ONCE));
  const shown = pageWithin(page, pages);
  return {
    count: fitting.length,
    page: shown,
    pages,
    units: fitting.slice(shown * UNITS_AT_ONCE, (shown + 1) * UNITS_AT_ONCE).map((unit) => ({
      serial: unit.serial,
      verdict: unit.verdict,
      failed: unit.failed.map((id) => titleText(checks.get(id)!.title)),
      openCount: unit.open.length,
    })),
  };
}

/** Pages count from 0. */
export function pageWithin(asked: string | undefined, pages: number): number {
  return Math.max(0, Math.min(pages - 1, Math.floor(Number(asked)) || 0));
}

/** The worst results first. */
export function unitView(digest: LotDigest, { serial, verdict, results }: UnitDigest): UnitView {
  const checks = checksById(digest);
  const sorted = (JSON.parse(results) as CheckResult[]).sort(
    (a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status),
  );
  return { serial, verdict, results: sorted.map((result) => resultView(result, checks.get(result.id)!)) };
}
