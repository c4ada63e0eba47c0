import { textOf, type Grid } from '../../formats/tables/grid.js';
import type { SavedForm } from '../saved-forms.js';
import { spaced } from './columns/heading.js';

// A supplier may drop or reword an item, and it is still the same form.
const LEAST_SHARE = 0.8;
const LONGEST_HEADING = 200;

/** The words of a file's cells, each as it is first written. */
export function wordsIn(grids: readonly Grid[]): Map<string, string> {
  const texts = new Set<string>();
  for (const { rows } of grids)
    for (const { cells } of rows) for (const cell of cells) if (/\p{L}/u.test(textOf(cell))) texts.add(textOf(cell));
  const names = [...texts].map((text) => text.replace(/[:：].*/s, '').trim()).concat([...texts]);
  return new Map(names.filter(({ length }) => length <= LONGEST_HEADING).map((text) => [spaced(text), text]));
}

/** The saved form that a file is, if any: the one of whose headings it has the largest share, and then the most. */
export function knownForm(grids: readonly Grid[], forms: readonly SavedForm[]): SavedForm | undefined {
  if (forms.length === 0) return undefined;
  const words = wordsIn(grids);
  const scored = forms.map((form) => {
    const count = form.headings.filter((heading) => words.has(spaced(heading))).length;
    return { form, count, share: count / form.headings.length };
  });
  return scored.filter(({ share }) => share >= LEAST_SHARE).sort((a, b) => b.share - a.share || b.count - a.count)[0]
    ?.form;
}
