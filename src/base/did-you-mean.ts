import { distance } from 'fastest-levenshtein';

/** The known name closest to a wrong one, whatever the letter case. */
export function nearest(wrong: string, known: Iterable<string>): string | undefined {
  const given = wrong.toLowerCase().slice(0, 80);
  let best: string | undefined;
  let bestScore = Infinity;
  for (const name of known) {
    const folded = name.toLowerCase();
    const isPart = Math.min(given.length, folded.length) >= 3 && (folded.startsWith(given) || given.startsWith(folded));
    const score = (distance(given, folded) / Math.max(given.length, folded.length, 1)) * (isPart ? 0.8 : 1);
    if (score < bestScore) [best, bestScore] = [name, score];
  }
  return best;
}

/** The nearest name, if it is close enough to be worth suggesting. */
export function suggestion(wrong: string, known: Iterable<string>): string | undefined {
  const best = nearest(wrong, known);
  if (best === undefined) return undefined;
  const isClose = distance(wrong.toLowerCase(), best.toLowerCase()) <= 0.6 * Math.max(wrong.length, best.length);
  return isClose ? best : undefined;
}

/** " Did you mean x?", or nothing. */
export function didYouMean(wrong: string, known: Iterable<string>): string {
  const best = suggestion(wrong, known);
  return best === undefined ? '' : ` Did you mean ${best}?`;
}
