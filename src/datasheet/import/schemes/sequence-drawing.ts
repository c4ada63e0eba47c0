import { groupBy } from '../../../base/group-by.js';
import type { DraftLimit } from '../limits/reconcile.js';
import { symbolOf } from '../phrase.js';
import { centreOf, placeText, type TextLine } from '../text/line.js';

const FEWEST_LABELS = 4;
// In points. A column of names is narrower.
const NARROWEST_DRAWING = 120;
// The share of the drawing, at each end, that is clearly power-on or power-off.
const CLEAR_SHARE = 0.35;

/** By interval: whether a PDF's drawing has its label at the right, where the power goes off, or at the left. */
export function halvesOfLabels(intervals: readonly DraftLimit[], lines: readonly TextLine[]): Map<string, boolean> {
  const ids = new Map(intervals.map(({ id }) => [symbolOf(id), id]));
  const page = placeText(intervals[0]!.line);
  const labels = lines
    .filter((line) => line.layout === 'spaced' && placeText(line) === page && !line.cells.some(isOfTable))
    .flatMap(({ cells }) => cells.map((cell) => ({ id: ids.get(symbolOf(cell.text)), x: centreOf(cell) })))
    .filter(({ id }) => id !== undefined);
  const left = Math.min(...labels.map(({ x }) => x));
  const width = Math.max(...labels.map(({ x }) => x)) - left;
  if (labels.length < FEWEST_LABELS || width < NARROWEST_DRAWING) return new Map();
  return new Map(
    [...groupBy(labels, ({ id }) => id!)].flatMap(([id, own]): [string, boolean][] => {
      if (own.every(({ x }) => x - left < CLEAR_SHARE * width)) return [[id, false]];
      return own.every(({ x }) => x - left > (1 - CLEAR_SHARE) * width) ? [[id, true]] : [];
    }),
  );
}

/** A line with a time or a sentence is a row of a table, or a note. */
function isOfTable({ text }: { text: string }): boolean {
  return /^(?:[\d.]+|-|[mu]?s(?:ec)?)$|[<≤>≥]|(?:\S+ ){5}/.test(text);
}
