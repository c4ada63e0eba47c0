import { numberText } from '../../base/number-text.js';
import type { CheckResult } from '../../judge/check-result.js';
import type { Tally } from '../../record/tallies.js';
import { performanceOf } from '../../sampling/statistics/capability.js';
import { endsOf, lowerOf, upperOf } from '../../test-plan/limit-numbers.js';
import { distributionChart } from '../charts/distribution.js';
import { badge, bySection } from './wording.js';

// With fewer units the 95 % interval of Ppk is wider than a quarter of its value each way.
const FEWEST_FOR_PPK = 30;
const HIGHEST_PPK = 20;

type Row = { section: string } & Record<string, unknown>;

/** A row for each check that gave a value on some unit. */
export function distributionsView(tallies: readonly Tally[]): object {
  const rows = tallies.flatMap(({ check, findings }): Row[] => {
    const results = findings.map(({ result }) => result);
    const answers = results.filter(({ value }) => typeof value === 'string').map(({ value }) => value);
    const samples = results.filter(
      (result): result is CheckResult & { value: number } => typeof result.value === 'number',
    );
    if (samples.length + answers.length === 0) return [];
    const worst = (['fail', 'incomplete', 'pass', 'info'] as const).find((status) =>
      results.some((result) => result.status === status),
    )!;
    const row = { ...check, badge: badge(worst), count: samples.length + answers.length };
    if (samples.length === 0) {
      const yes = answers.filter((answer) => answer === 'yes').length;
      return [{ ...row, unit: '', answers: `${yes} yes, ${answers.length - yes} no` }];
    }
    const values = Float64Array.from(samples.map(({ value }) => value)).sort();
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
    // A bound, or a value taken outside its conditions, says nothing of the spread.
    const sound = samples
      .filter(({ status, interval }) =>
        interval ? interval.low !== null && interval.high !== null : status !== 'incomplete',
      )
      .map(({ value }) => value);
    const limits = { lower: lowerOf(check.limits), upper: upperOf(check.limits) };
    const index = sound.length >= FEWEST_FOR_PPK ? performanceOf(sound, limits) : undefined;
    const shown = (value: number): string => (value > HIGHEST_PPK ? `> ${HIGHEST_PPK}` : value.toFixed(2));
    const ppkRange = index && index.high <= HIGHEST_PPK ? `${shown(index.low)} to ${shown(index.high)}` : undefined;
    return [{ ...row, min, mean: average, max, chart, ppk: index && shown(index.ppk), ppkRange }];
  });
  return {
    distributions: bySection(rows, ({ section }) => section),
    hasPpk: rows.some(({ ppk }) => ppk),
    fewestForPpk: FEWEST_FOR_PPK,
  };
}
