import { endsOf } from '../../judge/limits.js';
import type { Tally } from '../../record/tallies.js';
import { numberText } from '../../spec/number-text.js';
import { distributionChart } from '../charts/distribution.js';
import { badge, bySection } from './wording.js';

type Row = { section: string } & Record<string, unknown>;

/** A row for each check that gave a value on some unit. */
export function distributionSections(tallies: readonly Tally[]): object[] {
  const rows = tallies.flatMap(({ check, findings }): Row[] => {
    const results = findings.map(({ result }) => result);
    const answers = results.flatMap(({ value }) => (typeof value === 'string' ? value : []));
    const samples = results.flatMap(({ value, status }) => (typeof value === 'number' ? { value, status } : []));
    if (samples.length + answers.length === 0) return [];
    const worst = (['fail', 'incomplete', 'pass', 'info'] as const).find((status) =>
      results.some((result) => result.status === status),
    )!;
    const row = { ...check, badge: badge(worst), count: samples.length + answers.length };
    if (samples.length === 0) {
      const yes = answers.filter((answer) => answer === 'yes').length;
      return [{ ...row, unit: '', answers: `${yes} yes, ${answers.length - yes} no` }];
    }
    const values = samples.map(({ value }) => value).sort((a, b) => a - b);
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
    const [min, average, max] = [values[0]!, mean, values.at(-1)!].map((value) =>
      numberText(value, endsOf(check.limits)),
    );
    const chart = distributionChart(
      samples,
      check.limits,
      check.typical,
      `${check.title}: ${min} to ${max}; limit ${check.limit || 'none'}`,
    );
    return [{ ...row, min, mean: average, max, chart }];
  });
  return bySection(rows, ({ section }) => section);
}
