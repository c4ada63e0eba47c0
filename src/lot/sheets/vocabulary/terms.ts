import { loadVocabulary } from './load.js';

/** A text as the terms of vocabulary/forms/words.yaml. */
export interface Terms {
  /** One set of terms for each way to read its words, the likeliest first. "L" is luminance, or left. */
  senses: readonly ReadonlySet<string>[];
  /** Its numbers of one or two digits, in order. */
  numbers: readonly number[];
  /** Whether every word of it is known. */
  isWhole: boolean;
}

export const COLOURS = ['white', 'red', 'green', 'blue', 'cyan', 'yellow', 'magenta'];
export const PATTERNS = [...COLOURS, 'black', 'grey', 'mosaic'];
/** What of a panel is measured. */
export const PARTS = ['logic', 'vdd', 'backlight', 'vled', 'outline'];

interface Dictionary {
  /** For each spelling, the terms of each of its meanings. */
  meanings: Map<string, string[][]>;
  written: string[];
}

/** A stretch of a text: a known word, a number, or neither. */
interface Piece {
  meanings?: string[][];
  number?: number;
  length: number;
}

const LONGEST_TEXT = 100;
const LONGEST_WORD = 28;
const MAX_SENSES = 16;
// German joins its words. A shorter part could be found by chance.
const SHORTEST_PART = 4;
const CJK = /[\p{scx=Han}\p{scx=Katakana}\p{scx=Hiragana}\p{sc=Hangul}]/u;
const RUN = new RegExp(String.raw`${CJK.source}|\d+(?:\.\d+)?|\p{sc=Greek}|'|(?:(?!${CJK.source})\p{L})+`, 'gu');

let dictionary: Dictionary | undefined;

/** The words and numbers of a text. Each Chinese, Japanese or Korean character is one, as these have no spaces. */
function runsOf(text: string): string[] {
  const folded = text
    .normalize('NFKC')
    .replace(/[′’]/g, "'")
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu})/gu, ' ');
  return (folded.toLowerCase().match(RUN) ?? []).filter((run) => /[\p{L}\d']/u.test(run));
}

function loadDictionary(): Dictionary {
  const meanings = new Map<string, string[][]>();
  const written: string[] = [];
  for (const [key, languages] of Object.entries(loadVocabulary('vocabulary/forms/words.yaml'))) {
    const terms = key === 'filler' ? [] : key.split(' ');
    for (const word of Object.values(languages).flatMap((list) => list.split(/,\s*/))) {
      const spelling = runsOf(word).join('');
      const known = meanings.get(spelling) ?? [];
      if (!known.includes(terms)) meanings.set(spelling, [...known, terms]);
      written.push(word);
    }
  }
  return { meanings, written };
}

/** Every word of the vocabulary, as it is written. */
export function formWords(): readonly string[] {
  return (dictionary ??= loadDictionary()).written;
}

/** Splits a text so that as little as possible is unknown, and into as few words as possible. */
function piecesOf(runs: readonly string[]): Piece[] {
  const { meanings } = (dictionary ??= loadDictionary());
  const text = runs.join('');
  const runAt = new Map<number, string>();
  runs.reduce((start, run) => (runAt.set(start, run), start + run.length), 0);
  const isEdge = (at: number): boolean => at === text.length || runAt.has(at);
  const best: ({ cost: number; piece: Piece } | undefined)[] = [];
  const costFrom = (at: number): number => (at === text.length ? 0 : (best[at]?.cost ?? Infinity));
  for (let start = text.length - 1; start >= 0; start--) {
    const offer = (piece: Piece, own: number): void => {
      const cost = own + costFrom(start + piece.length);
      if (cost < costFrom(start)) best[start] = { cost, piece };
    };
    for (let end = Math.min(text.length, start + LONGEST_WORD); end > start; end--) {
      const length = end - start;
      const found = meanings.get(text.slice(start, end));
      const isPart = length >= SHORTEST_PART && !/\d/.test(text.slice(start, end));
      if (found && (isPart || (isEdge(start) && isEdge(end)))) offer({ meanings: found, length }, 1);
    }
    const run = runAt.get(start);
    if (run && /^\d\d?$/.test(run)) offer({ number: Number(run), length: run.length }, 1);
    else if (run) offer({ length: run.length }, LONGEST_TEXT * run.length);
  }
  const pieces: Piece[] = [];
  for (let at = 0; at < text.length; at += best[at]!.piece.length) pieces.push(best[at]!.piece);
  return pieces;
}

export function termsOf(text: string): Terms {
  if (text.length > LONGEST_TEXT) return { senses: [new Set()], numbers: [], isWhole: false };
  const pieces = piecesOf(runsOf(text));
  // "5. Uniformity" is a form's fifth item, and "5 points" a count.
  const isItemNumber = pieces[0]?.number !== undefined && pieces[1]?.meanings?.[0]?.includes('point') === false;
  const words = isItemNumber ? pieces.slice(1) : pieces;
  // "Point 5" is one point, where "5 points" are five.
  const isPoint = (n: number): boolean => words[n]?.meanings?.[0]?.includes('point') === true;
  const isPointNumber = (n: number): boolean => words[n]!.number !== undefined && isPoint(n - 1) && !isPoint(n + 1);
  return joinTerms(
    words.map(({ meanings, number }, n) => ({
      senses: (meanings ?? [isPointNumber(n) ? ['number'] : []]).map((terms) => new Set(terms)),
      numbers: number === undefined ? [] : [number],
      isWhole: meanings !== undefined || number !== undefined,
    })),
  );
}

/** The terms of several texts that are read as one heading. */
export function joinTerms(parts: readonly Terms[]): Terms {
  let senses: ReadonlySet<string>[] = [new Set()];
  for (const part of parts)
    senses = senses.flatMap((before) => part.senses.map((own) => new Set([...before, ...own]))).slice(0, MAX_SENSES);
  return { senses, numbers: parts.flatMap(({ numbers }) => numbers), isWhole: parts.every(({ isWhole }) => isWhole) };
}

/** The same terms, with some added and some taken out. */
export function withTerms(terms: Terms, added: readonly string[], removed: readonly string[] = []): Terms {
  const change = (sense: ReadonlySet<string>): Set<string> =>
    new Set([...[...sense].filter((term) => !removed.includes(term)), ...added]);
  return { ...terms, senses: terms.senses.map(change) };
}

/** Whether its likeliest sense has one of these terms. */
export function hasTerm(terms: Terms | undefined, ...wanted: readonly string[]): boolean {
  return wanted.some((term) => terms?.senses[0]!.has(term));
}

/** Whether every word is known, and the likeliest sense has no other terms than these. */
export function hasOnly(terms: Terms | undefined, allowed: readonly string[]): terms is Terms {
  return terms !== undefined && terms.isWhole && [...terms.senses[0]!].every((term) => allowed.includes(term));
}
