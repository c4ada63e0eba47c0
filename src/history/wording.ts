import { amountText, countText, numberText } from '../base/number-text.js';
import { WESTERN_ELECTRIC, type ChartPoint } from '../sampling/statistics/control-chart.js';
import { limitsText } from '../test-plan/limit-numbers.js';
import type { FoundRun } from './find.js';
import type { IndexEstimate, Series, TrendLot } from './trend.js';

// The words that the command line and the pages share.

export const NO_SUPPLIER = '(no supplier)';
const TOO_FEW_LOTS = 'it takes five lots to tell';

/** Never rounded to 0 or 100. */
export function percentText(share: number | null): string {
  if (share === null) return '—';
  const percent = 100 * share;
  const rounded = percent.toFixed(1);
  return `${rounded === '0.0' || rounded === '100.0' ? numberText(percent, [0, 100], 1) : rounded} %`;
}

export function runRemarks({ simulated, resubmitted, replaces, replacedBy }: FoundRun): string[] {
  return [
    simulated && 'SIMULATED',
    resubmitted && 'resubmitted',
    replacedBy && `replaced by ${replacedBy}`,
    replaces && `corrects ${replaces.run}: ${replaces.reason}`,
  ].filter((remark) => typeof remark === 'string');
}

export function indexText(index: IndexEstimate | undefined): { value: string; interval?: string } {
  if (!index) return { value: '—' };
  return { value: index.value.toFixed(2), interval: `${index.low.toFixed(2)} to ${index.high.toFixed(2)}` };
}

export function toleranceText({ limits: { lower, upper }, unit, limitsChanged }: Series): string {
  const words = limitsText({ min: lower, max: upper }, unit) || 'no fixed limit';
  return limitsChanged ? `${words} (the newest lot's; earlier lots had others)` : words;
}

export function driftText({ drift, unit }: Series): { value: string; detail: string; details: string[] } {
  if (!drift) return { value: 'unknown', detail: TOO_FEW_LOTS, details: [TOO_FEW_LOTS] };
  const step = (value: number): string => `${value > 0 ? '+' : ''}${numberText(value, [0], 2)}`;
  const perLot = `${drift.perLot > 0 ? '+' : ''}${amountText(Number(drift.perLot.toPrecision(2)), unit)}`;
  const details = [`${perLot} a lot`, `95 %: ${step(drift.low)} to ${step(drift.high)}`];
  return { value: drift.direction ?? 'none shown', detail: details.join('; '), details };
}

/** A mean with enough digits to show the spread about it. */
export function meanText(mean: number, { baseline }: Series): string {
  const finer = Math.floor(Math.log10(Math.abs(mean) / baseline.deviation));
  return numberText(mean, [], Number.isFinite(finer) ? Math.max(4, finer + 4) : 4);
}

/** The rules that a lot breaks, chart by chart. */
export function signalsOf({ xbar, s, individual }: TrendLot): string[] {
  const charts: [string, ChartPoint | undefined][] = [
    ['mean', xbar],
    ['spread', s],
    ['lot to lot', individual],
  ];
  return charts.flatMap(([name, point]) =>
    point?.rules.length ? `${name}: ${point.rules.length > 1 ? 'rules' : 'rule'} ${point.rules.join(', ')}` : [],
  );
}

export const RULES_KEY = `${WESTERN_ELECTRIC.map(({ words }, n) => `Rule ${n + 1}: ${words}`).join('. ')}.`;

export function baselineText({ baseline, lots }: Series): string {
  const which = baseline.lots < lots.length ? 'the first ' : '';
  return `${countText(baseline.count, 'reading')} in ${which}${countText(baseline.lots, 'lot')}`;
}
