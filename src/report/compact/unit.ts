import { WITHIN } from '../../judge/value-reasons.js';
import type { RecordHead, UnitRecord } from '../../record/record.js';
import { escaped, Markup } from '../markup.js';
import { memoizeLast } from '../memoize-last.js';
import type { CheckRow } from '../views/check-row.js';
import { unitViews, type GivenValue } from '../views/unit.js';
import { compactChart } from './chart.js';

// This markup leaves out every end tag and quote that HTML allows. templates/compact/unit.css styles it by position.

const COLUMNS = 7;

/** A line of small print in a cell. */
function smallPrint(text: string): string {
  return text && `<p>${escaped(text.trim())}`;
}

/** Returns a function that draws the rows of one check. Cells that are the same as on the last unit are not drawn again. */
function rowWriter(): (row: CheckRow, footnote: string) => string {
  const statusCell = memoizeLast(
    (status: string, word: string) => `<tr${status === 'pass' ? '' : ` class=${status}`}><td>${word}`,
  );
  const limitCell = memoizeLast((limit: string, stated: string) => `<td>${escaped(limit)}${smallPrint(stated)}<td>`);
  const reasonCell = memoizeLast((reason: string, footnote: string) => `<td>${escaped(reason)}${smallPrint(footnote)}`);
  let titleCell: string | undefined;
  let sourceCell: string | undefined;
  return (row, footnote) => {
    titleCell ??= `<th>${escaped(row.title)}${smallPrint(row.id + row.detail)}<td>`;
    sourceCell ??= `<td>${escaped(row.source)}${smallPrint(row.confidence)}`;
    const earlier = row.earlier && `<small class=earlier>${escaped(row.earlier)}</small>`;
    const value = escaped(row.value) + earlier + smallPrint(row.spread);
    return (
      statusCell(row.status, row.word) +
      titleCell +
      value +
      limitCell(row.limit, row.stated) +
      row.margin +
      sourceCell +
      reasonCell(row.code === WITHIN.code ? '' : row.reason, footnote)
    );
  };
}

function readingItems(values: readonly GivenValue[]): Markup {
  let items = '';
  for (const { id, text, tag, detail } of values) {
    const value = tag === 's' ? `<s>${escaped(text)}</s>` : escaped(text);
    items += `<li>${escaped(id)}<p>${value}${smallPrint(detail)}`;
  }
  return new Markup(items);
}

/** Like `unitViews`, with the long parts of the page already drawn in short markup. It has the same content. */
export function compactViews(head: RecordHead): (unit: UnitRecord, index: number) => object {
  const viewOf = unitViews(head);
  const writers = new Map(head.checks.map(({ id }) => [id, rowWriter()]));
  return (unit, index) => {
    const view = viewOf(unit, index);
    // Most values are within limits, and come from one row of one sheet. The page says that once, above the table.
    const typedIn = unit.checks.find(({ origin }) => origin === 'typed')?.where;
    let checks = '';
    for (const { title, rows } of view.sections) {
      checks += `<tbody><tr class=group><th colspan=${COLUMNS}>${escaped(title)}`;
      for (const row of rows) {
        const isNamedAbove = typedIn !== undefined && row.typedIn === typedIn;
        checks += writers.get(row.id)!(row, isNamedAbove ? row.remarks : row.footnote);
      }
    }
    return {
      ...view,
      compact: { typedIn, checks: new Markup(checks) },
      figures: view.figures.map((figure) => ({ ...figure, chart: compactChart(figure.chart) })),
      attempts: view.attempts.map((attempt) => ({ ...attempt, compactValues: readingItems(attempt.values) })),
    };
  };
}
