import { groupBy } from '../../../base/group-by.js';
import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import { DIGITS, figureOf } from '../tables/figure.js';
import { filled } from '../text/line.js';
import { unitOfMeasureOf, type Term } from '../vocabulary.js';
import { readBounds, unitInFigures, type PrintedFigures } from './bounds.js';
import { bestOf, fitsUnit, matchesOf } from './identify.js';
import { INTERVAL, intervalSymbol } from './intervals.js';
import type { DatasheetStatement, Leftover, StatementsRead } from './statement.js';

/** "0.5 ms ≤ T1 ≤ 10 ms", with either side left out. */
interface Inequality {
  line: DatasheetLine;
  name: string;
  figures: PrintedFigures;
  hasLostSign: boolean;
}

const AMOUNT = String.raw`\(?(${DIGITS})\)? ?(m ?sec|[mμu]?s(?:ec)?|frames?|m?[VAW]|[kM]?Hz|%)?`;
const NAME = String.raw`([tτ] ?\d{1,2}(?:_?[a-z])?|[a-z]\w{1,8})`;
const INEQUALITY = new RegExp(
  String.raw`(?<![\w.+*]|[+*] )(?:${AMOUNT} ?([<≤>≥])=? ?)?(?<![\w.])${NAME}\b(?! ?\+)(?: ?([<≤>≥])=? ?${AMOUNT}(?![\w.]*\w))?`,
  'gi',
);
const LOST_SIGNS = /(^|\| )([\d.]+(?: ?m?s(?:ec)?)?) (t\d{1,2}) (?:≤ ?)?([\d.]+ ?m?s(?:ec)?)\b/gi;
const ODD_SIGN = /(?<=[\ds]|sec) ?[^ -~μ●•■◆・·○◎] ?(?=t\d)|(?<=\bt\d\d?) ?[^ -~●•■◆・·○◎] ?(?=\d)/gi;
const TITLED_UNIT = /(?:[a-z] ?[([]|unit ?: ?)(ms(?:ec)?)\b/i;
const COMPARED = /\bt\d{1,2}(?= ?[<≤>≥])|(?<=[<≤>≥] ?)t\d{1,2}\b/gi;
const SUM = /\bt\d+ ?\+ ?t\d/i;
const MIRRORED: Record<string, string> = { '<': '>', '≤': '≥', '>': '<', '≥': '≤' };
const FEWEST_UNTITLED = 2;

/** Limits that are written as inequalities. `taken` holds the intervals that tables gave. */
export function readInequalities(lines: readonly DatasheetLine[], taken: ReadonlySet<string>): StatementsRead {
  const stating = lines.filter((line) => mayStateLimits(line) && !isAbout(line, 'reliability'));
  const statements = [...groupBy(stating, ({ section }) => section).values()].flatMap(statementsIn);
  const read = new Set(statements.map(({ id }) => id));
  const leftovers = stating.flatMap((line): Leftover[] => {
    if (!isAbout(line, 'sequence') || !/[<≤>≥]/.test(line.text)) return [];
    const names = line.text.toLowerCase().match(COMPARED) ?? [];
    const lost = names.find((name) => !read.has(name) && !taken.has(name));
    const reason = SUM.test(line.text)
      ? 'it limits a sum of intervals'
      : lost && `the limit of ${lost} is not understood`;
    return reason ? [{ line, reason, ids: ['sequence'] }] : [];
  });
  return { statements, leftovers };
}

function statementsIn(section: readonly DatasheetLine[]): DatasheetStatement[] {
  // A table of intervals may give their unit in a title.
  const titles = section.filter((line) => isAbout(line, 'sequence')).map(({ text }) => TITLED_UNIT.exec(text)?.[1]);
  // The range to which the supply may dip is not its limit.
  const hasDip = section.some(({ text }) => /\bdip\b/i.test(text));
  const titledUnit = titles.find(Boolean);
  const all = section.flatMap((line) => inequalitiesIn(line, titledUnit));
  const isNumbered = ({ name, figures }: Inequality): boolean => /^t\d/.test(name) && isTime(figures);
  const beside = new Set(all.filter(isNumbered).map(({ name }) => name));
  return all.flatMap((one) => {
    const { line, name, figures } = one;
    const isInterval = isAbout(line, 'sequence')
      ? /^t(?:\d|[a-z]{1,3}$)/.test(name) && isTime(figures) && (name !== 'td' || beside.size === 0)
      : isNumbered(one) && beside.size >= FEWEST_UNTITLED && !isAbout(line, 'optical');
    if (isInterval) return statementOf(one, INTERVAL);
    const unit = unitInFigures(figures);
    const isElsewhere = unit === undefined || isAbout(line, 'sequence', 'ratings') || hasDip;
    const [match, rival] = isElsewhere ? [] : bestOf(matchesOf({ label: [name], topics: line.topics, unit }));
    return match && !rival ? statementOf(one, match.term) : [];
  });
}

function isTime(figures: PrintedFigures): boolean {
  return fitsUnit(INTERVAL, unitInFigures(figures) ?? INTERVAL.unit);
}

/** A PDF may draw its "≤" as a picture, which leaves "0.5 T1 10 ms", or give some other sign for it. */
function withLostSigns(text: string): string {
  return (/[≤≥]/.test(text) ? text : text.replace(ODD_SIGN, ' ≤ ')).replace(LOST_SIGNS, '$1$2 ≤ $3 ≤ $4');
}

function inequalitiesIn(line: DatasheetLine, titledUnit = ''): Inequality[] {
  const cells = filled(line.cells);
  const printed = line.layout === 'spaced' ? line.text : cells.join(' | ');
  const text = isAbout(line, 'sequence') && line.box ? withLostSigns(printed) : printed;
  if (!/[<≤>≥]/.test(text)) return [];
  const column = [...cells, titledUnit].map(unitOfMeasureOf).find(Boolean);
  return [...text.matchAll(INEQUALITY)].flatMap((match): Inequality[] => {
    const [, left, leftUnit, leftSign, name, rightSign, right, rightUnit] = match;
    const unit = (own?: string): string => (own ?? leftUnit ?? rightUnit ?? column ?? '').replace(' ', '');
    const sides = [
      leftSign && MIRRORED[leftSign]! + left! + unit(leftUnit),
      rightSign && rightSign + right! + unit(rightUnit),
    ];
    const figures: PrintedFigures = Object.fromEntries(
      sides.flatMap((side) => (side ? [[/^[>≥]/.test(side) ? 'min' : 'max', figureOf(side)]] : [])),
    );
    const symbol = intervalSymbol(name!);
    return Object.keys(figures).length > 0 ? [{ line, name: symbol, figures, hasLostSign: text !== printed }] : [];
  });
}

function statementOf({ line, name, figures, hasLostSign }: Inequality, term: Term): DatasheetStatement {
  const unit = unitInFigures(figures) ?? term.unit;
  const read = readBounds(figures, unit, term);
  // Nought is the same in any unit.
  const needsUnit = !unitInFigures(figures) && Object.values(read.bounds).some((value) => value !== 0);
  if (needsUnit) read.doubts.push(`it has no unit; ${unit} is assumed`);
  if (hasLostSign) read.doubts.push('a sign cannot be read; "≤" is assumed');
  const isInterval = term === INTERVAL;
  const common = { id: isInterval ? name : term.id, term, line, score: 0, words: '', unit };
  return { ...common, ...read, origin: isInterval ? 'summary' : 'sentence' };
}
