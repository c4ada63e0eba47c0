import { groupBy } from '../../../base/group-by.js';
import type { Remark } from '../../../base/notice.js';
import type { Reason } from '../../../base/reason.js';
import { serialKey } from '../../../base/serial.js';
import { isBlankFormulaResult } from '../../../formats/tables/formula-results.js';
import { textOf } from '../../../formats/tables/grid.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import type { SheetContext } from '../sheet-context.js';
import type { SheetEntry, SheetRow } from '../sheet.js';
import type { SheetTable, TableRow } from '../tables/table.js';
import { namesOverallResult, namesSignature, namesSummary } from '../words/label-words.js';
import { isRejection } from '../words/verdict-words.js';
import { isCommentedOut, type CandidateRow, type RowGroup } from './candidate-row.js';
import { areLongSerialsRounded, serialDamage } from './damaged-serial.js';
import {
  commentedOut,
  mayBeLimits,
  mayBeOtherUnit,
  takenForComment,
  takenForFormText,
  takenForSummary,
  takenForSummaryOrLimits,
  unitSetAside,
  withoutSerial,
  type Part,
} from './row-reasons.js';
import { serialPattern } from './serial-pattern.js';
import { isStatistic, liesBeyondUnits, repeatsLimits, valuesOf } from './summary-values.js';
import { compareLabel, usualUnits, type UsualUnits } from './usual-units.js';

interface RowDecision {
  isUnit: boolean;
  remark?: Reason & Pick<Remark, 'outcome'>;
}

/** What is known of the table that a row is in. */
interface TableFacts {
  serialAt: number;
  part: Part;
  usual: UsualUnits;
  areAllRounded: boolean;
}

const UNIT: RowDecision = { isUnit: true };
const COMMENT = /^#\s|^\/\/|:(?:\s|$)|^\D+\s\D+$|\S\s+\S+\s+\S+\s+\S|^[-=*_`~.]+$|^```|^end$/i;
const MISTYPED_READING = /^[<>≤≥]?\s?[\d.,]+ ?\p{L}*$/u;

const skipped = (reason: Reason): RowDecision => ({ isUnit: false, remark: { ...reason, outcome: 'no-evidence' } });
const stopsAccept = (reason: Reason): RowDecision['remark'] => ({ ...reason, outcome: 'stops-accept' });

/** Separates the rows of units from limits, statistics and comments, and accounts for each row that is not a unit's. */
export function classifyRows(
  candidates: readonly CandidateRow[],
  { serialAt, layout }: SheetTable,
  context: SheetContext,
): { units: CandidateRow[]; others: TableRow[]; remarks: Remark[] } {
  const hasSerial = ({ read, row }: CandidateRow): boolean =>
    read.serial !== '' && !row.isAside && !isCommentedOut(row);
  const groups = [...groupBy(candidates, (one) => (hasSerial(one) ? one.read.serial : one.row.line)).values()];
  const named = groups.filter((group) => hasSerial(group[0]!));
  const areAllRounded = areLongSerialsRounded(named.map((group) => group[0]!.read.serial));
  const part = layout === 'units-across' ? 'column' : 'row';
  const table: TableFacts = { serialAt, part, usual: usualUnits(named), areAllRounded };
  const remarks: Remark[] = [];
  const others = new Set<CandidateRow>();
  for (const group of groups) {
    const { isUnit, remark } = decide(group, table, context);
    if (remark) remarks.push({ place: group[0]!.read.place, ...remark });
    if (!isUnit) for (const candidate of group) others.add(candidate);
  }
  return {
    units: candidates.filter((candidate) => !others.has(candidate)),
    others: [...others].map(({ row }) => row),
    remarks,
  };
}

