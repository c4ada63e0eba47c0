import { anywhere, wordsOf } from '../phrase.js';
import type { DatasheetLine } from '../sections.js';
import { termOf } from '../vocabulary.js';
import { pointCountIn } from './point-count.js';
import { withDoubt, type DatasheetStatement } from './statement.js';

const CENTRE = anywhere('cent(er|re)|central|1 point|lc');
const MEAN = anywhere('average[ds]?|avg|ave|mean');

function speaksOfMean({ text }: DatasheetLine): boolean {
  return /luminance|brightness/i.test(text) && MEAN.test(wordsOf(text));
}

/** Tells the luminance at the centre from the mean of some points, by the row or else by the notes that it cites. */
export function asLuminance(statement: DatasheetStatement, lines: readonly DatasheetLine[]): DatasheetStatement {
  const { id, words } = statement;
  const notes = wordsOf(statement.notes ?? '');
  const isOfPoints = pointCountIn(words) !== undefined && !/1 point/.test(words);
  if (id === 'lum_white' && !isOfPoints && (CENTRE.test(words) || !MEAN.test(notes))) {
    const isSure = CENTRE.test(words) || CENTRE.test(notes) || !lines.some(speaksOfMean);
    return withDoubt(statement, !isSure && 'the row does not say that it is read at the centre, and is not a mean');
  }
  const count = pointCountIn(words) ?? pointCountIn(notes);
  const term = termOf('lum5_avg');
  return withDoubt(
    { ...statement, term, id: `lum${count ?? 5}_avg` },
    id === 'lum_white' && !isOfPoints
      ? 'only a note says that it is a mean'
      : count === undefined && 'the row does not say that the mean is of five points',
  );
}
