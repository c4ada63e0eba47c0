import { type Outcome, type Remark } from '../../base/notice.js';
import { serialKey } from '../../base/serial.js';
import { FORMULA_ERROR, isIdleResult } from '../../formats/tables/formula-results.js';
import { textOf, type Row } from '../../formats/tables/grid.js';
import { setAsideFix, yamlName } from '../set-aside.js';
import { isRejection } from './findings.js';
import { boundsUnits, columnsOf, figuresOf, repeatsLimits, statisticOf, type Columns } from './row-shapes.js';
import type { SheetContext } from './sheet-context.js';
import type { Entry, SheetRow } from './sheet.js';
import { namesOverallResult, namesSummary } from './words.js';

/** A row under a table's headings, read as if it were a unit's. */
export interface Candidate {
  row: Row;
  read: SheetRow;
  hasReadings: boolean;
  /** Whether a reading's column holds a formula over other rows. */
  hasStatistic: boolean;
}

interface Ruling {
  isUnit: boolean;
  outcome?: Outcome;
  message?: string;
}

/** What the rows of a table say of each other. */
interface Survey {
  /** The commonest form of serial, and how many have it. */
  usual: { shape: string; count: number; length: number };
  columns: () => Columns;
  areLongSerialsRounded: boolean;
}

const UNIT: Ruling = { isUnit: true };
const REMARK = /^#\s|^\/\/|:(?:\s|$)|^\D+\s\D+$|\S\s+\S+\s+\S+\s+\S|^[-=*_`~.]+$|^```|^end$/i;
const IN_EXPONENT_FORM = /^\d(?:[.,]\d+)?e\+\d+$/i;
// A spreadsheet keeps fifteen digits of a number, and makes the rest zeros.
const LONG_NUMBER = /^[1-9]\d{15,}$/;
const ROUNDED = /^\d{15}0+$/;
const MISTYPED_READING = /^[<>≤≥]?\s?[\d.,]+ ?\p{L}*$/u;

/** "QA0017-b" is "A9-A". */
export function shapeOf(label: string): string {
  return label.replace(/\p{L}+/gu, 'A').replace(/\d+/g, '9');
}

/** Tells the rows of units from limits, statistics and comments, and accounts for each row that is not a unit's. */
export function sortRows(
  candidates: readonly Candidate[],
  serialAt: number,
  context: SheetContext,
): { units: Candidate[]; remarks: Remark[] } {
  const bySerial = new Map<string, Candidate[]>();
  for (const candidate of candidates) {
    const { read, row } = candidate;
    const key = read.serial === '' || isCommentedOut(row) ? `\n${row.line}` : read.serial;
    (bySerial.get(key) ?? bySerial.set(key, []).get(key)!).push(candidate);
  }
  const survey = surveyOf([...bySerial.values()]);
  const remarks: Remark[] = [];
  const others = new Set<Candidate>();
  for (const group of bySerial.values()) {
    const { isUnit, outcome, message } = rule(group, serialAt, survey, context);
    if (message) remarks.push({ place: group[0]!.read.place, message, outcome });
    if (!isUnit) for (const candidate of group) others.add(candidate);
  }
  return { units: candidates.filter((candidate) => !others.has(candidate)), remarks };
}

function isCommentedOut({ cells }: Row): boolean {
  return /^#\s/.test(textOf(cells[0]));
}

function surveyOf(groups: readonly Candidate[][]): Survey {
  const serialOf = (group: readonly Candidate[]): string => group[0]!.read.serial;
  const named = groups.filter((group) => serialOf(group) !== '' && !isCommentedOut(group[0]!.row));
  const plain = named.filter((group) => !namesSummary(serialOf(group)));
  const numbered = named.filter((group) => /\d/.test(serialOf(group)));
  const pool =
    [plain.filter((group) => /\d/.test(serialOf(group))), plain, numbered].find(({ length }) => length > 0) ?? [];
  const shapes = new Map<string, Candidate[][]>();
  for (const group of pool) {
    const shape = shapeOf(serialOf(group));
    (shapes.get(shape) ?? shapes.set(shape, []).get(shape)!).push(group);
  }
  const [shape, usual] = [...shapes].reduce((best, next) => (next[1].length > best[1].length ? next : best), ['', []]);
  const long = named.map(serialOf).filter((serial) => LONG_NUMBER.test(serial));
  let columns: Columns | undefined;
  return {
    usual: { shape, count: usual.length, length: usual[0] ? serialOf(usual[0]).length : 0 },
    columns: () => (columns ??= columnsOf(usual.map((group) => figuresOf(group.map(({ read }) => read))))),
    areLongSerialsRounded: long.length > 1 && long.every((serial) => ROUNDED.test(serial)),
  };
}

