import { amountText, countText, exactText, listText } from '../../base/number-text.js';
import { YES_NO } from '../../base/units-of-measure.js';
import { overdueInstruments } from '../../record/overdue.js';
import type { RecordHead, RowRecord, UnitRecord } from '../../record/record.js';
import { checkRows } from './check-row.js';
import { captureFigures, colourFigure, luminanceFigure } from './unit-figures.js';
import { badge, bySection, noticeRow } from './wording.js';

const MOST_PROBLEMS = 6;

/** Returns the means to describe any unit of a lot. */
export function unitViews(record: RecordHead): (unit: UnitRecord, index: number) => object {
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
      figures: [luminanceFigure(record, unit), colourFigure(record, unit)].filter(Boolean),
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
      values: own.flatMap((row) => {
        const detail = row.notes.filter((note) => !isGeneral(note, row)).join(', ');
        return Object.keys(row.values).map((id) => {
          const [value, unit] = [row.values[id]!, units[id]];
          const text =
            typeof value === 'string'
              ? `"${value}"`
              : unit === YES_NO
                ? amountText(value, unit)
                : exactText(value, unit);
          const isSuperseded = row.superseded.includes(id);
          return {
            id,
            text,
            tag: isSuperseded ? 's' : 'span',
            detail: isSuperseded ? `retested ${detail}`.trim() : detail,
          };
        });
      }),
    };
  });
}
