import { amountText, numberText } from '../base/number-text.js';
import { plural, t } from '../language/translate.js';
import type { ChartPoint } from '../sampling/statistics/control-chart.js';
import { limitsText } from '../test-plan/limit-numbers.js';
import type { FoundRun } from './find.js';
import type { IndexEstimate, Series, TrendLot } from './trend.js';

// The words that the command line and the pages share. The command line leaves the language at English.

export function supplierText(supplier: string): string {
  return supplier || t('(no supplier)');
}

/** Never rounded to 0 or 100. */
export function percentText(share: number | null): string {
  if (share === null) return '—';
  const percent = 100 * share;
  const rounded = percent.toFixed(1);
  return `${rounded === '0.0' || rounded === '100.0' ? numberText(percent, [0, 100], 1) : rounded} %`;
}

export function runRemarks({ simulated, resubmitted, replaces, replacedBy }: FoundRun): string[] {
  return [
    simulated && t('SIMULATED'),
    resubmitted && t('resubmitted'),
    replacedBy && t('replaced by {run}', { run: replacedBy }),
    replaces && t('corrects {run}: {reason}', replaces),
  ].filter((remark) => typeof remark === 'string');
}

function rangeText(low: string, high: string): string {
  return t('{low} to {high}', { low, high });
}

export function indexText(index: IndexEstimate | undefined): { value: string; interval?: string } {
  if (!index) return { value: '—' };
  return { value: index.value.toFixed(2), interval: rangeText(index.low.toFixed(2), index.high.toFixed(2)) };
}

export function toleranceText({ limits: { lower, upper }, unit, limitsChanged }: Series): string {
  const words = limitsText({ min: lower, max: upper }, unit) || t('no fixed limit');
  return limitsChanged ? t("{limit} (the newest lot's; earlier lots had others)", { limit: words }) : words;
}

export function driftText({ drift, unit }: Series): { value: string; detail: string; details: string[] } {
  if (!drift) {
    const detail = t('it takes five lots to tell');
    return { value: t('unknown'), detail, details: [detail] };
  }
  const step = (value: number): string => `${value > 0 ? '+' : ''}${numberText(value, [0], 2)}`;
  const perLot = `${drift.perLot > 0 ? '+' : ''}${amountText(Number(drift.perLot.toPrecision(2)), unit)}`;
  const details = [t('{change} a lot', { change: perLot }), `95 %: ${rangeText(step(drift.low), step(drift.high))}`];
  const value = drift.direction ? { rising: t('rising'), falling: t('falling') }[drift.direction] : t('none shown');
  return { value, detail: details.join('; '), details };
}

/** A mean with enough digits to show the spread about it. */
export function meanText(mean: number, { baseline }: Series): string {
  const finer = Math.floor(Math.log10(Math.abs(mean) / baseline.deviation));
  return numberText(mean, [], Number.isFinite(finer) ? Math.max(4, finer + 4) : 4);
}

/** The rules that a lot breaks, chart by chart. */
export function signalsOf({ xbar, s, individual }: TrendLot): string[] {
  const charts: [string, ChartPoint | undefined][] = [
    [t('mean'), xbar],
    [t('spread'), s],
    [t('lot to lot'), individual],
  ];
  return charts.flatMap(([name, point]) =>
    point?.rules.length
      ? plural(point.rules.length, '{chart}: rule {rules}', '{chart}: rules {rules}', {
          chart: name,
          rules: point.rules.join(', '),
        })
      : [],
  );
}

export function rulesKey(): string {
  return t(
    'Rule 1: beyond 3 sigma. Rule 2: two of three beyond 2 sigma. Rule 3: four of five beyond 1 sigma. Rule 4: eight in a row on one side.',
  );
}

export function baselineText({ baseline, lots }: Series): string {
  const words = {
    readings: plural(baseline.count, '{count} reading', '{count} readings'),
    lots: plural(baseline.lots, '{count} lot', '{count} lots'),
  };
  return baseline.lots < lots.length ? t('{readings} in the first {lots}', words) : t('{readings} in {lots}', words);
}
