import type { TextLine } from './text/line.js';

const NOTE = /^\W{0,2}(?:notes?|remarks?)\b\W{0,4}(\d{1,2})?|^\W{0,2}(?:notes?|(?<=[[(【])\* ?)(\d{1,2})/i;
const NUMBER = /^[*(]{0,2} ?(\d{1,2}) ?[.)](?!\d)/;
// In lines: how far a note's number may be from the one before, and how long a note and a chapter may be.
const FURTHEST = 40;
const LONGEST = 25;
const LONGEST_CHAPTER = 250;

/** For each line, the number of the note that begins on it. After "Notes:", a bare "2." begins one too. */
export function noteNumbersOf(lines: readonly TextLine[]): (number | undefined)[] {
  let last = { number: NaN, index: 0 };
  return lines.map(({ text, layout }, index) => {
    const worded = layout === 'ruled' ? null : NOTE.exec(text);
    const number = Number(worded ? (worded[1] ?? worded[2] ?? 0) : NUMBER.exec(text)?.[1]);
    if (!worded && !(number === last.number + 1 && index - last.index < FURTHEST)) return undefined;
    last = { number, index };
    return number;
  });
}

export function chapterOf({ section }: { section: string }): string {
  return section.split(/[.-]/)[0]!;
}

/** The text of the first note of each number that follows a line in its chapter. */
export function notesAfter(
  all: readonly (TextLine & { section: string; isHeading: boolean })[],
  index: number,
): Map<number, string> {
  const following = all.slice(index + 1, index + LONGEST_CHAPTER);
  const last = following.findIndex((line) => chapterOf(line) !== chapterOf(all[index]!));
  const lines = last < 0 ? following : following.slice(0, last);
  // A long numbered line is a note, though the "Notes:" before it is lost.
  const numbers = noteNumbersOf(lines).map((number, n) => {
    const { text, isHeading, layout } = lines[n]!;
    const bare = isHeading || layout === 'ruled' ? undefined : /^\(?(\d{1,2})[.)] \D\S* \S+ \S+/.exec(text)?.[1];
    return number ?? (bare ? Number(bare) : undefined);
  });
  const notes = new Map<number, string>();
  for (const [start, number] of numbers.entries()) {
    if (number === undefined || notes.has(number)) continue;
    const rest = lines.slice(start, start + LONGEST);
    const end = rest.findIndex((line, n) => n > 0 && (line.isHeading || numbers[start + n] !== undefined));
    const own = rest.slice(0, end < 0 ? undefined : end);
    // "Note 1" alone is a cell that cites the note.
    const text = own
      .map((line) => line.text)
      .join(' ')
      .replace(NOTE, '')
      .replace(NUMBER, '')
      .replace(/^\W+/, '');
    if (/[a-z]{3}/i.test(lines[start]!.text.replace(NOTE, '')) || own.length > 1) notes.set(number, text);
  }
  return notes;
}

/** The notes that a row's last cells cite, as in "Note 1, 2" or "(3)a". */
export function citedNumbers(remark: string): number[] {
  const runs = remark.match(
    /(?:notes?|\[\*) ?\(?\d[\d,.()& ]*|\(\d{1,2}(?:, ?\d{1,2})*\)|(?:^| )\d{1,2}(?:[,.] ?\d{1,2})*[.,]?$/gi,
  );
  return (runs ?? []).flatMap((run) => run.match(/\d+/g) ?? []).map(Number);
}
