import type { DatasheetLine } from '../sections.js';

export interface SentenceMatch {
  groups: (string | undefined)[];
  line: DatasheetLine;
}

const LINES_OF_A_SENTENCE = 3;

/** Each line in which a match begins. The match may run on into the next lines of its section. */
export function matchesIn(lines: readonly DatasheetLine[], pattern: RegExp): SentenceMatch[] {
  return lines.flatMap((line, index) => {
    const sentence = lines.slice(index, index + LINES_OF_A_SENTENCE).filter(({ section }) => section === line.section);
    const match = pattern.exec(sentence.map(({ text }) => text).join(' '));
    return match && match.index < line.text.length ? [{ groups: match.slice(1), line }] : [];
  });
}
