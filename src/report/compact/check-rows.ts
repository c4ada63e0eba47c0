import type { CheckResult } from '../../judge/check-result.js';
import { WITHIN } from '../../judge/value-reasons.js';
import type { CheckRecord, RecordHead } from '../../record/record.js';
import { lowerOf, upperOf } from '../../test-plan/limit-numbers.js';
import { escaped, Markup } from '../markup.js';
import { RepeatedText } from '../repeated-text.js';
import { checkRows } from '../views/check-row.js';
import { smallPrint } from './small-print.js';

const COLUMNS = 7;

function isPlainPass({ code, params, details }: CheckResult): boolean {
  return code === WITHIN.code && !params && !details;
}

/** Whether a result says no more than that its value is within the check's usual limits. */
function isRoutine(result: CheckResult, check: CheckRecord): boolean {
  const { limits, outerLimits, interval, uncertainty, others, earlier } = result;
  return (
    isPlainPass(result) &&
    !(outerLimits || interval || uncertainty || others || earlier) &&
    lowerOf(limits) === lowerOf(check.limits) &&
    upperOf(limits) === upperOf(check.limits)
  );
}

function rowWriter(check: CheckRecord, { lot }: RecordHead): (result: CheckResult, typedIn?: string) => string {
  const rowOf = checkRows(check, lot.waivers);
  const routineRows = new RepeatedText();
  let titleCell: string | undefined;
  let sourceCell: string | undefined;
  const write = (result: CheckResult, isSourceNamed: boolean): string => {
    const row = rowOf(result);
    titleCell ??= `<th>${escaped(row.title)}${smallPrint(row.id + row.detail)}`;
    sourceCell ??= `<td>${escaped(row.source)}${smallPrint(row.confidence)}`;
    const earlier = row.earlier && `<small class=earlier>${escaped(row.earlier)}</small>`;
    return [
      `<tr${row.status === 'pass' ? '' : ` class=${row.status}`}><td>${row.word}`,
      titleCell,
      `<td>${escaped(row.value)}${earlier}${smallPrint(row.spread)}`,
      `<td>${escaped(row.limit)}${smallPrint(row.stated)}`,
      `<td>${row.margin}`,
      sourceCell,
      `<td>${isPlainPass(result) ? '' : escaped(row.reason)}`,
      smallPrint(isSourceNamed ? row.remarks : row.footnote),
    ].join('');
  };
  return (result, typedIn) => {
    const isSourceNamed = result.origin === 'typed' && result.where === typedIn;
    if (!isSourceNamed || !isRoutine(result, check)) return write(result, isSourceNamed);
    return routineRows.get(result.value) ?? routineRows.keep(result.value, write(result, true));
  };
}

/**
 * Returns a function that draws the body of a unit's table of checks. Two things are left for the page to say once,
 * above the table: that a value is within limits, and that it was typed in the sheet row `typedIn`.
 */
export function checkTables(head: RecordHead): (results: readonly CheckResult[], typedIn?: string) => Markup {
  const byId = new Map(
    head.checks.map((check) => [check.id, { section: check.section, write: rowWriter(check, head) }]),
  );
  return (results, typedIn) => {
    const bodies = new Map<string, string>();
    for (const result of results) {
      const { section, write } = byId.get(result.id)!;
      const body = bodies.get(section) ?? `<tbody><tr class=group><th colspan=${COLUMNS}>${escaped(section)}`;
      bodies.set(section, body + write(result, typedIn));
    }
    return new Markup([...bodies.values()].join(''));
  };
}
