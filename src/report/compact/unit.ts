import type { RecordHead, UnitRecord } from '../../record/record.js';
import { attemptsOf } from '../views/attempts.js';
import { unitOutlines } from '../views/unit.js';
import { compactChart } from './chart.js';
import { checkTables } from './check-rows.js';
import { readingLists } from './readings.js';

/**
 * Like `unitViews`, with the long parts of the page already drawn. Their markup leaves out the end tags and quotes that
 * HTML does not require, and templates/compact/unit.css styles it by position.
 */
export function compactViews(head: RecordHead): (unit: UnitRecord, index: number) => object {
  const outlineOf = unitOutlines(head);
  const tableOf = checkTables(head);
  const listOf = readingLists(head);
  return (unit, index) => {
    const view = outlineOf(unit, index);
    const typedIn = unit.checks.find(({ origin }) => origin === 'typed')?.where;
    return Object.assign(view, {
      compact: { typedIn, checks: tableOf(unit.checks, typedIn) },
      figures: view.figures.map(({ title, caption, chart }) => ({ title, caption, chart: compactChart(chart) })),
      attempts: attemptsOf(unit.rows).map((one) => ({
        attempt: one.attempt,
        where: one.where,
        notes: one.notes,
        compactValues: listOf(one),
      })),
    });
  };
}
