import { convert, dimensionOf } from '../../../base/units-of-measure.js';
import { fits, symbolOf, wordsOf, type Phrase } from '../phrase.js';
import { TERMS, type Term } from '../vocabulary.js';

/** All that is known of what a row is about. */
export interface Naming {
  label: readonly string[];
  group?: readonly string[];
  below?: readonly string[];
  guessedGroup?: readonly string[];
  remark?: string;
  topics: readonly string[];
  unit?: string;
  /** Units that it may share with its neighbours. */
  likelyUnits?: readonly (string | undefined)[];
}

export interface TermMatch {
  term: Term;
  score: number;
  /** Whether its own cells, or cells that surely cover it, name the quantity. */
  isSure: boolean;
  /** Whether only a cell that may not reach it does. */
  isGuess: boolean;
  /** Where its name comes in the label. */
  position: number;
}

const SCORES = { symbolCell: 3, ownName: 2, symbolWord: 1.5, groupName: 1, guessedName: 0.5, likelyUnit: 0.25 };

// "ILED = 20 mA" and "CR ≥ 10" are conditions of the test, and do not name the row.
const CONDITION =
  /[\p{L}\d_/]+ ?[=≥>] ?\(?[+-]?(?:[\d.]+(?: ?(?!up|top)[a-z°%]{1,3}(?![a-z]))?|typ\.?|min\.?|max\.?)|\(?note ?:[^)]*\)?|(?:normal|optimi[sz]ed) viewing angle|viewing normal angle/giu;

// In a name of several words, these are English, and not the symbols By, IF and IS.
const PLAIN_WORDS = /^(?:[Bb]y|BY|[Ii]f|[Ii]s)$/;

/** Where nothing else tells a viewing angle's side, its azimuth does: "Φ = 90°" is from above. */
function withAzimuthNamed(cell: string, { label }: Naming): string {
  const text = label.join(' ');
  const isBare = /view/i.test(text) && !/[θφ] ?[a-z\d]|clock|left|right|up|down/i.test(withoutConditions(text));
  return isBare ? cell.replace(/^[φϕψø] ?= ?(0|90|180|270) ?°?$/i, 'azimuth$1') : cell;
}

export function withoutConditions(text: string): string {
  return text.replace(CONDITION, ' ').trim();
}

export function isUnitless({ unit }: Term): boolean {
  return unit === '' || unit === 'ratio';
}

export function fitsUnit(term: Term, unit: string): boolean {
  // "H" is one line in a table of timing.
  if (unit === 'h' && term.unit === 'lines') return true;
  if (unit === 'frames' && term.id === 'interval') return true;
  return convert(1, unit, term.unit) !== undefined || (term.id === 'uniformity' && unit === '%');
}

/** The quantities that a row may be, the likeliest first. */
export function matchesOf(naming: Naming): TermMatch[] {
  const { topics, unit, likelyUnits = [] } = naming;
  // A touch panel has a supply and a response time of its own.
  if (topics.includes('touch')) return [];
  const cells = naming.label.map((cell) =>
    withoutConditions(withAzimuthNamed(cell, naming)).replace(/\( ?x ?, ?y ?\)/i, ''),
  );
  const own = wordsOf(cells.join(' '));
  const setting = topics.map((topic) => `@${topic}`).join(' ');
  const more = (texts: readonly string[] = []): string => wordsOf(withoutConditions(texts.join(' ')));
  const upper = `${more(naming.group)} ${own}`;
  const sure = `${upper} ${more(naming.below)} ${setting}`;
  const guessed = `${more(naming.guessedGroup)} ${sure}`;
  const symbolCells = cells.map(symbolOf);
  const symbolWords = cells.flatMap((cell) =>
    cell
      .split(/[ (),:]/)
      .filter((word) => !PLAIN_WORDS.test(word))
      .map(symbolOf),
  );
  const nearbySymbols = [...(naming.group ?? []), ...(naming.below ?? [])].map(symbolOf);
  const kinds = ['current', 'voltage'].filter((kind) => own.split(' ').includes(kind));
  const isRating = topics.includes('ratings');

  const matches = TERMS.flatMap((term): TermMatch[] => {
    if (term.table !== 'any' && (term.table === 'ratings') !== isRating) return [];
    if (unit === undefined ? kinds.length === 1 && dimensionOf(term.unit) !== kinds[0] : !fitsUnit(term, unit))
      return [];
    const hasSymbol = (spellings: readonly string[]): boolean =>
      term.symbols.some(({ pattern, beside }) => spellings.some((one) => pattern.test(one)) && fits(beside, sure));
    const isPartlyOwn = ({ wanted }: Phrase): boolean => wanted.some((pattern) => pattern.test(own));
    const named = term.names.filter((phrase) => fits(phrase, sure));
    const symbolScore = hasSymbol(symbolCells) ? SCORES.symbolCell : hasSymbol(symbolWords) ? SCORES.symbolWord : 0;
    // The line below may be another row that has no figures, so it does not overrule a symbol.
    if (term.not.some((phrase) => fits(phrase, symbolScore === SCORES.symbolCell ? `${upper} ${setting}` : sure)))
      return [];
    let nameScore = 0;
    if (named.some((phrase) => fits(phrase, `${own} ${setting}`) && isPartlyOwn(phrase))) nameScore = SCORES.ownName;
    else if (named.length > 0) nameScore = SCORES.groupName + (named.some(isPartlyOwn) ? SCORES.likelyUnit : 0);
    else if (term.names.some((phrase) => fits(phrase, guessed))) nameScore = SCORES.guessedName;
    const nearbyScore = symbolScore === 0 && hasSymbol(nearbySymbols) ? SCORES.groupName : 0;
    const score = symbolScore + nearbyScore + nameScore;
    if (score === 0) return [];
    const isLikely = unit === undefined && (isUnitless(term) || likelyUnits.some((one) => one && fitsUnit(term, one)));
    return [
      {
        term,
        score: score + (isLikely ? SCORES.likelyUnit : 0),
        isSure: symbolScore > 0 || named.some(isPartlyOwn),
        isGuess: score === SCORES.guessedName,
        position: named[0]?.wanted[0]?.exec(own)?.index ?? 0,
      },
    ];
  });
  return matches.sort((a, b) => b.score - a.score);
}

/** The best match, with any that are as good. */
export function bestOf(matches: readonly TermMatch[]): TermMatch[] {
  return matches.filter(({ score }) => score === matches[0]!.score);
}

/** Whether running text mentions a quantity, and nothing that rules it out. */
export function isOnlyAbout(text: string, term: Term, topics: readonly string[] = []): boolean {
  const words = [wordsOf(text), ...topics.map((topic) => `@${topic}`)].join(' ');
  return mentions(text, term, topics) && !term.not.some((phrase) => fits(phrase, words));
}

/** Whether running text mentions a quantity. */
export function mentions(text: string, term: Term, topics: readonly string[] = []): boolean {
  const words = [wordsOf(text), ...topics.map((topic) => `@${topic}`)].join(' ');
  const symbols = text.split(/[ :,()=]/).filter((word) => /[A-Z].*[A-Z]/.test(word));
  return (
    term.names.some((phrase) => fits(phrase, words)) ||
    term.symbols.some(
      ({ pattern, beside }) => fits(beside, words) && symbols.some((word) => pattern.test(symbolOf(word))),
    )
  );
}
