import { countText, listText } from '../../base/number-text.js';
import type { CheckResult, CheckStatus } from '../../judge/check-result.js';
import { overdueInstruments } from '../../record/overdue.js';
import type { RecordHead, UnitRecord } from '../../record/record.js';
import { countStatuses } from '../../record/tallies.js';
import { attemptsOf, cellOfResult, cellsOf, givenValue } from './attempts.js';
import { checkRows, type CheckRow } from './check-row.js';
import { captureFigures, colourFigure, luminanceFigure, type Figure } from './unit-figures.js';
import { badge, bySection, noticeRow } from './wording.js';

const MAX_PROBLEMS = 6;

/** What unit.hbs is given, except its two long lists. Only the fields that other code reads have a type. */
interface UnitOutline {
  figures: Figure[];
  [field: string]: unknown;
}

/** Returns a function that describes any unit of a lot. */
export function unitViews(record: RecordHead): (unit: UnitRecord, index: number) => object {
  const rowOf = rowsOfLot(record);
  const outlineOf = unitOutlines(record);
  return (unit, index) => ({
    ...outlineOf(unit, index),
    sections: bySection(
      unit.checks.map((result) => rowOf(result, cellOfResult(result, unit.rows))),
      ({ section }) => section,
    ),
    attempts: attemptsOf(unit.rows).map((attempt) => ({
      ...attempt,
      values: attempt.rows.flatMap((one) =>
        Object.keys(one.row.values).map((id, n) =>
          givenValue(one, id, cellsOf(one.row)[n] ?? '', record.readingUnits[id]),
        ),
      ),
    })),
  });
}

function rowsOfLot({ checks, lot }: RecordHead): (result: CheckResult, cell?: string) => CheckRow {
  const byId = new Map(checks.map((check) => [check.id, checkRows(check, lot.waivers)]));
  return (result, cell) => byId.get(result.id)!(result, cell);
}

export function unitOutlines(record: RecordHead): (unit: UnitRecord, index: number) => UnitOutline {
  const rowOf = rowsOfLot(record);
  const sectionOf = new Map(record.checks.map(({ id, section }) => [id, section]));
  const cautions = overdueInstruments(record.lot, record.run.createdAt).map(({ message }) => message);
  return (unit, index) => {
    const withStatus = (wanted: CheckStatus): CheckResult[] => unit.checks.filter(({ status }) => status === wanted);
    const problems = [...withStatus('fail'), ...withStatus('incomplete')];
    const captures = captureFigures(record, unit);
    return {
      anchor: `unit-${index + 1}`,
      serial: unit.serial,
      verdict: badge(unit.verdict),
      summary: [summaryOf(unit), ...caveatsOf(unit, sectionOf, record)].join(' '),
      problems: problems.slice(0, MAX_PROBLEMS).map((result) => rowOf(result)),
      moreProblems: Math.max(0, problems.length - MAX_PROBLEMS),
      figures: [luminanceFigure(record, unit), colourFigure(record, unit)].filter((figure) => figure !== undefined),
      cautions,
      sequences: captures.filter(({ isSequence }) => isSequence),
      captures: captures.filter(({ isSequence }) => !isSequence),
      edids: unit.edids.map(({ file, fields }) => ({
        file,
        differences: fields.filter(({ same }) => !same),
        same: fields.filter(({ same }) => same).length,
        isCompared: fields.length > 0,
      })),
      notices: unit.notices.map(noticeRow),
      inputs: unit.inputs,
    };
  };
}

function summaryOf({ checks }: UnitRecord): string {
  const count = countStatuses(checks);
  const judged = checks.length - count.info;
  if (judged === 0) return 'Nothing was judged: none of its checks has a limit.';
  const faults = [count.fail > 0 && `${count.fail} failed`, count.incomplete > 0 && `${count.incomplete} not proved`];
  return `${[`${count.pass} of ${countText(judged, 'check')} passed`, ...faults].filter(Boolean).join(', ')}.`;
}

/** What a reader must know before relying on this unit's verdict. */
function caveatsOf(
  { checks }: UnitRecord,
  sectionOf: ReadonlyMap<string, string>,
  { subsamples = [], suites }: RecordHead,
): string[] {
  const failed = checks.filter(({ earlier }) => earlier?.some(({ status }) => status === 'fail')).length;
  const lacking = subsamples.flatMap(({ suite }) => {
    const { title, checks: own = {} } = suites.find(({ name }) => name === suite) ?? {};
    return title === undefined || checks.some(({ id }) => id in own || sectionOf.get(id) === title) ? [] : suite;
  });
  return [
    ...(failed > 0 ? [`Before its retest, ${countText(failed, 'check')} had failed.`] : []),
    ...(lacking.length > 0 ? [`Not inspected on this unit: ${listText(lacking)}.`] : []),
  ];
}