function rule(group: readonly Candidate[], serialAt: number, survey: Survey, context: SheetContext): Ruling {
  const { row, read } = group[0]!;
  const { serial } = read;
  const label = serial || textOf(row.cells.find((cell) => cell !== ''));
  const hasReadings = group.some((candidate) => candidate.hasReadings);
  const reason = serial === '' ? undefined : context.setAside.reasonFor(serial);
  if (reason !== undefined)
    return { isUnit: false, outcome: 'set-aside', message: `${serial} is set aside: ${reason}` };
  if (isCommentedOut(row)) {
    const message = `the row "${label}" begins with #, and is taken for a comment.`;
    return { isUnit: false, outcome: hasReadings ? 'set-aside' : 'no-evidence', message };
  }
  if (serial === '' && (!hasReadings || isUnusedRow(read))) return { isUnit: false };
  if (context.serials.has(serialKey(serial))) return UNIT;
  const spoilt = spoiltSerial(group, serialAt, survey);
  if (spoilt) return { isUnit: true, outcome: 'stops-accept', message: spoilt };

  const skipped = (what: string): Ruling => ({
    isUnit: false,
    outcome: 'no-evidence',
    message: `the row "${label}" is taken for ${what}, not a unit.`,
  });
  const isUsual = /\d/.test(serial) && shapeOf(serial) === survey.usual.shape;
  if (isUsual && (survey.usual.count > 1 || !/\s/.test(serial))) return UNIT;
  if (group[0]!.hasStatistic && !isUsual) return skipped('a summary');
  const labels = serial ? [serial] : row.cells.map(textOf).filter((text) => /\p{L}/u.test(text));
  // "MAX-17" may be a serial, where "Max (n = 17)" and "3σ" are not.
  const isCode = /\d/.test(serial) && /^[\w-]+$/.test(serial) && !/sigma/i.test(serial);
  if (!isCode && labels.slice(0, 2).some(namesSummary)) return skipped('a summary or limits');
  if (isFormText(group, survey)) return skipped('a part of the form');
  const isRejected = read.comment?.isRejection || read.entries.some(({ text }) => isRejection(text));
  if (!hasReadings)
    return REMARK.test(serial) && (!isRejected || /:|^#|^\/\//.test(serial)) ? skipped('a comment') : UNIT;
  return ruleByShape(group, label, survey, context) ?? skipped('a summary or limits');
}

/** A form's spare row, where formulas that were filled down show 0 or an error. */
function isUnusedRow({ entries }: SheetRow): boolean {
  return entries.every(({ cell, text }) => cell.kind === 'blank' || isIdleResult(text));
}

/** How a label differs from the usual serial: by having no digit, or by its spaces. */
function formOf(label: string, { usual }: Survey): { isText: boolean; isWord: boolean; isOdd: boolean } {
  const isLikeSerial = label.length === usual.length && /^[A-Z\d]+$/.test(label);
  const isText = !/\d/.test(label) && !isLikeSerial;
  const isPhrase = /\s/.test(label) && !/\s/.test(usual.shape) && shapeOf(label.replace(/\s/g, '')) !== usual.shape;
  const isOdd = label === '' || (usual.shape.includes('9') && (isText || isPhrase));
  return { isText, isWord: isText && /\p{L}{3}|[^ -~]/u.test(label), isOdd };
}

/** A row of words among numbered serials, with no reading: a signature, the instruments, a count of NG units. */
function isFormText(group: readonly Candidate[], survey: Survey): boolean {
  const { serial } = group[0]!.read;
  if (serial === '' || !formOf(serial, survey).isOdd) return false;
  const isResult = namesOverallResult(serial);
  const isHarmless = ({ cell, text }: Entry): boolean =>
    cell.kind === 'value'
      ? isResult && Number.isInteger(cell.value) && cell.value <= survey.usual.count
      : !MISTYPED_READING.test(text) && (isResult || !isRejection(text));
  return group.every(({ read }) => read.entries.every(isHarmless) && !read.comment?.isRejection);
}

/** For a row whose label is unlike the other serials. Undefined if its numbers show that it is no unit's. */
function ruleByShape(
  group: readonly Candidate[],
  label: string,
  survey: Survey,
  context: SheetContext,
): Ruling | undefined {
  const { serial } = group[0]!.read;
  const figures = figuresOf(group.map(({ read }) => read));
  const { isText, isWord, isOdd } = formOf(serial, survey);
  if (!isOdd) return UNIT;

  const isDerived = statisticOf(figures, survey.columns()) !== undefined || repeatsLimits(figures, context.plan);
  // One number may fit by chance, and a unit whose serial was forgotten must not vanish.
  if (isDerived && (isWord || (/\p{L}/u.test(label) && figures.size > 1) || figures.size > 2)) return undefined;
  if (serial === '') {
    const message = 'this row has readings but no serial. Fill in the serial, or remove the row.';
    return { isUnit: false, outcome: 'stops-accept', message };
  }
  if (survey.usual.count < 2 || (isText && !isWord)) return UNIT;
  const fix = `If it is a unit, add to lot.yaml: sheets: { serials: [${yamlName(serial)}] }. If not, ${setAsideFix(serial)}`;
  const isUnit = !boundsUnits(figures, survey.columns());
  const doubt = isUnit ? 'and may not be a unit of this lot' : 'and its numbers look like limits, so it was not judged';
  return { isUnit, outcome: 'stops-accept', message: `"${serial}" is unlike the other serials, ${doubt}. ${fix}` };
}

/** Why a serial may not be the one that was entered. */
function spoiltSerial(group: readonly Candidate[], serialAt: number, survey: Survey): string | undefined {
  const { row, read } = group[0]!;
  const { serial } = read;
  const cell = row.cells[serialAt];
  if (typeof cell === 'object' && 'fault' in cell) return `the serial ${serial} ${cell.fault}`;
  if (FORMULA_ERROR.test(serial)) return `the serial is ${serial}, an error of a formula. Enter it again.`;
  const isRepeated = read.isWide && group.some((other) => other !== group[0] && other.read.attempt === read.attempt);
  const isRounded = ROUNDED.test(serial) && (typeof cell === 'object' || survey.areLongSerialsRounded || isRepeated);
  if (!isRounded && !IN_EXPONENT_FORM.test(serial)) return undefined;
  const otherwise = isRounded ? ` If it is right as it is, add to lot.yaml: sheets: { serials: ['${serial}'] }` : '';
  return `the serial ${serial} was rounded by a spreadsheet, which keeps 15 digits. Format the column as text and enter it again.${otherwise}`;
}
