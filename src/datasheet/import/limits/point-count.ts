const COUNTS: Record<string, string> = { five: '5', nine: '9', thirteen: '13' };
const COUNT = '5|9|13|17|25';
// "13 points", "9 measuring areas", "δW5p", and the last of "L1, L2, ... L13".
const MENTION = new RegExp(
  String.raw`(?<![\d.])(${COUNT}|five|nine|thirteen) ?(?:test |measur\w+ )?(?:points?|pts?|p|areas|positions|locations|spots|measurements)\b|δ ?[wyl]?(${COUNT})\b|\b(?:1 through|l1 (?:l2 )?l|l 1 (?:l 2 l 3 l 4 )?l) ?(${COUNT})\b`,
  'g',
);

/** The number of measuring points that some words name, if they name only one. */
export function pointCountIn(words: string): number | undefined {
  const counts = [...words.matchAll(MENTION)].map((found) => found.slice(1).find(Boolean)!);
  const distinct = new Set(counts.map((count) => Number(COUNTS[count] ?? count)));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}
