import { amountText, countText, exactText, listText } from '../../base/number-text.js';
import { YES_NO } from '../../base/units-of-measure.js';
import { overdueInstruments } from '../../record/overdue.js';
import type { RecordHead, RowRecord, UnitRecord } from '../../record/record.js';
import { checkRows, type CheckRow } from './check-row.js';
import { captureFigures, colourFigure, luminanceFigure, type Figure } from './unit-figures.js';
import { badge, bySection, noticeRow } from './wording.js';

const MOST_PROBLEMS = 6;
const MOST_ROWS_NAMED = 3;

export interface GivenValue {
  id: string;
  text: string;
  /** `s` strikes out a value that a retest replaced. */
  tag: 's' | 'span';
  detail: string;
}

interface Attempt {
  attempt: string | false;
  where: string;
  notes: string[];
  values: GivenValue[];
}

/** What unit.hbs is given. Only the fields that other code reads have a type. */
export interface UnitView {
  figures: Figure[];
  sections: { title: string; rows: CheckRow[] }[];
  attempts: Attempt[];
  [field: string]: unknown;
}

/** Returns a function that describes any unit of a lot. */
export function unitViews(record: RecordHead): (unit: UnitRecord, index: number) => UnitView {
  const rowOf = new Map(record.checks.map((check) => [check.id, checkRows(check, record.lot.waivers)]));
  const cautions = overdueInstruments(record.lot, record.run.createdAt).map(({ message }) => message);
  return (unit, index) => {
    const rows = unit.checks.map((result) => rowOf.get(result.id)!(result));
    const problems = ['fail', 'incomplete'].flatMap((status) => rows.filter((row) => row.status === status));
    const captures = captureFigures(record, unit);
    const sections = bySection(rows, ({ section }) => section);
    return {
      anchor: `unit-${index + 1}`,
      serial: unit.serial,
      verdict: badge(unit.verdict),
      summary: [
        summaryOf(unit),
        ...reachOf(
          unit,
          sections.map(({ title }) => title),
          record,
        ),
      ].join(' '),
      problems: problems.slice(0, MOST_PROBLEMS),
      moreProblems: Math.max(0, problems.length - MOST_PROBLEMS),
      figures: [luminanceFigure(record, unit), colourFigure(record, unit)].filter((figure) => figure !== undefined),
      cautions,
      sequences: captures.filter(({ isSequence }) => isSequence),
      captures: captures.filter(({ isSequence }) => !isSequence),
      sections,
      edids: unit.edids.map(({ file, fields }) => ({
        file,
        differences: fields.filter(({ same }) => !same),
        same: fields.filter(({ same }) => same).length,
        isCompared: fields.length > 0,
      })),
      attempts: attemptsOf(unit.rows, record.readingUnits),
      notices: unit.notices.map(noticeRow),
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

/** What a reader must know before relying on this unit's verdict. `sections` are those in which it has a check. */
function reachOf(
  { checks }: UnitRecord,
  sections: readonly string[],
  { subsamples = [], suites }: RecordHead,
): string[] {
  const failed = checks.filter(({ earlier }) => earlier?.some(({ status }) => status === 'fail')).length;
  const lacking = subsamples.flatMap(({ suite }) => {
    const { title, checks: own = {} } = suites.find(({ name }) => name === suite) ?? {};
    return title === undefined || sections.includes(title) || checks.some(({ id }) => id in own) ? [] : suite;
  });
  return [
    ...(failed > 0 ? [`Before its retest, ${countText(failed, 'check')} had failed.`] : []),
    ...(lacking.length > 0 ? [`Not inspected on this unit: ${listText(lacking)}.`] : []),
  ];
}

function givenText(value: number | string, unitOfMeasure: string | undefined): string {
  if (typeof value === 'string') return `"${value}"`;
  return unitOfMeasure === YES_NO ? amountText(value, unitOfMeasure) : exactText(value, unitOfMeasure);
}

function attemptsOf(rows: readonly RowRecord[], unitsOfMeasure: Readonly<Record<string, string>>): Attempt[] {
  const groups = bySection(rows, ({ attempt }) => String(attempt ?? 'unknown'));
  return groups.map(({ title, rows: own }) => {
    // A note on every row, or on a whole wide row, goes above the list. Any other goes with its reading.
    const isGeneral = (note: string, row: RowRecord): boolean =>
      Object.keys(row.values).length !== 1 || own.every(({ notes }) => notes.includes(note));
    const values: GivenValue[] = [];
    for (const row of own) {
      const detail = row.notes.filter((note) => !isGeneral(note, row)).join(', ');
      for (const id in row.values) {
        const text = givenText(row.values[id]!, unitsOfMeasure[id]);
        if (row.superseded.includes(id)) values.push({ id, text, tag: 's', detail: `retested ${detail}`.trim() });
        else values.push({ id, text, tag: 'span', detail });
      }
    }
    const places = own.map(({ where }) => where);
    return {
      attempt: groups.length > 1 && title,
      where: own.length > MOST_ROWS_NAMED ? `${places[0]} and ${own.length - 1} more rows` : places.join(', '),
      notes: [...new Set(own.flatMap((row) => row.notes.filter((note) => isGeneral(note, row))))],
      values,
    };
  });
}