function decide(group: RowGroup, table: TableFacts, context: SheetContext): RowDecision {
  const { serialAt, part, usual, areAllRounded } = table;
  const { row, read, hasStatistic } = group[0]!;
  const { serial } = read;
  const label = serial || textOf(row.cells.find((cell) => cell !== ''));
  if (row.isAside) return skipped(takenForSummaryOrLimits(label, part));
  const hasReadings = group.some((candidate) => candidate.hasReadings);
  const reason = serial === '' ? undefined : context.setAside.reasonFor(serial);
  if (reason !== undefined) return { isUnit: false, remark: { ...unitSetAside(serial, reason), outcome: 'set-aside' } };
  if (isCommentedOut(row))
    return { isUnit: false, remark: { ...commentedOut(label), outcome: hasReadings ? 'set-aside' : 'no-evidence' } };
  if (serial === '' && (!hasReadings || isUnusedRow(read))) return { isUnit: false };
  if (context.serials.has(serialKey(serial))) return UNIT;
  const hasValue = ({ read: { entries } }: CandidateRow): boolean => entries.some(({ cell }) => cell.kind === 'value');
  if (group.every((one) => isSignature(one, serialAt) && !hasValue(one))) return skipped(takenForFormText(label, part));
  const damage = serialDamage(group, serialAt, areAllRounded);
  if (damage) return { isUnit: true, remark: stopsAccept(damage) };

  const isUsual = /\d/.test(serial) && serialPattern(serial) === usual.pattern;
  if (isUsual && (usual.count > 1 || !/\s/.test(serial))) return UNIT;
  if (hasStatistic && !isUsual) return skipped(takenForSummary(label, part));
  if (hasSummaryLabel(group[0]!, context)) return skipped(takenForSummaryOrLimits(label, part));
  if (isFormText(group, usual)) return skipped(takenForFormText(label, part));
  if (!hasReadings) return isComment(read) ? skipped(takenForComment(label, part)) : UNIT;
  return decideByValues(group, label, table, context.plan);
}

/** In "Inspector: QC-07", the name may fall in the column of the serials. */
function isSignature({ row: { cells } }: CandidateRow, serialAt: number): boolean {
  const before = cells.slice(0, serialAt).findLast((cell) => cell !== '');
  return (
    [before, cells[serialAt]].some((cell) => namesSignature(textOf(cell))) &&
    !cells.some((cell) => isRejection(textOf(cell)))
  );
}

/** A form's spare row, where formulas that were filled down show 0 or an error. */
function isUnusedRow({ entries }: SheetRow): boolean {
  return entries.every(({ cell, text }) => cell.kind === 'blank' || isBlankFormulaResult(text));
}

function hasSummaryLabel({ row, read: { serial } }: CandidateRow, { headingNames }: SheetContext): boolean {
  const labels = serial ? [serial] : row.cells.map(textOf).filter((text) => /\p{L}/u.test(text));
  // "MAX-17" may be a serial, where "Max (n = 17)" and "3σ" are not.
  const isCode = /\d/.test(serial) && /^[\w-]+$/.test(serial) && !/sigma/i.test(serial);
  return (
    !isCode && labels.slice(0, 2).some((label) => namesSummary(label) || headingNames.heading(label).role === 'limit')
  );
}

/** A row with no readings may still be a faulty panel's, unless its label is plainly a comment. */
function isComment({ serial, comment, entries }: SheetRow): boolean {
  const isRejected = comment?.isRejection || entries.some(({ text }) => isRejection(text));
  return COMMENT.test(serial) && (!isRejected || /:|^#|^\/\//.test(serial));
}

/** A row of words among numbered serials, with no reading: a signature, the instruments, a count of NG units. */
function isFormText(group: RowGroup, usual: UsualUnits): boolean {
  const { serial } = group[0]!.read;
  if (serial === '' || !compareLabel(serial, usual).isUnusual) return false;
  const isResult = namesOverallResult(serial);
  const isHarmless = ({ cell, text }: SheetEntry): boolean =>
    cell.kind === 'value'
      ? isResult && Number.isInteger(cell.value) && cell.value <= usual.count
      : !MISTYPED_READING.test(text) && (isResult || !isRejection(text));
  return group.every(({ read }) => read.entries.every(isHarmless) && !read.comment?.isRejection);
}

/** For a row that has readings, and a label that no word explains. */
function decideByValues(group: RowGroup, label: string, { usual, part }: TableFacts, plan: TestPlan): RowDecision {
  const { serial } = group[0]!.read;
  const { isText, isWord, isUnusual } = compareLabel(serial, usual);
  if (!isUnusual) return UNIT;

  const values = valuesOf(group);
  const isDerived = isStatistic(values, usual.columns()) || repeatsLimits(values, plan);
  // One number may fit by chance, and a unit whose serial was forgotten must not vanish.
  if (isDerived && (isWord || (/\p{L}/u.test(label) && values.size > 1) || values.size > 2))
    return skipped(takenForSummaryOrLimits(label, part));
  if (serial === '') return { isUnit: false, remark: stopsAccept(withoutSerial(part)) };
  if (usual.count < 2 || (isText && !isWord)) return UNIT;
  return liesBeyondUnits(values, usual.columns())
    ? { isUnit: false, remark: stopsAccept(mayBeLimits(serial)) }
    : { isUnit: true, remark: stopsAccept(mayBeOtherUnit(serial)) };
}
