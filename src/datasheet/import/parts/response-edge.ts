import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import { matchesIn } from './sentences.js';

export interface ResponseEdge {
  rise: 'white-to-black' | 'black-to-white';
  line: DatasheetLine;
  /** Taken from where a drawing's labels stand, and not from a sentence. */
  isDrawn: boolean;
}

const RISE = String.raw`\b(?:ris(?:e|ing)|T ?r(?: ?R)?)\b`;
const CHANGE = String.raw`\b(white|black|[19]0(?= ?%))\W{1,4}to\W{1,3}(?:full )?(?:white|black|[19]0 ?%)`;
const SENTENCES = [
  String.raw`${CHANGE}(?:\W{0,3}\(\W?| is )${RISE}`,
  String.raw`${RISE}(?:(?!fall|decay|\. ).){0,100}?${CHANGE}(?!\W{0,3}\(\W?(?:fall|decay|T ?r? ?[fd]))`,
].map((sentence) => new RegExp(sentence, 'i'));
const RISE_LABEL = /^[Tτ] ?(?:r|rR|on)$/i;
const FALL_LABEL = /^[Tτ] ?(?:f|d|rD|off)$/i;
const STATE_LABEL = /^\W?(?:(white|gr[ae]y level (?:63|255))|black|gr[ae]y level 0)\b/i;
// In lines: how far above or below its arrows a drawing's other labels may be.
const DRAWING_REACH = 14;

/** Which change of the light the datasheet calls the rise. */
export function responseEdge(lines: readonly DatasheetLine[]): ResponseEdge | undefined {
  const optical = lines.filter((line) => mayStateLimits(line) && isAbout(line, 'optical'));
  const prose = optical.filter(({ layout }) => layout !== 'ruled');
  const [match] = SENTENCES.flatMap((pattern) => matchesIn(prose, pattern));
  if (!match) return optical.flatMap((line) => inDrawing(line, optical) ?? [])[0];
  return { rise: edgeFrom(/white|90/i.test(match.groups[0]!)), line: match.line, isDrawn: false };
}

function edgeFrom(isFromWhite: boolean): ResponseEdge['rise'] {
  return isFromWhite ? 'white-to-black' : 'black-to-white';
}

/** The curve begins in the state that is named furthest left, and its two edges are labelled in order. */
function inDrawing(line: DatasheetLine, lines: readonly DatasheetLine[]): ResponseEdge | undefined {
  const [rise, fall] = [RISE_LABEL, FALL_LABEL].map((label) => line.cells.find(({ text }) => label.test(text)));
  if (!line.box || !rise || !fall) return undefined;
  const [first] = lines
    .filter(({ depth }) => Math.abs(depth - line.depth) <= DRAWING_REACH)
    .flatMap(({ cells }) => cells.filter(({ text }) => STATE_LABEL.test(text)))
    .sort((a, b) => a.from - b.from);
  if (!first || first.from > Math.min(rise.to, fall.to)) return undefined;
  const beginsWhite = STATE_LABEL.exec(first.text)![1] !== undefined;
  return { rise: edgeFrom(beginsWhite === rise.from < fall.from), line, isDrawn: true };
}
