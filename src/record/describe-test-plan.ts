import type { Measurement } from '../base/measurement.js';
import type { Lot } from '../lot/lot.js';
import { CONDITION_IDS, CONDITIONS, type ConditionId } from '../test-plan/conditions.js';
import { evaluate } from '../test-plan/formula/evaluate.js';
import { fixedLimits, rangeText } from '../test-plan/limit-numbers.js';
import { isBounded, type Limit } from '../test-plan/limit.js';
import type { Check } from '../test-plan/test-plan.js';
import type { CheckRecord, ConditionRecord } from './record.js';

const nothingKnown = (): undefined => undefined;

function limitText({ statements: [main, ...others], cases }: Limit, unit: string): string {
  return [
    rangeText(main.range, unit),
    ...others
      .filter(({ range }) => isBounded(range))
      .map(({ range, source }) => `${rangeText(range, unit)} by ${source}`),
    ...cases.map(({ range, when }) => `${rangeText(range, unit)} if ${when.text}`),
  ].join('; ');
}

export function checkRecord({ quantity, limit, section, defectClass, optional, interval }: Check): CheckRecord {
  const { id, title, unit, pattern, plot } = quantity;
  const { note, reason, provisional, page } = limit.written;
  const ranges = limit.statements.map(({ range }) => range);
  return {
    id,
    title,
    unit,
    section,
    class: defectClass,
    optional,
    pattern,
    plot,
    source: limit.statements.map(({ source }) => source).join('; '),
    page,
    limit: limitText(limit, unit),
    limits: fixedLimits(ranges, 'inner'),
    typical: limit.typical && evaluate(limit.typical.root, nothingKnown)?.value,
    note:
      [note, provisional && 'The datasheet marks this limit as provisional.'].filter(Boolean).join(' ') || undefined,
    override: reason,
    edges: interval && { from: interval.from.text, to: interval.to.text, confidence: interval.confidence },
  };
}

/** The conditions that a check depends on or that the lab recorded. */
export function conditionRecords(
  { plan, conditions }: Lot,
  units: readonly ReadonlyMap<ConditionId, Measurement>[],
): ConditionRecord[] {
  return CONDITION_IDS.flatMap((id) => {
    const { title, unit } = CONDITIONS[id];
    const limit = plan.checks.some((check) => check.conditions.includes(id)) ? plan.conditions.get(id) : undefined;
    const known = units.map((own) => own.get(id)!).filter((one) => one.kind === 'measured');
    const stated = conditions.get(id);
    const start = known[0] ?? (stated === undefined ? undefined : { low: stated, high: stated });
    const recorded = start && {
      low: known.reduce((least, { low }) => Math.min(least, low), start.low),
      high: known.reduce((most, { high }) => Math.max(most, high), start.high),
      units: known.length,
    };
    return limit || recorded ? [{ id, title, unit, required: limit && limitText(limit, unit), recorded }] : [];
  });
}
