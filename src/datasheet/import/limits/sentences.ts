import { wordsOf } from '../phrase.js';
import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import { DIGITS, figureOf } from '../tables/figure.js';
import { unitOfMeasureOf } from '../vocabulary.js';
import { readBounds, type PrintedFigures } from './bounds.js';
import { bestOf, isUnitless, matchesOf } from './identify.js';
import type { StatementsRead } from './statement.js';

const AMOUNT = String.raw`(${DIGITS})(?: ?: ?1)? ?([a-z°%][a-z/-]*2?)?`;
const UPPER = String.raw`(?:less|lower|smaller) than|below(?: than)?|under|within|at most|up to|not? (?:be )?(?:exceed|more than|over)|no more than`;
const LOWER = String.raw`(?:more|higher|greater|larger) than|above|over|at least|not? (?:be )?less than|no less than`;
// The name, then "must" or "should", then the limit.
const RULE = new RegExp(
  String.raw`([^.:;]{3,70}?) (?:must|should|shall|has to|needs? to) (?:[a-z]+ ){0,3}?(?:(${UPPER})|(${LOWER})|(?:between|from|in the range(?: of)?) ${AMOUNT} ?(?:and|to|~)) ?${AMOUNT}( of \w+)?`,
  'gi',
);

/** Limits that a sentence gives, as in "The ripple must be less than 100 mV". */
export function readSentences(lines: readonly DatasheetLine[]): StatementsRead {
  const reading: StatementsRead = { statements: [], leftovers: [] };
  for (const [index, line] of lines.entries()) {
    if (!mayStateLimits(line) || isAbout(line, 'reliability', 'sequence', 'ratings', 'touch')) continue;
    const text = `${line.text} ${lines[index + 1]?.text ?? ''}`;
    if (!/\b(?:must|should|shall|has to|needs? to)\b/i.test(text)) continue;
    for (const found of text.matchAll(RULE)) {
      const [whole, name = '', upper, lower, first, firstUnit, last, lastUnit = '', share] = found;
      if (found.index + name.length > line.text.length) continue;
      const unit = unitOfMeasureOf(lastUnit);
      const [match, rival] = bestOf(matchesOf({ label: [name], topics: line.topics, unit: share ? undefined : unit }));
      if (!match?.isSure || rival || (unit === undefined && !isUnitless(match.term))) continue;
      const { term } = match;
      if (share && unit === '%') {
        reading.leftovers.push({ line, ids: [term.id], reason: `a sentence limits ${term.id} to a share${share}` });
        continue;
      }
      const high = figureOf(last! + (unit ?? ''));
      const figures: PrintedFigures = lower
        ? { min: high }
        : { max: high, ...(!upper && { min: figureOf(first! + (unitOfMeasureOf(firstUnit ?? '') ?? unit ?? '')) }) };
      const read = readBounds(figures, unit ?? term.unit, term);
      const common = { id: term.id, term, line, score: 0, words: wordsOf(whole), unit: unit ?? term.unit };
      reading.statements.push({ ...common, ...read, origin: 'sentence' });
    }
  }
  return reading;
}
