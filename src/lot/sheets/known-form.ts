import { textOf, type Grid } from '../../formats/tables/grid.js';
import type { SavedForm } from '../saved-forms.js';
import { spaced } from './columns/heading.js';
import type { Sheet } from './sheet.js';

// A lot may leave out an item, and it is still the same form. A new item may change what the others mean.
const LEAST_SHARE = 0.8;
const LONGEST_HEADING = 200;
const MAX_HEADINGS = 300;

/** The words of a file's cells, each as it is first written. */
type Words = ReadonlyMap<string, string>;

export function wordsIn(grids: readonly Grid[]): Words {
  const texts = new Set<string>();
  for (const { rows } of grids)
    for (const { cells } of rows) for (const cell of cells) if (/\p{L}/u.test(textOf(cell))) texts.add(textOf(cell));
  const names = [...texts].map((text) => text.replace(/[:：].*/s, '').trim()).concat([...texts]);
  return new Map(names.filter(({ length }) => length <= LONGEST_HEADING).map((text) => [spaced(text), text]));
}

/** The words by which a sheet's form is known: those that name its serials and its measurements. */
export function formHeadings({ tables = [], remarks }: Sheet, words: Words): string[] {
  const asked = new Set(remarks.flatMap(({ question }) => Object.keys(question?.choices.at(-1)!.columns ?? {})));
  const names = tables.flatMap((table) =>
    table.names.flatMap(({ heading: { role, text } }) =>
      ['serial', 'reading', 'unused', 'ignore'].includes(role) || asked.has(text) ? [text, ...text.split(' / ')] : [],
    ),
  );
  return [...new Set(names.flatMap((text) => words.get(spaced(text)) ?? []))].slice(0, MAX_HEADINGS);
}

function shareIn(words: Words, headings: readonly string[]): number {
  return headings.filter((heading) => words.has(spaced(heading))).length / headings.length;
}

/** Whether a file has enough of a form's headings that it may be that form. */
export function hasHeadings(words: Words, headings: readonly string[]): boolean {
  return shareIn(words, headings) >= LEAST_SHARE;
}

/** The saved form that a file is, if any, and the file as `read` with that form's answers. */
export function knownForm(
  grids: readonly Grid[],
  forms: readonly SavedForm[],
  read: (form: SavedForm) => Sheet,
): { form: SavedForm; sheet: Sheet } | undefined {
  if (forms.length === 0) return undefined;
  const words = wordsIn(grids);
  const shareOf = ({ headings }: SavedForm): number => shareIn(words, headings);
  for (const form of forms.filter((one) => shareOf(one) >= LEAST_SHARE).sort((a, b) => shareOf(b) - shareOf(a))) {
    const sheet = read(form);
    const saved = new Set(form.headings.map(spaced));
    if (formHeadings(sheet, words).every((heading) => saved.has(spaced(heading)))) return { form, sheet };
  }
  return undefined;
}
