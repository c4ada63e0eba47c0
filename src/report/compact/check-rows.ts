import { numberText } from '../../base/number-text.js';
import { unitSuffix } from '../../base/units-of-measure.js';
import type { CheckResult } from '../../judge/check-result.js';
import { WITHIN } from '../../judge/value-reasons.js';
import type { CheckRecord, RecordHead } from '../../record/record.js';
import { endsOf, lowerOf, upperOf } from '../../test-plan/limit-numbers.js';
import { escaped, Markup } from '../markup.js';
import { checkRows } from '../views/check-row.js';
import { marginText, valueText } from '../views/wording.js';
import { smallPrint } from './small-print.js';

const COLUMNS = 7;

function isPlainPass({ code, params, details }: CheckResult): boolean {
  return code === WITHIN.code && !params && !details;
}

/** Whether a result says no more than that its value is within the limits `lower` and `upper`. */
function isRoutine(result: CheckResult, lower: number | undefined, upper: number | undefined): boolean {
  const { limits, outerLimits, interval, uncertainty, others, earlier } = result;
  return (
    isPlainPass(result) &&
    !(outerLimits || interval || uncertainty || others || earlier) &&
    lowerOf(limits) === lower &&
    upperOf(limits) === upper
  );
}

/** A row's markup before its value, between its value and its margin, and after its margin. */
type RowFrame = [string, string, string];

function filled(frame: RowFrame, value: string, result: CheckResult): string {
  return frame[0] + value + frame[1] + marginText(result) + frame[2];
}

function rowWriter(check: CheckRecord, { lot }: RecordHead): (result: CheckResult, typedIn?: string) => string {
  const rowOf = checkRows(check, lot.waivers);
  const frameOf = (result: CheckResult, isSourceNamed: boolean): RowFrame => {
    const row = rowOf(result);
    const start = row.status === 'pass' ? '<tr>' : `<tr class=${row.status}>`;
    const earlier = row.earlier && `<p><small class=earlier>${escaped(row.earlier)}</small>`;
    const reason =
      (isPlainPass(result) ? '' : escaped(row.reason)) + smallPrint(isSourceNamed ? row.remarks : row.footnote);
    return [
      [start, '<td>', row.word, '<th>', escaped(row.title), smallPrint(row.id + row.detail), '<td>'].join(''),
      [smallPrint(row.spread), earlier, '<td>', escaped(row.limit), smallPrint(row.stated), '<td>'].join(''),
      ['<td>', escaped(row.source), smallPrint(row.confidence), '<td>', reason].join(''),
    ];
  };
  const lower = lowerOf(check.limits);
  const upper = upperOf(check.limits);
  const ends = endsOf(check.limits);
  const suffix = escaped(unitSuffix(check.unit));
  // The frame of the last routine result, which serves the next one from the same kind of source.
  let last: { source: string | undefined; origin: CheckResult['origin']; frame: RowFrame } | undefined;
  return (result, typedIn) => {
    const { value, origin, where } = result;
    const isSourceNamed = origin === 'typed' && where === typedIn;
    if (typeof value !== 'number' || !isRoutine(result, lower, upper))
      return filled(frameOf(result, isSourceNamed), escaped(valueText(result, check)), result);
    const source = isSourceNamed ? undefined : where;
    if (!last || last.source !== source || last.origin !== origin)
      last = { source, origin, frame: frameOf(result, isSourceNamed) };
    return filled(last.frame, numberText(value, ends) + suffix, result);
  };
}

/**
 * Returns a function that draws the body of a unit's table of checks. Two things are left for the page to say once,
 * above the table: that a value is within limits, and that it was typed in the sheet row `typedIn`.
 */
export function checkTables(head: RecordHead): (results: readonly CheckResult[], typedIn?: string) => Markup {
  const sections = [...new Set(head.checks.map(({ section }) => section))];
  const headings = sections.map((section) => `<tbody><tr class=group><th colspan=${COLUMNS}>${escaped(section)}`);
  const byId = new Map(
    head.checks.map((check) => [check.id, { section: sections.indexOf(check.section), write: rowWriter(check, head) }]),
  );
  return (results, typedIn) => {
    const bodies = sections.map(() => '');
    const order = [];
    for (const result of results) {
      const { section, write } = byId.get(result.id)!;
      if (bodies[section] === '') order.push(section);
      bodies[section] += write(result, typedIn);
    }
    return new Markup(order.reduce((table, section) => table + headings[section]! + bodies[section]!, ''));
  };
}
