import { t } from '../../../language/translate.js';
import type { WrittenBounds, WrittenLimit } from '../../../test-plan/schema/limit.js';
import type { WrittenPanel, WrittenProfile } from '../../../test-plan/schema/profile.js';
import type { ItemView } from '../../panels/review-view.js';

function boundsText({ min, above, max, below, typ, tolerance }: WrittenBounds): string {
  const given = (sign: string, value: unknown): string[] => (value === undefined ? [] : [`${sign} ${value as string}`]);
  if (tolerance !== undefined) return `${typ} ± ${tolerance}`;
  if (min !== undefined && max !== undefined) return min === max ? `= ${min}` : `${min} … ${max}`;
  return [...given('≥', min), ...given('>', above), ...given('≤', max), ...given('<', below)].join(', ');
}

/** A limit on one line. "+" says that it has further statements, cases or patterns. */
export function limitSummary(limit: WrittenLimit): string {
  const { typ, tolerance, unit, tbd, expect, also, cases, patterns } = limit;
  const bounds = boundsText(limit);
  const typical = typ === undefined || tolerance !== undefined ? '' : t('typ. {value}', { value: typ });
  const figures = bounds && typical ? `${bounds} (${typical})` : bounds || typical;
  const answer = expect && (expect === 'yes' ? t('yes') : t('no'));
  return [figures, figures && unit, tbd && t('TBD'), answer, (also ?? cases ?? patterns) && '+']
    .filter(Boolean)
    .join(' ');
}

export function summaryOf({ kind, value, removed }: ItemView): string {
  if (removed) return removed.reason;
  if (value === undefined) return kind === 'rest' ? '' : '–';
  switch (kind) {
    case 'conditions':
    case 'limits':
    case 'sequence':
      return limitSummary(value as WrittenLimit) || '–';
    case 'panel':
      return `${(value as WrittenPanel).pixels.h} × ${(value as WrittenPanel).pixels.v}`;
    case 'checklist':
      return (value as { dismissed?: string }).dismissed ?? '';
    case 'reliability':
      return (value as { condition: string }).condition;
    case 'connector':
      return (value as NonNullable<WrittenProfile['connector']>).type;
    case 'edid':
      return (value as NonNullable<WrittenProfile['edid']>).names.join(', ');
    default:
      return '';
  }
}
