import { centreOf, spacedLine, type TextLine, type TextSpan } from '../text/line.js';
import { unitOfMeasureOf } from '../vocabulary.js';
import { figureOf, isStated, type PrintedFigure } from './figure.js';
import type { BoundName, TableHeader } from './header.js';

/** A line of a table, cut into what stands before, under and after Min, Typ and Max. */
export interface SplitLine {
  before: TextSpan[];
  /** Left out where the line has figures, and their columns cannot be told. */
  figures?: Partial<Record<BoundName, PrintedFigure>>;
  after: TextSpan[];
  /** How many cells to the right of their titles the figures stand. */
  shift: number;
  doubt?: string;
}

type Token = TextSpan & { figure: PrintedFigure };

// A figure further than this fraction of the columns' spacing from a title is not surely under it.
const NEAR_TITLE = 0.36;
const NOTE_MARKS = /^\(?\d{1,2}\)?(?:[,.] ?\(?\d{1,2}\)?)*[.,]?$/;

/** Undefined for a line that has no figures. `shiftAbove` is that of the row above. */
export function splitLine(line: TextLine, header: TableHeader, shiftAbove: number): SplitLine | undefined {
  const tokens = (line.layout === 'grid' ? line.cells : joinedWords(line)).map((span) => tokenOf(span, header));
  const stated = statedTokens(tokens, header);
  if (stated.length === 0) return undefined;
  const split =
    line.layout === 'grid'
      ? (byMergedCell(tokens, header) ?? byCells(tokens, stated, header, shiftAbove))
      : ((header.isAligned ? byPosition(tokens, stated, header) : undefined) ?? byOrder(tokens, stated, header));
  const first = tokens.indexOf(stated[0]!);
  return split ?? { before: tokens.slice(0, first), after: tokens.slice(tokens.indexOf(stated.at(-1)!) + 1), shift: 0 };
}

function tokenOf(span: TextSpan, { bounds, note, layout, isAligned }: TableHeader): Token {
  const noteStart =
    note && isAligned ? (layout === 'grid' ? note.from : (bounds.at(-1)!.to + note.from) / 2) : Infinity;
  const citesNotes = span.from >= noteStart && NOTE_MARKS.test(span.text);
  return { ...span, figure: citesNotes ? { kind: 'words', text: span.text } : figureOf(span.text) };
}

