import type { CheckResult } from '../../judge/check-result.js';
import type { CheckRecord, LotRecord, RowRecord, UnitRecord } from '../../record/record.js';
import { amountText, countText, exactText, numberText } from '../../spec/number-text.js';
import type { Waiver } from '../../spec/schema/lot.js';
import { YES_NO } from '../../spec/units.js';
import { overdueCautions } from './lot-facts.js';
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
const LONGEST_FORMULA = 60;
const ORIGIN_WORDS = { typed: 'Typed in', read: 'Logged in', captured: 'From', computed: 'From' };

/** Returns the means to describe any unit of a lot, by its index. */
export function unitViews(record: LotRecord): (index: number) => object {
  const definitions = new Map(record.checks.map((check) => [check.id, check]));
  const cautions = overdueCautions(record);
  return (index) => {
    const unit = record.units[index]!;
    const rows = unit.checks.map((result) => checkRow(result, definitions.get(result.id)!, record.lot.waivers));
    const problems = ['fail', 'incomplete'].flatMap((status) => rows.filter((row) => row.badge.status === status));
    const captures = captureFigures(record, unit);
    return {
      anchor: `unit-${index + 1}`,
      serial: unit.serial,
      verdict: badge(unit.verdict),
      summary: summaryOf(unit),
      problems: problems.slice(0, MOST_PROBLEMS),
      moreProblems: Math.max(0, problems.length - MOST_PROBLEMS),
      figures: [luminanceFigure(record, unit), colourFigure(unit)].filter(Boolean),
      cautions,
      sequences: captures.filter(({ isSequence }) => isSequence),
      captures: captures.filter(({ isSequence }) => !isSequence),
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

function checkRow(
  result: CheckResult,
  check: CheckRecord,
  waivers: readonly Waiver[] = [],
): CheckRecord & { badge: ReturnType<typeof badge> } {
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
    uncertainty: result.uncertainty && `±${numberText(result.uncertainty, [], 2)}`,
    waiver: result.waiver && waivers[result.waiver - 1],
    origin:
      origin &&
      `${ORIGIN_WORDS[origin]} ${origin === 'computed' && where!.length > LONGEST_FORMULA ? 'a formula of the suite' : where}`,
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
  return groups.map(({ title, rows: own }) => {
    // What is said of every row, or of a whole wide row, heads the list. The rest goes with its reading.
    const isGeneral = (note: string, row: RowRecord): boolean =>
      Object.keys(row.values).length !== 1 || own.every(({ notes }) => notes.includes(note));
    return {
      attempt: groups.length > 1 && title,
      where:
        own.length > 3 ? `${own[0]!.where} and ${own.length - 1} more rows` : own.map(({ where }) => where).join(', '),
      notes: [...new Set(own.flatMap((row) => row.notes.filter((note) => isGeneral(note, row))))],
      values: own.flatMap((row) =>
        Object.entries(row.values).map(([id, value]) => ({
          id,
          text:
            typeof value === 'string'
              ? `"${value}"`
              : units[id] === YES_NO
                ? amountText(value, YES_NO)
                : exactText(value, units[id]),
          detail: row.notes.filter((note) => !isGeneral(note, row)).join(', '),
          isSuperseded: row.superseded.includes(id),
        })),
      ),
    };
  });
}
