import type { CheckResult } from '../../judge/check-result.js';
import type { CheckRecord, LotRecord, RowRecord, UnitRecord } from '../../record/record.js';
import { amountText, countText, exactText } from '../../spec/number-text.js';
import { YES_NO } from '../../spec/units.js';
import { captureFigures, colourFigure, luminanceFigure } from './unit-figures.js';
import {
  badge,
  bySection,
  CONFIDENCE_WORDS,
  intervalText,
  limitTexts,
  marginText,
  typicalText,
  valueText,
} from './wording.js';

const MOST_PROBLEMS = 6;
const MOST_OTHERS = 4;

/** Returns the means to describe any unit of a lot, by its index. */
export function unitViews(record: LotRecord): (index: number) => object {
  const definitions = new Map(record.checks.map((check) => [check.id, check]));
  return (index) => {
    const unit = record.units[index]!;
    const rows = unit.checks.map((result) => checkRow(result, definitions.get(result.id)!));
    const problems = ['fail', 'incomplete'].flatMap((status) => rows.filter((row) => row.badge.status === status));
    return {
      anchor: `unit-${index + 1}`,
      serial: unit.serial,
      verdict: badge(unit.verdict),
      summary: summaryOf(unit),
      problems: problems.slice(0, MOST_PROBLEMS),
      moreProblems: Math.max(0, problems.length - MOST_PROBLEMS),
      figures: [luminanceFigure(record, unit), colourFigure(unit)].filter(Boolean),
      captures: captureFigures(record, unit),
      sections: bySection(rows, ({ section }) => section),
      edids: unit.edids.map(({ file, fields }) => ({
        file,
        differences: fields.filter(({ same }) => !same),
        same: fields.filter(({ same }) => same).length,
        isCompared: fields.length > 0,
      })),
      attempts: attemptsOf(unit.rows, record.readingUnits),
      notices: unit.notices,
      inputs: unit.inputs,
    };
  };
}

function summaryOf({ checks }: UnitRecord): string {
  const count = (status: string): number => checks.filter((check) => check.status === status).length;
  const judged = checks.length - count('info');
  if (judged === 0) return 'Nothing was judged: none of its checks has a limit.';
  const faults = [
    count('fail') > 0 && `${count('fail')} failed`,
    count('incomplete') > 0 && `${count('incomplete')} not proved`,
  ];
  return `${[`${count('pass')} of ${countText(judged, 'check')} passed`, ...faults].filter(Boolean).join(', ')}.`;
}

function checkRow(result: CheckResult, check: CheckRecord): CheckRecord & { badge: ReturnType<typeof badge> } {
  const { origin, where, others = [] } = result;
  const { edges, unit } = check;
  const alsoJudged = others.slice(0, MOST_OTHERS).map((other) => {
    const value = typeof other.value === 'number' ? amountText(other.value, unit) : (other.value ?? 'no value');
    return `${value} (${other.status}, ${other.where})`;
  });
  const row = {
    ...check,
    ...limitTexts(result, check),
    badge: badge(result.status),
    value: valueText(result, check),
    interval: intervalText(result),
    typicalValue: typicalText(check),
    margin: marginText(result),
    reason: result.reason,
    origin: origin && (origin === 'computed' ? `= ${where}` : `${origin === 'typed' ? 'Typed in' : 'From'} ${where}`),
    others:
      alsoJudged.length > 0 &&
      `Also ${alsoJudged.join(', ')}${others.length > MOST_OTHERS ? ` and ${others.length - MOST_OTHERS} more` : ''}`,
    between: edges && `${edges.from} → ${edges.to}`,
    confidence: edges && `edges ${CONFIDENCE_WORDS[edges.confidence]}`,
  };
  return row;
}

function attemptsOf(rows: readonly RowRecord[], units: Readonly<Record<string, string>>): object[] {
  const groups = bySection(rows, ({ attempt }) => String(attempt ?? 'unknown'));
  return groups.map(({ title, rows: own }) => ({
    attempt: groups.length > 1 && title,
    where:
      own.length > 3 ? `${own[0]!.where} and ${own.length - 1} more rows` : own.map(({ where }) => where).join(', '),
    notes: [...new Set(own.flatMap(({ notes }) => notes))],
    values: own.flatMap(({ values, superseded }) =>
      Object.entries(values).map(([id, value]) => ({
        id,
        text:
          typeof value === 'string'
            ? `"${value}"`
            : units[id] === YES_NO
              ? amountText(value, YES_NO)
              : exactText(value, units[id]),
        isSuperseded: superseded.includes(id),
      })),
    ),
  }));
}
