import { isDay } from '../base/day.js';
import { didYouMean, suggestion } from '../base/did-you-mean.js';
import { InputError } from '../base/input-error.js';
import { coded, type Reason } from '../base/reason.js';
import { entriesOf, type Key, type Located } from '../base/yaml/document.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import type { WrittenLot } from './schema.js';

/** Refuses sampling terms, waivers and dates that the schema allows and that make no sense. */
export function checkTerms(lot: Located<WrittenLot>, { quantities }: TestPlan): void {
  const { sampling, size, supplier, waivers = [], instruments = [], decision, date } = lot.value;
  const refuse = (reason: Reason, ...path: Key[]): never => {
    throw new InputError({ place: lot.at(...path), ...reason });
  };
  if (sampling) {
    const { aql, plan, severity, level } = sampling;
    if (size === undefined)
      refuse(coded('plan-needs-size', {}, 'a sampling plan needs the lot\'s "size". Add it.'), 'sampling');
    if (!aql === !plan)
      refuse(
        coded('plan-or-aql', {}, 'give "aql" for the standard\'s plans, or "plan" for your own, and not both.'),
        'sampling',
      );
    if (plan && (severity ?? level))
      refuse(coded('own-plan-has-level', {}, 'a plan of your own has no level or severity. Remove them.'), 'sampling');
    if (severity === 'auto' && !supplier)
      refuse(
        coded('auto-needs-supplier', {}, '"auto" follows one supplier\'s lots. Add "supplier".'),
        'sampling',
        'severity',
      );
    for (const [name, { value }] of entriesOf(lot, plan)) {
      if (value.ac >= value.n)
        refuse(
          coded('ac-not-below-n', {}, '"ac" must be below "n", or every lot is accepted.'),
          'sampling',
          'plan',
          name,
          'ac',
        );
    }
  }
  if (decision?.rule === 'simple' && decision.factor !== undefined)
    refuse(
      coded('simple-rule-has-factor', {}, 'simple acceptance has no guard band. Remove "factor".'),
      'decision',
      'factor',
    );
  for (const [index, { checks }] of waivers.entries()) {
    for (const [n, id] of checks.entries()) {
      if (!quantities.has(id))
        refuse(
          coded(
            'unknown-check',
            { id, near: suggestion(id, quantities.keys()) },
            `unknown check "${id}".${didYouMean(id, quantities.keys())}`,
          ),
          'waivers',
          index,
          'checks',
          n,
        );
    }
  }
  // Calibration is judged by comparing two dates, so neither may be open to two readings.
  const dues = instruments.map((one) => (typeof one === 'string' ? undefined : one.calibration_due));
  const asDay = 'Write it as year-month-day, such as 2027-03-31.';
  for (const [index, due] of dues.entries()) {
    if (due !== undefined && !isDay(due.slice(0, 10)))
      refuse(
        coded('due-not-a-date', { text: due }, `"${due}" is not a date. ${asDay}`),
        'instruments',
        index,
        'calibration_due',
      );
  }
  if (date !== undefined && dues.some(Boolean) && !isDay(date.slice(0, 10)))
    refuse(
      coded('date-not-comparable', { text: date }, `"${date}" cannot be compared with calibration dates. ${asDay}`),
      'date',
    );
}