/** Keeps "3.3 ± 0.3", "Typ - 0.03", "500 : 1" and "CR = 10" each in one piece. */
function joinedWords({ words, cells }: TextLine): TextSpan[] {
  const joined: TextSpan[] = [];
  for (const [index, word] of words.entries()) {
    const last = joined.at(-1);
    const sharesCell = last && cells.some(({ from, to }) => from <= last.from && word.to <= to);
    const binds =
      last &&
      (/[±=<>≤≥]$|\d :$|^typ\.? ?[+-]$|^notes?$/i.test(last.text) ||
        /^[±=]|^:1?$/.test(word.text) ||
        (/^[<>≤≥]/.test(word.text) && /^(?!t\w{1,2}$)[a-z]+$/i.test(last.text)) ||
        (/^typ\.?$/i.test(last.text) && /^[+-]/.test(word.text)) ||
        (/^\d+$/.test(last.text) && /^(?:points?|o'?clock)/i.test(word.text)) ||
        (/\d$/.test(last.text) && /^[/~]$/.test(word.text) && /^[+-]?\d/.test(words[index + 1]?.text ?? '')) ||
        /\d [/~]$/.test(last.text) ||
        (last.text === 't' && /^\d{1,2}$/.test(word.text)) ||
        /^cie$/i.test(last.text));
    if (sharesCell && binds) Object.assign(last, { text: `${last.text} ${word.text}`, to: word.to });
    else joined.push({ ...word });
  }
  return joined;
}

/** The figures that must be accounted for: not a row's number, a number in its name, or one in its remarks. */
function statedTokens(tokens: readonly Token[], header: TableHeader): Token[] {
  const { bounds, isAligned, layout } = header;
  const isWords = ({ figure }: Token): boolean => figure.kind === 'words';
  const hasWordsAfter = (n: number): boolean =>
    tokens.slice(n + 1).some((token) => isWords(token) && token.to <= bounds[0]!.from && !unitOfMeasureOf(token.text));
  const candidates = tokens.filter((token, n) => {
    if (!isStated(token.figure)) return false;
    return isAligned ? !hasWordsAfter(n) : n > 0;
  });
  const first = tokens.indexOf(candidates[0]!);
  const end = tokens.findIndex(
    (token, n) =>
      n > first && isWords(token) && (!isAligned || token.from >= bounds.at(-1)!.to || unitOfMeasureOf(token.text)),
  );
  const run = candidates.filter((token) => end < 0 || tokens.indexOf(token) < end);
  const isPastColumns =
    isAligned && layout === 'spaced' && tokens.slice(0, first).some((t) => t.from > bounds.at(-1)!.to);
  return isPastColumns ? [] : header.repeats ? run.slice(0, bounds.length) : run;
}

function splitAt(
  tokens: readonly Token[],
  header: TableHeader,
  places: readonly number[],
  shift = 0,
  doubt?: string,
): SplitLine {
  const figures = header.bounds.map(({ name }, n) => [name, tokens[places[n]!]?.figure ?? figureOf('')] as const);
  const taken = places.filter((place) => place >= 0);
  return {
    before: tokens.slice(0, Math.min(...taken)),
    figures: Object.fromEntries(figures),
    after: tokens.slice(Math.max(...taken) + 1),
    shift,
    doubt,
  };
}

/** One cell may hold the figures of all the columns. */
function byMergedCell(tokens: readonly Token[], header: TableHeader): SplitLine | undefined {
  const { bounds } = header;
  const under = tokens.slice(bounds[0]!.from, bounds.at(-1)!.to).filter(({ text }) => text);
  const [only] = under;
  if (under.length !== 1 || only?.figure.kind !== 'stack' || only.figure.figures.length !== bounds.length) return;
  const { figures } = only.figure;
  return {
    before: tokens.slice(0, bounds[0]!.from),
    figures: Object.fromEntries(bounds.map(({ name }, n) => [name, figures[n]])),
    after: tokens.slice(bounds.at(-1)!.to),
    shift: 0,
    doubt: bounds[0]!.from === bounds[1]!.from ? undefined : 'its figures share one cell, and are read in order',
  };
}

/** Merged cells push a grid's figures out from under their titles, so every shift that fits is weighed. */
function byCells(
  tokens: readonly Token[],
  stated: readonly Token[],
  header: TableHeader,
  above: number,
): SplitLine | undefined {
  if (header.bounds[0]!.from === header.bounds[1]!.from) return undefined;
  const placesAt = (shift: number): number[] => header.bounds.map(({ from }) => from + shift);
  const kindsAt = (shift: number): PrintedFigure['kind'][] =>
    placesAt(shift).map((place) => (place < 0 ? 'words' : (tokens[place]?.figure.kind ?? 'empty')));
  const covers = (shift: number): boolean => stated.every(({ from }) => placesAt(shift).includes(from));
  const at = (shift: number, doubt?: string): SplitLine => splitAt(tokens, header, placesAt(shift), shift, doubt);
  const isClean = (shift: number): boolean => !kindsAt(shift).includes('words');
  const isFull = (shift: number): boolean => isClean(shift) && !kindsAt(shift).includes('empty');

  const shifts = header.bounds.map(({ from }) => stated[0]!.from - from).filter((one) => covers(one) && isClean(one));
  const unit = tokens.find(({ from, text }) => from > stated.at(-1)!.from && unitOfMeasureOf(text));
  const byUnit = unit && header.unit && header.unit.from >= header.bounds.at(-1)!.to && unit.from - header.unit.from;
  if (typeof byUnit === 'number' && (shifts.includes(byUnit) || (byUnit === 0 && isFull(0)))) {
    const isShort = byUnit < 0 && !isFull(byUnit);
    return at(byUnit, isShort ? 'the row has fewer cells than the header' : undefined);
  }
  if (shifts.length === 1) return at(shifts[0]!);
  const full = shifts.filter(isFull);
  if (shifts.includes(0)) {
    const rival = shifts.some((shift) => shift !== 0 && (shift === above || (isFull(shift) && !isFull(0))));
    const isSame = full.length === 1 && full[0] === above;
    return isSame ? at(above) : rival ? undefined : at(0);
  }
  if (full.length === 1) return at(full[0]!);
  // A bound may be an expression or a remark, beside others that are numbers.
  return shifts.length === 0 && covers(0) && (kindsAt(0)[0] !== 'words' || above === 0) ? at(0) : undefined;
}

function byPosition(tokens: readonly Token[], stated: readonly Token[], header: TableHeader): SplitLine | undefined {
  const { bounds } = header;
  const pitch = (centreOf(bounds.at(-1)!) - centreOf(bounds[0]!)) / (bounds.length - 1);
  // Columns may be centred, or set flush left or right.
  const distance = (token: TextSpan, title: TextSpan): number =>
    Math.min(
      ...[centreOf, (span: TextSpan) => span.from, (span: TextSpan) => span.to].map((x) =>
        Math.abs(x(token) - x(title)),
      ),
    );
  const places = bounds.map(() => -1);
  for (const [index, token] of tokens.entries()) {
    const distances = bounds.map((title) => distance(token, title));
    const column = distances.indexOf(Math.min(...distances));
    if (distances[column]! > NEAR_TITLE * pitch) continue;
    const isUnitBeside = places[column] === index - 1 && unitOfMeasureOf(token.text) !== undefined;
    if (isUnitBeside || (token.figure.kind === 'words' && tokens[index - 1]?.figure.kind === 'words' && column === 0))
      continue;
    if (places[column]! >= 0) return undefined;
    places[column] = index;
  }
  if (!stated.every((token) => places.includes(tokens.indexOf(token)))) return undefined;
  const inOrder = byOrder(tokens, stated, header);
  const split = splitAt(tokens, header, places);
  const isPartial = places.some((place) => place < 0 || tokens[place]!.figure.kind === 'words');
  // After a page break the columns may have moved. A full set of figures and dashes then says otherwise.
  const isContradicted = isPartial && inOrder && JSON.stringify(inOrder.figures) !== JSON.stringify(split.figures);
  return isContradicted ? undefined : split;
}

/** Without positions, only a figure or a dash for every column tells which is which. */
function byOrder(tokens: readonly Token[], stated: readonly Token[], header: TableHeader): SplitLine | undefined {
  const count = header.bounds.length;
  const isMark = (token: Token, n: number): boolean =>
    n > 0 && header.note !== undefined && NOTE_MARKS.test(token.text);
  const first = tokens.indexOf(stated[0]!);
  const hasUnitAt = (place: number): boolean => unitOfMeasureOf(tokens[place]?.text ?? '') !== undefined;
  const runs = header.bounds
    .map((_, n) => Array.from({ length: count }, (__, column) => first - n + column))
    .filter((places) => places.every((place) => tokens[place] && tokens[place].figure.kind !== 'words'))
    .filter((places) =>
      stated.every(
        (token, n) =>
          places.includes(tokens.indexOf(token)) || (isMark(token, n) && !hasUnitAt(tokens.indexOf(token) + 1)),
      ),
    );
  const [run, ...others] = runs.length > 1 ? runs.filter((places) => hasUnitAt(places.at(-1)! + 1)) : runs;
  if (!run || others.length > 0) return undefined;
  const split = splitAt(tokens, header, run);
  // In "300 400 (2)", the last may be a note's number and a column may be blank.
  const last = tokens[run.at(-1)!]!;
  const mayBeNote = header.note && /^\(?\d\)?$/.test(last.text) && split.after.length === 0;
  return mayBeNote ? { ...split, doubt: `"${last.text}" may be the number of a note` } : split;
}

/** The words of one side of a cut, gathered into cells again. */
export function cellsOf(spans: readonly TextSpan[], line: TextLine): TextSpan[] {
  if (line.layout === 'grid') return [...spans];
  return line.cells.flatMap((cell) => {
    const inside = spans.filter(({ from, to }) => from >= cell.from && to <= cell.to);
    return spacedLine(inside, Infinity, line.place, line.depth).cells;
  });
}
